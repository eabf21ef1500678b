/** How the water moves, by the hours since a route began. */
@NullMarked
package transit.support.current;

import org.jspecify.annotations.NullMarked;
