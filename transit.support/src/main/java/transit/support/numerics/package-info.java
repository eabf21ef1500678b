/** Vectors, heaps and parallel loops. */
@NullMarked
package transit.support.numerics;

import org.jspecify.annotations.NullMarked;
