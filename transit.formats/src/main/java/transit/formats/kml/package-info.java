/** The placemarks of KML and KMZ files. */
@NullMarked
package transit.formats.kml;

import org.jspecify.annotations.NullMarked;
