package transit.detection.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import transit.api.detection.Settings;
import transit.api.format.Table;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/**
 * Reads a range test in any of its three usual forms: counts of transmissions sent and detected,
 * the share detected, or one row for each transmission.
 */
public final class TrialFile {
  private static final Set<String> DETECTED =
      Set.of(
          "detected",
          "detections",
          "detection",
          "detects",
          "det",
          "dets",
          "received",
          "heard",
          "observed",
          "hits",
          "success",
          "successes");
  private static final Set<String> SENT =
      Set.of("emitted", "expected", "transmitted", "sent", "possible");

  /** These mean "sent" only where no other word says "detected", unlike in "pings heard". */
  private static final Set<String> COUNT =
      Set.of("transmissions", "emissions", "pings", "trials", "attempts", "total", "n");

  private static final Set<String> YES = Set.of("1", "true", "t", "yes", "y");
  private static final Set<String> NO = Set.of("0", "false", "f", "no", "n");

  /** Echoes and a miscounted reference push a share a little over 1, but not this far. */
  private static final double MOST_SHARE = 1.5;

  /** Two columns that differ by less hold the same shares, rounded differently. */
  private static final double ROUNDING = 0.006;

  private final Settings settings;
  private final Table table;
  private final ModelColumns columns;
  private final ColumnName range;
  private final double kmPerUnit;
  private final List<RangeTrial> trials = new ArrayList<>();
  private final String source;
  private int capped;

  public TrialFile(Settings settings) {
    this.settings = settings;
    table = settings.table("file");
    columns = new ModelColumns(settings, table);
    range = columns.range();
    kmPerUnit = columns.kmPerUnit(range);
    source = read();
  }

  /** A trial for each row that has data. */
  public List<RangeTrial> trials() {
    return trials;
  }

  /** Says which rows and columns were used. */
  public String summary() {
    int blank = table.rows() - trials.size();
    return trials.size()
        + " rows of "
        + source
        + " against "
        + range.quoted()
        + (capped == 0 ? "" : ", " + capped + " above 100% taken as 100%")
        + (blank == 0 ? "" : ", " + blank + " more without data left out");
  }

  private String read() {
    List<ColumnName> shares = columns.candidates("probability", ColumnName::isShare);
    List<ColumnName> detected =
        columns.candidates(
            "detected", h -> h.mentions(DETECTED) && !h.mentions(SENT) && isCount(h));
    List<ColumnName> sent =
        columns.candidates(
            "sent",
            h -> (h.mentions(SENT) || (h.mentions(COUNT) && !h.mentions(DETECTED))) && isCount(h));
    if (columns.named("probability").isEmpty()) {
      boolean counts = !detected.isEmpty() && !sent.isEmpty();
      if (counts || columns.named("sent").isPresent()) {
        return readCounts(columns.only("detected", detected), columns.only("sent", sent));
      }
      if (columns.named("detected").isPresent() || (shares.isEmpty() && !detected.isEmpty())) {
        return readTransmissions(columns.only("detected", detected));
      }
    }
    return readShares(shares);
  }

  private boolean isCount(ColumnName header) {
    return !header.isShare() && !header.equals(range);
  }

  private String readCounts(ColumnName detected, ColumnName sent) {
    for (int row = 0; row < table.rows(); row++) {
      double count =
          columns.filled(row, range, detected, sent) ? columns.notNegative(row, sent) : 0;
      if (count > 0) {
        add(row, columns.notNegative(row, detected) / count, count);
      }
    }
    return detected.quoted() + " out of " + sent.quoted();
  }

  private String readTransmissions(ColumnName detected) {
    for (int row = 0; row < table.rows(); row++) {
      if (columns.filled(row, range, detected)) {
        String cell = table.text(row, detected.column()).toLowerCase(Locale.ROOT);
        if (!YES.contains(cell) && !NO.contains(cell)) {
          throw table.error(
              row,
              detected.column(),
              "expected 1 or 0, not "
                  + Suggestions.quote(cell)
                  + "; counts need a column of the number sent: \"columns\": {\"sent\": ...}");
        }
        add(row, YES.contains(cell) ? 1 : 0, 1);
      }
    }
    return detected.quoted();
  }

  private String readShares(List<ColumnName> candidates) {
    boolean twins = candidates.size() > 1 && allAgree(candidates);
    ColumnName header = twins ? candidates.get(0) : columns.only("probability", candidates);
    double[] cells = cells(header);
    double whole = twins ? evidentWhole(cells) : whole(header, cells);
    for (int row = 0; row < table.rows(); row++) {
      if (columns.filled(row, range, header)) {
        if (cells[row] > MOST_SHARE * whole) {
          throw table.error(
              row,
              header.column(),
              Decimals.plain(cells[row])
                  + " is not a share from 0 to "
                  + Decimals.plain(whole)
                  + (whole == 1 ? "; for percentages add \"probabilityUnit\": \"percent\"" : ""));
        }
        add(row, cells[row] / whole, 1);
      }
    }
    return header.quoted() + (whole == 1 ? "" : " (per cent)");
  }

  /** Returns the value that stands for certain detection: 1 or 100. */
  private double whole(ColumnName header, double[] cells) {
    if (settings.has("probabilityUnit")) {
      return settings.choice("probabilityUnit", "fraction", "percent").equals("percent") ? 100 : 1;
    }

    if (header.isPercent() && evidentWhole(cells) == 1) {
      throw settings.error(
          "file",
          "the column "
              + header.quoted()
              + " is named as a percentage but looks like a fraction;"
              + " add \"probabilityUnit\": \"fraction\" or \"percent\"");
    }
    // One slip among fractions must not turn them all into percentages.
    long large = Arrays.stream(cells).filter(cell -> cell > MOST_SHARE).count();
    long positive = Arrays.stream(cells).filter(cell -> cell > 0).count();
    return header.isPercent() || 2 * large > positive ? 100 : 1;
  }

  private static double evidentWhole(double[] cells) {
    return Arrays.stream(cells).anyMatch(cell -> cell > MOST_SHARE) ? 100 : 1;
  }

  private boolean allAgree(List<ColumnName> headers) {
    double[] first = cells(headers.get(0));
    double firstWhole = evidentWhole(first);
    for (ColumnName header : headers) {
      double[] other = cells(header);
      double whole = evidentWhole(other);
      if (IntStream.range(0, first.length)
          .anyMatch(row -> Math.abs(first[row] / firstWhole - other[row] / whole) > ROUNDING)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a column's numbers, with NaN for rows that have no data. */
  private double[] cells(ColumnName header) {
    return IntStream.range(0, table.rows())
        .mapToDouble(
            row ->
                columns.filled(row, range, header) ? columns.notNegative(row, header) : Double.NaN)
        .toArray();
  }

  private void add(int row, double share, double weight) {
    capped += share > 1 ? 1 : 0;
    trials.add(
        new RangeTrial(columns.notNegative(row, range) * kmPerUnit, Math.min(share, 1), weight));
  }
}
