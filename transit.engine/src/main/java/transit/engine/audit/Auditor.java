package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import transit.api.Leg;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.Unit;
import transit.engine.freespace.Geography;
import transit.support.current.Water;
import transit.support.text.DisplayUnit;
import transit.support.text.Figures;

/** Measures routes on the true surface and holds them to a scenario's rules. Thread-safe. */
public final class Auditor {
  /** The share by which a sum of durations can exceed the limit through rounding alone. */
  public static final double ROUNDING = 1e-14;

  /** The share by which a solver may leave a leg short of its least time. */
  private static final double SHORTFALL = 1e-10;

  /** A route with more looks than this is cut no finer for its chance of detection. */
  private static final int MOST_SPANS = 2000;

  private final Scenario scenario;
  private final Optional<Water> water;
  private final Geography geography;
  private final ExposureIntegral integral;

  public Auditor(Scenario scenario, Geography geography, ExposureIntegral integral) {
    this.scenario = scenario;
    water = Water.of(scenario);
    this.geography = geography;
    this.integral = integral;
  }

  /**
   * Audits a route that has its speeds and no leg of zero length but its holds.
   *
   * @param tolerance the share of the limits on time that is put down to rounding
   */
  public AuditReport audit(Route route, double tolerance) {
    List<Point> waypoints = route.waypoints();
    List<SailedLeg> sailed = SailedLeg.of(route, geography.surface(), water);
    List<String> trespasses = new ArrayList<>();
    double[] durations = new double[sailed.size()];
    for (int i = 0; i < durations.length; i++) {
      durations[i] = sailed.get(i).hours();
      Optional<String> trespass = geography.trespass(waypoints.get(i), waypoints.get(i + 1));
      if (trespass.isPresent()) {
        trespasses.add("leg " + (i + 1) + " " + trespass.get());
      }
      if (sailed.get(i).stalledKm().isPresent()) {
        trespasses.add("leg " + (i + 1) + " " + stalled(sailed.get(i)));
      }
    }
    List<String> lateness = holdToLimit(durations, tolerance);
    RouteExposure exposure = new RouteExposure(integral, scenario, sailed);
    List<Leg> legs = new ArrayList<>();
    for (int i = 0; i < durations.length; i++) {
      SailedLeg each = sailed.get(i);
      Leg.Builder leg =
          Leg.builder(waypoints.get(i), waypoints.get(i + 1), each.speed())
              .heading(each.line().courseAt(0))
              .distance(each.isHold() ? 0 : each.line().lengthKm())
              .duration(durations[i])
              .exposure(exposure.ofLeg(i));
      if (scenario.current().isPresent() && !each.isHold()) {
        leg.steer(each.headingAt(0));
      }
      if (scenario.lookInterval().isPresent()) {
        leg.detectionChance(
            exposure.ofLeg(i) > 0 ? detectionChance(exposure, i, each.hours(), sum(durations)) : 0);
      }
      legs.add(leg.build());
    }
    return new AuditReport(legs, exposure, trespasses, lateness, legLimits(durations, tolerance));
  }

  private String stalled(SailedLeg leg) {
    Figures figures = new Figures(scenario);
    return "cannot be sailed at "
        + figures.speeds().text(leg.speed(), 6)
        + ": the current is too strong "
        + figures.lengths().text(leg.stalledKm().orElse(0), 3)
        + " along it, and the figures take the rest of it as still water";
  }

  /**
   * Takes the mean probability over spans no longer than the time between looks. The mean over the
   * whole leg would understate the risk of a brief, close pass.
   */
  private double detectionChance(RouteExposure exposure, int leg, double hours, double routeHours) {
    double interval = scenario.lookInterval().getAsDouble();
    int count = (int) Math.ceil(hours / Math.max(interval, routeHours / MOST_SPANS));
    double logUnseen = 0;
    for (double ofSpan : exposure.ofSpans(leg, count)) {
      logUnseen += Math.log1p(-Math.min(1, ofSpan * count / hours));
    }
    return -Math.expm1(logUnseen * hours / count / interval);
  }

  /** Returns how late the route is, having first taken off any lateness that is only rounding. */
  private List<String> holdToLimit(double[] durations, double tolerance) {
    double limit = scenario.timeLimit();
    double time = sum(durations);
    if (!(time <= limit * (1 + tolerance))) {
      return List.of(
          "it takes "
              + worded(time, 6)
              + ", which is "
              + worded(time - limit, 3)
              + " over the time limit of "
              + worded(limit, 6));
    }
    while (time > limit) {
      double share = Math.nextDown(limit / time);
      for (int i = 0; i < durations.length; i++) {
        durations[i] *= share;
      }
      time = sum(durations);
    }
    return List.of();
  }

  private List<String> legLimits(double[] durations, double tolerance) {
    List<String> broken = new ArrayList<>();
    int most = scenario.maxLegs().orElse(Integer.MAX_VALUE);
    if (durations.length > most) {
      broken.add("it has " + durations.length + " legs, and maxLegs is " + most);
    }
    double least = scenario.minLegTime();
    for (int i = 0; i < durations.length; i++) {
      if (durations[i] < least * (1 - Math.max(SHORTFALL, tolerance))) {
        broken.add(
            "leg "
                + (i + 1)
                + " takes "
                + worded(durations[i], 10)
                + ", and minLegTime is "
                + worded(least, 10));
      }
    }
    return broken;
  }

  private String worded(double hours, int digits) {
    return DisplayUnit.of(scenario, Unit.HOURS).text(hours, digits);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
