package transit.engine.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import transit.api.Context;
import transit.api.Frontier;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Point;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.format.Documents;
import transit.api.problem.Track;
import transit.engine.field.TravelTimes;
import transit.engine.freespace.CurrentCoverage;
import transit.engine.freespace.Geography;
import transit.engine.model.Models;
import transit.engine.registry.Providers;
import transit.support.current.Water;
import transit.support.geometry.TrackGeometry;
import transit.support.speeds.Speeds;
import transit.support.text.Figures;

/**
 * Plans one scenario under rising time limits, on one field and one network. The quietest route is
 * planned first, since its time is the last limit; then each route seeds the next.
 */
public final class FrontierRun {
  private static final int MOST_POINTS = 1000;

  /** The first search for the quietest route allows this many times the way at the least speed. */
  private static final double FIRST_HORIZON = 2;

  /** A route that takes this share of its limit might be quieter with more time. */
  private static final double BINDING = 0.99;

  private static final int MOST_DOUBLINGS = 3;

  /** A curve whose ends are closer than this share of its time is one point. */
  private static final double SAME_TIME = 1e-9;

  private final Scenario scenario;
  private final Providers providers;
  private final Documents documents;
  private final PlanOptions options;
  private final Context context;

  public FrontierRun(
      Scenario scenario,
      Providers providers,
      Documents documents,
      PlanOptions options,
      Context context) {
    this.scenario = scenario;
    this.providers = providers;
    this.documents = documents;
    this.options = options;
    Set<String> told = ConcurrentHashMap.newKeySet();
    this.context =
        context.toBuilder()
            .warnings(
                warning -> {
                  if (told.add(warning)) {
                    context.warn(warning);
                  }
                })
            .build();
  }

  /** Returns a plan for each point; or just one, that says why, if there can be no curve. */
  public Frontier trace(int points) {
    checkPoints(points);
    Quietest quietest = findQuietest();
    Optional<PlanRun.SharedStages> shared = quietest.run().sharedStages();
    if (shared.isEmpty() || quietest.plan().status() != Plan.Status.FOUND) {
      return Frontier.builder(List.of(quietest.plan())).build();
    }
    PreparedScenario prepared = shared.get().prepared();
    double last = quietest.plan().time();
    TravelTimes times = prepared.travelTimes();
    double shortestKm = Feasibility.shortestKm(prepared).orElse(Double.POSITIVE_INFINITY);
    Optional<Track> previous = fastest(prepared);
    double first = Math.min(last, times.leastHours(shortestKm, times.topSpeed()));
    if (Water.of(scenario).isPresent()) {
      // In a current the shortest way is not the fastest. With no sensors, the fastest route wins.
      PlanRun race =
          new PlanRun(
              prepared.scenario().toBuilder().sensors(List.of()).background(List.of()).build(),
              providers,
              withoutBound(),
              context);
      Plan won = race.plan(documents);
      previous = race.bestTrack();
      first = previous.isPresent() ? Math.min(last, won.time()) : last;
    }
    if (last <= first * (1 + SAME_TIME)) {
      // The fastest route is the quietest: show the flat curve, as far as the user's own limit.
      last =
          scenario.timeLimit() > first * (1 + SAME_TIME)
              ? scenario.timeLimit()
              : prepared.scenario().timeLimit();
    }
    List<Plan> plans = new ArrayList<>();
    for (int point = 0; point < points && (point == 0 || !context.shouldStop()); point++) {
      double limit = point == points - 1 ? last : first + (last - first) * point / (points - 1);
      List<Track> neighbours = new ArrayList<>(previous.stream().toList());
      if (limit >= quietest.plan().time()) {
        quietest.run().bestTrack().ifPresent(neighbours::add);
      }
      PlanRun run = start(limit, "point " + (point + 1) + " of " + points);
      Plan plan =
          run.planOn(shared.get(), neighbours).toBuilder()
              .warnings(quietest.plan().warnings())
              .build();
      plans.add(plans.isEmpty() ? plan : noWorseThan(plans.get(plans.size() - 1), plan));
      previous = run.bestTrack().isPresent() ? run.bestTrack() : previous;
    }
    return Frontier.builder(plans).build();
  }

