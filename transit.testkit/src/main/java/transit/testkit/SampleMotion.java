package transit.testkit;

import java.util.Arrays;
import java.util.List;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;

/**
 * Costs in closed form: a uniform current, and a probability that is the same everywhere and may
 * fade with time, so that it pays to wait. Derivatives are by differences.
 *
 * @param fading the share of the probability that is lost in each hour
 */
record SampleMotion(double east, double north, double fading) implements LegCosts, Field {
  /** The probability at first, at each speed under way and then when holding. */
  private static final double[] LEVELS = {0.1, 0.4, 0.01};

  private static final int HOLD = 2;

  /** The step of a difference, in km or hours, and as a share of a leg that is under 1 km long. */
  private static final double STEP = 1e-3;

  /** A function of a leg's ends and its start, or of a hold. */
  private interface Cost {
    double of(double[] variables);
  }

  @Override
  public boolean isSymmetric() {
    return false;
  }

  @Override
  public boolean variesInTime() {
    return fading > 0;
  }

  @Override
  public double hours(
      double fromX, double fromY, double toX, double toY, int speed, double startTime) {
    double dx = toX - fromX;
    double dy = toY - fromY;
    double square = dx * dx + dy * dy;
    double across = dx * north - dy * east;
    double through = BellField.SPEEDS[speed];
    double ground =
        dx * east + dy * north + Math.sqrt(through * through * square - across * across);
    return square == 0 ? 0 : square / ground;
  }

  @Override
  public double hoursGivenLength(
      double km, double fromX, double fromY, double toX, double toY, int speed, double startTime) {
    return hours(fromX, fromY, toX, toY, speed, startTime);
  }

  @Override
  public void measure(
      int count,
      double[] ends,
      int[] speeds,
      double[] startTimes,
      int[] samples,
      int order,
      double[] exposure,
      double[] duration) {
    measure(count, ends, speeds, startTimes, order == 0 ? 0 : 4, order, exposure, duration);
  }

  @Override
  public void expandInTime(
      int count,
      double[] ends,
      int[] speeds,
      double[] startTimes,
      int[] samples,
      double[] exposure,
      double[] duration) {
    measure(count, ends, speeds, startTimes, 5, 2, exposure, duration);
  }

  @Override
  public void measureHolds(
      int count, double[] holds, double[] headings, int[] samples, int order, double[] exposure) {
    for (int i = 0; i < count; i++) {
      double[] hold = Arrays.copyOfRange(holds, 4 * i, 4 * i + 4);
      expand(at -> held(at[2], at[3]), hold, STEP, order == 0 ? 0 : 4, order, i, exposure);
    }
  }

  double held(double start, double hours) {
    return exposure(HOLD, start, hours);
  }

  @Override
  public void current(double x, double y, double[] hours, double[] out) {
    for (int i = 0; i < hours.length; i++) {
      out[2 * i] = east;
      out[2 * i + 1] = north;
    }
  }

  @Override
  public double leastHours(double km, int speed) {
    return km / reachKm(1, speed);
  }

  @Override
  public double reachKm(double hours, int speed) {
    return (BellField.SPEEDS[speed] + Math.hypot(east, north)) * hours;
  }

  @Override
  public double resolutionKm() {
    return standing().resolutionKm();
  }

  @Override
  public boolean dependsOnHeading(double minX, double minY, double maxX, double maxY) {
    return false;
  }

  @Override
  public void probabilities(int count, double[] x, double[] y, double heading, double[] out) {
    Arrays.fill(out, 0);
    standing().probabilities(count, x, y, heading, out);
  }

  @Override
  public void varyingProbabilities(
      double hours, int count, double[] x, double[] y, double heading, double[] out) {
    Arrays.setAll(out, i -> variesInTime() ? LEVELS[i / count] * Math.exp(-fading * hours) : 0);
  }

  @Override
  public void measure(
      int count,
      double[] ends,
      int[] speeds,
      int[] samples,
      int order,
      double[] exposure,
      double[] duration) {
    standing().measure(count, ends, speeds, samples, order, exposure, duration);
  }

  @Override
  public void leastProbabilities(int count, double[] boxes, double[] out) {
    standing().leastProbabilities(count, boxes, out);
  }

  @Override
  public List<String> unboundedModels() {
    return List.of();
  }

  private BellField standing() {
    return new BellField(variesInTime() ? 0 : LEVELS[1], 0);
  }

  private double exposure(int speed, double start, double hours) {
    return LEVELS[speed]
        * (variesInTime()
            ? -Math.exp(-fading * start) * Math.expm1(-fading * hours) / fading
            : hours);
  }

  private void measure(
      int count,
      double[] ends,
      int[] speeds,
      double[] startTimes,
      int variables,
      int order,
      double[] exposure,
      double[] duration) {
    for (int leg = 0; leg < count; leg++) {
      int speed = speeds[leg];
      double[] point = Arrays.copyOfRange(ends, 4 * leg, 4 * leg + 5);
      point[4] = variesInTime() ? startTimes[leg] : 0;
      Cost hours = at -> hours(at[0], at[1], at[2], at[3], speed, at[4]);
      double step =
          STEP * Math.max(STEP, Math.min(1, Math.hypot(point[2] - point[0], point[3] - point[1])));
      expand(hours, point, step, variables, order, leg, duration);
      expand(
          at -> exposure(speed, at[4], hours.of(at)), point, step, variables, order, leg, exposure);
    }
  }

  /** Writes one of a batch of expansions by the first few variables. */
  private static void expand(
      Cost cost, double[] point, double step, int variables, int order, int index, double[] out) {
    int stride = 1 + variables + (order == 2 ? variables * (variables + 1) / 2 : 0);
    int at = stride * index;
    out[at] = cost.of(point);
    for (int i = 0, k = at + 1 + variables; i < variables; i++) {
      Cost slope = derivative(cost, i, step);
      out[at + 1 + i] = slope.of(point);
      for (int j = 0; order == 2 && j <= i; j++) {
        out[k++] = derivative(slope, j, step).of(point);
      }
    }
  }

  private static Cost derivative(Cost cost, int variable, double step) {
    return point -> {
      double[] moved = point.clone();
      moved[variable] = point[variable] + step;
      double ahead = cost.of(moved);
      moved[variable] = point[variable] - step;
      return (ahead - cost.of(moved)) / (2 * step);
    };
  }
}
