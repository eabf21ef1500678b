package transit.placement.game;

import java.util.Arrays;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.api.detection.Coverage;
import transit.api.problem.Space;
import transit.support.geometry.Segment;

/**
 * One of the planner's routes, cut into short pieces so that its exposure to other sites can be
 * estimated quickly. Piece i runs from point i to point i + 1, on the chart. Do not change the
 * arrays.
 */
final class SampledRoute {
  /** Pieces are skipped this many at a time where a sensor cannot reach them. */
  static final int BLOCK = 8;

  /** Tiny sensors in wide water get no more pieces than about this. */
  private static final int MOST_PIECES = 4000;

  final Route route;
  final int pieces;
  final double[] x;
  final double[] y;

  /** The middle of each piece, in the scenario's coordinates. */
  final Point[] middle;

  final double[] time;
  final double[] heading;

  /** An index into the scenario's own list of speeds. */
  final int[] speed;

  /** The probability of detection by the sensors that stay. */
  final double[] standing;

  /** The hours of each piece in which those miss the vessel, and so all that others can add. */
  final double[] unseenHours;

  /** The longest piece, on the chart. */
  final double longest;

  SampledRoute(Plan plan, Space space, Coverage field, double pieceKm) {
    route = plan.route();
    double spacing = Math.max(pieceKm, plan.distance() / MOST_PIECES);
    double hoursEach = spacing * plan.time() / Math.max(plan.distance(), spacing);
    int[] counts =
        plan.legs().stream()
            .mapToDouble(
                leg -> leg.speed() > 0 ? leg.distance() / spacing : leg.duration() / hoursEach)
            .mapToInt(count -> (int) Math.max(1, Math.min(MOST_PIECES, Math.ceil(count))))
            .toArray();
    pieces = Arrays.stream(counts).sum();
    x = new double[pieces + 1];
    y = new double[pieces + 1];
    middle = new Point[pieces];
    time = new double[pieces];
    heading = new double[pieces];
    speed = new int[pieces];
    standing = new double[pieces];
    unseenHours = new double[pieces];
    double widest = 0;
    double elapsed = 0;
    int piece = 0;
    for (int i = 0; i < counts.length; i++) {
      Leg leg = plan.legs().get(i);
      Segment line = new Segment(space.toChart(leg.from()), space.toChart(leg.to()));
      widest = Math.max(widest, line.length() / counts[i]);
      for (int part = 0; part < counts[i]; part++, piece++) {
        Point from = line.at((double) part / counts[i]);
        x[piece] = from.x();
        y[piece] = from.y();
        middle[piece] = space.toPosition(line.at((part + 0.5) / counts[i]));
        time[piece] = elapsed + leg.duration() * (part + 0.5) / counts[i];
        heading[piece] = leg.steer().orElse(leg.heading());
        speed[piece] = Math.max(0, plan.scenario().speeds().indexOf(leg.speed()));
        standing[piece] =
            field.probability(middle[piece], leg.speed(), heading[piece], time[piece]);
        unseenHours[piece] = (1 - standing[piece]) * leg.duration() / counts[i];
      }
      x[piece] = line.to().x();
      y[piece] = line.to().y();
      elapsed += leg.duration();
    }
    longest = widest;
  }

  /** Returns the middle of a piece, on the chart. */
  Point onChart(int piece) {
    return new Point((x[piece] + x[piece + 1]) / 2, (y[piece] + y[piece + 1]) / 2);
  }
}
