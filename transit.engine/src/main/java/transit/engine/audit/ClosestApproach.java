package transit.engine.audit;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.SensorShare;
import transit.engine.surface.Plane;
import transit.engine.surface.Surface;

/**
 * Finds where a route comes nearest to a position, among straight chords in space that follow it.
 */
final class ClosestApproach {
  /** A chord of this length lies within 8 m of its geodesic. */
  private static final double LONGEST_CHORD_KM = 20;

  private final Surface surface;
  private final List<Chord> chords = new ArrayList<>();

  /** The straight line in space between two distances along a leg, which began at a time. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Chord(
      Surface.Line line,
      double fromKm,
      double toKm,
      double legBegins,
      double speed,
      double[] from,
      double[] to) {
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

  /** Takes one or more legs, and their speeds. */
  ClosestApproach(Surface surface, List<Surface.Line> lines, List<Double> speeds) {
    this.surface = surface;
    double begins = 0;
    for (int leg = 0; leg < lines.size(); leg++) {
      Surface.Line line = lines.get(leg);
      int pieces = surface instanceof Plane ? 1 : 1 + (int) (line.lengthKm() / LONGEST_CHORD_KM);
      for (int piece = 0; piece < pieces; piece++) {
        double fromKm = line.lengthKm() * piece / pieces;
        double toKm = line.lengthKm() * (piece + 1) / pieces;
        chords.add(
            new Chord(
                line,
                fromKm,
                toKm,
                begins,
                speeds.get(leg),
                embed(line.at(fromKm)),
                embed(line.at(toKm))));
      }
      begins += line.lengthKm() / speeds.get(leg);
    }
  }

  /** Returns a share with its closest approach filled in. */
  SensorShare.Builder to(Point sensor) {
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
    Point at = best.line().at(km);
    return SensorShare.builder(at)
        .closestDistance(surface.distance(sensor, at))
        .closestTime(best.legBegins() + km / best.speed());
  }

  private double[] embed(Point position) {
    double[] xyz = new double[3];
    surface.embed(position, xyz);
    return xyz;
  }
}
