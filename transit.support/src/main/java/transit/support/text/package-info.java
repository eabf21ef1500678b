/** Numbers, units and words, as users type and read them. */
@NullMarked
package transit.support.text;

import org.jspecify.annotations.NullMarked;
