package transit.engine.field;

/**
 * A sensor's chance of a miss as the product of two curves, as in Ewald summation: a tail that is
 * smooth enough for a coarse table, and a core that holds the peak and is 1 beyond a short span.
 *
 * @param edge the cell of the curve at which the core ends
 * @param bend the second derivative there by the squared span
 */
record SplitCurve(RangeCurve curve, int edge, double bend) {
  /** The error allowed in a table of a tail, as a share of its mean probability. */
  private static final double TOLERANCE = 1.5e-3;

  /**
   * And anywhere, as a share of the field there, lest a quiet route feel only the table's ripples.
   */
  private static final double LOCAL_TOLERANCE = 0.01;

  /**
   * In a table coarser than this many of its resolutions, a thin ring could lie between all the
   * trials.
   */
  private static final double WIDEST_SPACING = 5;

  /** Each core that is tried is at least this many times as wide as the last. */
  private static final double GROWTH = 1.25;

  /**
   * A bend is taken over this share of the squared span each way, which evens out a table's knots.
   */
  private static final double BEND_STEP = 0.2;

  /** The core is divided by the tail, which must therefore stay well above 0. */
  private static final double LEAST_MISS = 0.5;

  /**
   * Splits a curve with the smallest core that leaves a tail fit for a table of some spacing, in a
   * field whose least probability is given.
   */
  static SplitCurve of(RangeCurve curve, double spacing, double quietest) {
    RangeCurve.Tails tails = curve.tails();
    SplitCurve split = at(curve, 0);
    while (!split.isAllCore()
        && !(spacing <= WIDEST_SPACING * tails.resolutionKm(split.edge)
            && split.isFit(spacing, quietest))) {
      double next = Math.max(spacing, GROWTH * split.coreSpan());
      split = at(curve, Math.min(curve.cells(), 1 + curve.cell(curve.locate(next * next)) / 4));
    }
    return split;
  }

  private static SplitCurve at(RangeCurve curve, int edge) {
    double square = curve.squareAt(edge);
    double step = BEND_STEP * square;
    double bend =
        edge == 0 ? 0 : (curve.slope(square + step) - curve.slope(square - step)) / (2 * step);
    return new SplitCurve(curve, edge, bend);
  }

  private boolean isAllCore() {
    return edge == curve.cells();
  }

  double coreSpan() {
    return curve.rangeAt(edge);
  }

  /** Returns the curve beyond the core, run on inwards as a parabola in the squared span. */
  RangeCurve tail() {
    return isAllCore()
        ? curve.refitted(0, square -> 1, square -> 0)
        : curve.refitted(curve.cells(), this::tailMiss, this::tailSlope);
  }

  /** Returns the factor that turns the tail back into the curve. */
  RangeCurve core() {
    return isAllCore()
        ? curve
        : curve.refitted(
            edge,
            this::coreMiss,
            square ->
                (curve.slope(square) - coreMiss(square) * tailSlope(square)) / tailMiss(square));
  }

  private double coreMiss(double square) {
    return square < curve.squareAt(edge) ? curve.miss(square) / tailMiss(square) : 1;
  }

  private double tailMiss(double square) {
    double inside = Math.max(0, curve.squareAt(edge) - square);
    double known = square + inside;
    return curve.miss(known) - (inside > 0 ? inside * (curve.slope(known) - bend * inside / 2) : 0);
  }

  private double tailSlope(double square) {
    double inside = Math.max(0, curve.squareAt(edge) - square);
    return curve.slope(square + inside) - bend * inside;
  }

  /** Compares the tail with a cubic through it along a ray, half way between the nodes. */
  private boolean isFit(double spacing, double quietest) {

    double error = 0;
    double area = 0;
    double extent = curve.rangeAt(curve.cells());
    // The nodes may fall anywhere on the ray, so they are tried at two offsets.
    for (int i = 0; i * spacing / 2 < extent; i++) {
      double span = i * spacing / 2;
      double before = span - spacing / 2;
      double after = span + spacing / 2;
      double miss = tailMiss(span * span);
      double interpolated =
          (tailMiss(before * before) + tailMiss(after * after)) / 2
              + spacing
                  * (before * tailSlope(before * before) - after * tailSlope(after * after))
                  / 4;
      if (Math.abs(interpolated - miss) > LOCAL_TOLERANCE * (1 - miss + quietest)
          || (span < coreSpan() && miss < LEAST_MISS)) {
        return false;
      }
      error += Math.abs(interpolated - miss);
      area += 1 - miss;
    }
    return error <= TOLERANCE * area;
  }
}
