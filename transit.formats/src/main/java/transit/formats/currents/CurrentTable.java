package transit.formats.currents;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Unit;
import transit.formats.table.CsvTable;
import transit.support.geometry.Angles;
import transit.support.table.Columns;
import transit.support.text.Dates;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** Reads a current from a table with one row for each node of a grid, in any order. */
final class CurrentTable {
  private static final double MILLISECONDS_PER_HOUR = 3.6e6;

  /**
   * A grid may leave out its land, but points that fill less than 1 node in so many are no grid.
   */
  private static final int SPARSEST = 20;

  private static final String EAST = "east(ward)?(seawatervelocity)?";
  private static final String NORTH = "north(ward)?(seawatervelocity)?";

  private final Path file;
  private final CsvTable table;
  private final Context context;
  private final Set<Integer> used = new HashSet<>();
  private Optional<Instant> epoch = Optional.empty();

  private CurrentTable(Path file, Context context) {
    this.file = file;
    this.context = context;
    table = CsvTable.read(file);
  }

  static GriddedCurrent read(Path file, Context context) {
    return new CurrentTable(file, context).read();
  }

  private GriddedCurrent read() {
    OptionalInt longitude = find("lon|long|lng|longitude");
    boolean geographic = longitude.isPresent();
    int xColumn = geographic ? longitude.getAsInt() : require("x", "\"x\" or \"lon\"");
    int yColumn = geographic ? require("lat|latitude", "\"lat\"") : require("y", "\"y\"");
    OptionalInt timeColumn = find("time|t|hours?|date|datetime|timestamp|timeutc");
    int eastColumn = part("east", EAST, "u|uo|wateru");
    int northColumn = part("north", NORTH, "v|vo|waterv");
    if (eastColumn == northColumn) {
      throw table.error(-1, eastColumn, "it cannot be both \"east\" and \"north\"");
    }
    SpeedUnit eastUnit = unit(eastColumn, northColumn, EAST);
    SpeedUnit northUnit = unit(northColumn, eastColumn, NORTH);

    double[] xs = geographic ? unbroken(degrees(xColumn, 360)) : scaled(xColumn, Unit.KILOMETRES);
    double[] ys = geographic ? degrees(yColumn, 90) : scaled(yColumn, Unit.KILOMETRES);
    double[] hours = timeColumn.isPresent() ? hours(timeColumn.getAsInt()) : new double[xs.length];
    NodeAxis x = side(xs, xColumn);
    NodeAxis y = side(ys, yColumn);
    NodeAxis time = new NodeAxis(distinct(hours));
    NodeBox whole = whole(x, y, time);
    int[] rowOfNode = new int[whole.size()];
    Arrays.fill(rowOfNode, -1);
    for (int row = 0; row < table.rows(); row++) {
      int node = whole.index(nearest(x, xs[row]), nearest(y, ys[row]), nearest(time, hours[row]));
      if (rowOfNode[node] >= 0) {
        throw table.error(
            row,
            -1,
            "it repeats the "
                + (timeColumn.isPresent() ? "place and time" : "place")
                + " of "
                + table.place(rowOfNode[node])
                + "; a current has one row for each, at one depth");
      }
      rowOfNode[node] = row;
    }
    warnOfGaps(whole);
    VelocityGrid grid =
        new VelocityGrid(
            file,
            geographic,
            x,
            y,
            time,
            NodeValues.of(speeds(rowOfNode, eastColumn, eastUnit), whole),
            NodeValues.of(speeds(rowOfNode, northColumn, northUnit), whole));
    return new GriddedCurrent(
        grid,
        epoch,
        "a current in "
            + eastUnit.symbol()
            + (northUnit.equals(eastUnit) ? "" : " and " + northUnit.symbol())
            + " on "
            + x.size()
            + " by "
            + y.size()
            + " nodes");
  }

