package transit.engine.field;

import java.util.Arrays;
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

  /** The sensors that are a curve of range and no more. */
  final SensorIndex tabulated;

  /** The others whose models ignore heading, and those whose models depend on it. */
  final LimitedSensors shaded;

  final LimitedSensors directional;

  private final ChartedSensor[] wide;
  private final ChartedSensor[] local;

  /** By speed, then by model. */
  private final RangeCurve[][] curves;

  private final SmoothedModel[][] models;

  /** The tabulated sensors together, by speed; empty if that would not pay. */
  private final MissTable[] tables;

  private final boolean flat;

  Kernel(
      SensorIndex tabulated,
      LimitedSensors shaded,
      LimitedSensors directional,
      SmoothedModel[][] models,
      RangeCurve[][] curves,
      MissTable[] tables,
      boolean flat) {
    this.tables = tables;
    this.flat = flat;
    this.models = models;
    this.curves = curves;
    this.tabulated = tabulated;
    this.shaded = shaded;
    this.directional = directional;
    wide = tabulated.wide;
    local = tabulated.local;
  }

  Kernel withRamp(double km) {
    return new Kernel(
        tabulated, shaded.withRamp(km), directional.withRamp(km), models, curves, tables, flat);
  }

  /** Returns the same field with the tabulated sensors in one table for each speed. */
  Kernel combined(Box box, double spacingKm) {
    MissTable[] bySpeed = new MissTable[curves.length];
    for (int i = 0; i < bySpeed.length; i++) {
      int speed = i;
      bySpeed[i] = new MissTable((x, y, terms) -> expand(x, y, speed, terms), box, spacingKm);
    }
    return new Kernel(tabulated, shaded, directional, models, curves, bySpeed, flat);
  }

  boolean isCombined() {
    return tables.length > 0;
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

  /** Returns the chance that the tabulated sensors all miss. */
  double tabulatedMiss(double x, double y, int speed) {
    if (tables.length > 0) {
      return tables[speed].value(x, y);
    }
    RangeCurve[] byModel = curves[speed];
    double miss = nearMiss(x, y, speed);
    for (ChartedSensor sensor : wide) {
      miss *= byModel[sensor.model()].miss(sensor.spanSquared(x, y, flat));
    }
    return miss;
  }

  /**
   * Fills {@code out[speed * count + i]}, a sensor at a time so that the ranges are found in SIMD.
   */
  void probabilities(int count, double[] x, double[] y, double heading, double[] out) {
    double[] runX = new double[RUN];
    double[] runY = new double[RUN];
    double[] squares = new double[RUN];
    double[] scratch = new double[TERMS];
    double[][] misses = new double[curves.length][RUN];
    for (int first = 0; first < count; first += RUN) {
      int length = Math.min(RUN, count - first);
      System.arraycopy(x, first, runX, 0, length);
      System.arraycopy(y, first, runY, 0, length);
      for (int speed = 0; speed < curves.length; speed++) {
        for (int i = 0; i < length; i++) {
          misses[speed][i] = nearMiss(runX[i], runY[i], speed);
        }
        for (int i = 0; i < length && !(shaded.isEmpty() && directional.isEmpty()); i++) {
          misses[speed][i] *=
              shaded.miss(runX[i], runY[i], heading, speed, scratch)
                  * directional.miss(runX[i], runY[i], heading, speed, scratch);
        }
      }
      for (ChartedSensor sensor : wide) {
        squareRanges(sensor, length, runX, runY, squares);
        for (int speed = 0; speed < curves.length; speed++) {
          multiply(curves[speed][sensor.model()], length, squares, misses[speed]);
        }
      }
      for (int speed = 0; speed < curves.length; speed++) {
        for (int i = 0; i < length; i++) {
          out[speed * count + first + i] = Math.max(0, 1 - misses[speed][i]);
        }
      }
    }
  }

  /**
   * Fills the chance that the tabulated sensors miss, and its derivatives by x, y, xx, xy and yy.
   */
  void expand(double x, double y, int speed, double[] terms) {
    if (tables.length > 0) {
      tables[speed].expand(x, y, terms);
      return;
    }
    RangeCurve[] byModel = curves[speed];
    terms[0] = 1;
    Arrays.fill(terms, 1, TERMS, 0);
    for (ChartedSensor sensor : wide) {
      multiplyByMiss(terms, sensor, byModel[sensor.model()], x, y, flat);
    }
    for (int index : tabulated.near(x, y)) {
      multiplyByMiss(terms, local[index], byModel[local[index].model()], x, y, flat);
    }
  }

  /** Multiplies an expansion by the chance that one sensor misses. */
  static void multiplyByMiss(
      double[] terms, ChartedSensor sensor, RangeCurve curve, double x, double y, boolean flat) {
    double dx = x - sensor.x();
    double dy = y - sensor.y();
    // Half the gradient of the squared span. The Hessian leaves out the tilt, which is slight.
    double gx = dx;
    double gy = dy;
    double square = dx * dx + dy * dy;
    if (!flat) {
      double shrink = sensor.shrink(dx, dy);
      gx = shrink * shrink * (sensor.xx() * dx + sensor.xy() * dy);
      gy = shrink * shrink * (sensor.xy() * dx + sensor.yy() * dy);
      square = dx * gx + dy * gy;
      gx -= square * shrink * sensor.tiltX();
      gy -= square * shrink * sensor.tiltY();
    }
    double q = terms[0];
    double qx = terms[1];
    double qy = terms[2];
    double place = curve.locate(square);
    int cell = curve.cell(place);
    double u = curve.within(place);
    double[] c = curve.coefficients;
    double cubic = c[cell + 3] * u;
    double miss = ((cubic + c[cell + 2]) * u + c[cell + 1]) * u + c[cell];
    double first = (6 * cubic + 4 * c[cell + 2]) * u + 2 * c[cell + 1];
    double second = q * (24 * cubic + 8 * c[cell + 2]);
    double mx = first * gx;
    double my = first * gy;
    first *= q;
    terms[3] = terms[3] * miss + 2 * qx * mx + first * sensor.xx() + second * gx * gx;
    terms[4] = terms[4] * miss + qx * my + qy * mx + first * sensor.xy() + second * gx * gy;
    terms[5] = terms[5] * miss + 2 * qy * my + first * sensor.yy() + second * gy * gy;
    terms[1] = qx * miss + q * mx;
    terms[2] = qy * miss + q * my;
    terms[0] = q * miss;
  }

  private void squareRanges(
      ChartedSensor sensor, int length, double[] x, double[] y, double[] squares) {
    for (int i = 0; i < length; i++) {
      squares[i] = sensor.spanSquared(x[i], y[i], flat);
    }
  }

  private static void multiply(RangeCurve curve, int length, double[] squares, double[] misses) {
    for (int i = 0; i < length; i++) {
      misses[i] *= curve.miss(squares[i]);
    }
  }

  /** Returns the chance that all the tabulated sensors but the wide ones miss. */
  private double nearMiss(double x, double y, int speed) {
    double miss = 1;
    for (int index : tabulated.near(x, y)) {
      ChartedSensor sensor = local[index];
      miss *= curves[speed][sensor.model()].miss(sensor.spanSquared(x, y, flat));
    }
    return miss;
  }
}
