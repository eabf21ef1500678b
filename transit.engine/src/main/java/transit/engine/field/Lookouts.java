package transit.engine.field;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import transit.engine.sight.ShadowEdges;
import transit.engine.sight.Viewshed;
import transit.engine.surface.Box;

/**
 * The part of the field that is due to some {@link Lookout}s, with the edges of their shadows
 * softened by ramps of one width. Thread-safe.
 */
final class Lookouts {
  final SensorIndex index;

  private final Map<ChartedSensor, Lookout> bySensor;
  private final Lookout[] wide;
  private final Lookout[] local;
  private final double rampKm;

  Lookouts(SensorIndex index, Map<ChartedSensor, Lookout> bySensor, double rampKm) {
    this.index = index;
    this.bySensor = bySensor;
    this.rampKm = rampKm;
    wide = new Lookout[index.wide.length];
    local = new Lookout[index.local.length];
    for (int i = 0; i < wide.length + local.length; i++) {
      Lookout[] into = i < wide.length ? wide : local;
      int at = i < wide.length ? i : i - wide.length;
      into[at] =
          Objects.requireNonNull(bySensor.get(i < wide.length ? index.wide[at] : index.local[at]));
    }
  }

  Lookouts withRamp(double km) {
    return new Lookouts(index, bySensor, km);
  }

  boolean isEmpty() {
    return index.isEmpty();
  }

  double rampKm() {
    return rampKm;
  }

  /** Returns the chance that they all miss, on a heading in radians. */
  double miss(double x, double y, double heading, int speed, double[] scratch) {
    int[] near = index.near(x, y);
    double miss = 1;
    for (int k = 0; k < wide.length + near.length; k++) {
      miss *= 1 - get(k, near).probability(x, y, heading, speed, rampKm, scratch);
    }
    return miss;
  }

  /** Multiplies an expansion by the chance that they all miss. None may depend on heading. */
  void multiplyByMiss(double x, double y, int speed, double[] terms, double[] own, double[] light) {
    int[] near = index.near(x, y);
    for (int k = 0; k < wide.length + near.length; k++) {
      if (get(k, near).expand(x, y, speed, rampKm, own, light)) {
        Lookout.complement(own);
        Lookout.multiply(terms, own);
      }
    }
  }

  /** Passes on each share of a leg at which it meets the edge of a shadow or the foot of a ramp. */
  void crossings(double[] ends, DoubleConsumer shares) {
    int[] near =
        index.near(
            new Box(
                Math.min(ends[0], ends[2]),
                Math.min(ends[1], ends[3]),
                Math.max(ends[0], ends[2]),
                Math.max(ends[1], ends[3])));
    for (int k = 0; k < wide.length + near.length; k++) {
      Viewshed viewshed = get(k, near).viewshed();
      if (viewshed != null) {
        ChartedSensor at = index.get(k, near);
        viewshed
            .shadowEdges()
            .crossings(
                ends[0] - at.x(),
                ends[1] - at.y(),
                ends[2] - at.x(),
                ends[3] - at.y(),
                rampKm,
                shares);
      }
    }
  }

  /**
   * Passes on the edges of the shadows, as {@link transit.api.problem.Field#shadowEdges} has them.
   */
  void edges(ToDoubleFunction<ChartedSensor> reaches, DoubleConsumer out) {
    int[] all = IntStream.range(0, local.length).toArray();
    for (int k = 0; k < wide.length + all.length; k++) {
      Viewshed viewshed = get(k, all).viewshed();
      ChartedSensor at = index.get(k, all);
      for (ShadowEdges.Ray ray :
          viewshed == null ? List.<ShadowEdges.Ray>of() : viewshed.shadowEdges().rays()) {
        double far = Math.min(ray.far(), reaches.applyAsDouble(at));
        for (int end = 0; end < 2 && far > ray.near(); end++) {
          double range = (end == 0) == (ray.darkSide() > 0) ? ray.near() : far;
          out.accept(at.x() + range * ray.x());
          out.accept(at.y() + range * ray.y());
        }
      }
    }
  }

  private Lookout get(int k, int[] near) {
    return k < wide.length ? wide[k] : local[near[k - wide.length]];
  }
}
