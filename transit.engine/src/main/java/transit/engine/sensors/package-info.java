/** The sensors with their models, on the chart: what the field and its floor both start from. */
@NullMarked
package transit.engine.sensors;

import org.jspecify.annotations.NullMarked;
