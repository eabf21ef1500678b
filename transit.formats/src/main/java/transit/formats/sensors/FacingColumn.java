package transit.formats.sensors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.format.Table;
import transit.support.table.Columns;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** Reads the way that each sensor of a list looks: degrees, or a point of the compass. */
final class FacingColumn {
  private static final List<String> POINTS =
      List.of("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" ", -1));

  /** A mark of degrees from true north, as it may end a cell or a header. */
  private static final Pattern TRUE_DEGREES =
      Pattern.compile("(?i) ?(°|º|deg(rees?)?)?[ ,]*(T|true)?$");

  private final Listing listing;
  private final Table table;

  FacingColumn(Listing listing) {
    this.listing = listing;
    table = listing.table();
  }

  /** Returns the sensors, which came from some rows, with their facings. */
  List<Sensor> apply(List<Sensor> sensors, List<Integer> rows, Scenario scenario) {
    if (SettingColumns.isTurnedOff(listing.entry(), "facing")) {
      return sensors;
    }
    OptionalInt named = listing.named("facing");
    int column =
        named.orElseGet(
            () ->
                Arrays.stream(Columns.matching(table, "facing(deg(rees)?)?"))
                    .findFirst()
                    .orElse(-1));
    if (column < 0) {
      return sensors;
    }
    List<Sensor> faced = new ArrayList<>();
    for (int i = 0; i < sensors.size(); i++) {
      int row = rows.get(i);
      try {
        faced.add(
            table.text(row, column).isEmpty()
                ? sensors.get(i)
                : sensors.get(i).toBuilder().facing(degrees(row, column)).build());
      } catch (IllegalArgumentException e) {
        // A list may use the word for something else, which matters only to a sensor with a sector.
        if (named.isPresent() || sensors.stream().anyMatch(sensor -> hasSector(sensor, scenario))) {
          throw table.error(row, column, String.valueOf(e.getMessage()));
        }
        return sensors;
      }
    }
    listing.note("facing from " + listing.quoted(listing.use(column, "facing")));
    return faced;
  }

  private static boolean hasSector(Sensor sensor, Scenario scenario) {
    return sensor.settings().containsKey("fieldOfView")
        || Objects.requireNonNull(scenario.models().get(sensor.model()))
            .settings()
            .containsKey("fieldOfView");
  }

  private double degrees(int row, int column) {
    String cell = table.text(row, column);
    String letters =
        cell.toUpperCase(Locale.ROOT).replaceAll("(?<=[NESW])(ORTH|AST|OUTH|EST)|[- ]", "");
    if (POINTS.contains(letters)) {
      return 360.0 * POINTS.indexOf(letters) / POINTS.size();
    }
    String unit = TRUE_DEGREES.matcher(Columns.unit(table.columns().get(column))).replaceFirst("");
    String number = TRUE_DEGREES.matcher(cell).replaceFirst("").replace(',', '.');
    double degrees;
    try {
      degrees = Units.parse(number + " " + unit, Unit.DEGREES);
    } catch (IllegalArgumentException e) {
      degrees = Double.NaN;
    }
    if (!(Math.abs(degrees) <= 360)) {
      throw new IllegalArgumentException(
          "a facing is degrees from true north, or a point such as NE, not "
              + Suggestions.quote((cell + " " + unit).strip()));
    }
    return degrees;
  }
}
