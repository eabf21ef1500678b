package transit.formats.grids;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.format.Grid;
import transit.support.text.Decimals;

/** The unit of heights or depths, or an empty string, and the way in which they grow. */
public record VerticalSystem(String unit, Grid.Positive positive) {
  /** Nothing is said. */
  public static final VerticalSystem UNSTATED = new VerticalSystem("", Grid.Positive.UNSTATED);

  private static final Pattern WKT = Pattern.compile("(?is)VERT(?:_?CS|(?:ICAL)?CRS)\\s*\\[.*");
  private static final Pattern WKT_UNIT =
      Pattern.compile("(?i)UNIT\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*(\\d+(?:\\.\\d*)?)\\s*[,\\]]");
  private static final Pattern WKT_DOWN =
      Pattern.compile("(?i)AXIS\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*down|\"Direction\"\\s*,\\s*-1");
  private static final Pattern SECOND_CODE =
      Pattern.compile("(?i)(?:EPSG:+)?\\d+\\s*\\+\\s*(?:EPSG:+)?(\\d{4,6})");
  private static final Pattern ONE_CODE = Pattern.compile("(?i)(?:EPSG:+)?(\\d{4,6})");
  private static final Pattern PROJ_UNIT = Pattern.compile("\\+(vunits|vto_meter)=(\\S+)");
  private static final Map<String, Double> SYMBOLS =
      Map.of("m", 1.0, "ft", 0.3048, "fathom", 1.8288);

  /** The feet of different surveys differ by less than this share, which no sounding shows. */
  private static final double SAME_UNIT = 1e-5;

  /** Returns the vertical part of a system given by its code, a PROJ string or well-known text. */
  public static VerticalSystem in(String system) {
    Matcher wkt = WKT.matcher(system);
    if (wkt.find()) {
      Matcher unit = WKT_UNIT.matcher(wkt.group());
      return new VerticalSystem(
          unit.find() ? unitOf(Double.parseDouble(unit.group(1))) : "",
          WKT_DOWN.matcher(wkt.group()).find() ? Grid.Positive.DOWN : Grid.Positive.UP);
    }
    Matcher second = SECOND_CODE.matcher(system.strip());
    if (second.matches()) {
      return ofCode(Integer.parseInt(second.group(1)));
    }
    Matcher one = ONE_CODE.matcher(system.strip());
    if (one.matches()) {
      return known(Integer.parseInt(one.group(1))).orElse(UNSTATED);
    }
    Matcher proj = PROJ_UNIT.matcher(system);
    return proj.find()
        ? inUnit(proj.group(2) + (proj.group(1).equals("vunits") ? "" : " m"))
        : UNSTATED;
  }

  /** Returns a system of the EPSG dataset; an unknown one has a unit that no one will know. */
  static VerticalSystem ofCode(int code) {
    return known(code).orElse(inUnit("the unit of EPSG:" + code));
  }

  static VerticalSystem inUnit(String unit) {
    return new VerticalSystem(unit, Grid.Positive.UNSTATED);
  }

  /** Returns the symbol of the unit of so many metres, or else its length. */
  static String unitOf(double metres) {
    return SYMBOLS.entrySet().stream()
        .filter(symbol -> Math.abs(metres / symbol.getValue() - 1) < SAME_UNIT)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(Decimals.plain(metres) + " m");
  }

  private static Optional<VerticalSystem> known(int code) {
    return EpsgUnits.vertical(code)
        .map(
            metres ->
                new VerticalSystem(
                    unitOf(Math.abs(metres)), metres < 0 ? Grid.Positive.DOWN : Grid.Positive.UP));
  }

  /** Returns this, with what it leaves unsaid taken from another. */
  public VerticalSystem or(VerticalSystem other) {
    return new VerticalSystem(
        unit.isEmpty() ? other.unit : unit,
        positive == Grid.Positive.UNSTATED ? other.positive : positive);
  }
}
