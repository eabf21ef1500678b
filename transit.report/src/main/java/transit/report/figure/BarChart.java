package transit.report.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.api.Comparison;
import transit.report.drawing.Drawing;
import transit.report.scene.Captions;

/**
 * One panel of a comparison, as rows of bars with their values written beside them. Values that
 * span decades become dots on a logarithmic scale, where the length of a bar would mean nothing.
 */
final class BarChart {
  static final double WIDTH = 420;

  private static final double GAP = 8;
  private static final double WIDEST_CATEGORY = 150;
  private static final double LINE = 14;
  private static final int LEAST_DIGITS = 3;
  private static final int MOST_DIGITS = 7;

  /** Values that differ by this factor leave the smaller one's bar too short to see. */
  private static final double DECADES = 500;

  private final Comparison.Panel panel;
  private final List<String> allSeries;
  private final Drawing drawing;
  private final boolean logarithmic;
  private final TickScale axis;
  private final double left;
  private final double right;
  private final int digits;

  private BarChart(Comparison.Panel panel, List<String> allSeries) {
    this.panel = panel;
    this.allSeries = allSeries;
    drawing = new Drawing(panel.title(), WIDTH);
    DoubleSummaryStatistics all = values().summaryStatistics();
    double leastPositive = values().filter(value -> value > 0).min().orElse(Double.NaN);
    logarithmic = all.getMin() >= 0 && all.getMax() > DECADES * leastPositive;
    axis =
        logarithmic
            ? decades(Math.log10(leastPositive), Math.log10(all.getMax()))
            : TickScale.between(Math.min(0, all.getMin()), Math.max(0, all.getMax()), 5);
    double widest = panel.categories().stream().mapToDouble(Style.LABEL::width).max().orElse(0);
    left = Style.MARGIN + Math.min(WIDEST_CATEGORY, widest) + 10;
    digits = digitsToTellApart();
    right =
        WIDTH
            - Style.MARGIN
            - values().map(v -> Style.TICK.width(Captions.figure(v, digits))).max().orElse(0);
  }

  /** Returns a panel's chart. A series has the colour of its place among all the names given. */
  static Drawing of(Comparison.Panel panel, List<String> allSeries) {
    return new BarChart(panel, allSeries).draw();
  }

  private static TickScale decades(double least, double most) {
    return new TickScale(Math.floor(least - 0.5), most, Math.ceil((most - least + 1) / 5), 1);
  }

  /** Returns the digits at which the spread of the values shows in the last two. */
  private int digitsToTellApart() {
    DoubleSummaryStatistics all = values().summaryStatistics();
    int enough = LEAST_DIGITS;
    while (enough < MOST_DIGITS
        && all.getMax() - all.getMin() < all.getMax() * Math.pow(10, 2 - enough)) {
      enough++;
    }
    return enough;
  }

  private DoubleStream values() {
    return panel.series().stream()
        .flatMap(series -> series.values().stream())
        .mapToDouble(value -> value)
        .filter(Double::isFinite);
  }

  private Drawing draw() {
    drawing.extend(6);
    String unit = panel.unit().isEmpty() ? "" : " (" + panel.unit() + ")";
    Style.paragraph(
        drawing, panel.title() + unit + (logarithmic ? ", log scale" : ""), Style.HEADING);
    if (panel.series().size() > 1) {
      Legend legend = new Legend(drawing, Style.MARGIN - 4);
      panel.series().forEach(series -> legend.patch(series.name(), colour(series)));
    }
    double bar = panel.series().size() > 1 ? 13 : 18;
    // Names of pipelines often differ only at the end, so they are wrapped and not cut.
    List<List<String>> names =
        panel.categories().stream().map(name -> Style.LABEL.wrap(name, WIDEST_CATEGORY)).toList();
    double bars = bar * panel.series().size();
    double row = GAP + Math.max(bars, LINE * names.stream().mapToInt(List::size).max().orElse(0));
    double height = row * panel.categories().size();
    double top = drawing.extend(6 + height + 26) + 6;
    for (double tick : axis.ticks()) {
      double x = place(tick);
      drawing.line(tick == 0 && !logarithmic ? Style.FRAME : Style.GRID, x, top, x, top + height);
      String label = logarithmic ? Captions.number(Math.pow(10, tick)) : axis.label(tick);
      drawing.text(label, x, top + height + 15, Style.TICK.centred());
    }
    for (int i = 0; i < panel.categories().size(); i++) {
      double baseline = top + (i + 0.5) * row + 4 - LINE * (names.get(i).size() - 1) / 2;
      for (String line : names.get(i)) {
        drawing.text(line, left - 10, baseline, Style.LABEL.flushRight());
        baseline += LINE;
      }
      double middle = top + i * row + (row - bars + bar) / 2;
      for (Comparison.Series series : panel.series()) {
        mark(series.values().get(i), middle, bar, colour(series));
        middle += bar;
      }
    }
    return drawing;
  }

  private void mark(double value, double middle, double thickness, int colour) {
    double end = logarithmic ? left : place(0);
    if (Double.isFinite(value) && !logarithmic) {
      double half = thickness / 2 - 1;
      drawing.box(new Envelope(end, place(value), middle - half, middle + half), colour, 1);
      end = Math.max(end, place(value));
    } else if (Double.isFinite(value) && value > 0) {
      Style.dot(drawing, new Coordinate(place(Math.log10(value)), middle), 4, colour);
      end = place(Math.log10(value)) + 4;
    }
    drawing.text(Captions.figure(value, digits), end + 4, middle + 4, Style.TICK.withHalo());
  }

  private double place(double onAxis) {
    return left + axis.part(onAxis) * (right - left);
  }

  private int colour(Comparison.Series series) {
    return Palette.series(panel.series().size() > 1 ? allSeries.indexOf(series.name()) : 0);
  }
}
