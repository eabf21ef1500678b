/** The nonlinear programs that move a track's waypoints, and the local search made of them. */
@NullMarked
package transit.waypoint.nlp;

import org.jspecify.annotations.NullMarked;
