/** What a sensor can see past opaque areas, in whichever flat frame it is asked. */
@NullMarked
package transit.engine.sight;

import org.jspecify.annotations.NullMarked;
