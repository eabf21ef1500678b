package transit.support.raster;

import transit.api.Point;
import transit.api.Region;
import transit.api.detection.Raster;

/**
 * Values in cells, and the map from positions to them.
 *
 * @param west where the turn of longitudes begins that the map takes; NaN on a plane
 * @param fill the value where the grid has none
 * @param description for a note
 */
public record CellRaster(
    CellValues values, CellMap map, double west, double cellKm, double fill, String description)
    implements Raster {
  private static final double TURN = 360;

  @Override
  public double at(Point position) {
    Point cell = map.cell(wrapped(position.x()), position.y());
    double value = values.at(cell.x(), cell.y());
    return Double.isNaN(value) ? fill : value;
  }

  @Override
  public double least(Region box) {
    Extremes found = gather(box);
    return found.gap ? Math.min(found.least, fill) : found.least;
  }

  @Override
  public double most(Region box) {
    Extremes found = gather(box);
    return found.gap ? Math.max(found.most, fill) : found.most;
  }

  @Override
  public Raster orElse(double value) {
    return Double.isNaN(fill)
        ? new CellRaster(values, map, west, cellKm, value, description)
        : this;
  }

  @Override
  public double lowest() {
    return values.lowest();
  }

  @Override
  public double highest() {
    return values.highest();
  }

  @Override
  public String toString() {
    return description;
  }

  private double wrapped(double x) {
    return x < west || x > west + TURN ? x - TURN * Math.floor((x - west) / TURN) : x;
  }

  private Extremes gather(Region box) {
    Extremes found = new Extremes();
    double from = box.min().x();
    double to = box.max().x();
    if (Double.isNaN(west)) {
      gather(from, to, box, found);
    } else if (to - from >= TURN) {
      gather(west, west + TURN, box, found);
    } else {
      from = wrapped(from);
      to = wrapped(to);
      // The two ends of the turn are one meridian, which a box that reaches either may mean.
      boolean crosses = to < from || to == west + TURN || from == west;
      gather(from, to < from ? west + TURN : to, box, found);
      if (crosses) {
        gather(west, to < from ? to : west, box, found);
        gather(west + TURN, west + TURN, box, found);
      }
    }
    return found;
  }

  private void gather(double from, double to, Region box, Extremes found) {
    values.gather(map.cells(from, box.min().y(), to, box.max().y()), found);
  }
}
