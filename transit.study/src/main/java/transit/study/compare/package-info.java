/** The compare command, and the summaries that it shares with studies. */
@NullMarked
package transit.study.compare;

import org.jspecify.annotations.NullMarked;
