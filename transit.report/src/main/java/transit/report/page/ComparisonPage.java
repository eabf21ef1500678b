package transit.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import transit.api.Comparison;
import transit.report.drawing.Drawing;
import transit.report.drawing.SvgCanvas;
import transit.report.figure.ComparisonFigure;
import transit.report.scene.Captions;

/** The page of a comparison: each panel's chart, with its figures as a table. */
public final class ComparisonPage {
  private static final int DIGITS = 7;

  private ComparisonPage() {}

  public static String of(Comparison comparison) {
    List<Drawing> charts = ComparisonFigure.charts(comparison);
    return Page.of(
        comparison.title(),
        "",
        html -> {
          Runnable panels =
              () -> {
                for (int i = 0; i < charts.size(); i++) {
                  panel(html, comparison.panels().get(i), charts.get(i));
                }
              };
          html.element("div", panels, "class", "charts").notes(comparison.notes());
        });
  }

  private static void panel(Html html, Comparison.Panel panel, Drawing chart) {
    List<String> headings = new ArrayList<>(List.of(panel.unit()));
    panel.series().forEach(series -> headings.add(series.name()));
    Runnable rows =
        () -> IntStream.range(0, panel.categories().size()).forEach(i -> row(html, panel, i));
    Runnable figures = () -> html.element("summary", "As a table").table("figures", headings, rows);
    html.element(
        "section",
        () -> html.trusted(SvgCanvas.of(chart)).element("details", figures),
        "class",
        "card");
  }

  private static void row(Html html, Comparison.Panel panel, int category) {
    html.element(
        "tr",
        () -> {
          html.cells(panel.categories().get(category));
          panel
              .series()
              .forEach(
                  series -> html.cells(Captions.figure(series.values().get(category), DIGITS)));
        });
  }
}
