package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.SensorShare;
import transit.engine.surface.Plane;
import transit.engine.surface.Surface;
import transit.support.motion.SensorMotion;

/**
 * Finds where a route comes nearest to a sensor: among straight chords in space that follow it, or
 * in time if the sensor moves.
 */
final class ClosestApproach {
  /** A chord of this length lies within 8 m of its geodesic. */
  private static final double LONGEST_CHORD_KM = 20;

  /** A route that passes nearer than this passes right over. */
  private static final double ROUNDING_KM = 1e-9;

  private final Surface surface;
  private final List<SailedLeg> legs;
  private final List<Chord> chords = new ArrayList<>();

  /** The straight line in space between two distances along a leg. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Chord(SailedLeg leg, double fromKm, double toKm, double[] from, double[] to) {
    /** Returns how far along it, from 0 to 1, it is nearest to a point. */
    double nearest(double[] point) {
      double along = 0;
      double squared = 0;
      for (int axis = 0; axis < 3; axis++) {
        double step = to[axis] - from[axis];
        along += (point[axis] - from[axis]) * step;
        squared += step * step;
      }
      return along <= 0 ? 0 : Math.min(1, along / squared);
    }

    double squaredDistance(double[] point) {
      double share = nearest(point);
      double squared = 0;
      for (int axis = 0; axis < 3; axis++) {
        double apart = from[axis] + share * (to[axis] - from[axis]) - point[axis];
        squared += apart * apart;
      }
      return squared;
    }
  }

  /** Takes one or more legs. */
  ClosestApproach(Surface surface, List<SailedLeg> legs) {
    this.surface = surface;
    this.legs = legs;
    for (SailedLeg leg : legs) {
      Surface.Line line = leg.line();
      int pieces = surface instanceof Plane ? 1 : 1 + (int) (line.lengthKm() / LONGEST_CHORD_KM);
      for (int piece = 0; piece < pieces; piece++) {
        double fromKm = line.lengthKm() * piece / pieces;
        double toKm = line.lengthKm() * (piece + 1) / pieces;
        chords.add(new Chord(leg, fromKm, toKm, embed(line.at(fromKm)), embed(line.at(toKm))));
      }
    }
  }

  /** Returns a share with its closest approach filled in. */
  SensorShare.Builder to(Detector detector) {
    return detector.moves() ? toMoving(detector.motion()) : toStanding(detector.sensor().at());
  }

  private SensorShare.Builder toStanding(Point sensor) {
    double[] point = embed(sensor);
    Chord best = chords.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Chord chord : chords) {
      double squared = chord.squaredDistance(point);
      if (squared < least) {
        least = squared;
        best = chord;
      }
    }
    double km = best.fromKm() + best.nearest(point) * (best.toKm() - best.fromKm());
    Point at = best.leg().line().at(km);
    double distance = surface.distance(sensor, at);
    return SensorShare.builder(at)
        .closestDistance(distance < ROUNDING_KM ? 0 : distance)
        .closestTime(best.leg().begins() + best.leg().hoursAt(km));
  }

  /**
   * While both move evenly the range has one least value, which is sought only if it might be the
   * best.
   */
  private SensorShare.Builder toMoving(SensorMotion motion) {
    SailedLeg best = legs.get(0);
    double bestHours = 0;
    double least = Double.POSITIVE_INFINITY;
    for (SailedLeg leg : legs) {
      RangeHistory ranges = new RangeHistory(surface, leg, motion);
      double[] changes = motion.changes(leg.begins(), leg.begins() + leg.hours());
      double from = 0;
      for (int i = 0; i <= changes.length; i++) {
        double to = i < changes.length ? changes[i] - leg.begins() : leg.hours();
        if (to > from
            && ranges.at((from + to) / 2) - ranges.closingSpeed(from, to) * (to - from) / 2
                < least) {
          double hours = ranges.closest(from, to);
          if (ranges.at(hours) < least) {
            least = ranges.at(hours);
            best = leg;
            bestHours = hours;
          }
        }
        from = to;
      }
    }
    return SensorShare.builder(best.positionAt(bestHours))
        .closestDistance(least)
        .closestTime(best.begins() + bestHours);
  }

  private double[] embed(Point position) {
    double[] xyz = new double[3];
    surface.embed(position, xyz);
    return xyz;
  }
}
