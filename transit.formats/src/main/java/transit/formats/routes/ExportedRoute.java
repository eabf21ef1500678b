package transit.formats.routes;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Point;
import transit.api.problem.Problems;
import transit.support.geodesy.GeodesicArc;
import transit.support.geometry.Angles;
import transit.support.text.Decimals;
import transit.support.text.Figures;

/** A plan with a route on the Earth, as the route formats need it. */
final class ExportedRoute {
  static final String CAUTION = "Not for navigation unless checked on an official chart.";

  /** Decimal places of a degree: 0.1 mm, so that a route that grazes an area reads back legal. */
  private static final int PLACES = 9;

  /** A drawn leg keeps within this share of its length of the geodesic, or within the least. */
  private static final double DRAWN_SHARE = 1e-4;

  private static final double LEAST_DRAWN_KM = 0.01;

  private final Plan plan;
  private final BiPredicate<Point, Point> legal;

  /** Takes a plan for a format, or throws {@link InputException} if that cannot hold it. */
  ExportedRoute(Plan plan, String format, Problems problems, Context context) {
    if (!plan.scenario().geographic()) {
      throw new InputException(
          format
              + " holds longitudes and latitudes, but this plan is on a plane; write .csv or .json"
              + " instead, or give the scenario \"crs\": \"EPSG:4326\"");
    }
    requireRoute(plan, format);
    this.plan = plan;
    legal = problems.legality(plan.scenario(), context);
  }

  static void requireRoute(Plan plan, String format) {
    if (plan.status() != Plan.Status.FOUND) {
      throw new InputException("the plan has no route to write as " + format);
    }
  }

  /** Returns the time, to the second, some hours into a plan that has a departure. */
  static Optional<String> time(Plan plan, double hours) {
    return plan.scenario()
        .departure()
        .map(
            start ->
                start.plusMillis(Math.round((plan.scenario().delay() + hours) * 3_600_000) + 500))
        .map(instant -> instant.truncatedTo(ChronoUnit.SECONDS).toString());
  }

  Optional<String> time(Waypoint point) {
    return point.hours().isPresent() ? time(plan, point.hours().getAsDouble()) : Optional.empty();
  }

  /** Returns how a leg is sailed, for people to read. */
  static String orders(Leg leg) {
    if (leg.speed() == 0) {
      return "Hold position for " + Figures.clock(leg.duration());
    }
    return leg.steer().isPresent()
        ? "Steer "
            + Figures.course(leg.steer().getAsDouble())
            + " at first, "
            + speed(leg.speed())
            + " through the water"
        : speed(leg.speed());
  }

  /** Returns a leg's mean speed over the ground. */
  static double groundSpeed(Leg leg) {
    return leg.steer().isPresent() && leg.duration() > 0
        ? leg.distance() / leg.duration()
        : leg.speed();
  }

  static String degrees(double degrees) {
    return Decimals.rounded(degrees, PLACES);
  }

  /** Returns a longitude as GPX and RTZ take it, which is never 180. */
  static String longitude(Point position) {
    String text = degrees(Angles.signed(position.x()));
    return text.equals("180") ? "-180" : text;
  }

  /** Returns a speed for people to read. */
  static String speed(double speed) {
    return Decimals.significant(Figures.nautical(speed), 4) + " kn";
  }

  Plan plan() {
    return plan;
  }

  String name() {
    return plan.scenario().name().isBlank() ? "Transit route" : plan.scenario().name();
  }

  String summary() {
    return Figures.number(Figures.nautical(plan.distance()))
        + " nmi in "
        + Figures.number(plan.time())
        + " h, exposure "
        + Figures.number(plan.exposure())
        + " h. "
        + CAUTION;
  }

  /** Returns the waypoints, with points added where a rhumb line would break a rule. */
  List<Waypoint> waypoints() {
    List<Waypoint> waypoints = new ArrayList<>();
    waypoints.add(
        new Waypoint(
            Waypoint.name(0),
            plan.route().waypoints().get(0),
            OptionalDouble.of(0),
            Optional.empty()));
    double hours = 0;
    for (int index = 0; index < plan.legs().size(); index++) {
      Leg leg = plan.legs().get(index);
      GeodesicArc arc = new GeodesicArc(leg.from(), leg.to());
      List<Double> shares =
          leg.speed() == 0
              ? List.of()
              : Join.RHUMB_LINE.shares(arc, Double.POSITIVE_INFINITY, legal);
      int added = 0;
      for (double share : shares) {
        // In a current a leg is not sailed evenly, and the plan times only its ends.
        OptionalDouble passed =
            leg.steer().isPresent()
                ? OptionalDouble.empty()
                : OptionalDouble.of(hours + share * leg.duration());
        waypoints.add(
            new Waypoint(Waypoint.name(index, ++added), arc.at(share), passed, Optional.of(leg)));
      }
      hours += leg.duration();
      waypoints.add(
          new Waypoint(
              Waypoint.name(index + 1), leg.to(), OptionalDouble.of(hours), Optional.of(leg)));
    }
    return waypoints;
  }

  /** Returns a leg as lines to draw on a map: one, or two if it crosses the antimeridian. */
  List<List<Point>> lines(Leg leg) {
    GeodesicArc arc = new GeodesicArc(leg.from(), leg.to());
    double first = Angles.signed(leg.from().x());
    double eastwards = Angles.signed(leg.to().x() - first);
    if (Math.abs(first) == 180
        || Math.abs(Angles.signed(leg.to().x())) == 180
        || Math.abs(first + eastwards) < 180) {
      return List.of(line(arc));
    }
    double before = 0;
    for (double step = 0.5; step > Math.ulp(1.0); step /= 2) {
      before += arc.at(before + step).x() * first > 0 ? step : 0;
    }
    Point cut = new Point(180, arc.at(before).y());
    return List.of(line(new GeodesicArc(leg.from(), cut)), line(new GeodesicArc(cut, leg.to())));
  }

  private List<Point> line(GeodesicArc arc) {
    double within = Math.max(LEAST_DRAWN_KM, DRAWN_SHARE * arc.lengthKm());
    List<Point> line = new ArrayList<>(List.of(arc.from()));
    Join.MAP_LINE.shares(arc, within, legal).forEach(share -> line.add(arc.at(share)));
    line.add(arc.to());
    // A point on the antimeridian takes the sign of the side that the line is on.
    double side = Math.copySign(180, arc.at(0.5).x());
    line.replaceAll(
        point ->
            new Point(
                Math.abs(Angles.signed(point.x())) == 180 ? side : Angles.signed(point.x()),
                point.y()));
    return line;
  }
}
