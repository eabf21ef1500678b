/** A plan as a map of characters. */
@NullMarked
package transit.shell.map;

import org.jspecify.annotations.NullMarked;
