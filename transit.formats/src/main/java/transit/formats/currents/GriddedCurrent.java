package transit.formats.currents;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import transit.api.CurrentField;
import transit.api.Polygon;
import transit.api.Region;
import transit.support.text.Decimals;
import transit.support.text.Figures;

/** A current that is linear along each axis of a grid. A node with no data counts as still. */
public final class GriddedCurrent implements CurrentField {
  /** The share of a cell by which rounding may put a position off the grid's edge. */
  private static final double EDGE_SLACK = 1e-7;

  /** Widens limits, in km/h, by more than interpolation rounds. */
  private static final double ROUNDING = 1e-11;

  private final VelocityGrid grid;
  private final NodeAxis xAxis;
  private final NodeAxis yAxis;
  private final NodeAxis timeAxis;
  private final Optional<Instant> epoch;
  private final String contents;
  private final double resolutionKm;

  /** How far past the grid's edge the edge's velocity holds. */
  private final double rim;

  /** The least x that is not moved by a turn: opposite the grid's middle. */
  private final double antipode;

  /** Takes the first time's date, if it has one, and what was read in a few words. */
  GriddedCurrent(VelocityGrid grid, Optional<Instant> epoch, String contents) {
    this(grid, epoch, contents, grid.cellKm());
  }

  /** Takes the size of its features too, for a grid that is finer than its data. */
  GriddedCurrent(VelocityGrid grid, Optional<Instant> epoch, String contents, double resolutionKm) {
    this(
        grid,
        epoch,
        contents,
        resolutionKm,
        EDGE_SLACK * Math.min(grid.x.widths().getMin(), grid.y.widths().getMin()));
  }

  private GriddedCurrent(
      VelocityGrid grid,
      Optional<Instant> epoch,
      String contents,
      double resolutionKm,
      double rim) {
    this.grid = grid;
    this.epoch = epoch;
    this.contents = contents;
    this.resolutionKm = resolutionKm;
    this.rim = rim;
    xAxis = grid.x;
    yAxis = grid.y;
    timeAxis = grid.time;
    antipode = (xAxis.first() + xAxis.last()) / 2 - 180;
  }

  @Override
  public void velocity(double x, double y, double hours, double[] eastAndNorth) {
    double turned = turned(x);
    double onX = xAxis.clamp(turned);
    double onY = yAxis.clamp(y);
    if (Math.abs(onX - turned) > rim || Math.abs(onY - y) > rim) {
      eastAndNorth[0] = 0;
      eastAndNorth[1] = 0;
      return;
    }
    int column = xAxis.cell(onX);
    int row = yAxis.cell(onY);
    int step = 0;
    double later = 0;
    if (timeAxis.cells() > 0) {
      double onTime = timeAxis.clamp(hours);
      step = timeAxis.cell(onTime);
      later = timeAxis.share(step, onTime);
    }
    VelocityBlock block = grid.block(column, row, step);
    int place = block.place(column, row, step);
    double across = xAxis.share(column, onX);
    double up = yAxis.share(row, onY);
    eastAndNorth[0] = block.interpolate(place, across, up, later);
    eastAndNorth[1] = block.interpolate(place + 1, across, up, later);
  }

  private double turned(double x) {
    boolean asItIs = !grid.geographic || (x >= antipode && x < antipode + 360);
    return asItIs ? x : x - 360 * Math.floor((x - antipode) / 360);
  }

  @Override
  public void limits(Region box, double fromHours, double toHours, double[] limits) {
    Arrays.fill(limits, 0, 2, Double.POSITIVE_INFINITY);
    Arrays.fill(limits, 2, 4, Double.NEGATIVE_INFINITY);
    double west = turned(box.min().x());
    double east = box.max().x() + (west - box.min().x());
    if (grid.geographic && east >= antipode + 360) {
      widen(limits, antipode, Math.min(west, east - 360), box, fromHours, toHours);
      east = antipode + 360;
    }
    widen(limits, west, east, box, fromHours, toHours);
    for (int part = 0; part < 2; part++) {
      limits[part] -= ROUNDING;
      limits[part + 2] += ROUNDING;
    }
  }

