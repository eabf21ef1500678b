/** Where sensors are, and when. A bundle that uses this package must embed GeographicLib too. */
@NullMarked
package transit.support.motion;

import org.jspecify.annotations.NullMarked;
