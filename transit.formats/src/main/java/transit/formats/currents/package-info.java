/** Currents on grids, from CSV and NetCDF files. */
@NullMarked
package transit.formats.currents;

import org.jspecify.annotations.NullMarked;