  /**
   * A function that is linear along each axis has its extremes in a box at the corners. So they lie
   * where the box's own faces and the grid's planes inside it meet.
   */
  private void widen(
      double[] limits, double west, double east, Region box, double fromHours, double toHours) {
    double left = xAxis.clamp(west);
    double right = xAxis.clamp(east);
    double bottom = yAxis.clamp(box.min().y());
    double top = yAxis.clamp(box.max().y());
    if (left - west > rim
        || east - right > rim
        || bottom - box.min().y() > rim
        || box.max().y() - top > rim) {
      include(limits, 0, 0);
      if (west - left > rim
          || right - east > rim
          || box.min().y() - bottom > rim
          || top - box.max().y() > rim) {
        return;
      }
    }
    double end = timeAxis.clamp(toHours);
    double hours = timeAxis.clamp(fromHours);
    int step = timeAxis.lastCell(hours);
    widenAt(limits, left, right, bottom, top, step, hours);
    for (; hours < end; step++) {
      hours = Math.min(end, timeAxis.node(step + 1));
      widenAt(limits, left, right, bottom, top, step, hours);
    }
  }

  private void widenAt(
      double[] limits,
      double left,
      double right,
      double bottom,
      double top,
      int step,
      double hours) {
    double later = timeAxis.share(step, hours);
    int firstColumn = xAxis.lastCell(left);
    int lastColumn = Math.max(firstColumn, xAxis.cell(right));
    int firstRow = yAxis.lastCell(bottom);
    int lastRow = Math.max(firstRow, yAxis.cell(top));
    for (int j = firstRow; j <= lastRow + 1; j++) {
      int row = Math.min(j, lastRow);
      double up = j == firstRow ? yAxis.share(row, bottom) : j > row ? yAxis.share(row, top) : 0;
      for (int i = firstColumn; i <= lastColumn + 1; i++) {
        int column = Math.min(i, lastColumn);
        double across =
            i == firstColumn
                ? xAxis.share(column, left)
                : i > column ? xAxis.share(column, right) : 0;
        VelocityBlock block = grid.block(column, row, step);
        int place = block.place(column, row, step);
        include(
            limits,
            block.interpolate(place, across, up, later),
            block.interpolate(place + 1, across, up, later));
      }
    }
  }

  private static void include(double[] limits, double east, double north) {
    limits[0] = Math.min(limits[0], east);
    limits[1] = Math.min(limits[1], north);
    limits[2] = Math.max(limits[2], east);
    limits[3] = Math.max(limits[3], north);
  }

  @Override
  public double resolutionKm() {
    return resolutionKm;
  }

  @Override
  public double[] times() {
    return timeAxis.cells() > 0 ? timeAxis.nodes() : new double[0];
  }

  @Override
  public Optional<Instant> epoch() {
    return epoch;
  }

  @Override
  public Optional<List<Polygon>> coverage(Region window, double fromHours, double toHours) {
    return GridCoverage.of(grid, window, fromHours, toHours);
  }

  @Override
  public CurrentField continued() {
    return new GriddedCurrent(grid, epoch, contents, resolutionKm, Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean suits(boolean geographic) {
    return geographic == grid.geographic;
  }

  /** Says what was read, for the user to confirm. */
  @Override
  public String toString() {
    if (timeAxis.cells() == 0) {
      return contents + "; steady";
    }
    DoubleFunction<String> when =
        hours ->
            epoch.map(date -> Figures.after(date, hours)).orElse(Decimals.significant(hours, 6));
    return contents
        + "; "
        + timeAxis.size()
        + " times from "
        + when.apply(timeAxis.first())
        + " to "
        + when.apply(timeAxis.last())
        + (epoch.isPresent() ? " UTC" : " h");
  }
}
