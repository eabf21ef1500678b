package transit.shell.map;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;

/**
 * Where a scenario's positions fall among rows and columns of characters. North is up, and the
 * Earth is drawn equirectangular, true to scale at the middle latitude.
 */
final class MapFrame {
  /** A character is about twice as tall as it is wide. */
  private static final double CELL_SHAPE = 2;

  /** The room left round a route, as a share of its extent. */
  private static final double BORDER = 0.15;

  /** A route that runs straight is still shown with this share of its length to its sides. */
  private static final double LEAST_BREADTH = 0.45;

  private static final double KM_PER_DEGREE = 111.2;
  private static final int FEWEST_CELLS = 5;

  private final boolean geographic;
  private final double west;
  private final double north;
  private final double cellWidth;
  private final double cellHeight;
  private final int columns;
  private final int rows;

  /** Frames the region on a plane; on the Earth, a track whose longitudes do not jump. */
  MapFrame(Scenario scenario, List<Point> track, int mostColumns, int mostRows) {
    geographic = scenario.geographic();
    Region box = geographic ? around(track) : scenario.region().orElseThrow();
    double middleX = (box.min().x() + box.max().x()) / 2;
    double middleY = (box.min().y() + box.max().y()) / 2;
    double shrink = geographic ? shrink(middleY) : 1;
    double width = (box.max().x() - box.min().x()) * shrink;
    double height = box.max().y() - box.min().y();
    cellHeight = Math.max(height / mostRows, width / mostColumns * CELL_SHAPE);
    cellWidth = cellHeight / CELL_SHAPE / shrink;
    columns = cells(geographic ? mostColumns : width / cellWidth, mostColumns);
    rows = cells(height / cellHeight, mostRows);
    west = middleX - columns * cellWidth / 2;
    north = middleY + rows * cellHeight / 2;
  }

  private static int cells(double wanted, int most) {
    return (int) Math.min(most, Math.max(FEWEST_CELLS, Math.ceil(wanted)));
  }

  private static double shrink(double latitude) {
    return Math.max(0.01, Math.cos(Math.toRadians(latitude)));
  }

  private static Region around(List<Point> track) {
    DoubleSummaryStatistics x = track.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = track.stream().mapToDouble(Point::y).summaryStatistics();
    double shrink = shrink((y.getMin() + y.getMax()) / 2);
    double height = y.getMax() - y.getMin();
    double size = Math.max(1 / KM_PER_DEGREE, Math.max((x.getMax() - x.getMin()) * shrink, height));
    double across = BORDER * size / shrink;
    double up = Math.max(BORDER * size, (LEAST_BREADTH * size - height) / 2);
    return new Region(
        new Point(x.getMin() - across, Math.max(-90, y.getMin() - up)),
        new Point(x.getMax() + across, Math.min(90, y.getMax() + up)));
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  /** Returns the columns from the western edge, with their fraction. */
  double column(double x) {
    return (x - west) / cellWidth;
  }

  /** Returns the rows from the northern edge, with their fraction. */
  double row(double y) {
    return (north - y) / cellHeight;
  }

  /** Returns the position at some columns and rows from the north-western corner. */
  Point position(double column, double row) {
    double y = north - row * cellHeight;
    return new Point(west + column * cellWidth, geographic ? Math.max(-90, Math.min(90, y)) : y);
  }

  /** Returns what to add to longitudes, since the frame and an outline may each run past 180°. */
  List<Double> turns() {
    return geographic ? List.of(0.0, -360.0, 360.0, -720.0, 720.0) : List.of(0.0);
  }

  /** The box round all its cells. */
  Region region() {
    return new Region(position(0, rows), position(columns, 0));
  }

  /** The width at the middle, in km. */
  double widthKm() {
    return columns * cellHeight / CELL_SHAPE * (geographic ? KM_PER_DEGREE : 1);
  }
}
