/** The commands for those who own the sensors: place, criticality and coverage. */
@NullMarked
package transit.placement;

import org.jspecify.annotations.NullMarked;
