/** The control parameterization enhancing transform of Caccetta, Loosen and Rehbock (2007). */
@NullMarked
package transit.cpet;

import org.jspecify.annotations.NullMarked;
