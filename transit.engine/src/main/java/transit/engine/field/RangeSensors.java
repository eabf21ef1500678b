package transit.engine.field;

import java.util.Arrays;
import transit.engine.sensors.ChartedSensor;

/** The sensors that are a curve of range and no more. Immutable. */
final class RangeSensors {
  final SensorIndex index;
  private final ChartedSensor[] wide;
  private final ChartedSensor[] local;

  /** By speed, then by model. */
  private final RangeCurve[][] curves;

  private final boolean flat;

  RangeSensors(SensorIndex index, RangeCurve[][] curves, boolean flat) {
    this.index = index;
    this.curves = curves;
    this.flat = flat;
    wide = index.wide;
    local = index.local;
  }

  /** Returns other sensors or curves on the same chart. */
  RangeSensors with(SensorIndex sensors, RangeCurve[][] theirCurves) {
    return new RangeSensors(sensors, theirCurves, flat);
  }

  /** Returns the chance that they all miss. */
  double miss(double x, double y, int speed) {
    RangeCurve[] byModel = curves[speed];
    double miss = localMiss(x, y, speed);
    for (ChartedSensor sensor : wide) {
      miss *= byModel[sensor.model()].miss(sensor.spanSquared(x, y, flat));
    }
    return miss;
  }

  private double localMiss(double x, double y, int speed) {
    RangeCurve[] byModel = curves[speed];
    double miss = 1;
    for (int near : index.near(x, y)) {
      miss *= byModel[local[near].model()].miss(local[near].spanSquared(x, y, flat));
    }
    return miss;
  }

  /** Multiplies {@code misses[speed][i]} by the chance that they all miss each of some points. */
  void multiplyByMisses(int count, double[] x, double[] y, double[][] misses) {
    for (int speed = 0; speed < curves.length && local.length > 0; speed++) {
      for (int i = 0; i < count; i++) {
        misses[speed][i] *= localMiss(x[i], y[i], speed);
      }
    }
    // A sensor at a time, so that the ranges are found in SIMD.
    double[] squares = new double[count];
    for (ChartedSensor sensor : wide) {
      squareRanges(sensor, x, y, squares);
      for (int speed = 0; speed < curves.length; speed++) {
        multiply(curves[speed][sensor.model()], squares, 0, count, misses[speed], 0);
      }
    }
  }

  /**
   * The same for a grid of evenly rising x by any y, row by row, where each sensor's reach is a run
   * of each row.
   */
  void multiplyOnGrid(double[] x, double[] y, double[][] misses) {
    double[] squares = new double[x.length];
    double perKm = 1 / (x[1] - x[0]);
    for (int k = 0; k < wide.length + local.length; k++) {
      ChartedSensor sensor = k < wide.length ? wide[k] : local[k - wide.length];
      double reach =
          k < wide.length ? Double.POSITIVE_INFINITY : index.localReaches[k - wide.length];
      for (int row = 0; row < y.length; row++) {
        double half = Math.sqrt(reach * reach - (y[row] - sensor.y()) * (y[row] - sensor.y()));
        int first = (int) Math.max(0, (sensor.x() - half - x[0]) * perKm);
        int end = half > 0 ? (int) Math.min(x.length, (sensor.x() + half - x[0]) * perKm + 1) : 0;
        for (int i = first; i < end; i++) {
          squares[i] = sensor.spanSquared(x[i], y[row], flat);
        }
        for (int speed = 0; speed < curves.length; speed++) {
          multiply(
              curves[speed][sensor.model()], squares, first, end, misses[speed], row * x.length);
        }
      }
    }
  }

  /** Fills the chance that they all miss, and its derivatives by x, y, xx, xy and yy. */
  void expand(double x, double y, int speed, double[] terms) {
    terms[0] = 1;
    Arrays.fill(terms, 1, Kernel.TERMS, 0);
    multiplyByMiss(x, y, speed, terms);
  }

  /** Multiplies such an expansion by that chance. */
  void multiplyByMiss(double x, double y, int speed, double[] terms) {
    RangeCurve[] byModel = curves[speed];
    for (ChartedSensor sensor : wide) {
      multiplyByMiss(terms, sensor, byModel[sensor.model()], x, y, flat);
    }
    for (int near : index.near(x, y)) {
      multiplyByMiss(terms, local[near], byModel[local[near].model()], x, y, flat);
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

  private void squareRanges(ChartedSensor sensor, double[] x, double[] y, double[] squares) {
    for (int i = 0; i < squares.length; i++) {
      squares[i] = sensor.spanSquared(x[i], y[i], flat);
    }
  }

  private static void multiply(
      RangeCurve curve, double[] squares, int first, int end, double[] misses, int offset) {
    for (int i = first; i < end; i++) {
      misses[offset + i] *= curve.miss(squares[i]);
    }
  }
}
