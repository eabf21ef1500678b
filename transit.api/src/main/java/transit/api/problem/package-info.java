/**
 * A scenario as providers see it: the chart, the navigable space, the field and the cost of a leg.
 */
@Export
@Version("1.1.0")
@NullMarked
package transit.api.problem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
