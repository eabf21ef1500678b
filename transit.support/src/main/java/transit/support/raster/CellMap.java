package transit.support.raster;

import transit.api.Point;
import transit.api.Region;
import transit.api.format.Grid;

/**
 * Takes a scenario's positions to a grid's columns, as x, and rows, as y. The first cell runs from
 * 0 to 1 in both. Thread-safe.
 */
public interface CellMap {
  /** Stands for any place off the grid. */
  Point OUTSIDE = new Point(-1, -1);

  /** Returns the column and the row of a position. */
  Point cell(double x, double y);

  /** Returns a rectangle that holds the columns and rows of all the positions in a box. */
  Region cells(double west, double south, double east, double north);

  /** Returns the map of a grid that is placed in the scenario's own coordinates. */
  static CellMap affine(Grid.Placement placement) {
    return new AffineCells(placement);
  }
}
