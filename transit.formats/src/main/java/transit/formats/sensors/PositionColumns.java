package transit.formats.sensors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import transit.api.Point;
import transit.api.Unit;
import transit.api.format.Table;
import transit.formats.geo.Crs;
import transit.formats.geo.FeaturePlacement;
import transit.formats.text.GeographicAxis;
import transit.support.table.Columns;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** Decides which columns of a CSV file hold positions, and reads them. */
final class PositionColumns {
  private static final Pattern WELL_KNOWN_POINT =
      Pattern.compile("(?i)POINT ?Z? ?\\( ?(\\S+) (\\S+?)(?: \\S+)? ?\\)");

  /** Enough of a column to tell degrees from metres. */
  private static final int SAMPLE_CELLS = 10_000;

  private final Listing listing;
  private final Table table;
  private final boolean geographic;
  private final Crs crs;

  private PositionColumns(Listing listing, boolean geographic) {
    this.listing = listing;
    this.geographic = geographic;
    table = listing.table();
    crs = Crs.givenIn(listing.entry()).orElse(Crs.WGS84);
    crs.warnIfRough(listing.file(), listing.notes());
  }

  /** Returns what gives each row's position; none for a row that leaves it blank. */
  static IntFunction<List<Point>> reader(Listing listing, boolean geographic) {
    return new PositionColumns(listing, geographic).reader();
  }

  private IntFunction<List<Point>> reader() {
    if (listing.named("position").isPresent()) {
      return single(listing.named("position").getAsInt());
    }
    Optional<ColumnPair> pair = named().or(this::recognised);
    if (pair.isPresent()) {
      return both(pair.get());
    }
    int[] whole = Columns.matching(table, "position|coordinates|coords|wkt|geom|geometry");
    if (whole.length == 1 && geographic) {
      return single(whole[0]);
    }
    if (!geographic && !ColumnPair.find(table, ColumnPair.Kind.DEGREES).isEmpty()) {
      throw listing.entry().get("file").error(FeaturePlacement.NEEDS_EARTH);
    }
    throw listing.headerError(
        "cannot tell which columns hold the positions; "
            + advice()
            + ". The columns are: "
            + Suggestions.list(table.columns()));
  }

  private Optional<ColumnPair> named() {
    OptionalInt x = listing.named("lon").isPresent() ? listing.named("lon") : listing.named("x");
    OptionalInt y = listing.named("lat").isPresent() ? listing.named("lat") : listing.named("y");
    if (x.isEmpty() && y.isEmpty()) {
      return Optional.empty();
    }
    if (!geographic && listing.named("lat").isPresent()) {
      throw listing.entry().get("columns").error(FeaturePlacement.NEEDS_EARTH);
    }
    if (x.isPresent() && y.isPresent() && !x.equals(y)) {
      return Optional.of(new ColumnPair(x.getAsInt(), y.getAsInt(), ColumnPair.Kind.PLAIN, ""));
    }
    // One named column is enough if it has a recognisable partner.
    return Optional.of(
        Arrays.stream(ColumnPair.Kind.values())
            .flatMap(kind -> ColumnPair.find(table, kind).stream())
            .filter(pair -> pair.x() == x.orElse(pair.x()) && pair.y() == y.orElse(pair.y()))
            .findFirst()
            .orElseThrow(
                () ->
                    listing
                        .entry()
                        .get("columns")
                        .error("a position needs two columns; " + advice())));
  }

  private Optional<ColumnPair> recognised() {
    List<ColumnPair> degrees =
        geographic ? ColumnPair.find(table, ColumnPair.Kind.DEGREES) : List.of();
    List<ColumnPair> lengths = new ArrayList<>(ColumnPair.find(table, ColumnPair.Kind.GRID));
    lengths.addAll(ColumnPair.find(table, ColumnPair.Kind.PLAIN));
    boolean byDegrees = crs.inDegrees() ? !degrees.isEmpty() : lengths.isEmpty();
    List<ColumnPair> pairs = byDegrees ? degrees : lengths;
    // Of a pair in degrees and a pair in metres, such as lat and lat_utm, the crs tells which.
    if (geographic && pairs.stream().anyMatch(pair -> looksProjected(pair) != crs.inDegrees())) {
      pairs = pairs.stream().filter(pair -> looksProjected(pair) != crs.inDegrees()).toList();
    }
    int best = pairs.stream().mapToInt(ColumnPair::rank).min().orElse(0);
    List<ColumnPair> equals = pairs.stream().filter(pair -> pair.rank() == best).toList();
    if (equals.stream()
        .anyMatch(pair -> !pair.equals(equals.get(0)) && !sameCells(pair, equals.get(0)))) {
      throw listing.headerError(
          "the positions may be in "
              + String.join(
                  " or in ",
                  equals.stream()
                      .map(pair -> listing.quoted(pair.y()) + " and " + listing.quoted(pair.x()))
                      .toList())
              + "; "
              + advice());
    }
    return equals.stream().findFirst();
  }

