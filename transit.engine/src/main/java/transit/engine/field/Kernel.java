package transit.engine.field;

import org.jspecify.annotations.Nullable;
import transit.engine.sensors.ChartedSensor;
import transit.engine.surface.Box;

/**
 * The field at a point: 1 - ∏(1 - p) over the sensors in reach, with derivatives by the product
 * rule.
 */
final class Kernel {
  /** The numbers that {@link #expand} gives. */
  static final int TERMS = 6;

  /** Points are taken in runs that stay in the first-level cache. */
  private static final int RUN = 512;

  /** The sensors that are a curve of range and no more; only their cores, if there are tails. */
  final RangeSensors byRange;

  /** The others whose models ignore heading, and those whose models depend on it. */
  final LimitedSensors shaded;

  final LimitedSensors directional;

  /** By speed, then by model. */
  private final SmoothedModel[][] models;

  /** The {@link CombinedTails}, if they pay. */
  private final @Nullable MissTable tails;

  private final boolean flat;

  Kernel(
      RangeSensors byRange,
      LimitedSensors shaded,
      LimitedSensors directional,
      SmoothedModel[][] models,
      @Nullable MissTable tails,
      boolean flat) {
    this.byRange = byRange;
    this.shaded = shaded;
    this.directional = directional;
    this.models = models;
    this.tails = tails;
    this.flat = flat;
  }

  Kernel withRamp(double km) {
    return new Kernel(byRange, shaded.withRamp(km), directional.withRamp(km), models, tails, flat);
  }

  /**
   * Returns the same field with its curves of range as a table of their tails, times their cores.
   */
  Kernel combined(MissTable table, RangeSensors cores) {
    return new Kernel(cores, shaded, directional, models, table, flat);
  }

  boolean isCombined() {
    return tails != null;
  }

  /** Whether some sensor depends on heading, so that {@link #expand} would leave it out. */
  boolean isDirectional() {
    return !directional.isEmpty();
  }

  /** Returns whether a sensor that depends on heading reaches a box. */
  boolean isDirectional(Box box) {
    SensorIndex index = directional.index;
    int[] near = index.near(box);
    for (int k = 0; k < index.wide.length + near.length; k++) {
      ChartedSensor sensor = index.get(k, near);
      if (ChartedSensor.rangeKm(Math.sqrt(sensor.spanSquared(box, flat)), flat)
          < SmoothedModel.reachKm(models, sensor.model())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the chance that the curves of range all miss. */
  double missByRange(double x, double y, int speed) {
    double miss = byRange.miss(x, y, speed);
    return tails == null ? miss : miss * tails.value(x, y, speed);
  }

  /** Fills that chance, and its derivatives by x, y, xx, xy and yy. */
  void expand(double x, double y, int speed, double[] terms) {
    if (tails != null) {
      tails.expand(x, y, speed, terms);
      byRange.multiplyByMiss(x, y, speed, terms);
    } else {
      byRange.expand(x, y, speed, terms);
    }
  }

  /** Fills {@code out[speed * count + i]}. */
  void probabilities(int count, double[] x, double[] y, double heading, double[] out) {
    double[] runX = new double[Math.min(RUN, count)];
    double[] runY = new double[runX.length];
    double[] scratch = new double[TERMS];
    double[][] misses = new double[models.length][runX.length];
    for (int first = 0; first < count; first += RUN) {
      int length = Math.min(RUN, count - first);
      System.arraycopy(x, first, runX, 0, length);
      System.arraycopy(y, first, runY, 0, length);
      for (int speed = 0; speed < misses.length; speed++) {
        for (int i = 0; i < length; i++) {
          misses[speed][i] = tails == null ? 1 : tails.value(runX[i], runY[i], speed);
        }
        for (int i = 0; i < length && !(shaded.isEmpty() && directional.isEmpty()); i++) {
          misses[speed][i] *=
              shaded.miss(runX[i], runY[i], heading, speed, scratch)
                  * directional.miss(runX[i], runY[i], heading, speed, scratch);
        }
      }
      byRange.multiplyByMisses(length, runX, runY, misses);
      for (int speed = 0; speed < misses.length; speed++) {
        for (int i = 0; i < length; i++) {
          out[speed * count + first + i] = Math.max(0, 1 - Math.max(0, misses[speed][i]));
        }
      }
    }
  }
}
