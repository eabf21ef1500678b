/** Segments and tracks on a flat chart. */
@NullMarked
package transit.support.geometry;

import org.jspecify.annotations.NullMarked;