  /**
   * Returns plans at limits on legs that fall by a constant factor; or one that says why there is
   * none.
   */
  public Frontier traceLegs(int points) {
    checkPoints(points);
    Plan free = new PlanRun(scenario, providers, options, context).plan(documents);
    int most = free.legs().size();
    if (most < 2) {
      return Frontier.builder(List.of(free)).build();
    }
    Deque<Plan> found = new ArrayDeque<>();
    found.add(free.toBuilder().scenario(free.scenario().toBuilder().maxLegs(most).build()).build());
    for (int left = points - 1, legs = most;
        left > 0 && legs > 1 && !context.shouldStop();
        left--) {
      legs = Math.min(legs - 1, (int) Math.round(Math.pow(legs, (left - 1.0) / left)));
      context.progress("at most " + Figures.count(legs, "leg"));
      Plan plan =
          new PlanRun(
                  scenario.toBuilder().maxLegs(legs).build(), providers, withoutBound(), context)
              .plan(documents);
      if (plan.status() != Plan.Status.FOUND) {
        context.warn("no route of at most " + Figures.count(legs, "leg") + " was found");
        break;
      }
      // A bound holds for routes of any shape, so one proof serves every limit.
      Plan.Builder bounded = plan.toBuilder();
      free.lowerBound().ifPresent(bounded::lowerBound);
      found.addFirst(bounded.build());
    }
    List<Plan> plans = new ArrayList<>();
    found.forEach(
        plan -> plans.add(plans.isEmpty() ? plan : noWorseThan(plans.get(plans.size() - 1), plan)));
    return Frontier.builder(plans).build();
  }

  /** Returns a plan for each of some evenly spaced delays, which are hours after the departure. */
  public Frontier traceDepartures(double first, double last, int points) {
    checkPoints(points);
    if (!(first >= 0 && last > first && Double.isFinite(last))) {
      throw new InputException(
          "a window of departures must begin at the scenario's departure or later, and end after it begins");
    }
    if (!variesInTime(scenario.toBuilder().delay(first).build())) {
      throw scenario
          .origin()
          .error(
              "",
              "nothing changes in time, so every departure is as good as any other; that takes a current that varies, or a sensor with a \"track\" or \"active\"");
    }
    CurrentCoverage.checked(scenario.toBuilder().delay(last).build());
    List<Plan> plans = new ArrayList<>();
    for (int point = 0; point < points && (point == 0 || !context.shouldStop()); point++) {
      Scenario delayed =
          scenario.toBuilder().delay(first + (last - first) * point / (points - 1)).build();
      plans.add(start(delayed, "departure " + (point + 1) + " of " + points).plan(documents));
    }
    return Frontier.builder(plans).build();
  }

  private boolean variesInTime(Scenario asked) {
    return new Models(asked, providers, documents, Context.quiet()).costsVaryInTime();
  }

  private PlanOptions withoutBound() {
    Map<ProviderKind, String> chosen = new HashMap<>(options.providers());
    chosen.put(ProviderKind.BOUND, PlanOptions.NONE);
    return options.toBuilder().providers(chosen).noGap().build();
  }

  private static void checkPoints(int points) {
    if (points < 2 || points > MOST_POINTS) {
      throw new InputException(
          "a frontier has from 2 to " + MOST_POINTS + " points, not " + points);
    }
  }

  private record Quietest(PlanRun run, Plan plan) {}

  private Quietest findQuietest() {
    Geography geography = Geography.of(scenario, context);
    double horizon = scenario.timeLimit();
    // Where things change, more time may go on helping for ever, and a forecast ends.
    boolean changing = variesInTime(scenario);
    if (geography.blockage().isEmpty() && !changing) {
      TravelTimes times = new TravelTimes(Speeds.underWay(scenario.speeds()).toArray());
      double slowHours = times.leastHours(geography.leastDistanceKm(), 0);
      horizon = Math.max(horizon, FIRST_HORIZON * Math.max(slowHours, scenario.minLegTime()));
    }
    for (int doublings = 0; ; doublings++) {
      PlanRun run = start(horizon, "the quietest route");
      Plan plan = run.plan(documents);
      // Where no region ends the search, a wider detour is always a little quieter.
      boolean wantsMore = plan.time() > BINDING * horizon && scenario.region().isPresent();
      if (!wantsMore || changing || doublings == MOST_DOUBLINGS || context.shouldStop()) {
        return new Quietest(run, plan);
      }
      horizon *= 2;
    }
  }

  /** Returns the shortest way at the top speed: the one route that meets the first limit. */
  private static Optional<Track> fastest(PreparedScenario prepared) {
    List<Point> way = prepared.geography().space().shortestWay();
    return way.isEmpty()
        ? Optional.empty()
        : Optional.of(TrackGeometry.through(way, prepared.travelTimes().topSpeed()));
  }

  private PlanRun start(double limit, String label) {
    return start(scenario.toBuilder().timeLimit(limit).build(), label);
  }

  private PlanRun start(Scenario asked, String label) {
    Context labelled =
        context.toBuilder().progress(status -> context.progress(label + ": " + status)).build();
    return new PlanRun(asked, providers, options, labelled);
  }

  /** A faster route may have won a tie that is a rise in the last digits. */
  private static Plan noWorseThan(Plan shorter, Plan plan) {
    if (shorter.status() != Plan.Status.FOUND
        || (plan.status() == Plan.Status.FOUND && plan.exposure() <= shorter.exposure())) {
      return plan;
    }
    Plan.Builder kept =
        plan.toBuilder().status(Plan.Status.FOUND).legs(shorter.legs()).shares(shorter.shares());
    plan.lowerBound().ifPresent(bound -> kept.lowerBound(Math.min(bound, shorter.exposure())));
    return kept.build();
  }
}
