package transit.report.figure;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import transit.report.drawing.Drawing;
import transit.report.drawing.Lettering;
import transit.report.drawing.Pen;
import transit.report.scene.Lines;

/** The lettering, pens and symbols that all figures share. */
final class Style {
  /** A figure's width. Printed 180 mm wide, its smallest text is then 7 points. */
  static final double WIDTH = 860;

  static final double MARGIN = 18;

  /** The edges of a figure's maps and charts. */
  static final double LEFT = MARGIN + Plot.BESIDE;

  static final double RIGHT = WIDTH - MARGIN;

  static final Lettering TITLE = Lettering.of(18, Palette.INK).inBold();
  static final Lettering HEADING = Lettering.of(13, Palette.INK).inBold();
  static final Lettering BODY = Lettering.of(13, Palette.INK);
  static final Lettering LABEL = Lettering.of(12, Palette.INK);
  static final Lettering TICK = Lettering.of(11.5, Palette.MUTED);

  static final Lettering WAYPOINT = Lettering.of(10.5, Palette.blue(1)).withHalo();
  static final Pen FRAME = Pen.of(Palette.MUTED, 0.8);
  static final Pen GRID = Pen.of(Palette.RULE, 0.8);
  static final Pen NETWORK = Pen.of(Palette.INK, 1.3).dashed(0.1, 3.2);
  static final Pen ALTERNATIVE = Pen.of(Palette.INK, 0.9).faded(0.6).dashed(5, 4);

  static final Pen EARLIER_ROUTE = Pen.of(Palette.EARLIER, 2.4).dashed(6, 5.5);
  static final Pen EARLIER_CURVE = Pen.of(Palette.EARLIER, 1.4).dashed(4, 3.5);
  static final Pen TRACE = Pen.of(Palette.EARLIER, 1.2);

  static final Pen TRACK = Pen.of(Palette.INK, 1).faded(0.8);
  static final Pen PASS = Pen.of(Palette.INK, 1).dashed(2, 2.5);
  static final Pen CURRENT = Pen.of(Palette.CURRENT, 0.9);

  /** The length of the arrow for the strongest current. */
  static final double ARROW = 22;

  private static final double LEADING = 1.45;
  private static final int ROUND = 24;

  private Style() {}

  /** Returns a new figure with its title set. */
  static Drawing titled(String title) {
    Drawing drawing = new Drawing(title, WIDTH);
    drawing.extend(MARGIN - 6);
    paragraph(drawing, TITLE.fit(title, 2 * WIDTH), TITLE);
    return drawing;
  }

  /** Adds text across the bottom of a drawing. */
  static void paragraph(Drawing drawing, String text, Lettering lettering) {
    for (String line : lettering.wrap(text, drawing.width() - 2 * MARGIN)) {
      double top = drawing.extend(LEADING * lettering.size());
      drawing.text(line, MARGIN, top + 1.1 * lettering.size(), lettering);
    }
  }

  /** Draws lines with a white edge, so that they stand out on any colour. */
  static void cased(Drawing drawing, List<Coordinate[]> lines, Pen pen) {
    drawing.stroke(lines, Pen.of(Palette.WHITE, pen.width() + 2.4));
    drawing.stroke(lines, pen);
  }

  static void sensors(Drawing drawing, List<Coordinate> points, double radius) {
    List<Coordinate[]> triangles = points.stream().map(at -> polygon(at, radius, 3)).toList();
    if (radius > 3) {
      drawing.stroke(triangles, Pen.of(Palette.WHITE, 2));
    }
    drawing.fill(triangles, Palette.INK, 1);
  }

  static void sleepers(Drawing drawing, List<Coordinate> points, double radius) {
    List<Coordinate[]> triangles = points.stream().map(at -> polygon(at, 0.9 * radius, 3)).toList();
    drawing.fill(triangles, Palette.WHITE, 1);
    drawing.stroke(triangles, Pen.of(Palette.INK, radius / 5));
  }

