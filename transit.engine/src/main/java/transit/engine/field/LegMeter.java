package transit.engine.field;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import transit.api.problem.Field;
import transit.engine.chart.Chart;

/**
 * Measures legs for one caller. Exposure is duration times the mean probability, each expanded to
 * second order in the four coordinates of the ends; the mean is a composite Gauss-Legendre sum.
 */
final class LegMeter {
  private static final int ENDS = 4;
  private static final int HESSIAN = Field.FIRST_ORDER_STRIDE;

  /** The step of a difference, as a share of the length over which the function bends. */
  private static final double STEP_SHARE = 1e-3;

  /** Differences on a ramp take steps as they would for a feature this many times as wide. */
  private static final double RAMPS_IN_A_RESOLUTION = 10;

  /** The numbers kept of a sample that a directional sensor sees: its terms, t, weight, x and y. */
  private static final int KEPT = Kernel.TERMS + 4;

  private final Kernel kernel;
  private final Chart chart;
  private final TravelTimes times;
  private final double resolutionKm;
  private final double[] ends = new double[ENDS];
  private final double[] terms = new double[Kernel.TERMS];

  private final double[] light = new double[Kernel.TERMS];
  private final LegSamples places;
  private final double[] metric = {1, 0, 1};
  private final double[] length = new double[Field.SECOND_ORDER_STRIDE];
  private final double[] mean = new double[Field.SECOND_ORDER_STRIDE];

  private double[] directionalSamples = {};
  private int directionalCount;

  /** Takes the spacing that resolves the directional sensors. */
  LegMeter(Kernel kernel, Chart chart, TravelTimes times, double resolutionKm, boolean hasShadows) {
    places = new LegSamples(kernel, hasShadows);
    this.kernel = kernel;
    this.chart = chart;
    this.times = times;
    this.resolutionKm =
        hasShadows
            ? Math.min(resolutionKm, RAMPS_IN_A_RESOLUTION * kernel.directional.rampKm())
            : resolutionKm;
  }

  /** Measures one leg of a batch, as {@link Field#measure} describes. */
  void measure(
      int leg,
      double[] allEnds,
      int speed,
      int samples,
      int order,
      double[] exposure,
      double[] duration) {
    System.arraycopy(allEnds, ENDS * leg, ends, 0, ENDS);
    double pace = times.hours(1, speed);
    length[0] = trueLength();
    places.place(ends, samples);
    if (order == 0) {
      duration[leg] = times.hours(length[0], speed);
      exposure[leg] = duration[leg] * meanProbability(speed);
      return;
    }
    expandLength();
    expandMean(speed);
    if (directionalCount > 0) {
      addDirectionalPart(speed, order);
    }
    int stride = order == 1 ? Field.FIRST_ORDER_STRIDE : Field.SECOND_ORDER_STRIDE;
    int at = stride * leg;
    duration[at] = times.hours(length[0], speed);
    exposure[at] = duration[at] * mean[0];
    for (int k = 1; k < stride; k++) {
      duration[at + k] = pace * length[k];
      exposure[at + k] = pace * (length[k] * mean[0] + length[0] * mean[k]);
    }
    for (int i = 1, k = HESSIAN; order == 2 && i <= ENDS; i++) {
      for (int j = 1; j <= i; j++, k++) {
        exposure[at + k] += pace * (length[i] * mean[j] + length[j] * mean[i]);
      }
    }
  }

