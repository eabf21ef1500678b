package transit.formats.areas;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import transit.api.Point;
import transit.api.Region;
import transit.api.format.Grid;
import transit.support.geometry.Angles;

/**
 * A block of a grid's cells. In a grid that goes round the world, its columns may run past either
 * edge, and are then those of the other side.
 */
record GridWindow(int left, int top, int columns, int rows) {
  /** A box is sampled on a lattice of this many steps, since a projection bends its edges. */
  private static final int STEPS = 32;

  /** The share of a window's size that is added for what the edges bulge between samples. */
  private static final double BULGE = 0.02;

  /** A degree of latitude is never shorter, nor one of longitude divided by the cosine. */
  private static final double KM_PER_DEGREE = 110;

  /** 64 MB of values, and enough rows that few chunks are unpacked twice. */
  private static final int BAND_CELLS = 1 << 24;

  /** Returns every cell; round the world, also the first column again, so that the ends overlap. */
  static GridWindow whole(GridFrame frame) {
    Grid grid = frame.grid();
    return new GridWindow(0, 0, Math.max(grid.columns(), frame.period() + 1), grid.rows());
  }

  /** Returns at least the cells within some km of a region. */
  static GridWindow around(Region region, double km, GridFrame frame) {
    List<Point> samples = new ArrayList<>();
    for (Point position : lattice(region, km, frame.geographic())) {
      Optional<Point> own = frame.coordinates(position);
      if (own.isEmpty()) {
        return whole(frame);
      }
      Point at = own.get();
      samples.add(frame.inDegrees() ? new Point(Angles.near(at.x(), position.x()), at.y()) : at);
    }
    Grid grid = frame.grid();
    if (frame.period() > 0) {
      GridWindow box = enclosing(samples, 0, grid);
      GridWindow band = box.clipped(box.left, box.left + box.columns, grid.rows());
      return band.columns < frame.period()
          ? band
          : new GridWindow(0, band.top, whole(frame).columns, band.rows);
    }
    return (frame.inDegrees() ? List.of(-360, 0, 360) : List.of(0))
        .stream()
            .map(turn -> enclosing(samples, turn, grid).clipped(0, grid.columns(), grid.rows()))
            .filter(window -> window.cells() > 0)
            .reduce(GridWindow::union)
            .orElse(new GridWindow(0, 0, 0, 0));
  }

  /** Takes a cell's index in the window, row by row, and its value. */
  interface CellVisitor {
    void visit(int cell, float value);
  }

  /** Reads the cells, a band of rows at a time. */
  void forEachCell(GridFrame frame, CellVisitor visitor) {
    Grid grid = frame.grid();
    int period = frame.period();
    for (int x = 0; x < columns; ) {
      int column = left + x;
      if (column < 0 || column >= grid.columns()) {
        column = Math.floorMod(column, period);
      }
      int width = Math.min(columns - x, grid.columns() - column);
      int band = Math.max(1, BAND_CELLS / width);
      for (int y = 0; y < rows; y += band) {
        int height = Math.min(band, rows - y);
        float[] values = grid.read(column, top + y, width, height);
        for (int row = 0; row < height; row++) {
          int first = (y + row) * columns + x;
          for (int i = 0; i < width; i++) {
            visitor.visit(first + i, values[row * width + i]);
          }
        }
      }
      x += width;
    }
  }

  long cells() {
    return (long) columns * rows;
  }

  boolean contains(GridWindow other) {
    return other.left >= left
        && other.top >= top
        && other.left + other.columns <= left + columns
        && other.top + other.rows <= top + rows;
  }

  private static List<Point> lattice(Region region, double km, boolean geographic) {
    double west = region.min().x();
    double width = region.max().x() - west;
    double south = region.min().y() - km;
    double north = region.max().y() + km;
    double aside = km;
    if (geographic) {
      width += width < 0 ? 360 : 0;
      south = Math.max(-90, region.min().y() - km / KM_PER_DEGREE);
      north = Math.min(90, region.max().y() + km / KM_PER_DEGREE);
      double cosine = Math.cos(Math.toRadians(Math.max(-south, north)));
      aside = Math.min((360 - width) / 2, km / (KM_PER_DEGREE * cosine));
      west = Angles.signed(west + width / 2) - width / 2;
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      for (int j = 0; j <= STEPS; j++) {
        points.add(
            new Point(
                west - aside + (width + 2 * aside) * i / STEPS,
                south + (north - south) * j / STEPS));
      }
    }
    return points;
  }

  private static GridWindow enclosing(List<Point> samples, double shift, Grid grid) {
    DoubleSummaryStatistics columns = new DoubleSummaryStatistics();
    DoubleSummaryStatistics rows = new DoubleSummaryStatistics();
    for (Point sample : samples) {
      Point cell = grid.placement().columnAndRow(new Point(sample.x() + shift, sample.y()));
      columns.accept(cell.x());
      rows.accept(cell.y());
    }
    double across = 1 + BULGE * (columns.getMax() - columns.getMin());
    double down = 1 + BULGE * (rows.getMax() - rows.getMin());
    int left = index(columns.getMin() - across);
    int top = index(rows.getMin() - down);
    return new GridWindow(
        left,
        top,
        index(columns.getMax() + across) + 1 - left,
        index(rows.getMax() + down) + 1 - top);
  }

  /** Rounds down, to a range in which sums of indices do not overflow. */
  private static int index(double at) {
    return (int) Math.floor(Math.max(-1e9, Math.min(1e9, at)));
  }

  private GridWindow clipped(int firstColumn, int endColumn, int endRow) {
    int x = Math.max(left, firstColumn);
    int y = Math.max(top, 0);
    return new GridWindow(
        x,
        y,
        Math.max(0, Math.min(left + columns, endColumn) - x),
        Math.max(0, Math.min(top + rows, endRow) - y));
  }

  private GridWindow union(GridWindow other) {
    int x = Math.min(left, other.left);
    int y = Math.min(top, other.top);
    return new GridWindow(
        x,
        y,
        Math.max(left + columns, other.left + other.columns) - x,
        Math.max(top + rows, other.top + other.rows) - y);
  }
}
