package transit.formats.sensors;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import transit.api.format.Table;
import transit.formats.json.Json;
import transit.formats.table.Columns;
import transit.formats.text.Dates;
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
            .orElseGet(() -> recognise(DEPLOYED, UNQUALIFIED, "(deploy.*)?year"));
    recovered = listing.named("recovered").orElseGet(() -> recognise(RECOVERED));
    order = order();
  }

  /** Whether the rows have dates of deployment. */
  boolean dated() {
    return deployed >= 0;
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

  /** Returns the sites that were in the water at some time of the day, or at the instant. */
  List<SensorRow> inWater(List<SensorRow> sites, Json on) {
    Dates.Span when = on.parsed(() -> Dates.parse(on.label()));
    if (!dated()) {
      throw on.error(
          "no column of "
              + listing.file().getFileName()
              + " is known to hold the dates of deployment; name it, as \"columns\": {\"deployed\": ...}");
    }
    List<SensorRow> kept =
        sites.stream()
            .filter(site -> !start(site.row()).isAfter(when.last()))
            .filter(site -> end(site.row()).map(end -> !end.isBefore(when.first())).orElse(true))
            .toList();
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

  /** One date such as 25/04/2012 settles the order for the whole file. */
  private Dates.Order order() {
    if (listing.entry().has("dateOrder")) {
      boolean dayFirst =
          listing.entry().get("dateOrder").choice(List.of("dmy", "mdy")).equals("dmy");
      return dayFirst ? Dates.Order.DAY_FIRST : Dates.Order.MONTH_FIRST;
    }
    List<Dates.Order> shown =
        IntStream.of(deployed, recovered)
            .filter(column -> column >= 0)
            .boxed()
            .flatMap(column -> Columns.values(table, column))
            .map(Dates::order)
            .filter(one -> one != Dates.Order.UNKNOWN)
            .distinct()
            .toList();
    return shown.size() == 1 ? shown.get(0) : Dates.Order.UNKNOWN;
  }
}
