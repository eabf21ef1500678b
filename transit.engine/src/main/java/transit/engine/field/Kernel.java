package transit.engine.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import transit.api.Region;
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

  /** The sensors whose models are tabulated by range, and those whose models are asked directly. */
  final SensorIndex tabulated;

  final SensorIndex directional;

  private final ChartedSensor[] wide;
  private final ChartedSensor[] local;

  /** By speed, then by model. */
  private final RangeCurve[][] curves;

  private final SmoothedModel[][] models;
  private final boolean flat;

  Kernel(
      List<ChartedSensor> sensors,
      SmoothedModel[][] models,
      RangeCurve[][] curves,
      Region bounds,
      boolean flat) {
    this.flat = flat;
    this.models = models;
    this.curves = curves;
    List<ChartedSensor> byRange = new ArrayList<>();
    List<ChartedSensor> byDirection = new ArrayList<>();
    for (ChartedSensor sensor : sensors) {
      (models[0][sensor.model()].isDirectional() ? byDirection : byRange).add(sensor);
    }
    ToDoubleFunction<ChartedSensor> reaches =
        sensor -> sensor.onChart(ChartedSensor.span(reachKm(sensor.model()), flat));
    tabulated = new SensorIndex(byRange, reaches, bounds);
    directional = new SensorIndex(byDirection, reaches, bounds);
    wide = tabulated.wide;
    local = tabulated.local;
  }

  /** Whether some sensor has no table, so that {@link #expand} would leave it out. */
  boolean isDirectional() {
    return !directional.isEmpty();
  }

  /** Returns whether a sensor that has no table reaches a box. */
  boolean isDirectional(Box box) {
    int[] near = directional.near(box);
    for (int k = 0; k < directional.wide.length + near.length; k++) {
      ChartedSensor sensor = directional.get(k, near);
      if (ChartedSensor.rangeKm(Math.sqrt(sensor.spanSquared(box, flat)), flat)
          < reachKm(sensor.model())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the probability on a heading, in radians clockwise from the chart's y axis. */
  double probability(double x, double y, double heading, int speed) {
    RangeCurve[] byModel = curves[speed];
    double miss = nearMiss(x, y, heading, speed);
    for (ChartedSensor sensor : wide) {
      miss *= byModel[sensor.model()].miss(sensor.spanSquared(x, y, flat));
    }
    return miss < 1 ? 1 - miss : 0;
  }

  /**
   * Fills {@code out[speed * count + i]}, a sensor at a time so that the ranges are found in SIMD.
   */
  void probabilities(int count, double[] x, double[] y, double heading, double[] out) {
    double[] runX = new double[RUN];
    double[] runY = new double[RUN];
    double[] squares = new double[RUN];
    double[][] misses = new double[curves.length][RUN];
    for (int first = 0; first < count; first += RUN) {
      int length = Math.min(RUN, count - first);
      System.arraycopy(x, first, runX, 0, length);
      System.arraycopy(y, first, runY, 0, length);
      for (int speed = 0; speed < curves.length; speed++) {
        for (int i = 0; i < length; i++) {
          misses[speed][i] = nearMiss(runX[i], runY[i], heading, speed);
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

  /** Fills the chance of a miss, and its derivatives by x, y, xx, xy and yy. */
  void expand(double x, double y, int speed, double[] terms) {
    RangeCurve[] byModel = curves[speed];
    int[] near = tabulated.near(x, y);
    double q = 1;
    double qx = 0;
    double qy = 0;
    double qxx = 0;
    double qxy = 0;
    double qyy = 0;
    for (int k = -wide.length; k < near.length; k++) {
      ChartedSensor sensor = k < 0 ? wide[k + wide.length] : local[near[k]];
      RangeCurve curve = byModel[sensor.model()];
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
      qxx = qxx * miss + 2 * qx * mx + first * sensor.xx() + second * gx * gx;
      qxy = qxy * miss + qx * my + qy * mx + first * sensor.xy() + second * gx * gy;
      qyy = qyy * miss + 2 * qy * my + first * sensor.yy() + second * gy * gy;
      qx = qx * miss + q * mx;
      qy = qy * miss + q * my;
      q *= miss;
    }
    terms[0] = q;
    terms[1] = qx;
    terms[2] = qy;
    terms[3] = qxx;
    terms[4] = qxy;
    terms[5] = qyy;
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

  /** Returns the chance that all but the wide sensors miss. */
  private double nearMiss(double x, double y, double heading, int speed) {
    double miss = 1;
    for (int index : tabulated.near(x, y)) {
      ChartedSensor sensor = local[index];
      miss *= curves[speed][sensor.model()].miss(sensor.spanSquared(x, y, flat));
    }
    return isDirectional() ? miss * directionalMiss(x, y, heading, speed) : miss;
  }

  /** Returns the chance that all the sensors that have no table miss. */
  double directionalMiss(double x, double y, double heading, int speed) {
    int[] near = directional.near(x, y);
    double miss = 1;
    for (int k = 0; k < directional.wide.length + near.length; k++) {
      miss *= 1 - directionalProbability(directional.get(k, near), x, y, heading, speed);
    }
    return miss;
  }

  private double directionalProbability(
      ChartedSensor sensor, double x, double y, double heading, int speed) {
    SmoothedModel model = models[speed][sensor.model()];
    double range = ChartedSensor.rangeKm(Math.sqrt(sensor.spanSquared(x, y, flat)), flat);
    if (range >= model.reachKm()) {
      return 0;
    }
    double outward = Math.atan2(x - sensor.x(), y - sensor.y());
    double bearing = compass(outward - sensor.north());
    return model.probability(range, bearing, compass(outward - heading) - 180);
  }

  private double reachKm(int model) {
    double reach = 0;
    for (SmoothedModel[] bySpeed : models) {
      reach = Math.max(reach, bySpeed[model].reachKm());
    }
    return reach;
  }

  private static double compass(double radians) {
    double turns = radians / (2 * Math.PI);
    return 360 * (turns - Math.floor(turns));
  }
}
