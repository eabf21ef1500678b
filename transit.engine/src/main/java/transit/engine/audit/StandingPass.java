package transit.engine.audit;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import transit.api.Point;
import transit.api.Scenario;

/**
 * The vessel passing a sensor that stands. Not thread-safe.
 *
 * <p>On a plane the squared range is a quadratic in the distance run. On a sphere of radius R, at x
 * from the closest approach d, it is d² + x²(1 − d²/3R²) but for terms in 1/R⁴, so on a short part
 * a quadratic through true ranges is right to 1e-8. It is written about the closest approach, where
 * the range is smallest and must keep its digits.
 */
final class StandingPass extends SensorPass {
  private final double closestKm;
  private final double closestSquared;
  private final double slope;
  private final double curvature;
  private final Point sensor;
  private final TrueSight sight;
  private final boolean sleeps;

  /** The distances along the leg at which it goes into shadow and comes out, by turns. */
  private double[] hiddenKm = {};

  /** The points are the part's beginning, middle and end. */
  StandingPass(
      LegPart part, Point[] points, Detector detector, Scenario scenario, TrueSight sight) {
    super(part, detector, scenario);
    this.sight = sight;
    sensor = detector.sensor().at();
    sleeps = !detector.sensor().active().isEmpty();
    double half = part.lengthKm() / 2;
    double first = squaredRange(points[0]);
    double last = squaredRange(points[2]);
    double middleSlope = (last - first) / (2 * half);
    curvature = (first - 2 * squaredRange(points[1]) + last) / (2 * half * half);
    if (Math.abs(middleSlope) < 2 * curvature * half) {
      closestKm = part.middleKm() - middleSlope / (2 * curvature);
      closestSquared = squaredRange(part.line().at(closestKm));
      slope = 0;
    } else {
      closestKm = first <= last ? part.fromKm() : part.toKm();
      closestSquared = Math.min(first, last);
      slope = middleSlope + 2 * curvature * (closestKm - part.middleKm());
    }
  }

  @Override
  double probabilityAt(double km, double hours) {
    if (hiddenKm.length > 0 && isHidden(km)) {
      return 0;
    }
    return sleeps && !detector.motion().isActive(part.leg().begins() + hours)
        ? 0
        : ask(km, hours, rangeAt(km));
  }

  private boolean isHidden(double km) {
    int found = Arrays.binarySearch(hiddenKm, km);
    return found >= 0 || -found % 2 == 0;
  }

  @Override
  boolean mark(Cuts cuts) {
    if (!(Math.sqrt(closestSquared) < model.reachKm(part.speed()))) {
      return false;
    }
    hiddenKm = sight.hiddenKm(detector, part);
    if (hiddenKm.length == 2 && hiddenKm[0] <= part.fromKm() && hiddenKm[1] >= part.toKm()) {
      return false;
    }
    for (double km : hiddenKm) {
      cuts.always(km);
    }
    if (sleeps) {
      Arrays.stream(changes()).forEach(hours -> cuts.always(part.leg().kmAt(hours)));
    }
    markOwnFeatures(cuts);
    if (!part.leg().isHold() && !model.needsNoSensor()) {
      markRanges(cuts);
    } else if (!part.leg().isHold() && Double.isFinite(model.reachKm(part.speed()))) {
      markCrossings(model.reachKm(part.speed()), km -> cuts.exactly(km, 0));
    }
    return true;
  }

  @Override
  boolean namesItsCorners() {
    double[] breakpoints = model.breakpointsKm(part.speed());
    return !model.isDirectional()
        && breakpoints.length > 0
        && breakpoints[0] < model.reachKm(part.speed());
  }

  private void markRanges(Cuts cuts) {
    double nearest = Math.sqrt(closestSquared);
    double farthest = Math.max(rangeAt(part.fromKm()), rangeAt(part.toKm()));
    double[] breakpoints = model.breakpointsKm(part.speed());
    int found = Arrays.binarySearch(breakpoints, nearest);
    int next = found >= 0 ? found + 1 : -found - 1;
    double inward = next > 0 ? breakpoints[next - 1] : 0;
    cuts.exactly(
        closestKm,
        Math.min(nearest, next < breakpoints.length ? breakpoints[next] - inward : nearest));
    for (int i = next; i < breakpoints.length && breakpoints[i] < farthest; i++) {
      double within = breakpoints[i] - (i > 0 ? breakpoints[i - 1] : 0);
      double gap =
          i + 1 < breakpoints.length
              ? Math.min(within, breakpoints[i + 1] - breakpoints[i])
              : within;
      markCrossings(
          breakpoints[i],
          model.isSmoothAt(part.speed(), i)
              ? km -> cuts.roughly(km, gap)
              : km -> cuts.exactly(km, gap));
    }
    double reach = model.reachKm(part.speed());
    if (!namesItsCorners()) {
      markStrides(-1, closestKm - part.fromKm(), reach, cuts);
      markStrides(1, part.toKm() - closestKm, reach, cuts);
    }
  }

  private void markCrossings(double range, DoubleConsumer mark) {
    // The root of curvature·x² + |slope|·x = rise, in the form that does not cancel.
    double rise = range * range - closestSquared;
    double run = 2 * rise / (Math.abs(slope) + Math.sqrt(slope * slope + 4 * curvature * rise));
    mark.accept(closestKm - run);
    mark.accept(closestKm + run);
  }

  private void markStrides(int direction, double room, double reach, Cuts cuts) {
    double least = LEAST_STRIDE * Math.min(part.lengthKm(), reach);
    double run = 0;
    while (run < room) {
      double range = rangeAt(closestKm + direction * run);
      if (range > reach) {
        return;
      }
      double stride = Math.max(least, STRIDE * range);
      run += stride;
      cuts.roughly(closestKm + direction * run, stride);
    }
  }

  private double rangeAt(double km) {
    double run = km - closestKm;
    double squared = closestSquared + run * (slope + curvature * run);
    return squared > 0 ? Math.sqrt(squared) : 0;
  }

  private double squaredRange(Point position) {
    double range = part.surface().distance(sensor, position);
    return range * range;
  }
}
