package transit.engine.field;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import transit.engine.sensors.ChartedSensor;
import transit.engine.sight.ShadowEdges;
import transit.engine.sight.Viewshed;
import transit.engine.surface.Box;

/**
 * The part of the field that is due to some {@link LimitedSensor}s, with the edges of their shadows
 * softened by ramps of one width. Thread-safe.
 */
final class LimitedSensors {
  final SensorIndex index;

  private final IdentityHashMap<ChartedSensor, LimitedSensor> bySensor;
  private final LimitedSensor[] wide;
  private final LimitedSensor[] local;
  private final double rampKm;
  private final boolean empty;

  LimitedSensors(
      SensorIndex index, IdentityHashMap<ChartedSensor, LimitedSensor> bySensor, double rampKm) {
    this.index = index;
    this.bySensor = bySensor;
    this.rampKm = rampKm;
    empty = index.isEmpty();
    wide = new LimitedSensor[index.wide.length];
    local = new LimitedSensor[index.local.length];
    for (int i = 0; i < wide.length + local.length; i++) {
      LimitedSensor[] into = i < wide.length ? wide : local;
      int at = i < wide.length ? i : i - wide.length;
      into[at] =
          Objects.requireNonNull(bySensor.get(i < wide.length ? index.wide[at] : index.local[at]));
    }
  }

  LimitedSensors withRamp(double km) {
    return new LimitedSensors(index, bySensor, km);
  }

  boolean isEmpty() {
    return empty;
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

  /** Passes on each share of a leg at which it meets the edge of a shadow or the foot of a ramp. */
  void crossings(double[] ends, DoubleConsumer shares) {
    int[] near = near(ends);
    for (int k = 0; k < wide.length + near.length; k++) {
      Viewshed viewshed = get(k, near).viewshed();
      if (viewshed != null) {
        crossings(viewshed, index.get(k, near), ends, shares);
      }
    }
  }

  private void crossings(
      Viewshed viewshed, ChartedSensor at, double[] ends, DoubleConsumer shares) {
    viewshed
        .shadowEdges()
        .crossings(
            ends[0] - at.x(), ends[1] - at.y(), ends[2] - at.x(), ends[3] - at.y(), rampKm, shares);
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

  private LimitedSensor get(int k, int[] near) {
    return k < wide.length ? wide[k] : local[near[k - wide.length]];
  }

  /** Returns a means to follow these sensors along one leg at a time. */
  Along along() {
    return new Along();
  }

  /**
   * The sensors of one leg. Most see all of it or none, so sight is looked up once for them and not
   * at each sample. None may depend on heading. Not thread-safe.
   */
  final class Along implements DoubleConsumer {
    private final double[] own = new double[Kernel.TERMS];
    private final double[] light = new double[Kernel.TERMS];
    private final List<LimitedSensor> inPart = new ArrayList<>();
    private final List<LimitedSensor> throughout = new ArrayList<>();
    private DoubleConsumer cuts = share -> {};
    private boolean crossed;

    /** Takes up a leg, and passes on its {@link #crossings}. */
    void follow(double[] ends, DoubleConsumer shares) {
      cuts = shares;
      inPart.clear();
      throughout.clear();
      int[] near = near(ends);
      for (int k = 0; k < wide.length + near.length; k++) {
        LimitedSensor sensor = get(k, near);
        Viewshed viewshed = sensor.viewshed();
        if (viewshed == null) {
          throughout.add(sensor);
          continue;
        }
        ChartedSensor at = index.get(k, near);
        crossed = false;
        crossings(viewshed, at, ends, this);
        double x = (ends[0] + ends[2]) / 2 - at.x();
        double y = (ends[1] + ends[3]) / 2 - at.y();
        if (!crossed && viewshed.sees(x, y)) {
          throughout.add(sensor);
        } else if (crossed || viewshed.shadowEdges().ramp(x, y, rampKm, light)) {
          inPart.add(sensor);
        }
      }
    }

    @Override
    public void accept(double share) {
      crossed = true;
      cuts.accept(share);
    }

    /** Multiplies an expansion by the chance that they all miss a point of the leg. */
    void multiplyByMiss(double x, double y, int speed, double[] terms) {
      for (int i = 0; i < throughout.size(); i++) {
        throughout.get(i).multiplyByMissInSight(x, y, speed, terms, own);
      }
      for (int i = 0; i < inPart.size(); i++) {
        if (inPart.get(i).expand(x, y, speed, rampKm, own, light)) {
          LimitedSensor.complement(own);
          LimitedSensor.multiply(terms, own);
        }
      }
    }
  }

  private int[] near(double[] ends) {
    return index.near(
        new Box(
            Math.min(ends[0], ends[2]),
            Math.min(ends[1], ends[3]),
            Math.max(ends[0], ends[2]),
            Math.max(ends[1], ends[3])));
  }
}
