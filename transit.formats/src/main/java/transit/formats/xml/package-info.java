/** Reading XML. */
@NullMarked
package transit.formats.xml;

import org.jspecify.annotations.NullMarked;
