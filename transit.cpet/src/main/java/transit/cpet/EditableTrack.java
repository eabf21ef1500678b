package transit.cpet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import transit.api.Point;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.support.geometry.Segment;

/** A route on a problem's chart, being edited. */
final class EditableTrack {
  private final Problem problem;
  private final List<Point> points = new ArrayList<>();
  private final List<Integer> speeds = new ArrayList<>();

  EditableTrack(Problem problem, Track track) {
    this.problem = problem;
    for (int i = 0; i <= track.legs(); i++) {
      points.add(new Point(track.x(i), track.y(i)));
    }
    for (int leg = 0; leg < track.legs(); leg++) {
      speeds.add(track.speed(leg));
    }
  }

  EditableTrack copy() {
    return new EditableTrack(problem, track());
  }

  Track track() {
    return Track.of(
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        speeds.stream().mapToInt(Integer::intValue).toArray());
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
  }

  double chartKm() {
    return IntStream.range(0, legs()).mapToDouble(leg -> leg(leg).length()).sum();
  }

  /** Returns the duration of a leg at any speed. */
  double hours(int leg, int speed) {
    Point from = point(leg);
    Point to = point(leg + 1);
    return problem.legCosts().hours(from.x(), from.y(), to.x(), to.y(), speed, 0);
  }

  double hours() {
    return IntStream.range(0, legs()).mapToDouble(leg -> hours(leg, speed(leg))).sum();
  }

  boolean isClear() {
    return IntStream.range(0, legs()).allMatch(leg -> isClear(leg(leg)));
  }

  private boolean isClear(Segment leg) {
    return problem.space().isClear(leg.from().x(), leg.from().y(), leg.to().x(), leg.to().y());
  }

  /** Drops the legs shorter than a distance, and the bends smaller, where the way stays clear. */
  void tidy(double negligibleKm) {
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

  /** Returns how far the route would move, or for how far its speed change, without a waypoint. */
  private double importanceKm(int waypoint) {
    return speed(waypoint - 1) == speed(waypoint)
        ? shortCut(waypoint).distanceTo(point(waypoint))
        : Math.min(leg(waypoint - 1).length(), leg(waypoint).length());
  }

  private Segment shortCut(int waypoint) {
    return new Segment(point(waypoint - 1), point(waypoint + 1));
  }

  /** Joins the legs at a waypoint, at the speed of the longer, if the new leg is clear. */
  private boolean drop(int waypoint) {
    double before = leg(waypoint - 1).length();
    double after = leg(waypoint).length();
    if (before > 0 && after > 0 && !isClear(shortCut(waypoint))) {
      return false;
    }
    speeds.remove(before < after ? waypoint - 1 : waypoint);
    points.remove(waypoint);
    return true;
  }
}
