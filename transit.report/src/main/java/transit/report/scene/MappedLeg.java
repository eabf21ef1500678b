package transit.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import transit.api.Leg;
import transit.api.Plan;
import transit.support.current.Water;

/**
 * A leg on the map.
 *
 * @param speed the index, among the rising speeds, of the one nearest to the leg's
 * @param begins the hours from the start to its beginning
 * @param line evenly spaced points along it
 * @param progress the share of it that is behind at evenly spaced times, from 0 to 1
 */
@SuppressWarnings("ArrayRecordComponent") // Lines are arrays in JTS; legs are never compared.
public record MappedLeg(Leg leg, int speed, double begins, Coordinate[] line, double[] progress) {
  /** In a current, a leg's progress is followed in so many steps. */
  private static final int STEPS = 16;

  static List<MappedLeg> of(Plan plan, Scene scene) {
    List<MappedLeg> legs = new ArrayList<>();
    double hours = 0;
    for (Leg leg : plan.legs()) {
      Double nearest =
          scene.speeds().stream()
              .filter(speed -> speed > 0 || leg.speed() == 0)
              .min(Comparator.comparing(speed -> Math.abs(speed - leg.speed())))
              .orElseThrow();
      MappedLeg even =
          new MappedLeg(
              leg,
              scene.speeds().indexOf(nearest),
              hours,
              scene.projection().leg(leg.from(), leg.to()),
              new double[] {0, 1});
      legs.add(
          scene
              .current()
              .filter(current -> leg.distance() > 0)
              .map(current -> even.in(current, scene.lateness(plan)))
              .orElse(even));
      hours += leg.duration();
    }
    return legs;
  }

  /** Follows the leg by the midpoint rule, and scales the result to end when the audit says. */
  private MappedLeg in(MappedCurrent current, double lateness) {
    double step = leg.duration() / STEPS;
    double[] shares = new double[STEPS + 1];
    for (int i = 0; i < STEPS; i++) {
      double hours = lateness + begins + i * step;
      double halfway = shares[i] + step / 2 * rate(current, shares[i], hours);
      shares[i + 1] = shares[i] + step * rate(current, halfway, hours + step / 2);
    }
    double whole = shares[STEPS];
    return whole > 0
        ? new MappedLeg(
            leg, speed, begins, line, Arrays.stream(shares).map(share -> share / whole).toArray())
        : this;
  }

  /** Returns the share of the leg that is made good in an hour. */
  private double rate(MappedCurrent current, double share, double hours) {
    Coordinate at = along(Math.min(1, share));
    Coordinate velocity = current.at(at.x, at.y, hours);
    LineSegment piece = piece(share);
    double cos = Math.cos(piece.angle());
    double sin = Math.sin(piece.angle());
    return Water.groundSpeed(
            leg.speed(), velocity.x * cos + velocity.y * sin, velocity.y * cos - velocity.x * sin)
        / leg.distance();
  }

  /** Returns the leg that is under way some hours from the start. */
  static MappedLeg at(double hours, List<MappedLeg> legs) {
    int leg = legs.size() - 1;
    while (leg > 0 && legs.get(leg).begins() > hours) {
      leg--;
    }
    return legs.get(leg);
  }

  public boolean isHold() {
    return leg.speed() == 0;
  }

  /** Returns where the vessel is on it, some hours from the start. */
  Coordinate place(double hours) {
    double steps =
        (progress.length - 1)
            * (leg.duration() > 0 ? Math.min(1, (hours - begins) / leg.duration()) : 0);
    int i = Math.min((int) steps, progress.length - 2);
    return along(progress[i] + (steps - i) * (progress[i + 1] - progress[i]));
  }

  private Coordinate along(double share) {
    return piece(share).pointAlong(share * (line.length - 1) - index(share));
  }

  private LineSegment piece(double share) {
    return new LineSegment(line[index(share)], line[index(share) + 1]);
  }

  private int index(double share) {
    return Math.min((int) (share * (line.length - 1)), line.length - 2);
  }
}
