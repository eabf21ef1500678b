package transit.support.text;

import java.util.Locale;

/** Makes text fit for a terminal. */
public final class Text {
  private Text() {}

  /**
   * Returns text on one line, with a visible mark in place of each character that would move the
   * cursor, begin an escape sequence or reverse the direction of writing.
   */
  public static String harmless(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      boolean blank = c == '\t' || c == '\n' || c == '\r';
      safe.append(blank ? ' ' : Character.isISOControl(c) || reorders ? '?' : c);
    }
    return safe.toString();
  }

  /** Returns a count with its noun: {@code 1 leg}, {@code 2 legs}. */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a constant's name as words: {@code limit reached}. */
  public static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
