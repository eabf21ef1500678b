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
import transit.support.table.Columns;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/** Finds the column that names stations, and keeps each station's latest row. */
final class Stations {
  private static final String LABEL = "(?:name|id|code|label|number|no|nr|num)";

  private static final String PLACE = "(?:site|location)" + LABEL + "?";

  /** How far a station's deployments may scatter. */
  private static final double WIDEST_STATION_KM = 1;

  /** Two fixes of one mooring may differ by this much. */
  private static final double SAME_MOORING_KM = 0.05;

  /** A name that is in more places at once is that of a group, not of a station. */
  private static final int MOST_NAMESAKES = 50;

  /** Headers that surely name stations, best first. */
  private static final List<String> SURE =
      List.of("(?:station|stn|estacion)(?:name|nam|na)?", "(?:station|stn)(?:id|code|label)");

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
  private final List<Integer> namesakes = new ArrayList<>();
  private final List<Integer> leaps = new ArrayList<>();

  Stations(Listing listing, Deployments deployments, List<SensorRow> sites, boolean geographic) {
    this.geographic = geographic;
    this.listing = listing;
    this.deployments = deployments;
    this.sites = sites;
    table = listing.table();
    eachRow = eachRow(listing);
    column = listing.use(listing.named("station").orElseGet(this::recognise), "station");
  }

  /** Returns the columns by which rows may come to be merged. */
  static int[] candidates(Listing listing) {
    if (eachRow(listing)) {
      return new int[0];
    }
    if (listing.named("station").isPresent()) {
      return listing.named("station").stream().toArray();
    }
    int[] sure = matching(listing.table(), SURE);
    return sure.length > 0 ? new int[] {sure[0]} : matching(listing.table(), LIKELY);
  }

  private static boolean eachRow(Listing listing) {
    return listing.entry().has("each")
        && listing.entry().get("each").choice(List.of("station", "row")).equals("row");
  }

  /** Returns a row's station, or an empty string. */
  String name(int row) {
    return column < 0 ? "" : table.text(row, column);
  }

  /** Returns the sites that count, in the order in which the stations first appear. */
  List<SensorRow> latest() {
    if (eachRow || column < 0) {
      if (!eachRow) {
        checkNotDeployments();
      }
      listing.note(Figures.count(sites.size(), "sensor") + ", one for each row");
      return sites;
    }
    List<SensorRow> latest =
        groups(column).stream().flatMap(group -> current(group).stream()).toList();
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
    if (!namesakes.isEmpty()) {
      listing.warn(
          Figures.count(namesakes.size(), "row")
              + " counted besides a later one of the same station, since both were in the water at once, in different places ("
              + listing.describe(namesakes)
              + ")");
    }
    if (!leaps.isEmpty()) {
      listing.warn(
          "left out "
              + Figures.count(leaps.size(), "row")
              + " over "
              + Decimals.plain(WIDEST_STATION_KM)
              + " km from the latest of the same station, though no date of recovery is given ("
              + listing.describe(leaps)
              + "); \"each\": \"row\" counts every row");
    }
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

  /** Returns a name's latest row, and the rows that were in the water elsewhere along with it. */
  private List<SensorRow> current(List<SensorRow> group) {
    if (group.size() == 1) {
      return group;
    }
    SensorRow latest = latest(group);
    List<SensorRow> kept = new ArrayList<>(List.of(latest));

    for (SensorRow site : deployments.latestFirst(group)) {
      // Unless its recovery shows otherwise, a row near a later one was replaced by it.
      boolean sure = deployments.accompanies(site.row(), latest.row());
      boolean elsewhere = isBeyond(sure ? SAME_MOORING_KM : WIDEST_STATION_KM, site, kept);
      if (elsewhere && deployments.mayOutlast(site.row(), latest.row())) {
        kept.add(site);
        namesakes.add(site.row());
      } else if (elsewhere && !deployments.hasRecoveries()) {
        leaps.add(site.row());
      }
      if (kept.size() > MOST_NAMESAKES) {
        throw table.error(
            site.row(),
            column,
            "the station "
                + Suggestions.quote(name(site.row()))
                + " is in over "
                + MOST_NAMESAKES
                + " places at once; in the scenario, name the column of the stations (\"columns\": {\"station\": ...}) or count every row (\"each\": \"row\")");
      }
    }
    recordTie(group, kept);
    return kept;
  }

  private boolean isBeyond(double km, SensorRow site, List<SensorRow> others) {
    return site.positions().stream()
        .anyMatch(
            at ->
                others.stream()
                    .flatMap(other -> other.positions().stream())
                    .allMatch(near -> Outliers.distance(at, near, geographic) > km));
  }

  private SensorRow latest(List<SensorRow> group) {
    SensorRow first = group.get(0);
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
    return latest;
  }

  private void recordTie(List<SensorRow> group, List<SensorRow> kept) {
    SensorRow latest = kept.get(0);
    Instant last = deployments.start(latest.row());
    for (SensorRow site : group) {
      if (kept.stream().noneMatch(one -> one.positions().equals(site.positions()))
          && deployments.start(site.row()).equals(last)) {
        ties.add(latest.row());
        return;
      }
    }
  }

  private int recognise() {
    int[] sure = matching(table, SURE);
    if (sure.length > 0) {
      return sure[0];
    }
    int[] likely =
        Arrays.stream(matching(table, LIKELY)).filter(one -> eachRow || oneAtATime(one)).toArray();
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

  private static int[] matching(Table table, List<String> names) {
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
