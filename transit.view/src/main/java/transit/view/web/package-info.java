/** The live map's server. */
@NullMarked
package transit.view.web;

import org.jspecify.annotations.NullMarked;
