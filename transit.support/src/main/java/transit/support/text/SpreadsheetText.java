package transit.support.text;

/** Keeps users' text from being run as a formula when a spreadsheet opens a CSV file. */
public final class SpreadsheetText {
  /** What begins a formula, with the full-width forms that East Asian locales also accept. */
  private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  private SpreadsheetText() {}

  /** Returns the text, after an apostrophe if it could begin a formula. Not meant for numbers. */
  public static String guard(String text) {
    String visible = text.stripLeading();
    boolean formula = !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0;
    return formula || text.startsWith("\t") || text.startsWith("\r") ? "'" + text : text;
  }

  /** Returns the text as one CSV cell: guarded, and quoted as RFC 4180 asks. */
  public static String cell(String text) {
    String guarded = guard(text);
    // Semicolons and tabs too, since some locales split at them, which would bare a formula.
    boolean plain = guarded.chars().noneMatch(c -> ",;\t\"\r\n".indexOf(c) >= 0);
    return plain ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
  }
}
