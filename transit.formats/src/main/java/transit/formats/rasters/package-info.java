/** Grids as detection models sample them, in the scenario's coordinates. */
@NullMarked
package transit.formats.rasters;

import org.jspecify.annotations.NullMarked;
