/** The study command: many scenarios and pipelines, and the paper's experiment. */
@NullMarked
package transit.study.batch;

import org.jspecify.annotations.NullMarked;
