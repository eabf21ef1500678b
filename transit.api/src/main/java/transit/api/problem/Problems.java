package transit.api.problem;

import java.util.Map;
import java.util.function.BiPredicate;
import org.osgi.annotation.versioning.ProviderType;
import transit.api.Context;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.detection.Coverage;
import transit.api.detection.DetectionModel;

/**
 * Turns scenarios into problems, for pictures and for tests of providers. A service; thread-safe.
 */
@ProviderType
public interface Problems {
  /**
   * Returns the problem, or throws {@link transit.api.InputException}. It holds on to the detection
   * providers, so do not keep it.
   */
  Problem open(Scenario scenario, Context context);

  /**
   * Returns the scenario's models by name, or throws {@link transit.api.InputException}. A model's
   * {@code reachKm} takes its {@code maxRange} into account, and it must not be asked about a range
   * beyond that. One that depends on range and speed only is a {@link
   * transit.api.detection.RangeModel}. Do not keep them.
   */
  Map<String, DetectionModel> models(Scenario scenario, Context context);

  /**
   * Returns the probability of detection along a route that has its speeds, as the audit sees it:
   * hours from the departure and the probability then, by turns. Straight lines between these show
   * every feature.
   */
  double[] probabilitiesAlong(Scenario scenario, Route route, Context context);

  /**
   * Returns the audit's test of a leg between two of the scenario's positions: whether it stays in
   * the region and out of the no-go areas and their margins. The test is thread-safe.
   */
  BiPredicate<Point, Point> legality(Scenario scenario, Context context);

  /** Returns the true field, or throws {@link transit.api.InputException}. Do not keep it. */
  Coverage coverage(Scenario scenario, Context context);
}
