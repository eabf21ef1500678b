package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Route;
import transit.engine.surface.Surface;
import transit.support.current.Water;

/**
 * A leg as it is truly sailed: where the vessel is on it, and when. Its own hours count from its
 * beginning. Immutable.
 */
public final class SailedLeg {
  private final Surface.Line line;
  private final double speed;
  private final double begins;
  private final double hours;
  private final @Nullable DriftIntegral drift;

  private SailedLeg(
      Surface.Line line, double speed, double begins, double hours, @Nullable DriftIntegral drift) {
    this.line = line;
    this.speed = speed;
    this.begins = begins;
    this.hours = hours;
    this.drift = drift;
  }

  /** Sails a line at a speed through the water, from some hours after the route began. */
  public static SailedLeg of(
      Surface.Line line, double speed, double begins, Optional<Water> water) {
    DriftIntegral drift =
        water.isPresent() && line.lengthKm() > 0
            ? new DriftIntegral(line, speed, begins, water.get())
            : null;
    return new SailedLeg(
        line, speed, begins, drift == null ? line.lengthKm() / speed : drift.hours(), drift);
  }

  /** Holds a position for some hours, with the bow on a compass heading. */
  public static SailedLeg holding(Point position, double hours, double bow, double begins) {
    return new SailedLeg(new Berth(position, hours, bow), 0, begins, hours, null);
  }

  /**
   * Sails a route that has its speeds. While it holds, the bow stays as it was, or as it will be.
   */
  static List<SailedLeg> of(Route route, Surface surface, Optional<Water> water) {
    List<Point> waypoints = route.waypoints();
    List<SailedLeg> legs = new ArrayList<>();
    double time = 0;
    for (int i = 0; i + 1 < waypoints.size(); i++) {
      SailedLeg leg;
      if (route.speeds().get(i) > 0) {
        leg =
            of(
                surface.line(waypoints.get(i), waypoints.get(i + 1)),
                route.speeds().get(i),
                time,
                water);
      } else {
        double bow =
            i > 0
                ? legs.get(i - 1).headingAt(legs.get(i - 1).hours)
                : surface
                    .line(waypoints.get(0), waypoints.get(Math.min(2, waypoints.size() - 1)))
                    .courseAt(0);
        leg = holding(waypoints.get(i), route.holds().get(i), bow, time);
      }
      legs.add(leg);
      time += leg.hours;
    }
    return legs;
  }

  /** Where it lies. For a hold, one km of this line stands for one hour at the same position. */
  public Surface.Line line() {
    return line;
  }

  double speed() {
    return speed;
  }

  boolean isHold() {
    return speed == 0;
  }

  /** The hours from the beginning of the route to its own. */
  double begins() {
    return begins;
  }

  public double hours() {
    return hours;
  }

  /** Where the current keeps the vessel from holding the line and making way, if anywhere. */
  public OptionalDouble stalledKm() {
    return drift == null ? OptionalDouble.empty() : drift.stalledKm();
  }

  double kmAt(double time) {
    return drift != null ? drift.kmAt(time) : isHold() ? time : time * speed;
  }

  public double hoursAt(double km) {
    return drift != null ? drift.hoursAt(km) : isHold() ? km : km / speed;
  }

  Point positionAt(double time) {
    return line.at(kmAt(time));
  }

  /** Returns the compass direction of the bow. */
  double headingAt(double time) {
    return drift != null ? drift.headingAt(kmAt(time), time) : line.courseAt(kmAt(time));
  }

  private record Berth(Point position, double lengthKm, double bow) implements Surface.Line {
    @Override
    public Point at(double km) {
      return position;
    }

    @Override
    public double courseAt(double km) {
      return bow;
    }
  }
}
