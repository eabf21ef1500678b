/** Geodesics on WGS 84. A bundle that uses this package must embed GeographicLib too. */
@NullMarked
package transit.support.geodesy;

import org.jspecify.annotations.NullMarked;
