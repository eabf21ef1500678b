/** Refiners. */
@Export
@Version("1.1.0")
@NullMarked
package transit.api.refine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
