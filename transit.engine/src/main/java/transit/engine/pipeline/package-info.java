/** The built-in pipelines. */
@NullMarked
package transit.engine.pipeline;

import org.jspecify.annotations.NullMarked;
