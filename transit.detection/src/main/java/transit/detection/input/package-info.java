/** Reads the tables that models are made from. */
@NullMarked
package transit.detection.input;

import org.jspecify.annotations.NullMarked;
