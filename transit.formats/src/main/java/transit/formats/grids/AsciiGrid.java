package transit.formats.grids;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import transit.api.InputException;
import transit.api.format.Grid;
import transit.formats.binary.CellSink;
import transit.formats.binary.Packing;
import transit.formats.text.ForeignFormats;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/** An ESRI ASCII grid: a header of keys and values, then the cells from north to south. */
final class AsciiGrid implements StoredGrid {
  private static final List<String> KEYS =
      List.of(
          "ncols",
          "nrows",
          "xllcorner",
          "yllcorner",
          "xllcenter",
          "yllcenter",
          "cellsize",
          "dx",
          "dy",
          "nodata_value");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
  private static final Pattern NO_VALUE = Pattern.compile("(?i)[+-]?(nan|inf)|na|null|\\*");

  /** A double holds so many digits exactly, so one division rounds correctly. */
  private static final int EXACT_DIGITS = 15;

  /** The most cells, which are all held in memory. */
  private static final int MOST_CELLS = 50_000_000;

  private final Path file;

  private final Map<String, Double> header = new HashMap<>();
  private final int width;
  private final int height;
  private final Grid.Placement placement;
  private final float[] values;

  /** Let go of once the cells are read. */
  private String text;

  private int tokenStart;
  private int tokenEnd;

  AsciiGrid(Path file, String text) {
    this.file = file;
    this.text = text;
    readHeader();
    checkSize(required("ncols"), required("nrows"));
    width = (int) required("ncols");
    height = (int) required("nrows");
    double dx = required(header.containsKey("dx") ? "dx" : "cellsize");
    double dy = required(header.containsKey("dy") ? "dy" : "cellsize");
    if (dx <= 0 || dy <= 0) {
      throw new InputException(file.toString(), "", "the cell size must be positive");
    }
    placement = new Grid.Placement(edge("x", dx), dx, 0, edge("y", dy) + height * dy, 0, -dy);
    values = cells();
    this.text = "";
  }

  @Override
  public int columns() {
    return width;
  }

  @Override
  public int rows() {
    return height;
  }

  @Override
  public Optional<Grid.Placement> placement() {
    return Optional.of(placement);
  }

  @Override
  public Packing packing() {
    return Packing.PLAIN.without(header.getOrDefault("nodata_value", Double.NaN));
  }

  @Override
  public void read(int firstColumn, int firstRow, int columns, int rows, CellSink sink) {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        sink.accept(
            row * columns + column, values[(firstRow + row) * width + firstColumn + column]);
      }
    }
  }

  /** Refuses a size before memory is taken for it. */
  private void checkSize(double columns, double rows) {
    if (!(columns >= 1 && rows >= 1) || columns != Math.rint(columns) || rows != Math.rint(rows)) {
      throw new InputException(
          file.toString(), "", "the numbers of columns and rows must be whole and positive");
    }
    if (columns * rows > MOST_CELLS) {
      throw new InputException(
          file.toString(),
          "",
          "the grid has "
              + Decimals.plain(columns * rows)
              + " cells, over the limit of "
              + MOST_CELLS
              + " for text; "
              + ForeignFormats.translate(file, ""));
    }
  }

  private void readHeader() {
    advance();
    while (tokenStart < text.length()
        && Character.isLetter(text.charAt(tokenStart))
        && !NO_VALUE.matcher(token()).matches()) {
      String key =
          token()
              .toLowerCase(Locale.ROOT)
              .replace("centre", "center")
              .replaceFirst("^nodata$", "nodata_value");
      if (!KEYS.contains(key)) {
        throw error("not an ESRI ASCII grid: " + Suggestions.unknown("key", token(), KEYS));
      }
      advance();
      if (header.put(key, number()) != null) {
        throw error("the key " + key + " is given twice");
      }
      advance();
    }
  }

  private double required(String key) {
    Double value = header.get(key);
    if (value == null || !Double.isFinite(value)) {
      throw new InputException(
          file.toString(), "", "not an ESRI ASCII grid: the header gives no " + key);
    }
    return value;
  }

  private double edge(String axis, double cell) {
    return header.containsKey(axis + "llcenter")
        ? required(axis + "llcenter") - cell / 2
        : required(axis + "llcorner");
  }

  private float[] cells() {
    int count = width * height;
    String size = " that " + width + " columns and " + height + " rows need";
    // Each value takes a character, so a damaged header cannot claim more memory than the text.
    float[] cells = new float[Math.min(count, text.length())];
    for (int i = 0; i < count; i++) {
      if (tokenStart == text.length()) {
        throw error("the file ends after " + i + " of the " + count + " values" + size);
      }
      cells[i] = (float) number();
      advance();
    }
    if (tokenStart < text.length()) {
      throw error("there are more than the " + count + " values" + size);
    }
    return cells;
  }

  private double number() {
    // Millions of cells are short plain decimals, which need neither a string nor a pattern.
    long digits = 0;
    double divisor = 0;
    boolean negative = tokenStart < tokenEnd && text.charAt(tokenStart) == '-';
    int first = negative ? tokenStart + 1 : tokenStart;
    boolean plain = first < tokenEnd && tokenEnd - first <= EXACT_DIGITS;
    for (int i = first; plain && i < tokenEnd; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        divisor *= 10;
      } else {
        plain = c == '.' && divisor == 0 && i > first;
        divisor = 1;
      }
    }
    return plain ? (negative ? -digits : digits) / Math.max(1, divisor) : anyNumber();
  }

  private double anyNumber() {
    String token = token().replace('\u2212', '-');
    if (NUMBER.matcher(token).matches()) {
      return Double.parseDouble(token.replace(',', '.'));
    }
    if (NO_VALUE.matcher(token).matches()) {
      return Double.NaN;
    }
    throw error("expected a number, not " + Suggestions.quote(token));
  }

  private void advance() {
    tokenStart = tokenEnd;
    while (tokenStart < text.length() && isSpace(text.charAt(tokenStart))) {
      tokenStart++;
    }
    tokenEnd = tokenStart;
    while (tokenEnd < text.length() && !isSpace(text.charAt(tokenEnd))) {
      tokenEnd++;
    }
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00A0';
  }

  private String token() {
    return text.substring(tokenStart, tokenEnd);
  }

  private InputException error(String cause) {
    long line = text.substring(0, Math.min(text.length(), tokenStart + 1)).lines().count();
    return new InputException(file.toString(), "line " + line, cause);
  }
}