  private boolean sameCells(ColumnPair a, ColumnPair b) {
    return IntStream.range(0, table.rows())
        .allMatch(
            row ->
                table.text(row, a.x()).equals(table.text(row, b.x()))
                    && table.text(row, a.y()).equals(table.text(row, b.y())));
  }

  /** Whether most values have more digits before the decimals than degrees can have. */
  private boolean looksProjected(ColumnPair pair) {
    Pattern large =
        Pattern.compile("-?(\\d{4}|\\d{1,3}([., ])\\d{3}\\2\\d{3}).*|-?\\d{1,3}[.,]\\d{3}[.,].*");
    List<String> cells =
        Stream.of(pair.x(), pair.y())
            .flatMap(column -> Columns.values(table, column).limit(SAMPLE_CELLS))
            .toList();
    return 3 * cells.stream().filter(cell -> large.matcher(cell).matches()).count() > cells.size();
  }

  private IntFunction<List<Point>> both(ColumnPair pair) {
    IntFunction<Point> point = geographic && crs.inDegrees() ? angles(pair) : lengths(pair);
    return row -> {
      boolean noX = table.text(row, pair.x()).isEmpty();
      if (noX != table.text(row, pair.y()).isEmpty()) {
        throw table.error(row, noX ? pair.x() : pair.y(), "half of the position is missing");
      }
      return noX ? List.of() : List.of(onChart(row, pair.x(), () -> point.apply(row)));
    };
  }

  private IntFunction<Point> angles(ColumnPair pair) {
    if (pair.kind() == ColumnPair.Kind.GRID
        && !listing.entry().has("crs")
        && looksProjected(pair)) {
      throw listing.headerError(
          "eastings and northings need the file's \"crs\" in the scenario, such as \"EPSG:32631\"");
    }
    AngleColumn longitude = new AngleColumn(table, pair.x(), GeographicAxis.LONGITUDE);
    AngleColumn latitude = new AngleColumn(table, pair.y(), GeographicAxis.LATITUDE);
    longitude.columns().forEach(column -> listing.use(column, "lon"));
    latitude.columns().forEach(column -> listing.use(column, "lat"));
    listing.note(
        "latitude from " + latitude.describe() + ", longitude from " + longitude.describe());
    return row -> new Point(longitude.degrees(row), latitude.degrees(row));
  }

  private IntFunction<Point> lengths(ColumnPair pair) {
    if (geographic && pair.kind() == ColumnPair.Kind.DEGREES && !looksProjected(pair)) {
      throw listing
          .entry()
          .get("crs")
          .error(
              crs.name()
                  + " is projected, but "
                  + listing.quoted(pair.y())
                  + " holds degrees; remove the \"crs\"");
    }
    listing.use(pair.x(), "x");
    listing.use(pair.y(), "y");
    String system = geographic ? crs.name() : unit(pair.x());
    listing.note(
        "x from "
            + listing.quoted(pair.x())
            + ", y from "
            + listing.quoted(pair.y())
            + ", in "
            + system);
    double xScale = geographic ? 1 : Units.factor(unit(pair.x()), Unit.KILOMETRES).orElseThrow();
    double yScale = geographic ? 1 : Units.factor(unit(pair.y()), Unit.KILOMETRES).orElseThrow();
    return row ->
        new Point(xScale * table.number(row, pair.x()), yScale * table.number(row, pair.y()));
  }

  /** Returns the unit of length that ends a header, as in "x (m)" or "x_m"; else km. */
  private String unit(int column) {
    String header = table.columns().get(column).toLowerCase(Locale.ROOT);
    String unit =
        Columns.unit(header).isEmpty() ? header.replaceFirst(".*[_ .]", "") : Columns.unit(header);
    return Units.factor(unit, Unit.KILOMETRES).isPresent() ? unit : "km";
  }

  private IntFunction<List<Point>> single(int column) {
    listing.note("positions from " + listing.quoted(listing.use(column, "position")));
    return row -> {
      String cell = table.text(row, column);
      return cell.isEmpty() ? List.of() : List.of(onChart(row, column, () -> whole(cell)));
    };
  }

  private static Point whole(String cell) {
    Matcher point = WELL_KNOWN_POINT.matcher(cell);
    return point.matches()
        ? new Point(Units.parse(point.group(1), Unit.NONE), Units.parse(point.group(2), Unit.NONE))
        : GeographicAxis.position(cell);
  }

  private Point onChart(int row, int column, Supplier<Point> point) {
    try {
      return geographic ? GeographicAxis.wrap(crs.toEarth(point.get())) : point.get();
    } catch (IllegalArgumentException e) {
      throw table.error(row, column, String.valueOf(e.getMessage()));
    }
  }

  private String advice() {
    return "name them in the scenario, as \"columns\": "
        + (geographic && crs.inDegrees()
            ? "{\"lat\": ..., \"lon\": ...}"
            : "{\"x\": ..., \"y\": ...}");
  }
}
