/** What Declarative Services knows of components that do not run. */
@NullMarked
package transit.support.components;

import org.jspecify.annotations.NullMarked;
