/** Refines routes whose costs vary in time: their waypoints, their speeds and their holds. */
@NullMarked
package transit.waypoint.timed;

import org.jspecify.annotations.NullMarked;
