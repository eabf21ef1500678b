package transit.engine.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import transit.api.InputException;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.SensorShare;
import transit.engine.audit.AuditReport;
import transit.engine.audit.Auditor;
import transit.engine.run.PreparedScenario;
import transit.engine.run.SightNote;
import transit.engine.surface.Surface;
import transit.support.speeds.Speeds;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/** Scores a user's route, and lists the rules that it breaks. */
public final class Evaluation {
  /** Chart plotters round positions to about a metre, so an end this near is the end. */
  private static final double SAME_PLACE_ON_EARTH_KM = 2e-3;

  /** On a plane, the same as a share of the route's length. */
  private static final double SAME_PLACE = 1e-9;

  /** The share of a time that such rounding of positions can add. */
  private static final double ROUNDING_ON_EARTH = 1e-6;

  private final PreparedScenario prepared;
  private final Scenario scenario;
  private final Surface surface;
  private final Speeds speeds;

  public Evaluation(PreparedScenario prepared) {
    this.prepared = prepared;
    scenario = prepared.scenario();
    surface = prepared.geography().surface();
    speeds = prepared.models().speeds();
  }

  /** Returns all of the plan but its warnings and its wall time. */
  public Plan.Builder score(Route given) {
    check(given);
    Route route = tidy(given);
    Plan.Builder plan = Plan.builder(scenario, Plan.Status.FOUND);
    AuditReport audit;
    if (route.speeds().isEmpty() && route.waypoints().size() > 1) {
      boolean timed = prepared.models().costsVaryInTime() || !route.holds().isEmpty();
      audit =
          timed
              ? audit(new TimedSpeeds(prepared, route).oneForEachLeg())
              : withBestSpeeds(route.waypoints());
      plan.message(
          timed
              ? "the route gives no speeds, so one was chosen for each leg"
              : "the route gives no speeds, so the best were chosen");
    } else {
      audit = audit(route);
    }
    List<String> violations = new ArrayList<>(missedEnds(route.waypoints()));
    violations.addAll(strangeSpeeds(audit.legs()));
    violations.addAll(audit.violations());
    List<SensorShare> shares = audit.detail().shares(scenario);
    return plan.scenario(SightNote.addedTo(prepared, audit.legs(), shares))
        .legs(audit.legs())
        .shares(shares)
        .violations(violations);
  }

  /** As {@link transit.api.problem.Problems#probabilitiesAlong}. */
  public double[] profile(Route given) {
    check(given);
    if (given.speeds().size() < given.waypoints().size() - 1) {
      throw new InputException("the route gives no speeds");
    }
    return audit(tidy(given)).detail().profile();
  }

  private AuditReport audit(Route route) {
    return prepared
        .auditor()
        .audit(route, scenario.geographic() ? ROUNDING_ON_EARTH : Auditor.ROUNDING);
  }

  /** Changing speed along a leg is quieter, unless that breaks a limit on legs. */
  private AuditReport withBestSpeeds(List<Point> waypoints) {
    RouteSpeeds choice = new RouteSpeeds(prepared, waypoints);
    AuditReport whole = audit(choice.oneForEachLeg());
    AuditReport split = audit(choice.changingAnywhere());
    boolean allowed =
        split.legLimits().isEmpty() && split.trespasses().isEmpty() == whole.trespasses().isEmpty();
    return allowed
            && whole.lateness().isEmpty()
            && split.lateness().isEmpty()
            && split.isBetterThan(whole)
        ? split
        : whole;
  }

  private void check(Route route) {
    int legs = route.waypoints().size() - 1;
    if (legs < 0) {
      throw new InputException("the route has no waypoints");
    }
    if (!route.speeds().isEmpty() && route.speeds().size() != legs) {
      throw new InputException(
          "the route has " + legs + " legs but " + route.speeds().size() + " speeds");
    }
    if (!route.holds().isEmpty() && route.holds().size() != legs) {
      throw new InputException(
          "the route has "
              + legs
              + " legs but "
              + route.holds().size()
              + " times for holding position");
    }
    for (int i = 0; i <= legs; i++) {
      Point at = route.waypoints().get(i);
      if (!Double.isFinite(at.x())
          || !Double.isFinite(at.y())
          || (scenario.geographic() && Math.abs(at.y()) > 90)) {
        throw new InputException(
            "waypoint "
                + (i + 1)
                + " of the route, "
                + describe(at)
                + ", is not a position in this scenario");
      }
    }
  }

