package transit.bound.proof;

/** Least values of quadratics whose variables run from -1/2 to 1/2. */
final class Quadratics {
  private Quadratics() {}

  /** Returns the least of b·t + c·t². */
  static double least(double b, double c) {
    double steepness = Math.abs(b);
    return steepness < c ? -0.25 * b * b / c : 0.25 * c - 0.5 * steepness;
  }

  /** Returns the least of b·t + c·t² for t in a narrower range. */
  static double least(double b, double c, double from, double to) {
    double t = 0.5 * (from + to);
    double span = to - from;
    return t * (b + c * t) + least(span * (b + 2 * c * t), span * span * c);
  }

  /** Returns the least of bs·s + bt·t + css·s² + cst·s·t + ctt·t²: on a side, or at the one dip. */
  static double least(double bs, double bt, double css, double cst, double ctt) {
    double onEnds =
        0.25 * css
            + lesser(0.5 * bs + least(bt + 0.5 * cst, ctt), -0.5 * bs + least(bt - 0.5 * cst, ctt));
    double onSides =
        0.25 * ctt
            + lesser(0.5 * bt + least(bs + 0.5 * cst, css), -0.5 * bt + least(bs - 0.5 * cst, css));
    double least = lesser(onEnds, onSides);
    double determinant = 4 * css * ctt - cst * cst;
    double s = cst * bt - 2 * ctt * bs;
    if (css > 0 && Math.abs(s) < 0.5 * determinant) {
      // The best t is taken afresh for this s, so that a nearly level valley costs no accuracy.
      s /= determinant;
      least = lesser(least, s * (bs + css * s) + least(bt + cst * s, ctt));
    }
    return least;
  }

  /** Quicker than Math.min, whose care for NaN is not needed: the checker refuses those first. */
  static double lesser(double a, double b) {
    return a < b ? a : b;
  }
}
