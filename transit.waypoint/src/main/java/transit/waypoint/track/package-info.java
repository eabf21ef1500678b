/** Tracks as the refiner measures them: their scores, their best speeds and their waypoints. */
@NullMarked
package transit.waypoint.track;

import org.jspecify.annotations.NullMarked;
