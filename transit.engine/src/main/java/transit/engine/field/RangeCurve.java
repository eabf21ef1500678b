package transit.engine.field;

import java.util.function.DoubleUnaryOperator;

/**
 * The chance that one sensor misses the vessel, as Hermite cubics in the squared range.
 *
 * <p>The cells are those of a short floating-point format: equal within an octave, and twice as
 * wide in the next. So a cell is found by a shift, with no root or division, and one small table
 * resolves both a narrow peak and a long tail.
 */
final class RangeCurve {
  private static final int MANTISSA_BITS = 52;
  private static final int FEWEST_BITS = 2;
  private static final int USUAL_BITS = 4;
  private static final int MOST_BITS = 10;

  /** The first cell ends this close to the sensor, as a share of the range that the peak spans. */
  private static final double CORE_SHARE = 1.0 / 64;

  /** The mean second difference at one sample spacing, as a share of the mean probability. */
  private static final double ROUGHNESS = 0.08;

  /** Four coefficients a cell, lowest power first, in the distance from the cell's beginning. */
  final double[] coefficients;

  private final double offset;
  private final int shift;
  private final long firstKey;
  private final double lastSquare;

  private RangeCurve(
      DoubleUnaryOperator probability,
      DoubleUnaryOperator slope,
      double offset,
      double extentKm,
      int bits) {
    this.offset = offset;
    shift = MANTISSA_BITS - bits;
    firstKey = Double.doubleToRawLongBits(offset) >>> shift;
    int cells = cell(extentKm * extentKm + offset) / 4 + 1;
    lastSquare = edge(cells);
    coefficients = new double[4 * (cells + 1)];
    fit(probability, slope, cells);
  }

  /**
   * Tabulates a curve out to a range, beyond which its value holds, in about some number of cells
   * at most. A slope may be NaN if unknown. The tolerance is on the mean error, as a share of the
   * mean probability.
   */
  static RangeCurve of(
      DoubleUnaryOperator probability,
      DoubleUnaryOperator slope,
      double extentKm,
      int mostCells,
      double tolerance) {
    double core = CORE_SHARE * peakWidthKm(probability, extentKm);
    double offset = Math.scalb(1.0, Math.getExponent(core * core));
    int octaves = 1 + Math.getExponent(extentKm * extentKm / offset + 1);
    int mostBits =
        Math.max(FEWEST_BITS, Math.min(MOST_BITS, Math.getExponent((double) mostCells / octaves)));
    for (int bits = Math.min(USUAL_BITS, mostBits); ; bits++) {
      RangeCurve curve = new RangeCurve(probability, slope, offset, extentKm, bits);
      if (bits == mostBits || curve.isCloseTo(probability, tolerance)) {
        return curve;
      }
    }
  }

  /** Makes a curve on another's first cells, from its chance of a miss and slope at each edge. */
  private RangeCurve(RangeCurve like, double[] misses, double[] slopes) {
    offset = like.offset;
    shift = like.shift;
    firstKey = like.firstKey;
    lastSquare = edge(misses.length - 1);
    coefficients = new double[4 * misses.length];
    interpolate(misses, slopes);
  }

  /** The number of cells. A curve holds its last value beyond them. */
  int cells() {
    return coefficients.length / 4 - 1;
  }

  /**
   * Returns a curve on some of these cells, from its chance of a miss and slope by squared range.
   */
  RangeCurve refitted(int cells, DoubleUnaryOperator miss, DoubleUnaryOperator slope) {
    double[] misses = new double[cells + 1];
    double[] slopes = new double[cells + 1];
    for (int i = 0; i <= cells; i++) {
      misses[i] = miss.applyAsDouble(squareAt(i));
      slopes[i] = i < cells ? slope.applyAsDouble(squareAt(i)) : 0;
    }
    return new RangeCurve(this, misses, slopes);
  }

  /** Returns the chance's derivative by the squared range. */
  double slope(double rangeSquared) {
    double place = locate(rangeSquared);
    int cell = cell(place);
    double u = within(place);
    double[] c = coefficients;
    return (3 * c[cell + 3] * u + 2 * c[cell + 2]) * u + c[cell + 1];
  }

  /** Returns where a squared range falls among the cells. */
  double locate(double rangeSquared) {
    double square = rangeSquared + offset;
    return square < lastSquare ? square : lastSquare;
  }

  /** Returns the index of the first coefficient for a place from {@link #locate}. */
  int cell(double place) {
    return 4 * (int) ((Double.doubleToRawLongBits(place) >>> shift) - firstKey);
  }

  /** Returns how far into its cell a place is. */
  double within(double place) {
    return place - Double.longBitsToDouble(Double.doubleToRawLongBits(place) >>> shift << shift);
  }

  /** Returns the chance of a miss. */
  double miss(double rangeSquared) {
    double place = locate(rangeSquared);
    int cell = cell(place);
    double u = within(place);
    double[] c = coefficients;
    return ((c[cell + 3] * u + c[cell + 2]) * u + c[cell + 1]) * u + c[cell];
  }

