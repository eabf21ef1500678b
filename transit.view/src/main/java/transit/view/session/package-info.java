/** What the live map shows, and how edits change it. */
@NullMarked
package transit.view.session;

import org.jspecify.annotations.NullMarked;
