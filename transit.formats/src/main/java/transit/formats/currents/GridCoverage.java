package transit.formats.currents;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.formats.areas.CellOutlines;

/** Outlines the cells of a grid whose four corners all have data. */
final class GridCoverage {
  private final VelocityGrid grid;
  private final int firstTime;
  private final int lastTime;
  private final List<Polygon> water = new ArrayList<>();
  private boolean gapless = true;

  private GridCoverage(VelocityGrid grid, double fromHours, double toHours) {
    this.grid = grid;
    NodeAxis time = grid.time;
    firstTime = time.lastCell(time.clamp(fromHours));
    lastTime = Math.min(time.cells(), Math.max(firstTime, time.cell(time.clamp(toHours))) + 1);
  }

  /** As {@link transit.api.CurrentField#coverage}. */
  static Optional<List<Polygon>> of(
      VelocityGrid grid, Region window, double fromHours, double toHours) {
    GridCoverage coverage = new GridCoverage(grid, fromHours, toHours);
    NodeAxis x = grid.x;
    double west = window.min().x();
    double east = window.max().x();
    boolean within = x.last() - x.first() >= 360 && grid.geographic;
    int firstTurn = grid.geographic ? (int) Math.ceil((west - x.last()) / 360) : 0;
    int lastTurn = grid.geographic ? (int) Math.floor((east - x.first()) / 360) : 0;
    for (int turn = firstTurn; turn <= lastTurn; turn++) {
      coverage.outline(window, turn);
      within |= x.first() <= west - 360.0 * turn && east - 360.0 * turn <= x.last();
    }
    within &= grid.y.first() <= window.min().y() && window.max().y() <= grid.y.last();
    return within && coverage.gapless ? Optional.empty() : Optional.of(List.copyOf(coverage.water));
  }

  /** Adds the water in a window when the grid is moved east by whole turns. */
  private void outline(Region window, int turn) {
    NodeAxis x = grid.x;
    NodeAxis y = grid.y;
    int left = x.lastCell(x.clamp(window.min().x() - 360.0 * turn));
    int bottom = y.lastCell(y.clamp(window.min().y()));
    int columns = Math.max(1, x.cell(x.clamp(window.max().x() - 360.0 * turn)) + 1 - left);
    int rows = Math.max(1, y.cell(y.clamp(window.max().y())) + 1 - bottom);
    BitSet cells = new BitSet();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        cells.set(row * columns + column, hasData(left + column, bottom + row));
      }
    }
    gapless &= cells.cardinality() == rows * columns;
    UnaryOperator<List<Point>> placed =
        ring ->
            ring.stream()
                .map(at -> new Point(x(left + (int) at.x(), turn), y.node(bottom + (int) at.y())))
                .toList();
    for (Polygon outline : CellOutlines.trace(cells, columns, rows)) {
      water.add(
          new Polygon(placed.apply(outline.ring()), outline.holes().stream().map(placed).toList()));
    }
  }

  /** The two sides of a seam are rounded alike, so that no sliver lies between them. */
  private double x(int column, int turn) {
    double at = grid.x.node(column);
    boolean seam = grid.geographic && at == grid.x.first() + 360;
    return seam ? grid.x.first() + 360.0 * (turn + 1) : at + 360.0 * turn;
  }

  private boolean hasData(int column, int row) {
    for (int time = firstTime; time <= lastTime; time++) {
      // The last time is taken from the step that ends at it, so no later block is read.
      int step = time == lastTime ? Math.max(0, time - 1) : time;
      if (!grid.block(column, row, step).hasData(column, row, time)) {
        return false;
      }
    }
    return true;
  }
}
