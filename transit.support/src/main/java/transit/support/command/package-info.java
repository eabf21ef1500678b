/** What our commands are made from: parsing by picocli, the shared options, and output. */
@NullMarked
package transit.support.command;

import org.jspecify.annotations.NullMarked;
