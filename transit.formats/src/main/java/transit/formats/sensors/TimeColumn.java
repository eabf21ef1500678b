package transit.formats.sensors;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import transit.api.Unit;
import transit.api.format.Table;
import transit.formats.json.Json;
import transit.support.table.Columns;
import transit.support.text.Dates;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** Finds the column that times the rows of a track, and reads it. */
final class TimeColumn {
  private static final String ZONE = "(utc|gmt|z|local)?";

  /** Best first. */
  private static final List<String> NAMES =
      List.of(
          "(base|position|report|fix|gps|utc|gmt|local)?(datetime|timestamp|time)" + ZONE,
          "(time|elapsed|t)(h|hours|min|minutes|s|sec|seconds)?|hours?|minutes|seconds",
          "(unix|epoch)(time)?|date" + ZONE + "|when|begin");

  private static final Pattern NUMBER = Pattern.compile("[-+−]?[\\d.,]+([eE][-+]?\\d+)?");
  private static final Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d\\d.*");

  /** A header's word for a zone other than UTC, as in "Time (EST)" or "local_time". */
  private static final Pattern OTHER_ZONE =
      Pattern.compile("(?i:local)|\\((?!GMT)[A-Z]{1,3}T\\)|(UTC|GMT) ?[-+−] ?0?[1-9]");

  /** As hours these would be millennia; as Unix time they begin in 1973. */
  private static final double LEAST_UNIX_SECONDS = 1e8;

  private static final double LEAST_UNIX_MILLIS = 1e11;

  /** The years 1982 to 2091 as spreadsheets count days, and over three years as hours. */
  private static final Pattern SERIAL_DAY = Pattern.compile("[3-6]\\d{4}([.,]\\d+)?");

  private final Listing listing;
  private final Table table;
  private final int column;
  private final int day;
  private final Kind kind;
  private final String unit;
  private final Dates.Order order;
  private final Optional<ZoneId> zone;
  private final Map<String, Instant> parsed = new HashMap<>();
  private boolean zoneless;

  private enum Kind {
    ELAPSED,
    UNIX,
    DATE
  }

  TimeColumn(Listing listing) {
    this.listing = listing;
    table = listing.table();
    column = listing.use(listing.named("time").orElseGet(this::recognise), "time");
    String first = Columns.values(table, column).findFirst().orElse("");
    day =
        CLOCK.matcher(first).matches()
            ? listing.use(listing.named("date").orElseGet(this::recogniseDay), "date")
            : -1;
    List<String> words = Columns.words(table.columns().get(column));
    unit = words.isEmpty() ? "" : Units.symbol(words.get(words.size() - 1), Unit.HOURS).orElse("");
    kind = kind(first);
    order = kind == Kind.DATE ? listing.dateOrder(day < 0 ? column : day) : Dates.Order.UNKNOWN;
    zone = listing.entry().find("timeZone").map(TimeColumn::zone);
  }

  /** Whether its times are moments, not hours from the departure. */
  boolean isDated() {
    return kind != Kind.ELAPSED;
  }

  boolean isBlank(int row) {
    return table.text(row, column).isEmpty();
  }

  /** Returns the time of a row of a column that is not dated. */
  double hours(int row) {
    try {
      return unit.isEmpty()
          ? table.number(row, column)
          : Units.parse(table.number(row, column) + " " + unit, Unit.HOURS);
    } catch (IllegalArgumentException e) {
      throw table.error(row, column, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the time of a row of a column that is dated. */
  Instant moment(int row) {
    if (kind == Kind.UNIX) {
      double number = table.number(row, column);
      return Instant.ofEpochMilli(Math.round(number < LEAST_UNIX_MILLIS ? 1000 * number : number));
    }
    String text = (day < 0 ? "" : table.text(row, day) + " ") + table.text(row, column);
    try {
      return parsed.computeIfAbsent(text, this::parse);
    } catch (IllegalArgumentException e) {
      boolean doubt = String.valueOf(e.getMessage()).contains("day-first");
      throw table.error(
          row,
          column,
          e.getMessage()
              + (doubt ? ", or give \"dateOrder\": \"dmy\" or \"mdy\" in the scenario" : ""));
    }
  }

  /** Returns how the times so far were read, for a note. */
  String describe() {
    String from =
        "times from " + (day < 0 ? "" : listing.quoted(day) + " + ") + listing.quoted(column);
    return from
        + switch (kind) {
          case ELAPSED -> ", in " + (unit.isEmpty() ? "h" : unit);
          case UNIX -> ", as Unix time";
          case DATE ->
              !zoneless
                  ? ""
                  : zone.map(id -> ", in " + id)
                      .orElse(", taken as UTC (\"timeZone\" names another zone)");
        };
  }

  private Instant parse(String text) {
    Instant written = Dates.find(text, order).orElseGet(() -> Dates.parse(text)).first();
    if (Dates.hasZone(text)) {
      return written;
    }
    zoneless = true;
    if (zone.isEmpty() && OTHER_ZONE.matcher(table.columns().get(column)).find()) {
      throw new IllegalArgumentException(
          "the header says that these times are not UTC; give the track a \"timeZone\", such as \"America/New_York\" or \"-04:00\"");
    }
    return LocalDateTime.ofInstant(written, ZoneOffset.UTC)
        .atZone(zone.orElse(ZoneOffset.UTC))
        .toInstant();
  }

  private Kind kind(String first) {
    if (!NUMBER.matcher(first).matches()
        || first.matches("\\d+\\.\\d+\\.\\d+")
        || (unit.isEmpty() && SERIAL_DAY.matcher(first).matches())) {
      return Kind.DATE;
    }
    int row =
        IntStream.range(0, table.rows()).filter(one -> !isBlank(one)).findFirst().orElseThrow();
    return table.number(row, column) >= LEAST_UNIX_SECONDS ? Kind.UNIX : Kind.ELAPSED;
  }

  private int recognise() {
    return NAMES.stream()
        .flatMapToInt(name -> Arrays.stream(Columns.matching(table, name)))
        .findFirst()
        .orElseThrow(
            () ->
                listing.headerError(
                    "cannot tell which column holds the times; name it in the scenario, as \"columns\": {\"time\": ...}. The columns are: "
                        + Suggestions.list(table.columns())));
  }

  private int recogniseDay() {
    return Arrays.stream(Columns.matching(table, "(date|day)" + ZONE))
        .filter(other -> other != column)
        .findFirst()
        .orElseThrow(
            () ->
                listing.headerError(
                    listing.quoted(column)
                        + " holds times of day; name the column of their dates in the scenario, as \"columns\": {\"date\": ...}"));
  }

  private static ZoneId zone(Json name) {
    try {
      return ZoneId.of(name.text().strip());
    } catch (DateTimeException e) {
      throw name.error(
          "unknown time zone "
              + Suggestions.quote(name.text())
              + "; write one as \"America/New_York\", \"-04:00\" or \"UTC\"");
    }
  }
}
