package transit.report.figure;

import java.util.ArrayList;
import java.util.List;
import transit.report.drawing.Drawing;
import transit.report.drawing.Lettering;
import transit.report.scene.Captions;
import transit.report.scene.Overlay;

/** The head of a difference's figure: the figures of both plans, beside the scenario's changes. */
final class DifferenceTable {
  private static final double ROW = 18;
  private static final double COLUMN = 88;
  private static final double CHANGES_LEFT = Style.MARGIN + 4.2 * COLUMN;
  private static final int MOST_CHANGES = 8;

  private DifferenceTable() {}

  static void draw(Drawing drawing, Overlay overlay) {
    List<String> changes = changes(overlay);
    double top = drawing.extend(4 + ROW * (1 + Math.max(overlay.figures().size(), changes.size())));
    row(drawing, Overlay.HEADINGS, top + ROW, Style.TICK);
    for (int i = 0; i < overlay.figures().size(); i++) {
      row(drawing, overlay.figures().get(i), top + (i + 2) * ROW, Style.LABEL);
    }
    drawing.text("What changed", CHANGES_LEFT, top + ROW, Style.TICK);
    for (int i = 0; i < changes.size(); i++) {
      String change = Style.LABEL.fit(changes.get(i), Style.RIGHT - CHANGES_LEFT);
      drawing.text(change, CHANGES_LEFT, top + (i + 2) * ROW, Style.LABEL);
    }
  }

  private static List<String> changes(Overlay overlay) {
    List<String> all = overlay.changes().stream().map(Object::toString).toList();
    if (all.size() <= MOST_CHANGES) {
      return all.isEmpty() ? List.of(Captions.SAME_SCENARIO) : all;
    }
    List<String> first = new ArrayList<>(all.subList(0, MOST_CHANGES - 1));
    first.add("and " + (all.size() - first.size()) + " more");
    return first;
  }

  private static void row(Drawing drawing, List<String> cells, double y, Lettering lettering) {
    drawing.text(cells.get(0), Style.MARGIN, y, lettering);
    for (int i = 1; i < cells.size(); i++) {
      drawing.text(cells.get(i), Style.MARGIN + (i + 0.8) * COLUMN, y, lettering.flushRight());
    }
  }
}
