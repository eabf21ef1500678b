package transit.report.figure;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.report.drawing.Drawing;

/** The frame of a line chart in a box of a drawing. */
record Plot(Drawing drawing, Envelope box, TickScale x, TickScale y) {
  /** The room that the ticks and the title of the y axis take. */
  static final double BESIDE = 60;

  /** The same for the x axis. */
  static final double BELOW = 40;

  Coordinate at(double xValue, double yValue) {
    return new Coordinate(
        box.getMinX() + x.part(xValue) * box.getWidth(),
        box.getMaxY() - y.part(yValue) * box.getHeight());
  }

  /** Returns a line of values as a line in the drawing. */
  List<Coordinate[]> line(Stream<Coordinate> values) {
    Coordinate[] line = values.map(v -> at(v.x, v.y)).toArray(Coordinate[]::new);
    return line.length == 0 ? List.of() : Collections.singletonList(line);
  }

  void drawY(String title) {
    for (double tick : y.ticks()) {
      double level = at(x.min(), tick).y;
      drawing.line(Style.GRID, box.getMinX(), level, box.getMaxX(), level);
      drawing.text(y.label(tick), box.getMinX() - 6, level + 4, Style.TICK.flushRight());
    }
    drawing.text(
        title, box.getMinX() - BESIDE + 10, box.centre().y, Style.LABEL.centred().turned());
    drawing.line(Style.FRAME, box.getMinX(), box.getMaxY(), box.getMaxX(), box.getMaxY());
  }

  void drawX(String title) {
    for (double tick : x.ticks()) {
      double across = at(tick, y.min()).x;
      drawing.line(Style.FRAME, across, box.getMaxY(), across, box.getMaxY() + 4);
      drawing.text(x.label(tick), across, box.getMaxY() + 17, Style.TICK.centred());
    }
    drawing.text(title, box.centre().x, box.getMaxY() + 34, Style.LABEL.centred());
  }
}
