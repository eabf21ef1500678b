package transit.view.session;

import transit.api.Context;
import transit.api.Scenario;

/** What finds sites for more sensors, if it is installed. Thread-safe. */
public interface Placer {
  boolean isInstalled();

  /**
   * Returns the scenario with more sensors of one of its models: the best so far, if it is stopped.
   * What the user should know goes to the context's warnings.
   */
  Scenario place(Question question, int count, String model, Context context);
}
