package transit.formats.grids;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import transit.api.InputException;
import transit.api.format.Grid;
import transit.formats.text.InputFile;
import transit.support.text.Suggestions;

/** An ESRI ASCII grid: a header of keys and values, then the cells from north to south. */
final class AsciiGrid implements Grid {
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

  private final Path file;
  private final String text;
  private final Map<String, Double> header = new HashMap<>();
  private final int width;
  private final int height;
  private final Placement placement;
  private final int headerEnd;
  private int tokenStart;
  private int tokenEnd;

  AsciiGrid(Path file, String text) {
    this.file = file;
    this.text = text;
    readHeader();
    headerEnd = tokenStart;
    GridCells.checkSize(file, required("ncols"), required("nrows"));
    width = (int) required("ncols");
    height = (int) required("nrows");
    double dx = required(header.containsKey("dx") ? "dx" : "cellsize");
    double dy = required(header.containsKey("dy") ? "dy" : "cellsize");
    if (dx <= 0 || dy <= 0) {
      throw new InputException(file.toString(), "", "the cell size must be positive");
    }
    placement = new Placement(edge("x", dx), dx, 0, edge("y", dy) + height * dy, 0, -dy);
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
  public Placement placement() {
    return placement;
  }

  @Override
  public synchronized float[] read(int firstColumn, int firstRow, int columns, int rows) {
    tokenEnd = headerEnd;
    advance();
    return GridCells.window(cells(width, height), width, firstColumn, firstRow, columns, rows);
  }

  @Override
  public String coordinateSystem() {
    return sidecars().stream().findFirst().map(InputFile::text).orElse("");
  }

  @Override
  public List<Path> sidecars() {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "");
    return Stream.of(".prj", ".PRJ")
        .map(extension -> file.resolveSibling(stem + extension))
        .filter(Files::isRegularFile)
        .limit(1)
        .toList();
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
          file.toString(), "", "not an ESRI ASCII grid or a GeoTIFF: the header gives no " + key);
    }
    return value;
  }

  private double edge(String axis, double cell) {
    return header.containsKey(axis + "llcenter")
        ? required(axis + "llcenter") - cell / 2
        : required(axis + "llcorner");
  }

  private float[] cells(int width, int height) {
    float none = header.getOrDefault("nodata_value", Double.NaN).floatValue();
    String size = " that " + width + " columns and " + height + " rows need";
    float[] values = new float[width * height];
    for (int i = 0; i < values.length; i++) {
      if (tokenStart == text.length()) {
        throw error("the file ends after " + i + " of the " + values.length + " values" + size);
      }
      float value = (float) number();
      values[i] = value == none ? Float.NaN : value;
      advance();
    }
    if (tokenStart < text.length()) {
      throw error("there are more than the " + values.length + " values" + size);
    }
    return values;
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
