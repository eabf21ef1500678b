/** What the probability of detection never goes below in a box of the chart. Proofs rest on it. */
@NullMarked
package transit.engine.floor;

import org.jspecify.annotations.NullMarked;
