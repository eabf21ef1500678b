/** The sonar equation and its transmission loss. */
@NullMarked
package transit.detection.sonar;

import org.jspecify.annotations.NullMarked;
