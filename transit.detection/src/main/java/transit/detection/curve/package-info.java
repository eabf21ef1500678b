/** Curves of probability against range, and the model that they make. */
@NullMarked
package transit.detection.curve;

import org.jspecify.annotations.NullMarked;
