package transit.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes the numbers in the values' descriptions of themselves. */
final class Digits {
  private static final MathContext FIGURE = new MathContext(5);

  /** Tells apart positions on the Earth that are 10 m apart. */
  private static final MathContext POSITION = new MathContext(7);

  private Digits() {}

  static String of(double value) {
    return rounded(value, FIGURE);
  }

  static String of(Point point) {
    return "[" + rounded(point.x(), POSITION) + ", " + rounded(point.y(), POSITION) + "]";
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String rounded(double value, MathContext digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