  private OptionalInt find(String names) {
    int[] found =
        IntStream.range(0, table.columns().size())
            .filter(column -> key(column).matches(names))
            .toArray();
    if (found.length > 1) {
      throw table.error(
          -1, found[1], "it means the same as " + Columns.quoted(table, found[0]) + "; keep one");
    }
    Arrays.stream(found).forEach(used::add);
    return Arrays.stream(found).findFirst();
  }

  private String key(int column) {
    return Columns.key(table.columns().get(column));
  }

  private int require(String names, String wanted) {
    return find(names)
        .orElseThrow(
            () ->
                table.error(
                    -1,
                    -1,
                    "no column "
                        + wanted
                        + "; a current's columns are x,y,east,north or x,y,time,east,north, with lon,lat on the Earth"));
  }

  private int part(String key, String names, String otherNames) {
    Optional<String> given = context.setting(key);
    if (given.isEmpty()) {
      OptionalInt found = find(names);
      return (found.isPresent() ? found : find(otherNames))
          .orElseThrow(
              () ->
                  table.error(
                      -1,
                      -1,
                      "no column \""
                          + key
                          + "\"; give the current's \""
                          + key
                          + "\", the name of the column that holds that part: "
                          + Suggestions.list(table.columns())));
    }
    try {
      int column = Columns.named(table, given.get());
      used.add(column);
      return column;
    } catch (IllegalArgumentException e) {
      throw table.error(-1, -1, String.valueOf(e.getMessage()));
    }
  }

  /** Bare numbers are km/h only under our own headers: oceanographers' are mostly m/s. */
  private SpeedUnit unit(int column, int other, String ownNames) {
    String stated = Columns.unit(table.columns().get(column));
    Optional<SpeedUnit> known = SpeedUnit.given(file, context).or(() -> SpeedUnit.of(stated));
    if (known.isEmpty() && !stated.isEmpty()) {
      throw table.error(
          -1,
          column,
          Suggestions.quote(stated) + " is not a known unit of speed; " + SpeedUnit.ADVICE);
    }
    boolean bare =
        key(column).matches(ownNames)
            && !key(column).contains("sea")
            && Columns.unit(table.columns().get(other)).isEmpty();
    if (known.isEmpty() && !bare) {
      throw table.error(-1, column, "it has no unit; " + SpeedUnit.ADVICE);
    }
    return known.orElse(SpeedUnit.KILOMETRES_PER_HOUR);
  }

  private double[] numbers(int column) {
    return IntStream.range(0, table.rows()).mapToDouble(row -> table.number(row, column)).toArray();
  }

  private double[] scaled(int column, Unit unit) {
    String stated = Columns.unit(table.columns().get(column));
    double factor =
        stated.isEmpty()
            ? 1
            : Units.factor(stated, unit)
                .orElseThrow(
                    () ->
                        table.error(
                            -1,
                            column,
                            Suggestions.quote(stated)
                                + " is not a known unit of "
                                + (unit == Unit.HOURS ? "time" : "length")));
    return within(
        Arrays.stream(numbers(column)).map(value -> value * factor).toArray(), column, 1e9);
  }

  private double[] degrees(int column, double most) {
    return within(numbers(column), column, most);
  }

  private double[] within(double[] values, int column, double most) {
    for (int row = 0; row < values.length; row++) {
      if (Math.abs(values[row]) > most) {
        throw table.error(row, column, "must be within ±" + Decimals.plain(most));
      }
    }
    return values;
  }

  /** Joins the halves of a grid that lies across the end of its longitudes' range. */
  private static double[] unbroken(double[] longitudes) {
    double[] nodes = distinct(longitudes);
    for (int i = 1; i < nodes.length; i++) {
      double east = nodes[i];
      if (east - nodes[i - 1] > 180 && east - nodes[i - 1] < 360) {
        return Arrays.stream(longitudes).map(value -> Angles.near(value, east)).toArray();
      }
    }
    return longitudes;
  }

