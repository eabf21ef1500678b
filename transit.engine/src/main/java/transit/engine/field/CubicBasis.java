package transit.engine.field;

/** The four uniform cubic B-splines that meet an interval, numbered 0 to 3, at a share u of it. */
final class CubicBasis {
  private CubicBasis() {}

  /**
   * Returns six times a spline's value, which spares a table that has scaled its own a division.
   */
  static double sixfold(int i, double u) {
    double t = i < 2 ? u : 1 - u;
    return i == 0 || i == 3 ? outer(1 - t) : inner(t);
  }

  /** That of the first spline, at 1 − u; or of the last, at u. */
  static double outer(double t) {
    return t * t * t;
  }

  /** That of the second spline, at u; or of the third, at 1 − u. */
  static double inner(double t) {
    return t * t * (3 * t - 6) + 4;
  }

  static double slope(int i, double u) {
    double t = i < 2 ? u : 1 - u;
    return (i < 2 ? 1 : -1) * (i == 0 || i == 3 ? -(1 - t) * (1 - t) / 2 : t * (3 * t - 4) / 2);
  }

  static double bend(int i, double u) {
    double t = i < 2 ? u : 1 - u;
    return i == 0 || i == 3 ? 1 - t : 3 * t - 2;
  }
}
