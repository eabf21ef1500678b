/** The choice of legs: as few as a route needs, or as many as it may have. */
@NullMarked
package transit.waypoint.legs;

import org.jspecify.annotations.NullMarked;
