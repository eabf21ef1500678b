package transit.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers as plain decimals: the same in every locale, and never with an exponent. */
public final class Decimals {
  private Decimals() {}

  /** Returns digits that read back as the same number, without trailing zeros: 8, 0.00025. */
  public static String plain(double value) {
    return Double.isFinite(value) ? trimmed(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Returns the number with exactly so many decimal places. */
  public static String fixed(double value, int places) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString()
        : Double.toString(value);
  }

  /** Returns the number with at most so many decimal places, without trailing zeros. */
  public static String rounded(double value, int places) {
    return Double.isFinite(value)
        ? trimmed(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP))
        : Double.toString(value);
  }

  /** Returns the number with at most so many significant digits, without trailing zeros. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? trimmed(BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_UP)))
        : Double.toString(value);
  }

  private static String trimmed(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
