package transit.engine.flow;

import transit.api.Point;
import transit.api.Region;
import transit.engine.chart.Chart;
import transit.support.current.Water;

/**
 * The true current at points of the chart, along the axes of their {@link LocalFrame}s.
 * Thread-safe.
 */
public final class ChartCurrent {
  /** However smooth the current, the region is worth this many of its features across. */
  private static final int LEAST_FEATURES = 16;

  /** And it has no more than this many across, or along the time limit, which bounds the work. */
  private static final int MOST_FEATURES = 2000;

  /** North is found from a position this many degrees nearer the equator. */
  private static final double NUDGE = 1e-5;

  /** A step may add this share of a leg's duration to its error. */
  private static final double TOLERANCE = 1e-7;

  /** A step is never a smaller share of the longest, so that a jump in the current is passed. */
  private static final double SHORTEST_STEP = 1e-7;

  final Chart chart;
  final double featureKm;

  /** Infinite if it is steady. */
  final double featureHours;

  private final Water water;

  /** Takes the box and the hours within which it matters. */
  public ChartCurrent(Water water, Chart chart, Region box, double limitHours) {
    this.water = water;
    this.chart = chart;
    double span = Math.hypot(box.max().x() - box.min().x(), box.max().y() - box.min().y());
    featureKm =
        Math.max(span / MOST_FEATURES, Math.min(span / LEAST_FEATURES, water.resolutionKm()));
    double[] times = water.times();
    double least = water.isSteady() ? Double.POSITIVE_INFINITY : limitHours / LEAST_FEATURES;
    for (int i = 1; i < times.length; i++) {
      if (times[i] > 0 && times[i - 1] < limitHours) {
        least = Math.min(least, times[i] - times[i - 1]);
      }
    }
    featureHours = Math.max(limitHours / MOST_FEATURES, least);
  }

  public boolean isSteady() {
    return water.isSteady();
  }

  /** Returns how many of its features a vessel passes in a distance and a time. */
  public double features(double km, double hours) {
    return Math.max(km / featureKm, hours / featureHours);
  }

  /** As {@link transit.api.problem.LegCosts#current}. */
  public void velocities(double x, double y, double[] hours, double[] out) {
    Point position = chart.toPosition(x, y);
    double northX = 0;
    double northY = 1;
    if (!chart.isFlat()) {
      // Meridians are straight on the chart.
      double nudge = -Math.copySign(NUDGE, position.y());
      Point nudged = chart.toChart(new Point(position.x(), position.y() + nudge));
      LocalFrame frame = new LocalFrame(chart);
      frame.moveTo(x, y);
      northX = frame.x(nudged.x() - x, nudged.y() - y);
      northY = frame.y(nudged.x() - x, nudged.y() - y);
      double length = Math.copySign(Math.sqrt(northX * northX + northY * northY), nudge);
      northX /= length;
      northY /= length;
    }
    double[] flow = new double[2];
    for (int i = 0; i < hours.length; i++) {
      water.velocity(position.x(), position.y(), hours[i], flow);
      out[2 * i] = flow[0] * northY + flow[1] * northX;
      out[2 * i + 1] = flow[1] * northY - flow[0] * northX;
    }
  }

  /**
   * Returns a leg's duration to about 1e-6, or infinity if it cannot be sailed at a speed in km/h.
   * The method is Bogacki and Shampine's, whose low order suits a current with corners.
   */
  public double hours(double[] ends, double speed, double startTime) {
    Passage passage = new Passage(ends, speed);
    double first = passage.pace(0, startTime);
    double km = Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
    double longest = 1 / Math.max(2, 2 * features(km, km / speed));
    double step = longest / 2;
    double hours = 0;
    for (double share = 0; share < 1 && km > 0; ) {
      step = Math.min(step, 1 - share);
      double time = startTime + hours;
      double second = passage.pace(share + step / 2, time + step / 2 * first);
      double third = passage.pace(share + 0.75 * step, time + 0.75 * step * second);
      double taken = step * (2 * first + 3 * second + 4 * third) / 9;
      double last = passage.pace(share + step, time + taken);
      double error = step * Math.abs(6 * second + 8 * third - 5 * first - 9 * last) / 72;
      double allowed = TOLERANCE * (hours + km / speed);
      boolean shortest = step <= SHORTEST_STEP * longest;
      if (!Double.isFinite(error)) {
        // A long step may look at a time that the vessel is not there.
        if (water.isSteady() || step < longest / 16) {
          return Double.POSITIVE_INFINITY;
        }
        step /= 4;
        continue;
      }
      if (error <= allowed || shortest) {
        share += step;
        hours += taken;
        first = last;
      }
      double growth = Math.max(0.2, Math.min(4, 0.8 * Math.cbrt(allowed / error)));
      step = Math.max(SHORTEST_STEP * longest, Math.min(longest, growth * step));
    }
    return hours;
  }

  /** One leg at one speed. */
  private final class Passage {
    private final double[] ends;
    private final double speed;
    private final LocalFrame frame = new LocalFrame(chart);
    private final double[] when = new double[1];
    private final double[] flow = new double[2];

    Passage(double[] ends, double speed) {
      this.ends = ends;
      this.speed = speed;
    }

    /** Returns the hours that the whole leg would take at the pace at a share of it. */
    double pace(double share, double time) {
      if (Double.isInfinite(time)) {
        return time;
      }
      double dx = ends[2] - ends[0];
      double dy = ends[3] - ends[1];
      when[0] = time;
      velocities(ends[0] + share * dx, ends[1] + share * dy, when, flow);
      frame.moveTo(ends[0] + share * dx, ends[1] + share * dy);
      double x = frame.x(dx, dy);
      double y = frame.y(dx, dy);
      double km = Math.sqrt(x * x + y * y);
      return km
          / Water.groundSpeed(
              speed, (flow[0] * x + flow[1] * y) / km, (flow[0] * y - flow[1] * x) / km);
    }
  }
}
