/** Where a sensor may go. */
@NullMarked
package transit.placement.sites;

import org.jspecify.annotations.NullMarked;
