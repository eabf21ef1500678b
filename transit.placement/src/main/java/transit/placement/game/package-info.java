/** The search for the sites that make the quietest route loudest. */
@NullMarked
package transit.placement.game;

import org.jspecify.annotations.NullMarked;
