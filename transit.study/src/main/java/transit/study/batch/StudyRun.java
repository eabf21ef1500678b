package transit.study.batch;

import java.util.function.Function;
import transit.api.Context;
import transit.api.Scenario;

/**
 * One scenario to plan in one way.
 *
 * @param fingerprint changes with whatever would change the result but is not in the key
 * @param scenario makes the scenario only when it is needed, since it may be large
 */
record StudyRun(
    RunKey key, String fingerprint, StudyPipeline pipeline, Function<Context, Scenario> scenario) {
  /** Takes the scenario's name, and text that stands for its content. */
  static StudyRun of(
      String name, String content, StudyPipeline pipeline, Function<Context, Scenario> scenario) {
    String fingerprint =
        RunKey.fingerprint(
            String.join("\n", content, pipeline.label(), pipeline.options().timeout().toString()));
    return new StudyRun(new RunKey(name, pipeline.label()), fingerprint, pipeline, scenario);
  }
}
