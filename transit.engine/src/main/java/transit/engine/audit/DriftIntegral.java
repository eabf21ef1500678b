package transit.engine.audit;

import java.util.Arrays;
import java.util.OptionalDouble;
import transit.api.Point;
import transit.engine.surface.Surface;
import transit.support.current.Water;
import transit.support.geometry.Angles;

/**
 * The time along a leg in moving water: dt/ds = 1 / (speed over the ground), by the classical
 * Runge-Kutta method with step doubling, and cubic Hermite interpolation between its steps.
 * Immutable once made.
 */
final class DriftIntegral {
  /** The error of a step, as a share of the leg's time. A long leg has thousands of steps. */
  private static final double TOLERANCE = 2e-11;

  /**
   * Steps are no longer than this share of the current's features, so that none is stepped over.
   */
  private static final double LONGEST_STEP = 0.5;

  /** Ends the halving at a jump in the current, as a share of the leg. */
  private static final double SHORTEST_STEP = 1e-11;

  /** A vessel that makes good less than this share of its speed makes no way. */
  private static final double LEAST_WAY = 1e-6;

  private final Surface.Line line;
  private final double speed;
  private final double begins;
  private final Water water;
  private final double[] velocity = new double[2];
  private double[] kms = new double[16];
  private double[] hours = new double[16];
  private double[] groundSpeeds = new double[16];
  private int last;
  private double stalledKm = Double.NaN;

  /**
   * Integrates a leg that begins at some time. Past a place that cannot be sailed, the water is
   * taken as still.
   */
  DriftIntegral(Surface.Line line, double speed, double begins, Water water) {
    this.line = line;
    this.speed = speed;
    this.begins = begins;
    this.water = water;
    double length = line.lengthKm();
    double longest = Math.min(length, LONGEST_STEP * water.resolutionKm());
    groundSpeeds[0] = groundSpeed(0, 0);
    for (double step = longest; kms[last] < length && Double.isNaN(stalledKm); ) {
      double km = kms[last];
      double to = Math.min(length, km + step);
      double middle = (km + to) / 2;
      double whole = advance(km, to, hours[last], groundSpeeds[last]);
      double half = advance(km, middle, hours[last], groundSpeeds[last]);
      double atMiddle = groundSpeed(middle, half);
      double halves = advance(middle, to, half, atMiddle);
      double error = Math.abs(halves - whole) / (TOLERANCE * Math.max(length / speed, halves));
      if (Double.isNaN(error) && step <= SHORTEST_STEP * length) {
        stalledKm = km;
      } else if (error <= 1 || step <= SHORTEST_STEP * length) {
        add(middle, half, atMiddle);
        add(to, halves, groundSpeed(to, halves));
        step = Math.min(longest, step * Math.min(4, Math.max(1, 0.9 * Math.pow(error, -0.2))));
      } else {
        step = (to - km) / 3;
      }
    }
    if (Double.isNaN(groundSpeeds[last]) || !Double.isNaN(stalledKm)) {
      stalledKm = kms[last];
      groundSpeeds[last] = speed;
      add(length, hours[last] + (length - stalledKm) / speed, speed);
    }
  }

  /** Where the vessel can no longer keep on the leg and make way, if anywhere. */
  OptionalDouble stalledKm() {
    return Double.isNaN(stalledKm) ? OptionalDouble.empty() : OptionalDouble.of(stalledKm);
  }

  double hours() {
    return hours[last];
  }

  /** Returns the distance made good some hours after the leg began. */
  double kmAt(double time) {
    int step = stepOf(hours, time);
    double span = hours[step + 1] - hours[step];
    double u = span > 0 ? (time - hours[step]) / span : 0;
    double made = kms[step + 1] - kms[step];
    double first = span * groundSpeeds[step] - made;
    double second = made - span * groundSpeeds[step + 1];
    return kms[step] + u * (made + (1 - u) * ((1 - u) * first + u * second));
  }

  /** The inverse of {@link #kmAt}, whose slope within one step is nearly that of its chord. */
  double hoursAt(double km) {
    int step = stepOf(kms, km);
    double made = kms[step + 1] - kms[step];
    double pace = made > 0 ? (hours[step + 1] - hours[step]) / made : 0;
    double time = hours[step] + pace * (km - kms[step]);
    for (int i = 0; i < 8; i++) {
      time = Math.max(hours[step], Math.min(hours[step + 1], time + pace * (km - kmAt(time))));
    }
    return time;
  }

  /** Returns the compass heading through the water that keeps the vessel on the leg. */
  double headingAt(double km, double time) {
    Point at = line.at(km);
    double course = line.courseAt(km);
    double[] flow = new double[2];
    water.velocity(at.x(), at.y(), begins + time, flow);
    double toStarboard =
        flow[0] * Math.cos(Math.toRadians(course)) - flow[1] * Math.sin(Math.toRadians(course));
    return Angles.compass(
        course - Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, toStarboard / speed)))));
  }

  private int stepOf(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, 0, last + 1, value);
    return Math.max(0, Math.min(last - 1, found >= 0 ? found : -found - 2));
  }

  private double advance(double from, double to, double time, double groundSpeed) {
    double step = to - from;
    double first = step / groundSpeed;
    double second = step / groundSpeed(from + step / 2, time + first / 2);
    double third =
        water.isSteady() ? second : step / groundSpeed(from + step / 2, time + second / 2);
    double fourth = step / groundSpeed(to, time + third);
    return time + (first + 2 * second + 2 * third + fourth) / 6;
  }

  /** Returns NaN where the vessel cannot make way. */
  private double groundSpeed(double km, double time) {
    if (Double.isNaN(time)) {
      return time;
    }
    Point at = line.at(km);
    double course = Math.toRadians(line.courseAt(km));
    double east = Math.sin(course);
    double north = Math.cos(course);
    water.velocity(at.x(), at.y(), begins + time, velocity);
    double made =
        Water.groundSpeed(
            speed,
            velocity[0] * east + velocity[1] * north,
            velocity[0] * north - velocity[1] * east);
    return made > LEAST_WAY * speed ? made : Double.NaN;
  }

  private void add(double km, double time, double groundSpeed) {
    if (++last == kms.length) {
      kms = Arrays.copyOf(kms, 2 * last);
      hours = Arrays.copyOf(hours, 2 * last);
      groundSpeeds = Arrays.copyOf(groundSpeeds, 2 * last);
    }
    kms[last] = km;
    hours[last] = time;
    groundSpeeds[last] = groundSpeed;
  }
}
