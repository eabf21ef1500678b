/** Where a route may go: the region less the no-go areas. */
@NullMarked
package transit.engine.freespace;

import org.jspecify.annotations.NullMarked;
