/** Commands, for the command line and the shell alike. */
@Export
@Version("1.0.0")
@NullMarked
package transit.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
