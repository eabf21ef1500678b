package transit.shell.host;

import java.util.Objects;

/** The room that standard output has, and whether it may be given colour. */
public record Screen(int columns, int rows, boolean colour) {
  public static final int NARROWEST = 20;
  public static final int WIDEST = 500;

  /** What is assumed of a file or a pipe. */
  public static final Screen PLAIN = new Screen(80, 36, false);

  /** Returns a terminal's screen. A side that is not known is 0. */
  public static Screen ofTerminal(int columns, int rows) {
    boolean refused = !Objects.toString(System.getenv("NO_COLOR"), "").isEmpty();
    String type = Objects.toString(System.getenv("TERM"), "dumb");
    return sized(columns, rows, !refused && !type.equals("dumb"));
  }

  /**
   * Returns the screen of a one-shot command, which the launcher has measured if it is a terminal.
   */
  static Screen ofProcess() {
    String size = System.getProperty("transit.screen", "");
    if (size.matches("\\d{1,5}x\\d{1,5}")) {
      String[] sides = size.split("x", -1);
      return ofTerminal(Integer.parseInt(sides[1]), Integer.parseInt(sides[0]));
    }
    return sized(0, 0, false);
  }

  /** Returns a screen of a width that the user chose, who then does not mind scrolling. */
  public Screen withWidth(int width) {
    return new Screen(width, Math.max(rows, width), colour);
  }

  private static Screen sized(int columns, int rows, boolean colour) {
    String said = Objects.toString(System.getenv("COLUMNS"), "");
    int width =
        columns > 0 ? columns : said.matches("\\d{1,5}") ? Integer.parseInt(said) : PLAIN.columns;
    return new Screen(
        Math.max(NARROWEST, Math.min(WIDEST, width)), rows > 0 ? rows : PLAIN.rows, colour);
  }
}
