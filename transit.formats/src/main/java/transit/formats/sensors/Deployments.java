package transit.formats.sensors;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import transit.api.format.Table;
import transit.formats.json.Json;
import transit.support.table.Columns;
import transit.support.text.Dates;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/** When each row's sensor went into the water and came out. Dates are read only if they matter. */
final class Deployments {
  /** Words that a date's header may have besides the one that says which date it is. */
  private static final String FILLER =
      "(?:date|time|stamp|utc|gmt|local|day|dt|on|at|of|receiver|sensor|station|instrument)*";

  private static final String DEPLOYED =
      FILLER
          + "(?:deploy(?:ed|ment)?|install(?:ed|ation)?|(?:deployment)?start(?:ed)?|begin|from|in|set)"
          + FILLER;
  private static final String RECOVERED =
      FILLER
          + "(?:recover(?:ed|y)?|retriev(?:e|ed|al)|remov(?:ed|al)|(?:deployment)?end(?:ed)?|stop|until|to|out)"
          + FILLER;
  private static final String UNQUALIFIED = "(?:date|time|datum|fecha)" + FILLER;

  // A shapefile cuts each name to ten characters.
  private static final String CUT_DEPLOYED = "(?:deploy|deployed|install)(?:d|da|dat)|datedeplo";
  private static final String CUT_RECOVERED = "(?:recover|recovery|retrieve)(?:d|da|dat)|daterecov";

  private static final Pattern CLOCK = Pattern.compile("(?i)\\d{1,2}:\\d\\d(:\\d\\d)? ?([ap]m)?");

  /** A station's old and new sensors may both be in the water for this long. */
  private static final Duration HANDOVER = Duration.ofDays(2);

  private final Listing listing;
  private final Table table;
  private final int deployed;
  private final int recovered;
  private final Dates.Order order;

  Deployments(Listing listing) {
    this.listing = listing;
    table = listing.table();
    deployed =
        listing
            .named("deployed")
            .orElseGet(() -> recognise(DEPLOYED, CUT_DEPLOYED, UNQUALIFIED, "(deploy.*)?year"));
    recovered = listing.named("recovered").orElseGet(() -> recognise(RECOVERED, CUT_RECOVERED));
    listing.use(deployed, "deployed");
    listing.use(recovered, "recovered");
    order = listing.dateOrder(deployed, recovered);
  }

  /** Whether the rows have dates of deployment. */
  boolean dated() {
    return deployed >= 0;
  }

  /** Whether the rows have dates of recovery. */
  boolean hasRecoveries() {
    return recovered >= 0;
  }

