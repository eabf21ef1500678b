/** Grids in memory, sampled and bounded at positions. */
@NullMarked
package transit.support.raster;

import org.jspecify.annotations.NullMarked;
