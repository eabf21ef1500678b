package transit.cpet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import transit.api.Feature;
import transit.api.Point;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.support.geometry.Segment;

/** A route on a problem's chart, being edited. */
final class EditableTrack {
  /** The share of a leg that stands for its beginning. */
  private static final double BEGINNING = 0.01;

  private final Problem problem;
  private final List<Point> points = new ArrayList<>();
  private final List<Integer> speeds = new ArrayList<>();

  /** The hours for which it holds position before each leg. */
  private final List<Double> holds = new ArrayList<>();

  EditableTrack(Problem problem, Track track) {
    this.problem = problem;
    for (int i = 0; i <= track.legs(); i++) {
      points.add(new Point(track.x(i), track.y(i)));
    }
    for (int leg = 0; leg < track.legs(); leg++) {
      speeds.add(track.speed(leg));
      holds.add(track.hold(leg));
    }
  }

  EditableTrack copy() {
    return new EditableTrack(problem, track());
  }

  Track track() {
    return Track.of(
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray(),
            speeds.stream().mapToInt(Integer::intValue).toArray())
        .withHolds(holds.stream().mapToDouble(Double::doubleValue).toArray());
  }

  int legs() {
    return speeds.size();
  }

  Segment leg(int leg) {
    return new Segment(points.get(leg), points.get(leg + 1));
  }

  int speed(int leg) {
    return speeds.get(leg);
  }

  void setSpeed(int leg, int speed) {
    speeds.set(leg, speed);
  }

  boolean mayHold() {
    return problem.features().contains(Feature.HOLDING) && problem.legCosts().variesInTime();
  }

  double hold(int leg) {
    return holds.get(leg);
  }

  void setHold(int leg, double hours) {
    holds.set(leg, hours);
  }

  Point point(int waypoint) {
    return points.get(waypoint);
  }

  void move(int waypoint, Point to) {
    points.set(waypoint, to);
  }

  /** Cuts a leg in two at a share of its way. */
  void split(int leg, double share) {
    points.add(leg + 1, leg(leg).at(share));
    speeds.add(leg, speed(leg));
    holds.add(leg + 1, 0.0);
  }

  double chartKm() {
    return IntStream.range(0, legs()).mapToDouble(leg -> leg(leg).length()).sum();
  }

  /** Returns the duration of a leg at any speed; infinite if it cannot be sailed. */
  double hours(int leg, int speed) {
    return hours(leg(leg), speed, startTime(leg));
  }

  private double hours(Segment way, int speed, double startTime) {
    Point from = way.from();
    Point to = way.to();
    return Double.isInfinite(startTime)
        ? startTime
        : problem.legCosts().hours(from.x(), from.y(), to.x(), to.y(), speed, startTime);
  }

  double hours() {
    return problem.legCosts().variesInTime()
        ? arrival(legs())
        : IntStream.range(0, legs()).mapToDouble(leg -> hours(leg, speed(leg))).sum();
  }

  /** Returns when a leg starts, if that makes any difference. */
  private double startTime(int leg) {
    return problem.legCosts().variesInTime() ? arrival(leg) + hold(leg) : 0;
  }

  private double arrival(int waypoint) {
    double now = 0;
    for (int leg = 0; leg < waypoint; leg++) {
      now += hold(leg);
      now += hours(leg(leg), speed(leg), now);
    }
    return now;
  }

  /** Returns whether the current lets a leg begin at a speed. */
  boolean canBegin(int leg, int speed) {
    return canSail(new Segment(point(leg), leg(leg).at(BEGINNING)), speed, leg);
  }

  private boolean canSail(Segment way, int speed, int inPlaceOfLeg) {
    return !problem.features().contains(Feature.CURRENTS)
        || Double.isFinite(hours(way, speed, startTime(inPlaceOfLeg)));
  }

  /** Returns the spacing of samples that resolves the current, and the sensors that vary. */
  double changeSpacingKm() {
    double spacing = Double.POSITIVE_INFINITY;
    for (int leg = 0; leg < legs(); leg++) {
      Point from = point(leg);
      Point to = point(leg + 1);
      double hours = hours(leg, speed(leg));
      int samples =
          Double.isInfinite(hours)
              ? 1
              : problem
                  .legCosts()
                  .samples(from.x(), from.y(), to.x(), to.y(), startTime(leg), hours);
      // The count is rounded up, so a short leg says little.
      spacing = samples > 1 ? Math.min(spacing, leg(leg).length() / (samples - 1)) : spacing;
    }
    return spacing;
  }

  boolean isClear() {
    return IntStream.range(0, legs()).allMatch(leg -> isClear(leg(leg)));
  }

  private boolean isClear(Segment leg) {
    return problem.space().isClear(leg.from().x(), leg.from().y(), leg.to().x(), leg.to().y());
  }

  /** Drops the legs shorter than a distance, and the bends and holds smaller, where it can. */
  void tidy(double negligibleKm) {
    double negligibleHours = problem.legCosts().leastHours(negligibleKm, 0);
    holds.replaceAll(hours -> hours < negligibleHours ? 0 : hours);
    int waypoint = 1;
    while (waypoint < legs()) {
      boolean dropped = importanceKm(waypoint) < negligibleKm && drop(waypoint);
      waypoint = dropped ? Math.max(1, waypoint - 1) : waypoint + 1;
    }
  }

  /** Tidies ever more coarsely until there are no more legs than asked, or no more will go. */
  void thin(int mostLegs, double negligibleKm) {
    double lengthKm = chartKm();
    for (double km = negligibleKm; legs() > mostLegs && km < lengthKm; km *= 1.2) {
      for (int waypoint = legs() - 1; waypoint > 0 && legs() > mostLegs; waypoint--) {
        if (importanceKm(waypoint) < km && drop(waypoint)) {
          // Sparing the neighbour spreads the loss along the route.
          waypoint--;
        }
      }
    }
  }

  /** Halves the longest leg until there are as many legs as asked. */
  void subdivide(int leastLegs) {
    while (legs() < leastLegs) {
      int longest = 0;
      for (int leg = 1; leg < legs(); leg++) {
        longest = leg(leg).length() > leg(longest).length() ? leg : longest;
      }
      split(longest, 0.5);
    }
  }

  /**
   * Returns how far the route would move, or for how far its speed change or a hold move, without a
   * waypoint.
   */
  private double importanceKm(int waypoint) {
    return speed(waypoint - 1) == speed(waypoint) && hold(waypoint) == 0
        ? shortCut(waypoint).distanceTo(point(waypoint))
        : Math.min(leg(waypoint - 1).length(), leg(waypoint).length());
  }

  private Segment shortCut(int waypoint) {
    return new Segment(point(waypoint - 1), point(waypoint + 1));
  }

  /**
   * Joins the legs at a waypoint, at the speed of the longer, if the new leg can be sailed. A hold
   * there moves along the shorter.
   */
  private boolean drop(int waypoint) {
    double before = leg(waypoint - 1).length();
    double after = leg(waypoint).length();
    int speed = speed(before < after ? waypoint : waypoint - 1);
    if (before > 0
        && after > 0
        && !(isClear(shortCut(waypoint)) && canSail(shortCut(waypoint), speed, waypoint - 1))) {
      return false;
    }
    double held = holds.remove(waypoint);
    int neighbour = before < after ? waypoint - 1 : waypoint;
    // To hold at the goal is only to arrive later.
    if (neighbour < holds.size()) {
      holds.set(neighbour, hold(neighbour) + held);
    }
    speeds.remove(before < after ? waypoint - 1 : waypoint);
    points.remove(waypoint);
    return true;
  }
}
