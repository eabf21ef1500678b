package transit.study.batch;

import java.util.ArrayList;
import java.util.List;
import transit.api.InputException;
import transit.api.PlanOptions;
import transit.support.command.PipelineOptions;
import transit.support.text.Suggestions;

/** One way of planning in a study: a pipeline's name, then any options of {@code plan}. */
record StudyPipeline(String label, PipelineOptions limits, PlanOptions options) {
  /** Reads words such as {@code paper --grid 40}. The timeout holds unless they give their own. */
  static StudyPipeline parse(String text, String timeout) {
    List<String> words = List.of(text.strip().split("\\s+", -1));
    if (words.get(0).isEmpty() || words.get(0).startsWith("-")) {
      throw new InputException(
          "", "--pipeline", "must begin with a pipeline's name, as in \"paper --grid 40\"");
    }
    List<String> arguments = new ArrayList<>(List.of("--timeout=" + timeout, "--pipeline"));
    arguments.addAll(words);
    String label = String.join(" ", words);
    try {
      PipelineOptions limits = PipelineOptions.parse(arguments);
      return new StudyPipeline(label, limits, limits.options());
    } catch (InputException e) {
      throw new InputException(
          "", "pipeline " + Suggestions.quote(label), String.valueOf(e.getMessage()));
    }
  }
}
