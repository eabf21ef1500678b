package transit.engine.audit;

import java.util.Arrays;
import java.util.List;
import transit.api.Point;
import transit.api.Scenario;

/**
 * The vessel passing a sensor that moves. Its shadows move too, so each sample has its own line of
 * sight, and the quadrature finds their edges by halving. Not thread-safe.
 */
final class MovingPass extends SensorPass {
  /**
   * Where it may cast shadows, the stride is this share of the range, so that few fall between
   * samples.
   */
  private static final double STRIDE_AMONG_SHADOWS = 0.004;

  private final TrueSight sight;
  private final RangeHistory ranges;
  private boolean limited;

  MovingPass(LegPart part, Detector detector, Scenario scenario, TrueSight sight) {
    super(part, detector, scenario);
    this.sight = sight;
    ranges = new RangeHistory(part.surface(), part.leg(), detector.motion());
  }

  @Override
  double probabilityAt(double km, double hours) {
    double time = part.leg().begins() + hours;
    if (!detector.motion().isActive(time)) {
      return 0;
    }
    Point sensor = detector.motion().at(time);
    Point vessel = part.line().at(km);
    double probability = ask(km, hours, part.surface().distance(sensor, vessel));
    return probability > 0 && limited && !sight.sees(detector, sensor, vessel) ? 0 : probability;
  }

  @Override
  boolean mark(Cuts cuts) {
    double[] times = changes();
    boolean met = false;
    for (int i = 1; i < times.length; i++) {
      if (times[i] > times[i - 1]
          && detector.motion().isActive(part.leg().begins() + (times[i - 1] + times[i]) / 2)
          && markStretch(times[i - 1], times[i], cuts)) {
        met = true;
        cuts.always(part.leg().kmAt(times[i - 1]));
        cuts.always(part.leg().kmAt(times[i]));
      }
    }
    if (met) {
      markOwnFeatures(cuts);
    }
    return met;
  }

  /** Strides through a stretch of even motion, and returns whether the vessel may come in reach. */
  private boolean markStretch(double from, double to, Cuts cuts) {
    double reach = model.reachKm(part.speed());
    double closing = ranges.closingSpeed(from, to);
    double time = RangeHistory.justAfter(from, to);
    double ends = RangeHistory.justAfter(to, from);
    double range = ranges.at(time);
    if (range - closing * (to - from) > reach) {
      return false;
    }
    double share = strideShare(time, ends);
    double before = time;
    double rangeBefore = range;
    while (time < ends) {
      double stride = Math.max(share * range, range - reach) / closing;
      double next =
          closing > 0 ? Math.min(ends, time + Math.max(LEAST_STRIDE * (to - from), stride)) : ends;
      double rangeNext = ranges.at(next);
      if (Math.min(range, rangeNext) < (1 + 2 * share) * reach) {
        cuts.roughly(part.leg().kmAt(next), part.leg().kmAt(next) - part.leg().kmAt(time));
        markBreakpoints(time, range, next, rangeNext, cuts);
        // The closest approach may also lie within the first stride or the last.
        if (range <= rangeBefore && range <= rangeNext) {
          markClosest(before, rangeBefore, next, rangeNext, cuts);
        } else if (next == ends && rangeNext < range) {
          markClosest(time, range, next, rangeNext, cuts);
        }
      }
      before = time;
      rangeBefore = range;
      time = next;
      range = rangeNext;
    }
    return true;
  }

  private double strideShare(double from, double to) {
    SailedLeg leg = part.leg();
    List<Point> corners =
        List.of(
            detector.motion().at(leg.begins() + from),
            detector.motion().at(leg.begins() + to),
            leg.positionAt(from),
            leg.positionAt(to));
    boolean shadows = !model.vision().overLand() && sight.mayHideBetween(corners);
    limited |= shadows || model.vision().isSector();
    return Math.min(
        shadows ? STRIDE_AMONG_SHADOWS : STRIDE, Math.toRadians(model.vision().fieldOfView()));
  }

  private void markClosest(double from, double atFrom, double to, double atTo, Cuts cuts) {
    double time = ranges.closest(from, to);
    double closest = ranges.at(time);
    if (closest < Math.min(atFrom, atTo)) {
      cuts.always(part.leg().kmAt(time));
      markBreakpoints(from, atFrom, time, closest, cuts);
      markBreakpoints(time, closest, to, atTo, cuts);
    }
  }

  private void markBreakpoints(double from, double atFrom, double to, double atTo, Cuts cuts) {
    double[] breakpoints = model.breakpointsKm(part.speed());
    int found = Arrays.binarySearch(breakpoints, Math.min(atFrom, atTo));
    for (int i = found >= 0 ? found + 1 : -found - 1;
        i < breakpoints.length && breakpoints[i] < Math.max(atFrom, atTo);
        i++) {
      cuts.always(part.leg().kmAt(ranges.passing(breakpoints[i], from, atFrom, to, atTo)));
    }
  }
}
