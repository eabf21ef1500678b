package transit.formats.sensors;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Counts a file's sensors as its rows are read, and refuses it once they must be too many. */
final class SensorLimit {
  /** The most that a scenario may have. */
  static final int MOST_SENSORS = 200_000;

  private final Listing listing;

  /** For each column that may yet merge the rows into few enough stations, the names so far. */
  private final Map<Integer, Set<String>> names = new HashMap<>();

  private long positions;

  /** Takes the columns by which rows may come to be merged. */
  SensorLimit(Listing listing, int[] stationColumns) {
    this.listing = listing;
    for (int column : stationColumns) {
      names.put(column, new HashSet<>());
    }
  }

  boolean isPassed() {
    return positions > MOST_SENSORS && names.isEmpty();
  }

  void count(SensorRow site) {
    positions += site.positions().size();
    names.forEach(
        (column, seen) -> {
          String name = listing.table().text(site.row(), column);
          // A row that leaves the name blank stands alone.
          seen.add(name.isEmpty() ? " " + site.row() : name.toLowerCase(Locale.ROOT));
        });
    names.values().removeIf(seen -> seen.size() > MOST_SENSORS);
    if (isPassed()) {
      throw listing
          .table()
          .error(
              site.row(),
              -1,
              "the sensors so far are over the limit of "
                  + MOST_SENSORS
                  + "; keep those that matter with \"where\"");
    }
  }
}