  /**
   * Returns the outline of a sector of view, in degrees clockwise from up; of all round, one ray.
   */
  static Coordinate[] sector(Coordinate at, double direction, double width, double radius) {
    int steps = width < 360 ? ROUND : 0;
    Coordinate[] ring = new Coordinate[steps + 3];
    Arrays.fill(ring, at);
    for (int i = 0; i <= steps; i++) {
      double angle = Math.toRadians(direction + (steps == 0 ? 0 : width * i / steps - width / 2));
      ring[i + 1] =
          new Coordinate(at.x + radius * Math.sin(angle), at.y - radius * Math.cos(angle));
    }
    return ring;
  }

  /** Returns the line of an arrow that is centred on a point and runs so far right and down. */
  static Coordinate[] arrow(Coordinate at, double right, double down) {
    double x = at.x + right / 2;
    double y = at.y + down / 2;
    double head = Math.min(0.4, 4.5 / Math.hypot(right, down));
    return Lines.of(
        x - right,
        y - down,
        x,
        y,
        x - head * (right + down / 2),
        y - head * (down - right / 2),
        x,
        y,
        x - head * (right - down / 2),
        y - head * (down + right / 2));
  }

  /** Rings a place where the vessel holds position. */
  static void hold(Drawing drawing, Coordinate at, int colour) {
    cased(drawing, Collections.singletonList(polygon(at, 7.5, ROUND)), Pen.of(colour, 2));
  }

  static void vessel(Drawing drawing, Coordinate at) {
    dot(drawing, at, 5.5, Palette.INK);
    drawing.fill(Collections.singletonList(polygon(at, 4, ROUND)), Palette.VESSEL, 1);
  }

  /** Marks where a moving sensor is at its closest approach, and joins that to the route. */
  static void pass(Drawing drawing, Coordinate sensor, Coordinate vessel) {
    drawing.line(PASS, sensor.x, sensor.y, vessel.x, vessel.y);
    List<Coordinate[]> diamond = Collections.singletonList(polygon(sensor, 3.6, 4));
    drawing.fill(diamond, Palette.WHITE, 1);
    drawing.stroke(diamond, Pen.of(Palette.INK, 1.2));
  }

  static void dot(Drawing drawing, Coordinate at, double radius, int colour) {
    drawing.fill(Collections.singletonList(polygon(at, radius + 1.2, ROUND)), Palette.WHITE, 1);
    drawing.fill(Collections.singletonList(polygon(at, radius, ROUND)), colour, 1);
  }

  static void waypoint(Drawing drawing, Coordinate at) {
    drawing.fill(Collections.singletonList(polygon(at, 2.9, ROUND)), Palette.INK, 1);
    drawing.fill(Collections.singletonList(polygon(at, 1.9, ROUND)), Palette.WHITE, 1);
  }

  /** Marks where a sensor or an end stood in the earlier plan. */
  static void former(Drawing drawing, Coordinate at) {
    cross(drawing, at, Palette.EARLIER);
  }

  static void cross(Drawing drawing, Coordinate at, int colour) {
    cased(
        drawing,
        List.of(
            Lines.of(at.x - 4, at.y - 4, at.x + 4, at.y + 4),
            Lines.of(at.x - 4, at.y + 4, at.x + 4, at.y - 4)),
        Pen.of(colour, 2));
  }

  /** Rings a sensor that the earlier plan lacks. */
  static void added(Drawing drawing, Coordinate at) {
    cased(drawing, Collections.singletonList(polygon(at, 8.5, ROUND)), TRACE);
  }

  static void start(Drawing drawing, Coordinate at) {
    dot(drawing, at, 5.5, Palette.INK);
    dot(drawing, at, 2.2, Palette.WHITE);
  }

  static void goal(Drawing drawing, Coordinate at) {
    start(drawing, at);
    dot(drawing, at, 2, Palette.INK);
  }

  /** Returns a regular polygon with a corner at the top. */
  private static Coordinate[] polygon(Coordinate centre, double radius, int corners) {
    Coordinate[] ring = new Coordinate[corners + 1];
    for (int i = 0; i <= corners; i++) {
      double angle = 2 * Math.PI * i / corners;
      ring[i] =
          new Coordinate(centre.x + radius * Math.sin(angle), centre.y - radius * Math.cos(angle));
    }
    return ring;
  }
}
