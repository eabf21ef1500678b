package transit.detection.fitting;

import java.util.ArrayList;
import java.util.List;
import transit.detection.curve.Crossing;
import transit.detection.curve.DetectionCurve;
import transit.detection.curve.Interpolation;
import transit.detection.input.RangeTrial;

/**
 * The falling curve nearest to a range test, with no shape assumed: centred isotonic regression.
 * Neighbours that rise with range are pooled at their mean range, which also maximises the binomial
 * likelihood, and the pooled points are joined by a shape-preserving cubic.
 */
final class MonotoneFit {
  private MonotoneFit() {}

  /** Returns the stations, given nearest first, with those that do not fall pooled. */
  static List<RangeTrial> falling(List<RangeTrial> stations) {
    List<RangeTrial> blocks = new ArrayList<>();
    for (RangeTrial station : stations) {
      RangeTrial block = station;
      while (!blocks.isEmpty() && mustPool(blocks.get(blocks.size() - 1), block)) {
        block = blocks.remove(blocks.size() - 1).pooledWith(block);
      }
      blocks.add(block);
    }
    return blocks;
  }

  /** Runs of 0 or of 1 stay apart, since they show where the fall begins and ends. */
  private static boolean mustPool(RangeTrial near, RangeTrial far) {
    return far.share() > near.share()
        || (far.share() == near.share() && far.share() > 0 && far.share() < 1);
  }

  /** Returns the curve through falling points, held at the first of them down to range 0. */
  static DetectionCurve through(List<RangeTrial> points) {
    List<RangeTrial> knots = new ArrayList<>(points);
    if (points.get(0).rangeKm() > 0) {
      knots.add(0, new RangeTrial(0, points.get(0).share(), 0));
    }
    return Interpolation.PCHIP.through(
        knots.stream().mapToDouble(RangeTrial::rangeKm).toArray(),
        knots.stream().mapToDouble(RangeTrial::share).toArray());
  }

  /**
   * Returns where to end a curve whose last point is above 0. It is twice as far as the slope of
   * the last halving would take it, which is where a parabola with that slope would level out.
   */
  static double extrapolatedZeroKm(List<RangeTrial> points) {
    RangeTrial last = points.get(points.size() - 1);
    double earlierShare = Math.min(2 * last.share(), points.get(0).share());
    DetectionCurve curve = through(points);
    double earlierKm = Crossing.of(km -> curve.value(km) >= earlierShare, 0, last.rangeKm());
    double slope = (earlierShare - last.share()) / (last.rangeKm() - earlierKm);
    return last.rangeKm() + 2 * last.share() / slope;
  }
}
