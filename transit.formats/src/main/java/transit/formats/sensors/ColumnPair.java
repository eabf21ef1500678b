package transit.formats.sensors;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.format.Table;
import transit.support.table.Columns;

/**
 * Two columns that hold a position. They are recognised by names that differ only in their axis,
 * such as {@code deploy_lat} and {@code deploy_long}, so that "platform" is no latitude.
 *
 * @param qualifier what the names say besides the axis and the unit, such as "deploy"
 */
record ColumnPair(int x, int y, Kind kind, String qualifier) {
  /**
   * What may end the name of an angle. Both axes shed the same, so that lat_gps pairs with lon_gps.
   */
  private static final String ANGLE =
      "(?:dec(?:imal)?)?(?:deg(?:rees?)?|dd|ddm|dms|d)?(?:wgs84)?(?:north|south|east|west|[nsewxy])?";

  private static final String LENGTH = "(?:k?m|nmi|ft|deg)?";

  /** How the axes are named. */
  enum Kind {
    DEGREES(
        "[xy]?(.*)(?:longitude|longitudine|longitud|langengrad|lengtegraad|lange|long(?!ps|nss|eo)|lon|lng)(.*?)"
            + ANGLE,
        "[xy]?(.*)(?:latitude|lattitude|latitudine|latitud|breitengrad|breedtegraad|breite|lat)(.*?)"
            + ANGLE),
    GRID(
        "(.*?)(?:eastings?|east|rechtswert|(?<=utm)e)(.*?)" + LENGTH,
        "(.*?)(?:northings?|north|hochwert|(?<=utm)n)(.*?)" + LENGTH),
    PLAIN(
        "(|utm.*|point|pos|position|coord|deploy.*)x(|coord.*?|pos|utm.*?|wgs84)" + LENGTH,
        "(|utm.*|point|pos|position|coord|deploy.*)y(|coord.*?|pos|utm.*?|wgs84)" + LENGTH);

    private final String x;
    private final String y;

    Kind(String x, String y) {
      this.x = x;
      this.y = y;
    }
  }

  /** Returns the pairs of a kind that hold data. */
  static List<ColumnPair> find(Table table, Kind kind) {
    List<ColumnPair> pairs = new ArrayList<>();
    int[] ys = Columns.matching(table, kind.y);
    for (int x : Columns.matching(table, kind.x)) {
      String qualifier = qualifier(table, x, kind.x);
      for (int y : ys) {
        if (x != y && qualifier.equals(qualifier(table, y, kind.y))) {
          pairs.add(new ColumnPair(x, y, kind, qualifier));
        }
      }
    }
    pairs.removeIf(pair -> pair.qualifier.matches(".*(err|error|accuracy|sd)"));
    if (kind == Kind.DEGREES) {
      pairs.removeIf(
          pair -> AngleColumn.isPart(table, pair.x) || AngleColumn.isPart(table, pair.y));
    }
    return pairs;
  }

  /** Lower is better: where a sensor was put beats where it was meant to go or was picked up. */
  int rank() {
    if (qualifier.matches(
        ".*(recov|retriev|intend|plan|propos|target|nominal|releas|old|prev).*")) {
      return 2;
    }
    return qualifier.matches("|decimal|dec|dd|.*(deploy|actual).*") ? 0 : 1;
  }

  private static String qualifier(Table table, int column, String pattern) {
    Matcher name = Pattern.compile(pattern).matcher(Columns.key(table.columns().get(column)));
    return name.matches() ? name.group(1) + name.group(2) : "";
  }
}
