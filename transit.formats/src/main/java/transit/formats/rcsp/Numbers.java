package transit.formats.rcsp;

import transit.api.InputException;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/** The numbers of a text, read one at a time, with the line of each for messages. */
final class Numbers {
  /** Whole numbers up to this are exact, and no sum of them overflows. */
  private static final double LARGEST_AMOUNT = 1e15;

  private final String file;
  private final String text;
  private int at;
  private int line = 1;

  Numbers(String file, String text) {
    this.file = file;
    this.text = text.stripTrailing();
  }

  /** The most numbers that the whole text could hold. */
  int most() {
    return text.length() / 2 + 1;
  }

  boolean hasNext() {
    for (; at < text.length() && isSpace(text.charAt(at)); at++) {
      if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))) {
        line++;
      }
    }
    return at < text.length();
  }

  double next(String what) {
    if (!hasNext()) {
      throw error("the file ends where " + what + " should be");
    }
    int from = at;
    boolean decimal = true;
    for (; at < text.length() && !isSpace(text.charAt(at)); at++) {
      decimal &= "0123456789.+-eE".indexOf(text.charAt(at)) >= 0;
    }
    String word = text.substring(from, at);
    double number = decimal ? parse(word) : Double.NaN;
    if (!Double.isFinite(number)) {
      throw error(what + " must be a number, not " + Suggestions.quote(word));
    }
    return number;
  }

  /** Reads a cost or a use. */
  double amount(String what) {
    double number = next(what);
    if (number < 0 || number > LARGEST_AMOUNT) {
      throw error(what + " must be from 0 to 1e15, not " + Decimals.significant(number, 9));
    }
    return number;
  }

  int whole(String what, int least, int most) {
    double number = next(what);
    if (number != Math.rint(number) || number < least || number > most) {
      throw error(
          what
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", not "
              + Decimals.plain(number));
    }
    return (int) number;
  }

  /** Returns an error at the number last read. */
  InputException error(String cause) {
    return new InputException(file, "line " + line, cause);
  }

  private static double parse(String word) {
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
