/** ESRI shapefiles, loose or zipped. */
@NullMarked
package transit.formats.shapefile;

import org.jspecify.annotations.NullMarked;
