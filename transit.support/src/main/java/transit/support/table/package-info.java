/** Recognising the columns of a table. */
@NullMarked
package transit.support.table;

import org.jspecify.annotations.NullMarked;
