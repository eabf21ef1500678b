/** The settings that providers declare. */
@NullMarked
package transit.support.provider;

import org.jspecify.annotations.NullMarked;
