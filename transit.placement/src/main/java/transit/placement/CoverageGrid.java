package transit.placement;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import transit.api.Context;
import transit.api.Point;
import transit.api.format.Grid;
import transit.support.numerics.Parallel;

/** A quantity at the centre of each cell of a box, north up. Immutable. */
final class CoverageGrid implements Grid {
  private final int columns;
  private final int rows;
  private final Placement placement;
  private final boolean geographic;
  private final String variable;
  private final float[] values;

  /** Works out every cell, or as many rows as there is time for; the rest have no value. */
  CoverageGrid(
      CoverageFrame frame, String variable, ToDoubleFunction<Point> quantity, Context context) {
    columns = frame.columns();
    rows = frame.rows();
    placement = frame.placement();
    geographic = frame.geographic();
    this.variable = variable;
    float[] cells = new float[columns * rows];
    Arrays.fill(cells, Float.NaN);
    Parallel.forEach(
        rows,
        context.threads(),
        row -> {
          context.progress("row " + (row + 1) + " of " + frame.rows());
          for (int column = 0; column < frame.columns() && !context.shouldStop(); column++) {
            cells[row * frame.columns() + column] =
                (float) quantity.applyAsDouble(frame.centre(column, row));
          }
        });
    values = cells;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public Placement placement() {
    return placement;
  }

  @Override
  public float[] read(int firstColumn, int firstRow, int width, int height) {
    float[] window = new float[width * height];
    for (int row = 0; row < height; row++) {
      System.arraycopy(
          values, (firstRow + row) * columns + firstColumn, window, row * width, width);
    }
    return window;
  }

  @Override
  public String coordinateSystem() {
    return geographic ? "EPSG:4326" : "";
  }

  @Override
  public String variable() {
    return variable;
  }
}
