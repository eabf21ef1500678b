/** True geometry: the plane and the ellipsoid. */
@NullMarked
package transit.engine.surface;

import org.jspecify.annotations.NullMarked;
