/** A scenario's speeds, and the choice among them. */
@NullMarked
package transit.support.speeds;

import org.jspecify.annotations.NullMarked;