  private double[] hours(int column) {
    List<String> texts =
        IntStream.range(0, table.rows()).mapToObj(row -> table.text(row, column)).toList();
    // Only a date has a letter, or two marks between its digits.
    if (texts.stream()
        .limit(1)
        .noneMatch(text -> text.matches(".*\\d[-/.]\\d+[-/.]\\d.*|.*\\p{L}{3}.*|\\d{8}T.*"))) {
      return scaled(column, Unit.HOURS);
    }
    Dates.Order order =
        texts.stream()
            .distinct()
            .map(Dates::order)
            .filter(shown -> shown != Dates.Order.UNKNOWN)
            .findFirst()
            .orElse(Dates.Order.UNKNOWN);
    Map<String, Instant> dates = new HashMap<>();
    for (int row = 0; row < texts.size(); row++) {
      try {
        dates.computeIfAbsent(
            texts.get(row),
            text -> Dates.find(text, order).orElseGet(() -> Dates.parse(text)).first());
      } catch (IllegalArgumentException e) {
        throw table.error(row, column, String.valueOf(e.getMessage()));
      }
    }
    Instant first = Collections.min(dates.values());
    epoch = dates.values().stream().allMatch(first::equals) ? Optional.empty() : Optional.of(first);
    return texts.stream()
        .mapToDouble(
            text -> Duration.between(first, dates.get(text)).toMillis() / MILLISECONDS_PER_HOUR)
        .toArray();
  }

  private NodeAxis side(double[] values, int column) {
    double[] nodes = distinct(values);
    if (nodes.length < 2) {
      throw table.error(
          -1,
          column,
          "a grid needs two different values or more; for one velocity everywhere, give the current's \"east\" and \"north\" and no file");
    }
    return new NodeAxis(nodes);
  }

  private static double[] distinct(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (double value : sorted) {
      double same = NodeAxis.NARROWEST * Math.max(1, sorted[sorted.length - 1] - sorted[0]);
      if (count == 0 || value - sorted[count - 1] > same) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private static int nearest(NodeAxis axis, double value) {
    int cell = axis.cell(axis.clamp(value));
    return axis.share(cell, value) > 0.5 ? cell + 1 : cell;
  }

  private NodeBox whole(NodeAxis x, NodeAxis y, NodeAxis time) {
    double nodes = (double) x.size() * y.size() * time.size();
    if (nodes > Math.min(VelocityGrid.MOST_NODES, (double) SPARSEST * table.rows())) {
      throw new InputException(
          file.toString(),
          "",
          "its "
              + table.rows()
              + " rows do not form a grid: they have "
              + x.size()
              + " different values across, "
              + y.size()
              + " up and "
              + time.size()
              + " in time; resample them on a grid");
    }
    return new NodeBox(0, 0, 0, x.size(), y.size(), time.size());
  }

  private void warnOfGaps(NodeBox whole) {
    if (table.rows() < whole.size()) {
      context.warn(
          "no row gives "
              + (whole.size() - table.rows())
              + " of its grid's "
              + whole.size()
              + " nodes, so there are no data round them");
    }
    for (int column = 0; column < table.columns().size(); column++) {
      if (!used.contains(column) && !key(column).isEmpty()) {
        context.warn("column " + Columns.quoted(table, column) + " is not used");
      }
    }
  }

  private double[] speeds(int[] rowOfNode, int column, SpeedUnit unit) {
    if (Columns.values(table, column).findAny().isEmpty()) {
      throw table.error(-1, column, "it has no values");
    }
    return Arrays.stream(rowOfNode)
        .mapToDouble(
            row ->
                row < 0 || table.text(row, column).isEmpty()
                    ? Double.NaN
                    : speed(row, column, unit))
        .toArray();
  }

  private double speed(int row, int column, SpeedUnit unit) {
    double speed = table.number(row, column) * unit.kmPerHour();
    if (Math.abs(speed) > VelocityGrid.FASTEST) {
      throw table.error(
          row,
          column,
          "no water moves at "
              + table.text(row, column)
              + " "
              + unit.symbol()
              + "; leave the cell empty if it has no data, or else "
              + SpeedUnit.ADVICE);
    }
    return speed;
  }
}