  /** Returns a spacing of samples that resolves the curve; infinite if it is level. */
  double resolutionKm() {
    return tails().resolutionKm(0);
  }

  /**
   * For each cell, what the curve holds from there outwards.
   *
   * @param areas its integral over range, above its least value
   * @param bendings the total variation of its slope
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Tails(double[] areas, double[] bendings) {
    double resolutionKm(int cell) {
      return areas[cell] > 0 && bendings[cell] > 0
          ? Math.sqrt(ROUGHNESS * areas[cell] / bendings[cell])
          : Double.POSITIVE_INFINITY;
    }
  }

  Tails tails() {
    int cells = cells();
    double greatestMiss = 0;
    for (int i = 0; i <= cells; i++) {
      greatestMiss = Math.max(greatestMiss, coefficients[4 * i]);
    }
    double[] areas = new double[cells + 1];
    double[] bendings = new double[cells + 1];
    double slopeBeyond = 0;
    for (int i = cells - 1; i >= 0; i--) {
      double width = rangeAt(i + 1) - rangeAt(i);
      double slope = (coefficients[4 * i + 4] - coefficients[4 * i]) / width;
      areas[i] =
          areas[i + 1]
              + width * (greatestMiss - (coefficients[4 * i] + coefficients[4 * i + 4]) / 2);
      bendings[i] =
          bendings[i + 1]
              + (i < cells - 1 ? Math.abs(slope - slopeBeyond) : 0)
              + (i == 0 ? Math.abs(slope) : 0);
      slopeBeyond = slope;
    }
    return new Tails(areas, bendings);
  }

  /** Returns the range, by halving, within which the curve stays near its value at the sensor. */
  private static double peakWidthKm(DoubleUnaryOperator probability, double extentKm) {
    double peak = probability.applyAsDouble(0);
    double width = Math.scalb(extentKm, -30);
    while (width < extentKm
        && Math.abs(probability.applyAsDouble(width) - peak) <= 0.25 * peak + 1e-9) {
      width *= 2;
    }
    return width;
  }

  private void fit(DoubleUnaryOperator probability, DoubleUnaryOperator slope, int cells) {
    double[] misses = new double[cells + 1];
    for (int i = 0; i <= cells; i++) {
      misses[i] = 1 - probability.applyAsDouble(rangeAt(i));
    }
    double[] slopes = new double[cells + 1];
    slopes[0] = (misses[1] - misses[0]) / (edge(1) - edge(0));
    for (int i = 1; i < cells; i++) {
      slopes[i] = slopeAt(i, misses, slope);
    }
    interpolate(misses, slopes);
  }

  private void interpolate(double[] misses, double[] slopes) {
    int cells = misses.length - 1;
    for (int i = 0; i < cells; i++) {
      double width = edge(i + 1) - edge(i);
      double secant = (misses[i + 1] - misses[i]) / width;
      coefficients[4 * i] = misses[i];
      coefficients[4 * i + 1] = slopes[i];
      coefficients[4 * i + 2] = (3 * secant - 2 * slopes[i] - slopes[i + 1]) / width;
      coefficients[4 * i + 3] = (slopes[i] + slopes[i + 1] - 2 * secant) / (width * width);
    }
    coefficients[4 * cells] = misses[cells];
  }

  private double slopeAt(int i, double[] misses, DoubleUnaryOperator modelSlope) {
    double before = edge(i) - edge(i - 1);
    double after = edge(i + 1) - edge(i);
    double slope = -modelSlope.applyAsDouble(rangeAt(i)) / (2 * rangeAt(i));
    if (!Double.isFinite(slope)) {
      slope =
          (after * (misses[i] - misses[i - 1]) / before
                  + before * (misses[i + 1] - misses[i]) / after)
              / (before + after);
    }
    // A cubic stays between its Bézier control points, so this keeps it within 0 and 1.
    double limit = 3 * Math.min(misses[i], 1 - misses[i]) / after;
    return Math.max(-limit, Math.min(limit, slope));
  }

  private boolean isCloseTo(DoubleUnaryOperator probability, double tolerance) {
    double error = 0;
    double area = 0;
    for (int i = 0; i < cells(); i++) {
      double width = rangeAt(i + 1) - rangeAt(i);
      double range = rangeAt(i) + 0.4 * width;
      double truth = probability.applyAsDouble(range);
      error += width * Math.abs(1 - miss(range * range) - truth);
      area += width * truth;
    }
    return error <= tolerance * area;
  }

  private double edge(int index) {
    return Double.longBitsToDouble((firstKey + index) << shift);
  }

  /** Returns the range at which a cell begins. */
  double rangeAt(int index) {
    return Math.sqrt(squareAt(index));
  }

  double squareAt(int index) {
    return edge(index) - offset;
  }
}