  private double trueLength() {
    if (!chart.isFlat()) {
      return chart.quickLength(ends[0], ends[1], ends[2], ends[3]);
    }
    double dx = ends[2] - ends[0];
    double dy = ends[3] - ends[1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  private void expandLength() {
    if (length[0] == 0) {
      Arrays.fill(length, 0);
      return;
    }
    double dx = ends[2] - ends[0];
    double dy = ends[3] - ends[1];
    if (!chart.isFlat()) {
      chart.metric(ends[0] + dx / 2, ends[1] + dy / 2, metric);
    }
    double inverse = 1 / length[0];
    double ux = (metric[0] * dx + metric[1] * dy) * inverse;
    double uy = (metric[1] * dx + metric[2] * dy) * inverse;
    setGradient(length, -ux, -uy, ux, uy);
    Arrays.fill(length, HESSIAN, length.length, 0);
    // On the Earth this leaves out how the metric varies, which only slows Newton's method a
    // little.
    double across = (metric[0] * metric[2] - metric[1] * metric[1]) * inverse * inverse * inverse;
    addBlocks(length, 1, -1, 1, across * dy * dy, -across * dx * dy, across * dx * dx);
    for (int i = 0; !chart.isFlat() && i < ENDS; i++) {
      double step = STEP_SHARE * length[0];
      length[1 + i] =
          (shifted(i, step, this::trueLength) - shifted(i, -step, this::trueLength)) / (2 * step);
    }
  }

  private double meanProbability(int speed) {
    double heading = kernel.isDirectional() ? heading() : 0;
    double sum = 0;
    for (int i = 0; i < places.count; i++) {
      double x = ends[0] + places.shares[i] * (ends[2] - ends[0]);
      double y = ends[1] + places.shares[i] * (ends[3] - ends[1]);
      terms[0] = kernel.missByRange(x, y, speed);
      if (!kernel.shaded.isEmpty()) {
        places.shaded.multiplyByMiss(x, y, speed, terms);
      }
      double miss =
          kernel.isDirectional()
              ? terms[0] * kernel.directional.miss(x, y, heading, speed, light)
              : terms[0];
      sum += miss < 1 ? places.weights[i] * (1 - miss) : 0;
    }
    return sum;
  }

  private void expandMean(int speed) {
    Arrays.fill(mean, 0);
    directionalCount = 0;
    double heading = kernel.isDirectional() ? heading() : 0;
    for (int i = 0; i < places.count; i++) {
      double t = places.shares[i];
      double x = ends[0] + t * (ends[2] - ends[0]);
      double y = ends[1] + t * (ends[3] - ends[1]);
      kernel.expand(x, y, speed, terms);
      if (!kernel.shaded.isEmpty()) {
        places.shaded.multiplyByMiss(x, y, speed, terms);
      }
      if (terms[0] < 1) {
        addSample(t, places.weights[i]);
      }
      if (kernel.isDirectional() && kernel.directional.miss(x, y, heading, speed, light) < 1) {
        keepDirectionalSample(t, places.weights[i], x, y);
      }
    }
  }

  /** Adds the probability at a share of the way along, which is 1 less the miss in the terms. */
  private void addSample(double t, double weight) {
    double from = -weight * (1 - t);
    double to = -weight * t;
    mean[0] += weight * (1 - terms[0]);
    mean[1] += from * terms[1];
    mean[2] += from * terms[2];
    mean[3] += to * terms[1];
    mean[4] += to * terms[2];
    addBlocks(mean, from * (1 - t), from * t, to * t, terms[3], terms[4], terms[5]);
  }

  private void keepDirectionalSample(double t, double weight, double x, double y) {
    int at = KEPT * directionalCount++;
    if (at + KEPT > directionalSamples.length) {
      directionalSamples = Arrays.copyOf(directionalSamples, 2 * (at + KEPT));
    }
    System.arraycopy(terms, 0, directionalSamples, at, Kernel.TERMS);
    at += Kernel.TERMS;
    directionalSamples[at] = t;
    directionalSamples[at + 1] = weight;
    directionalSamples[at + 2] = x;
    directionalSamples[at + 3] = y;
  }

  /**
   * Returns the mean chance that only a directional sensor detects. The others' chance of a miss
   * comes from its expansion at each sample, so they are not asked again for each difference.
   */
  private double directionalPart(int speed) {
    double heading = heading();
    double[] kept = directionalSamples;
    double sum = 0;
    for (int at = 0; at < KEPT * directionalCount; at += KEPT) {
      int place = at + Kernel.TERMS;
      double x = ends[0] + kept[place] * (ends[2] - ends[0]);
      double y = ends[1] + kept[place] * (ends[3] - ends[1]);
      double dx = x - kept[place + 2];
      double dy = y - kept[place + 3];
      double othersMiss =
          kept[at]
              + dx * (kept[at + 1] + dx * kept[at + 3] / 2 + dy * kept[at + 4])
              + dy * (kept[at + 2] + dy * kept[at + 5] / 2);
      sum +=
          kept[place + 1] * othersMiss * (1 - kernel.directional.miss(x, y, heading, speed, light));
    }
    return sum;
  }

  private double heading() {
    return Math.atan2(ends[2] - ends[0], ends[3] - ends[1]);
  }

  /**
   * Adds that part to the mean, expanded by central differences since its models give only values.
   */
  private void addDirectionalPart(int speed, int order) {
    DoubleSupplier value = () -> directionalPart(speed);
    double here = value.getAsDouble();
    mean[0] += here;
    double step = STEP_SHARE * Math.min(resolutionKm, length[0]);
    if (step == 0) {
      return;
    }
    double[] ahead = new double[ENDS];
    for (int i = 0, k = HESSIAN; i < ENDS; i++, k++) {
      ahead[i] = shifted(i, step, value);
      double behind = shifted(i, -step, value);
      mean[1 + i] += (ahead[i] - behind) / (2 * step);
      for (int j = 0; j < i; j++, k++) {
        int other = j;
        double both = order == 2 ? shifted(i, step, () -> shifted(other, step, value)) : 0;
        mean[k] += (both - ahead[i] - ahead[j] + here) / (step * step);
      }
      mean[k] += (ahead[i] - 2 * here + behind) / (step * step);
    }
  }

  private double shifted(int coordinate, double step, DoubleSupplier function) {
    double kept = ends[coordinate];
    ends[coordinate] = kept + step;
    double value = function.getAsDouble();
    ends[coordinate] = kept;
    return value;
  }

  private static void setGradient(
      double[] expansion, double fromX, double fromY, double toX, double toY) {
    expansion[1] = fromX;
    expansion[2] = fromY;
    expansion[3] = toX;
    expansion[4] = toY;
  }

  /** Adds a symmetric 2 × 2 matrix, with a weight for each, to the from, mixed and to blocks. */
  private static void addBlocks(
      double[] expansion, double from, double mixed, double to, double xx, double xy, double yy) {
    expansion[HESSIAN] += from * xx;
    expansion[HESSIAN + 1] += from * xy;
    expansion[HESSIAN + 2] += from * yy;
    expansion[HESSIAN + 3] += mixed * xx;
    expansion[HESSIAN + 4] += mixed * xy;
    expansion[HESSIAN + 5] += to * xx;
    expansion[HESSIAN + 6] += mixed * xy;
    expansion[HESSIAN + 7] += mixed * yy;
    expansion[HESSIAN + 8] += to * xy;
    expansion[HESSIAN + 9] += to * yy;
  }
}
