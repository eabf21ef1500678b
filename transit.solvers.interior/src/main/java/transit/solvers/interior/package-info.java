/** A primal-dual interior-point method for programs with banded Hessians. */
@NullMarked
package transit.solvers.interior;

import org.jspecify.annotations.NullMarked;
