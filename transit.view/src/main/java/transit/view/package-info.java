/** The command that opens the live map. */
@NullMarked
package transit.view;

import org.jspecify.annotations.NullMarked;
