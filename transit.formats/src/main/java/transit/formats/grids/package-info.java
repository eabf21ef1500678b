/** Readers of grid files. */
@NullMarked
package transit.formats.grids;

import org.jspecify.annotations.NullMarked;
