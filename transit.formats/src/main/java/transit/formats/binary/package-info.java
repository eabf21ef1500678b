/** What the readers of binary files share. */
@NullMarked
package transit.formats.binary;

import org.jspecify.annotations.NullMarked;
