package transit.testkit;

import java.util.Arrays;
import java.util.List;
import transit.api.problem.Field;

/**
 * A field in closed form: a level and a bell about the origin, both four times as high at the
 * second speed as at the first.
 *
 * @param bias the share by which it is lower heading east, and higher heading west
 */
record BellField(double level, double peak, double bias, SampleMetric metric) implements Field {
  static final double[] SPEEDS = {8, 14};

  private static final double[] LOUDNESS = {0.25, 1};
  private static final double WIDTH_KM = 20;

  /** Simpson's rule on this many panels is right to 1e-8 on any leg of the region. */
  private static final int PANELS = 128;

  BellField(double level, double peak) {
    this(level, peak, 0, SampleMetric.FLAT);
  }

  @Override
  public double resolutionKm() {
    return WIDTH_KM / 8;
  }

  @Override
  public void probabilities(int count, double[] x, double[] y, double heading, double[] out) {
    double east = Math.sin(Math.toRadians(heading));
    double factor = 1 - bias * east / metric.length(east, Math.cos(Math.toRadians(heading)));
    for (int speed = 0; speed < SPEEDS.length; speed++) {
      for (int i = 0; i < count; i++) {
        out[speed * count + i] = factor * LOUDNESS[speed] * (level + bell(x[i], y[i]));
      }
    }
  }

  @Override
  public void leastProbabilities(int count, double[] boxes, double[] out) {
    double[] x = new double[count];
    double[] y = new double[count];
    Arrays.setAll(x, i -> Math.max(Math.abs(boxes[4 * i]), Math.abs(boxes[4 * i + 2])));
    Arrays.setAll(y, i -> Math.max(Math.abs(boxes[4 * i + 1]), Math.abs(boxes[4 * i + 3])));
    probabilities(count, x, y, 90, out);
  }

  @Override
  public List<String> unboundedModels() {
    return List.of();
  }

  /**
   * A leg's exposure is its duration times its mean probability; the product rule does the rest.
   */
  @Override
  public void measure(
      int count,
      double[] ends,
      int[] speeds,
      int[] samples,
      int order,
      double[] exposure,
      double[] duration) {
    int stride = order == 0 ? 1 : order == 1 ? FIRST_ORDER_STRIDE : SECOND_ORDER_STRIDE;
    for (int leg = 0; leg < count; leg++) {
      double[] leg4 = Arrays.copyOfRange(ends, 4 * leg, 4 * leg + 4);
      double[] hours = hours(leg4, SPEEDS[speeds[leg]]);
      double[] biased = biased(hours, leg4, SPEEDS[speeds[leg]]);
      double[] mean = mean(leg4, order);
      double[] product = new double[SECOND_ORDER_STRIDE];
      product[0] = biased[0] * mean[0];
      for (int i = 0; i < 4; i++) {
        product[1 + i] = biased[1 + i] * mean[0] + biased[0] * mean[1 + i];
        for (int j = 0; j <= i; j++) {
          int at = second(i, j);
          product[at] =
              biased[at] * mean[0]
                  + biased[1 + i] * mean[1 + j]
                  + biased[1 + j] * mean[1 + i]
                  + biased[0] * mean[at];
        }
      }
      for (int at = 0; at < stride; at++) {
        exposure[stride * leg + at] = LOUDNESS[speeds[leg]] * product[at];
        duration[stride * leg + at] = hours[at];
      }
    }
  }

  private double[] hours(double[] ends, double speed) {
    double[] out = new double[SECOND_ORDER_STRIDE];
    double dx = ends[2] - ends[0];
    double dy = ends[3] - ends[1];
    double length = metric.length(dx, dy);
    out[0] = length / speed;
    double[] slope = new double[4];
    for (int i = 0; i < 4 && length > 0; i++) {
      slope[i] = sign(i) * (metric.entry(i % 2, 0) * dx + metric.entry(i % 2, 1) * dy) / length;
      out[1 + i] = slope[i] / speed;
      for (int j = 0; j <= i; j++) {
        double square = sign(i) * sign(j) * metric.entry(i % 2, j % 2);
        out[second(i, j)] = (square - slope[i] * slope[j]) / (length * speed);
      }
    }
    return out;
  }

  /** Returns how a leg's step changes with a coordinate of its ends. */
  private static int sign(int coordinate) {
    return coordinate < 2 ? -1 : 1;
  }

  /** Returns the hours times the factor for the leg's heading, which adds a term linear in x. */
  private double[] biased(double[] hours, double[] ends, double speed) {
    double[] out = hours.clone();
    out[0] -= bias * (ends[2] - ends[0]) / speed;
    out[1] += bias / speed;
    out[3] -= bias / speed;
    return out;
  }

  private double[] mean(double[] ends, int order) {
    double[] out = new double[SECOND_ORDER_STRIDE];
    double rate = -2 / (WIDTH_KM * WIDTH_KM);
    out[0] = level;
    for (int sample = 0; sample <= PANELS; sample++) {
      double t = (double) sample / PANELS;
      double weight = (sample % PANELS == 0 ? 1 : 2 + 2 * (sample % 2)) / (3.0 * PANELS);
      double[] at = {ends[0] + t * (ends[2] - ends[0]), ends[1] + t * (ends[3] - ends[1])};
      double value = weight * bell(at[0], at[1]);
      out[0] += value;
      for (int i = 0; i < 4 && order > 0; i++) {
        double pull = value * rate * (i < 2 ? 1 - t : t);
        out[1 + i] += pull * at[i % 2];
        for (int j = 0; j <= i && order > 1; j++) {
          out[second(i, j)] +=
              pull
                  * (j < 2 ? 1 - t : t)
                  * (rate * at[i % 2] * at[j % 2] + (i % 2 == j % 2 ? 1 : 0));
        }
      }
    }
    return out;
  }

  private static int second(int row, int column) {
    return FIRST_ORDER_STRIDE + row * (row + 1) / 2 + column;
  }

  private double bell(double x, double y) {
    return peak * Math.exp(-(x * x + y * y) / (WIDTH_KM * WIDTH_KM));
  }
}
