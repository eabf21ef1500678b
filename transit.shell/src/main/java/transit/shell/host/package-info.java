/** Finds the installed commands and runs them, for the command line and for Gogo. */
@NullMarked
package transit.shell.host;

import org.jspecify.annotations.NullMarked;
