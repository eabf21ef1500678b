package transit.report.figure;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import transit.api.Point;
import transit.report.drawing.Drawing;
import transit.report.drawing.Pen;
import transit.report.scene.Captions;
import transit.report.scene.Lines;
import transit.report.scene.Scene;
import transit.support.geometry.Angles;

/**
 * The grid of a map, in lengths or in degrees, with its labels outside the frame, and a scale bar.
 */
final class Graticule {
  /** The least room between two lines, in the drawing's units. */
  private static final double SPACING = 58;

  /** The same between meridians, whose labels are wider. */
  private static final double MERIDIAN_SPACING = 72;

  private static final int PIECES = 96;
  private static final List<Double> MINUTE_STEPS =
      List.of(1.0, 2.0, 5.0, 10.0, 20.0, 30.0, 60.0, 120.0, 300.0, 600.0, 1200.0, 1800.0);

  private final Drawing drawing;
  private final Scene scene;
  private final Viewport viewport;
  private final Envelope window;

  Graticule(Drawing drawing, Scene scene, Viewport viewport) {
    this.drawing = drawing;
    this.scene = scene;
    this.viewport = viewport;
    // Lines must run past the frame, or rounding could hide where they cross it.
    Envelope beyond = new Envelope(viewport.view());
    beyond.expandBy(1 / viewport.unitsPerKm());
    window = scene.projection().window(beyond);
  }

  /** Draws the lines and the frame, with labels below and, if asked, to the left. */
  void draw(boolean labelLeft) {
    Envelope box = viewport.box();
    Coordinate corner = new Coordinate(box.getMinX(), box.getMaxY());
    LineSegment bottom = new LineSegment(corner, new Coordinate(box.getMaxX(), box.getMaxY()));
    LineSegment left = new LineSegment(corner, new Coordinate(box.getMinX(), box.getMinY()));
    TickScale across =
        axis(
            window.getMinX(),
            window.getMaxX(),
            box.getWidth() / (scene.scenario().geographic() ? MERIDIAN_SPACING : SPACING));
    TickScale up = axis(window.getMinY(), window.getMaxY(), box.getHeight() / SPACING);
    LabelPlacer labels =
        new LabelPlacer(drawing, new Envelope(0, drawing.width(), 0, Double.MAX_VALUE));
    for (double x : across.ticks()) {
      line(new Point(x, window.getMinY()), new Point(x, window.getMaxY()), bottom)
          .ifPresent(
              at -> labels.at(label(across, x, "EW"), at.x, at.y + 15, Style.TICK.centred()));
    }
    for (double y : up.ticks()) {
      line(new Point(window.getMinX(), y), new Point(window.getMaxX(), y), left)
          .filter(at -> labelLeft)
          .ifPresent(
              at -> labels.at(label(up, y, "NS"), at.x - 5, at.y + 4, Style.TICK.flushRight()));
    }
    drawing.frame(box, Style.FRAME);
    if (!scene.scenario().geographic()) {
      drawing.text(
          Captions.heading("x", scene.quantities().lengths()),
          box.centre().x,
          box.getMaxY() + 31,
          Style.LABEL.centred());
      if (labelLeft) {
        drawing.text(
            Captions.heading("y", scene.quantities().lengths()),
            box.getMinX() - Plot.BESIDE + 10,
            box.centre().y,
            Style.LABEL.centred().turned());
      }
    }
  }

  /** Draws a bar of a round length, true at the middle of the view, and returns its box. */
  Envelope scaleBar(boolean onLeft) {
    Envelope box = viewport.box();
    Coordinate middle = viewport.view().centre();
    double unitsPerKm = viewport.unitsPerKm() * scene.projection().scale(middle.x, middle.y);
    double unit = scene.quantities().lengths().worth();
    double km = unit * TickScale.roundUp(45 / unitsPerKm / unit);
    double length = km * unitsPerKm;
    double x = onLeft ? box.getMinX() + 18 : box.getMaxX() - 18 - length;
    double y = box.getMaxY() - 17;
    Coordinate[] bar = Lines.of(x, y - 4, x, y, x + length, y, x + length, y - 4);
    Style.cased(drawing, Collections.singletonList(bar), Pen.of(Palette.INK, 1.2));
    drawing.text(
        scene.quantities().length(km), x + length / 2, y - 7, Style.LABEL.centred().withHalo());
    return new Envelope(x, x + length, y - 20, y + 2);
  }

  private TickScale axis(double min, double max, double mostTicks) {
    double least = (max - min) / mostTicks;
    if (!scene.scenario().geographic()) {
      double unit = scene.quantities().lengths().worth();
      return new TickScale(min, max, unit * TickScale.roundUp(least / unit), unit);
    }
    double minutes =
        60 * least < 1
            ? TickScale.roundUp(60 * least)
            : MINUTE_STEPS.stream().filter(step -> step >= 60 * least).findFirst().orElse(1800.0);
    return new TickScale(min, max, minutes / 60, 1);
  }

  private String label(TickScale axis, double value, String sides) {
    if (!scene.scenario().geographic()) {
      return axis.label(value);
    }
    int places = axis.step() >= 1 ? -1 : TickScale.places(60 * axis.step());
    return Captions.angle(Angles.signed(value), sides, places);
  }

  /** Draws one line of the grid, and returns where it crosses an edge of the frame. */
  private Optional<Coordinate> line(Point from, Point to, LineSegment edge) {
    Coordinate[] line = new Coordinate[PIECES + 1];
    for (int i = 0; i <= PIECES; i++) {
      double x = from.x() + (to.x() - from.x()) * i / PIECES;
      double y = from.y() + (to.y() - from.y()) * i / PIECES;
      line[i] = scene.projection().toMap(new Point(x, y));
    }
    List<Coordinate[]> placed = viewport.place(Collections.singletonList(line));
    drawing.clipped(
        viewport.box(), () -> drawing.stroke(placed, Pen.of(Palette.INK, 0.5).faded(0.16)));
    Coordinate[] points = placed.get(0);
    return IntStream.range(1, points.length)
        .mapToObj(i -> edge.intersection(new LineSegment(points[i - 1], points[i])))
        .filter(Objects::nonNull)
        .findFirst();
  }
}