  /** Returns sites from the latest to the earliest. */
  List<SensorRow> latestFirst(List<SensorRow> sites) {
    return sites.stream()
        .map(site -> Map.entry(start(site.row()), site))
        .sorted(Map.Entry.<Instant, SensorRow>comparingByKey().reversed())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The header of the dates of deployment, in quotes. */
  String header() {
    return listing.quoted(deployed);
  }

  /** Returns when a row was deployed; a row that does not say is the earliest of all. */
  Instant start(int row) {
    if (!dated() || table.text(row, deployed).isEmpty()) {
      return Instant.MIN;
    }
    return date(row, deployed)
        .orElseThrow(
            () ->
                table.error(
                    row,
                    deployed,
                    Suggestions.quote(table.text(row, deployed))
                        + " is not a date; write it as 2024-06-30"))
        .first();
  }

  /** Returns a test of whether a row was in the water at some time of a day, or at an instant. */
  IntPredicate inWater(Json on) {
    Dates.Span when = on.parsed(() -> Dates.parse(on.label()));
    if (!dated()) {
      throw on.error(
          "no column of "
              + listing.file().getFileName()
              + " is known to hold the dates of deployment; name it, as \"columns\": {\"deployed\": ...}");
    }
    return row ->
        !start(row).isAfter(when.last())
            && end(row).map(end -> !end.isBefore(when.first())).orElse(true);
  }

  /** Returns the sites that were in the water then. */
  List<SensorRow> inWater(List<SensorRow> sites, Json on) {
    IntPredicate inWater = inWater(on);
    List<SensorRow> kept = sites.stream().filter(site -> inWater.test(site.row())).toList();
    if (kept.isEmpty()) {
      throw on.error(
          "no sensor of " + listing.file().getFileName() + " was in the water then" + span(sites));
    }
    listing.note(
        Figures.count(kept.size(), "row")
            + " in the water on "
            + on.label()
            + ", by "
            + header()
            + (recovered < 0
                ? "; no column gives the recovery"
                : " and " + listing.quoted(recovered)));
    List<Integer> doubtful =
        kept.stream()
            .map(SensorRow::row)
            .filter(
                row ->
                    recovered >= 0 && end(row).isEmpty() && !table.text(row, recovered).isEmpty())
            .toList();
    if (!doubtful.isEmpty()) {
      listing.warn(
          "text such as "
              + Suggestions.quote(table.text(doubtful.get(0), recovered))
              + " in "
              + listing.quoted(recovered)
              + " is no date, so "
              + Figures.count(doubtful.size(), "row")
              + " counted as still in the water ("
              + listing.describe(doubtful)
              + ")");
    }
    return kept;
  }

  /** Returns whether two of the sites are apart and, as far as the dates tell, there at once. */
  boolean inTwoPlaces(List<SensorRow> sites) {
    List<SensorRow> inOrder =
        sites.stream().sorted(Comparator.comparing(site -> start(site.row()))).toList();
    for (int i = 1; i < inOrder.size(); i++) {
      SensorRow earlier = inOrder.get(i - 1);
      Instant next = start(inOrder.get(i).row());
      boolean overlap =
          next.equals(start(earlier.row()))
              || (recovered >= 0
                  && end(earlier.row()).orElse(Instant.MAX).isAfter(next.plus(HANDOVER)));
      if (overlap && !earlier.positions().equals(inOrder.get(i).positions())) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the dates say that an earlier row was not recovered when a later one began. */
  private boolean outlasts(int earlier, int later) {
    return end(earlier).filter(end -> end.minus(HANDOVER).isAfter(start(later))).isPresent();
  }

  /**
   * Returns whether two rows surely worked side by side: on the day asked for, or for half of the
   * later one's time. A relieved sensor may wait months to be recovered.
   */
  boolean accompanies(int earlier, int later) {
    Optional<Instant> middle =
        end(later)
            .filter(end -> start(later).isAfter(Instant.MIN))
            .map(end -> start(later).plus(Duration.between(start(later), end).dividedBy(2)));
    return outlasts(earlier, later)
        && (listing.entry().has("on")
            || middle.filter(end(earlier).orElseThrow()::isAfter).isPresent());
  }

  /** Returns whether, for all that the dates say, an earlier row was there with a later one. */
  boolean mayOutlast(int earlier, int later) {
    return start(earlier).equals(start(later))
        || outlasts(earlier, later)
        || (recovered >= 0 && (end(earlier).isEmpty() || listing.entry().has("on")));
  }

  private String span(List<SensorRow> sites) {
    List<Instant> starts =
        sites.stream()
            .map(site -> start(site.row()))
            .filter(Instant.MIN::isBefore)
            .sorted()
            .toList();
    return starts.isEmpty()
        ? ""
        : "; they were deployed from "
            + starts.get(0).atOffset(ZoneOffset.UTC).toLocalDate()
            + " to "
            + starts.get(starts.size() - 1).atOffset(ZoneOffset.UTC).toLocalDate();
  }

  private Optional<Instant> end(int row) {
    return recovered < 0 ? Optional.empty() : date(row, recovered).map(Dates.Span::last);
  }

  private Optional<Dates.Span> date(int row, int column) {
    String text = table.text(row, column);
    try {
      if (text.matches("(19|20)\\d\\d")) {
        return Optional.of(
            new Dates.Span(
                Dates.parse(text + "-01-01").first(), Dates.parse(text + "-12-31").last()));
      }
      return Dates.find(text, order);
    } catch (IllegalArgumentException e) {
      boolean doubt =
          order == Dates.Order.UNKNOWN && String.valueOf(e.getMessage()).contains("day-first");
      throw table.error(
          row,
          column,
          e.getMessage()
              + (doubt ? ", or give \"dateOrder\": \"dmy\" or \"mdy\" in the scenario" : ""));
    }
  }

  /** Returns the first column with one of some names that holds more than times of day; or -1. */
  private int recognise(String... names) {
    return Arrays.stream(names)
        .flatMapToInt(name -> Arrays.stream(Columns.matching(table, name)))
        .filter(column -> Columns.values(table, column).anyMatch(Deployments::mayBeDate))
        .findFirst()
        .orElse(-1);
  }

  private static boolean mayBeDate(String cell) {
    return cell.chars().filter(Character::isDigit).count() >= 4 && !CLOCK.matcher(cell).matches();
  }
}
