/** A lattice's arcs in a current, and the search in space and time where their costs vary. */
@NullMarked
package transit.network.timed;

import org.jspecify.annotations.NullMarked;
