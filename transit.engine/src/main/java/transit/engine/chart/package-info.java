/** The flat charts that providers work on. */
@NullMarked
package transit.engine.chart;

import org.jspecify.annotations.NullMarked;
