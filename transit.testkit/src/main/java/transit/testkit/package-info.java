/** Conformance tests for providers: extend the class for your extension point in a JUnit test. */
@Export
@Version("1.1.0")
@NullMarked
package transit.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
