/** Discretizers and constrained-shortest-path solvers. */
@Export
@Version("1.1.0")
@NullMarked
package transit.api.network;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
