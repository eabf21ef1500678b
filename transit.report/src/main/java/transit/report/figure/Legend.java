package transit.report.figure;

import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.report.drawing.Drawing;
import transit.report.drawing.Pen;
import transit.report.scene.Captions;
import transit.report.scene.DetectionField;
import transit.report.scene.MappedArea;
import transit.report.scene.Overlay;
import transit.report.scene.Scene;

/** Keys that flow across the bottom of a drawing. */
final class Legend {
  private static final double ROW = 20;
  private static final double SYMBOL = 24;
  private static final double BAND = 38;

  private final Drawing drawing;
  private final double left;
  private double x = Double.POSITIVE_INFINITY;
  private double y;

  Legend(Drawing drawing, double left) {
    this.drawing = drawing;
    this.left = left;
  }

  void line(String text, Pen pen) {
    Coordinate at = key(text);
    drawing.line(pen, at.x - SYMBOL / 2 + 1, at.y, at.x + SYMBOL / 2 - 1, at.y);
  }

  void overlay(Overlay overlay) {
    if (!overlay.route().isEmpty()) {
      line(Captions.EARLIER_ROUTE, Style.EARLIER_ROUTE);
    }
    if (!overlay.former().isEmpty()) {
      Style.former(drawing, key(Captions.FORMER));
    }
    if (!overlay.added().isEmpty()) {
      Style.added(drawing, key(Captions.ADDED));
    }
    if (!overlay.traces().isEmpty()) {
      line(Captions.TRACES, Style.TRACE);
    }
  }

  void waypoint() {
    Coordinate at = key("Waypoint");
    Style.waypoint(drawing, new Coordinate(at.x + 4, at.y));
  }

  void noRoute() {
    Style.cross(drawing, key("No route"), Palette.ALARM);
  }

  void hold() {
    Style.hold(drawing, key(Captions.HOLD), Palette.HOLD.colour());
  }

  void vessel() {
    Style.vessel(drawing, key(Captions.VESSEL));
  }

  void pass() {
    Coordinate at = key(Captions.PASS);
    Style.pass(drawing, new Coordinate(at.x - 7, at.y), new Coordinate(at.x + 11, at.y));
  }

  /** Adds a patch of colour, and returns its box. */
  Envelope patch(String text, int colour) {
    return patch(text, colour, 1);
  }

  private Envelope patch(String text, int colour, double opacity) {
    Coordinate at = key(text);
    Envelope box = new Envelope(at.x - 8, at.x + 10, at.y - 5, at.y + 5);
    drawing.box(box, colour, opacity);
    return box;
  }

  /**
   * Adds the sensors, the current, the no-go areas that show in a viewport, and the field's scale
   * of colours.
   */
  void map(Scene scene, Viewport viewport) {
    if (!scene.sensors().isEmpty()) {
      Coordinate at = key("Sensor");
      Style.sensors(drawing, List.of(new Coordinate(at.x + 4, at.y + 1)), 6);
    }
    if (scene.scenario().sensors().stream().anyMatch(sensor -> !sensor.active().isEmpty())) {
      Coordinate at = key(Captions.ASLEEP);
      Style.sleepers(drawing, List.of(new Coordinate(at.x + 4, at.y + 1)), 6);
    }
    if (!scene.tracks().isEmpty()) {
      line(Captions.TRACK, Style.TRACK);
    }
    scene
        .current()
        .filter(current -> current.strongest() > 0)
        .ifPresent(current -> arrow(Captions.current(current, scene.quantities())));
    for (MappedArea.Kind kind :
        MapPanel.areasIn(scene, viewport).map(MappedArea::kind).distinct().toList()) {
      // On a plane the region is a plain box; on the Earth it could pass for a coast.
      if (kind != MappedArea.Kind.OUTSIDE || scene.scenario().geographic()) {
        Envelope box =
            patch(Captions.area(kind, scene.scenario()), Palette.fill(kind), Palette.opacity(kind));
        drawing.frame(
            box, Pen.of(Palette.outline(kind), kind == MappedArea.Kind.OPAQUE ? 1.2 : 0.7));
      }
    }
    scene.field().filter(field -> field.peak() > 0).ifPresent(this::bands);
  }

  private void arrow(String text) {
    drawing.stroke(
        Collections.singletonList(Style.arrow(key(text), Style.ARROW, 0)), Style.CURRENT);
  }

  private void bands(DetectionField field) {
    double top = drawing.extend(ROW + 16) + 7;
    String caption = Captions.fieldCaption(field);
    drawing.text(caption, left, top + 9.5, Style.LABEL);
    double from = left + Style.LABEL.width(caption) + 10;
    List<Double> levels = Palette.levels(field.peak());
    for (int i = 0; i < Palette.FIELD.size(); i++) {
      double edge = from + i * BAND;
      drawing.box(
          new Envelope(edge, from + Palette.FIELD.size() * BAND, top, top + 11),
          Palette.FIELD.get(i),
          1);
      drawing.text(
          i == 0 ? "0" : Captions.number(levels.get(i - 1)), edge, top + 25, Style.TICK.centred());
    }
    Envelope bar = new Envelope(from, from + Palette.FIELD.size() * BAND, top, top + 11);
    drawing.text("1", bar.getMaxX(), top + 25, Style.TICK.centred());
    drawing.frame(bar, Pen.of(Palette.MUTED, 0.5));
  }

  /** Sets a key's text, and returns the middle of the room for its symbol. */
  private Coordinate key(String text) {
    double right = drawing.width() - Style.MARGIN;
    String cut = Style.LABEL.fit(text, right - left - SYMBOL - 6);
    double width = SYMBOL + 6 + Style.LABEL.width(cut);
    if (x + width > right) {
      x = left;
      y = drawing.extend(ROW) + ROW / 2;
    }
    drawing.text(cut, x + SYMBOL + 6, y + 4, Style.LABEL);
    Coordinate middle = new Coordinate(x + SYMBOL / 2, y);
    x += width + 14;
    return middle;
  }
}
