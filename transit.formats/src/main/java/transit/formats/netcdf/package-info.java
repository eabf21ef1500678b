/** NetCDF-3 and NetCDF-4 files, as named arrays with attributes. */
@NullMarked
package transit.formats.netcdf;

import org.jspecify.annotations.NullMarked;
