package transit.engine.field;

/**
 * A sensor's chance of a miss as the product of two curves, as in Ewald summation: a tail that is
 * smooth enough for a coarse table, and a core that holds the peak and is 1 beyond a short span.
 *
 * @param edge the cell of the curve at which the core ends
 */
record SplitCurve(RangeCurve curve, int edge) {
  /** The error allowed in a table of a tail, as a share of its mean probability. */
  private static final double TOLERANCE = 1.5e-3;

  /** Each core that is tried is at least this many times as wide as the last. */
  private static final double GROWTH = 1.25;

  /** The core is divided by the tail, which must therefore stay well above 0. */
  private static final double LEAST_MISS = 0.5;

  /** Splits a curve with the smallest core that leaves a tail fit for a table of some spacing. */
  static SplitCurve of(RangeCurve curve, double spacing) {
    SplitCurve split = new SplitCurve(curve, 0);
    while (split.edge < curve.cells() && !split.isFit(spacing)) {
      double next = Math.max(spacing, GROWTH * split.coreSpan());
      split =
          new SplitCurve(
              curve, Math.min(curve.cells(), 1 + curve.cell(curve.locate(next * next)) / 4));
    }
    return split;
  }

  double coreSpan() {
    return curve.rangeAt(edge);
  }

  /** Returns the curve beyond the core, run on inwards as a line in the squared span. */
  RangeCurve tail() {
    return curve.refitted(curve.cells(), this::tailMiss, this::tailSlope);
  }

  /** Returns the factor that turns the tail back into the curve. */
  RangeCurve core() {
    return curve.refitted(
        edge,
        this::coreMiss,
        square -> (curve.slope(square) - coreMiss(square) * tailSlope(square)) / tailMiss(square));
  }

  private double coreMiss(double square) {
    return square < curve.squareAt(edge) ? curve.miss(square) / tailMiss(square) : 1;
  }

  private double tailMiss(double square) {
    double known = Math.max(square, curve.squareAt(edge));
    return curve.miss(known) + (square < known ? curve.slope(known) * (square - known) : 0);
  }

  private double tailSlope(double square) {
    return curve.slope(Math.max(square, curve.squareAt(edge)));
  }

  /** Compares the tail with a cubic through it along a ray, half way between the nodes. */
  private boolean isFit(double spacing) {
    if (edge > 0 && !(tailMiss(0) >= LEAST_MISS)) {
      return false;
    }
    double error = 0;
    double area = 0;
    double missBefore = tailMiss(0);
    double slopeBefore = 0;
    double extent = curve.rangeAt(curve.cells());
    for (int node = 1; (node - 1) * spacing < extent; node++) {
      double span = node * spacing;
      double miss = tailMiss(span * span);
      double slope = 2 * span * tailSlope(span * span);
      double between = tailMiss((span - spacing / 2) * (span - spacing / 2));
      error += Math.abs((missBefore + miss) / 2 + spacing * (slopeBefore - slope) / 8 - between);
      area += 1 - between;
      missBefore = miss;
      slopeBefore = slope;
    }
    return error <= TOLERANCE * area;
  }
}
