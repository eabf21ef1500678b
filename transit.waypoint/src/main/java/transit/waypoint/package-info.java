/** The default refiner, which moves a track's waypoints. */
@NullMarked
package transit.waypoint;

import org.jspecify.annotations.NullMarked;
