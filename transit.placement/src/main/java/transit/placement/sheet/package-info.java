/** Lists of sensors as CSV, GeoJSON and GPX. */
@NullMarked
package transit.placement.sheet;

import org.jspecify.annotations.NullMarked;
