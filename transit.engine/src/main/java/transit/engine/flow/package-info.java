/** The current on the chart, and how time passes along a leg in it, as the search sees them. */
@NullMarked
package transit.engine.flow;

import org.jspecify.annotations.NullMarked;
