/** Curves fitted to range tests. */
@NullMarked
package transit.detection.fitting;

import org.jspecify.annotations.NullMarked;