  /** Drops legs of no length or time, and takes rounded ends and speeds for what they stand for. */
  private Route tidy(Route route) {
    List<Point> given = new ArrayList<>(route.waypoints());
    double near =
        scenario.geographic()
            ? SAME_PLACE_ON_EARTH_KM
            : SAME_PLACE * surface.distance(scenario.start(), scenario.goal());
    for (int i = 0;
        i < given.size() && route.waypoints().get(i).equals(route.waypoints().get(0));
        i++) {
      given.set(
          i,
          surface.distance(given.get(i), scenario.start()) <= near
              ? scenario.start()
              : given.get(i));
    }
    Point last = route.waypoints().get(given.size() - 1);
    for (int i = given.size() - 1; i >= 0 && route.waypoints().get(i).equals(last); i--) {
      given.set(
          i, surface.distance(last, scenario.goal()) <= near ? scenario.goal() : given.get(i));
    }
    List<Point> waypoints = new ArrayList<>(given.subList(0, 1));
    List<Double> legSpeeds = new ArrayList<>();
    List<Double> holds = new ArrayList<>();
    for (int i = 1; i < given.size(); i++) {
      double hold = route.holds().isEmpty() ? 0 : route.holds().get(i - 1);
      boolean moves = surface.distance(given.get(i - 1), given.get(i)) > 0;
      if (!(hold == 0 || (hold > 0 && Double.isFinite(hold) && !moves))) {
        throw new InputException(
            "leg "
                + i
                + " of the route "
                + (moves
                    ? "both moves and holds position"
                    : "holds position for " + Decimals.plain(hold) + " h"));
      }
      if (moves || hold > 0) {
        waypoints.add(given.get(i));
        holds.add(hold);
        if (!route.speeds().isEmpty()) {
          legSpeeds.add(moves ? speeds.snap(positive(route.speeds().get(i - 1), i)) : 0);
        }
      }
    }
    return Route.builder(waypoints)
        .speeds(legSpeeds)
        .holds(holds.stream().anyMatch(hold -> hold > 0) ? holds : List.of())
        .build();
  }

  private static double positive(double speed, int leg) {
    if (!(speed > 0 && Double.isFinite(speed))) {
      throw new InputException(
          "leg " + leg + " of the route has a speed of " + Decimals.plain(speed) + " km/h");
    }
    return speed;
  }

  private List<String> missedEnds(List<Point> waypoints) {
    List<String> missed = new ArrayList<>();
    double fromStart = surface.distance(waypoints.get(0), scenario.start());
    if (fromStart > 0) {
      missed.add(
          "it begins " + new Figures(scenario).lengths().text(fromStart, 4) + " from the start");
    }
    double fromGoal = surface.distance(waypoints.get(waypoints.size() - 1), scenario.goal());
    if (fromGoal > 0) {
      missed.add("it ends " + new Figures(scenario).lengths().text(fromGoal, 4) + " from the goal");
    }
    return missed;
  }

  private List<String> strangeSpeeds(List<Leg> legs) {
    DisplayUnit unit = new Figures(scenario).speeds();
    List<String> allowed =
        Arrays.stream(speeds.toArray())
            .mapToObj(speed -> Decimals.significant(unit.convert(speed), 6))
            .toList();
    List<String> strange = new ArrayList<>();
    for (int i = 0; i < legs.size(); i++) {
      double speed = legs.get(i).speed();
      if (speed == 0 && !scenario.speeds().contains(0.0)) {
        strange.add("leg " + (i + 1) + " holds position, which needs 0 among the speeds");
      } else if (speed > 0 && !speeds.allows(speed)) {
        boolean between = speed > speeds.get(0) && speed < speeds.top();
        strange.add(
            "leg "
                + (i + 1)
                + " has a speed of "
                + unit.text(speed, 6)
                + ", which is not allowed ("
                + Suggestions.list(allowed)
                + "); its probability of detection is "
                + (between ? "interpolated" : "that of the nearest speed"));
      }
    }
    return strange;
  }

  private static String describe(Point at) {
    return "[" + Decimals.plain(at.x()) + ", " + Decimals.plain(at.y()) + "]";
  }
}
