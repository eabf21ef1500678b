package transit.formats.sensors;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import transit.api.format.Table;
import transit.formats.table.Columns;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/** Finds the column that names stations, and keeps each station's latest row. */
final class Stations {
  private static final String LABEL = "(?:name|id|code|label|number|no|nr|num)";

  private static final String PLACE = "(?:site|location)" + LABEL + "?";

  /** How far a station's deployments may scatter. */
  private static final double WIDEST_STATION_KM = 1;

  /** Headers that surely name stations, best first. */
  private static final List<String> SURE =
      List.of("(?:station|stn|estacion)(?:name)?", "(?:station|stn)(?:id|code|label)");

  /** Headers that may name stations, or else groups of them such as bays; best first. */
  private static final List<String> LIKELY =
      List.of(
          "(?:station|stn)" + LABEL,
          PLACE,
          "(?:mooring|buoy|node)" + LABEL + "?",
          "name|label|nom|nombre|title",
          "(?:sensor|receiver|hydrophone|radar)" + LABEL + "?",
          "id|code|no|nr|number");

  private final Listing listing;
  private final Table table;
  private final Deployments deployments;
  private final List<SensorRow> sites;
  private final boolean geographic;
  private final boolean eachRow;
  private final int column;
  private final List<Integer> ties = new ArrayList<>();

  Stations(Listing listing, Deployments deployments, List<SensorRow> sites, boolean geographic) {
    this.geographic = geographic;
    this.listing = listing;
    this.deployments = deployments;
    this.sites = sites;
    table = listing.table();
    eachRow =
        listing.entry().has("each")
            && listing.entry().get("each").choice(List.of("station", "row")).equals("row");
    column = listing.named("station").orElseGet(this::recognise);
  }

  /** Returns a row's station, or an empty string. */
  String name(int row) {
    return column < 0 ? "" : table.text(row, column);
  }

  /** Returns one site for each station, in the order in which the stations first appear. */
  List<SensorRow> latest() {
    if (eachRow || column < 0) {
      if (!eachRow) {
        checkNotDeployments();
      }
      listing.note(Figures.count(sites.size(), "sensor") + ", one for each row");
      return sites;
    }
    List<SensorRow> latest = groups(column).stream().map(this::latest).toList();
    String stations = Figures.count(latest.size(), "station") + " (" + listing.quoted(column) + ")";
    listing.note(
        latest.size() == sites.size()
            ? stations
            : stations
                + " in "
                + sites.size()
                + " rows; each counts once"
                + (deployments.dated()
                    ? ", at its latest position by " + deployments.header()
                    : ""));
    if (!ties.isEmpty()) {
      listing.warn(
          "of two positions with the same latest date, the later row is used for "
              + Figures.count(ties.size(), "station")
              + " ("
              + listing.describe(ties)
              + "); \"each\": \"row\" counts every row");
    }
    return latest;
  }

  private SensorRow latest(List<SensorRow> group) {
    SensorRow first = group.get(0);
    if (group.size() == 1) {
      return first;
    }
    Optional<SensorRow> moved =
        group.stream().filter(site -> !site.positions().equals(first.positions())).findFirst();
    if (moved.isPresent() && !deployments.dated()) {
      throw table.error(
          moved.get().row(),
          column,
          "the station "
              + Suggestions.quote(name(first.row()))
              + " is at another position at "
              + listing.places().apply(first.row())
              + ", and no date tells which is the latest; in the scenario, name the dates (\"columns\": {\"deployed\": ...})"
              + " or count both (\"each\": \"row\")");
    }
    SensorRow latest = first;
    for (SensorRow site : group) {
      if (!deployments.start(site.row()).isBefore(deployments.start(latest.row()))) {
        latest = site;
      }
    }
    recordTie(group, latest);
    return latest;
  }

  private void recordTie(List<SensorRow> group, SensorRow latest) {
    Instant last = deployments.start(latest.row());
    for (SensorRow site : group) {
      if (!site.positions().equals(latest.positions())
          && deployments.start(site.row()).equals(last)) {
        ties.add(latest.row());
        return;
      }
    }
  }

  private int recognise() {
    int[] sure = matching(SURE);
    if (sure.length > 0) {
      return sure[0];
    }
    int[] likely =
        Arrays.stream(matching(LIKELY)).filter(one -> eachRow || oneAtATime(one)).toArray();
    return Arrays.stream(likely)
        .filter(one -> !namesAreas(one))
        .findFirst()
        .orElse(likely.length > 0 ? likely[0] : -1);
  }

  /** Whether a column of places has one that is too wide for a station. */
  private boolean namesAreas(int candidate) {
    return Columns.key(table.columns().get(candidate)).matches(PLACE)
        && groups(candidate).stream()
            .anyMatch(group -> group.stream().anyMatch(site -> apart(site, group.get(0))));
  }

  private boolean apart(SensorRow a, SensorRow b) {
    return Outliers.distance(a.positions().get(0), b.positions().get(0), geographic)
        > WIDEST_STATION_KM;
  }

  /** Whether no name in a column is in two places at once, as the name of a bay would be. */
  private boolean oneAtATime(int candidate) {
    return groups(candidate).stream().noneMatch(deployments::inTwoPlaces);
  }

  /**
   * Refuses dated rows with repeated identifiers, since counting each could count a station often.
   */
  private void checkNotDeployments() {
    if (!deployments.dated() || listing.entry().has("on")) {
      return;
    }
    List<String> candidates =
        Arrays.stream(Columns.matching(table, ".*(?:name|id|serial|number|station|site|location)"))
            .filter(
                candidate ->
                    groups(candidate).size() < sites.size() && groups(candidate).size() > 1)
            .mapToObj(table.columns()::get)
            .toList();
    if (!candidates.isEmpty()) {
      throw listing.headerError(
          "the rows look like deployments, but no column is known to name the station; in the scenario, give"
              + " \"columns\": {\"station\": ...} (perhaps "
              + Suggestions.list(candidates)
              + "), or \"each\": \"row\" to count every row");
    }
  }

  private int[] matching(List<String> names) {
    return names.stream()
        .flatMapToInt(name -> Arrays.stream(Columns.matching(table, name)))
        .toArray();
  }

  /** Groups the sites by a column; a row that leaves it blank stands alone. */
  private Collection<List<SensorRow>> groups(int by) {
    Map<Object, List<SensorRow>> groups = new LinkedHashMap<>();
    for (SensorRow site : sites) {
      String name = table.text(site.row(), by).toLowerCase(Locale.ROOT);
      groups.computeIfAbsent(name.isEmpty() ? site : name, key -> new ArrayList<>()).add(site);
    }
    return groups.values();
  }
}
