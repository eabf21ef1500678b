/** Times, and the tracks of sensors that move. */
@NullMarked
package transit.formats.tracks;

import org.jspecify.annotations.NullMarked;
