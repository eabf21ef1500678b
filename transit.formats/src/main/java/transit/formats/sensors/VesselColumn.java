package transit.formats.sensors;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import transit.api.format.Table;
import transit.support.table.Columns;

/** Finds the columns that tell the vessels in a file of reports apart, and name them. */
final class VesselColumn {
  /** The header of AIS's identity. */
  static final String MMSI = "(source)?mmsi(number|no)?|ssvid";

  private static final String NAME = "(vessel|ship|boat)?name";

  /** Headers that surely identify vessels, best first. */
  private static final List<String> SURE =
      List.of(MMSI, "(vessel|ship|boat|patrol|platform|track|trajectory)(id|name)?");

  /** Headers that may do so, or may number or name the rows. */
  private static final List<String> LIKELY =
      List.of("imo|callsign", "(object|sensor|unit)?id|sensor|unit|name");

  private final Table table;
  private final int identity;
  private final int name;
  private final boolean ais;

  VesselColumn(Listing listing) {
    table = listing.table();
    identity = listing.use(listing.named("vessel").orElseGet(this::recognise), "vessel");
    ais = Columns.matching(table, MMSI).length > 0;
    boolean numbered = identity >= 0 && Columns.key(table.columns().get(identity)).matches(MMSI);
    name =
        listing.use(
            numbered ? Arrays.stream(Columns.matching(table, NAME)).findFirst().orElse(-1) : -1,
            "name");
  }

  /** Returns whether some value of a column is in more than one row. */
  static boolean repeats(Table table, int column) {
    Set<String> seen = new HashSet<>();
    return !Columns.values(table, column).allMatch(seen::add);
  }

  /** Whether the file is of AIS reports. */
  boolean isAis() {
    return ais;
  }

  /** Whether a column tells the vessels apart; if not, the file is one vessel's. */
  boolean isKnown() {
    return identity >= 0;
  }

  /** That column's header, in quotes. */
  String header() {
    return Columns.quoted(table, identity);
  }

  /** Returns a row's vessel; empty if the row or the file does not say. */
  String identity(int row) {
    return identity < 0 ? "" : table.text(row, identity);
  }

  /** Returns the name that a row gives beside an MMSI, or an empty string. */
  String name(int row) {
    return name < 0 ? "" : table.text(row, name);
  }

  private int recognise() {
    return IntStream.concat(
            matching(SURE), matching(LIKELY).filter(column -> repeats(table, column)))
        .findFirst()
        .orElse(-1);
  }

  private IntStream matching(List<String> names) {
    return names.stream().flatMapToInt(pattern -> Arrays.stream(Columns.matching(table, pattern)));
  }
}
