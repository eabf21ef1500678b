package transit.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Plans with whichever providers are installed. A service; thread-safe. Every method throws {@link
 * InputException} for a bad scenario, an unknown id, or a provider that cannot handle the scenario.
 */
@ProviderType
public interface Planner {
  /** Returns the plan with least exposure that the pipeline finds, or a plan that says why none. */
  Plan plan(Scenario scenario, PlanOptions options, Context context);

  /** Returns plans for a number of time limits, from the fastest route to the quietest. */
  Frontier frontier(Scenario scenario, int points, PlanOptions options, Context context);

  /**
   * Returns plans for up to a number of limits on legs, from the fewest with which a route was
   * found to as many as the best route needs.
   */
  Frontier frontierOverLegs(Scenario scenario, int points, PlanOptions options, Context context);

  /**
   * Returns plans for a number of departures, evenly spaced from one {@link Scenario#delay} to a
   * later one. Each has the whole time limit.
   */
  Frontier frontierOverDepartures(
      Scenario scenario,
      double firstDelay,
      double lastDelay,
      int points,
      PlanOptions options,
      Context context);

  /**
   * Scores a route and lists the rules that it breaks. Open speeds are chosen as well as can be.
   */
  Plan evaluate(Scenario scenario, Route route, Context context);

  /** Returns the scenario with its models checked and their settings in bare units. */
  Scenario check(Scenario scenario, Context context);

  /** Returns the installed providers of a kind, by id and then falling ranking. */
  List<ProviderInfo> providers(ProviderKind kind);
}
