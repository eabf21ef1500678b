package transit.report.scene;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The chance that every sensor misses, at the nodes of a square grid, built up a sensor at a time.
 */
public final class FieldGrid {
  private final Envelope box;
  private final double cell;
  private final int columns;
  private final int rows;
  private final double[] values;

  FieldGrid(Envelope box, double cell, DoubleBinaryOperator missSoFar) {
    this.box = box;
    this.cell = cell;
    columns = 2 + (int) (box.getWidth() / cell);
    rows = 2 + (int) (box.getHeight() / cell);
    values = new double[columns * rows];
    Arrays.setAll(
        values,
        i ->
            missSoFar.applyAsDouble(
                box.getMinX() + (i % columns) * cell,
                box.getMinY() + Math.floorDiv(i, columns) * cell));
  }

  /**
   * Multiplies in a function of x and y that is 1 outside a box, and outside a ring if that has
   * points.
   */
  void multiply(Envelope footprint, Coordinate[] ring, DoubleBinaryOperator miss) {
    int left = (int) Math.max(0, Math.ceil((footprint.getMinX() - box.getMinX()) / cell));
    int right =
        (int) Math.min(columns - 1, Math.floor((footprint.getMaxX() - box.getMinX()) / cell));
    int bottom = (int) Math.max(0, Math.ceil((footprint.getMinY() - box.getMinY()) / cell));
    int top = (int) Math.min(rows - 1, Math.floor((footprint.getMaxY() - box.getMinY()) / cell));
    double[][] crossings = crossings(ring, bottom, top);
    for (int row = bottom; row <= top; row++) {
      double[] spans = ring.length == 0 ? new double[] {left, right} : crossings[row - bottom];
      for (int i = 0; i + 1 < spans.length; i += 2) {
        double last = Math.min(right, spans[i + 1]);
        for (int column = (int) Math.max(left, Math.ceil(spans[i])); column <= last; column++) {
          values[row * columns + column] *=
              miss.applyAsDouble(box.getMinX() + column * cell, box.getMinY() + row * cell);
        }
      }
    }
  }

  /**
   * Returns the columns, rising and with their fractions, at which a ring crosses each of some
   * rows.
   */
  private double[][] crossings(Coordinate[] ring, int bottom, int top) {
    DoubleStream.Builder[] found =
        new DoubleStream.Builder[ring.length == 0 ? 0 : Math.max(0, top - bottom + 1)];
    Arrays.setAll(found, row -> DoubleStream.builder());
    for (int i = 0; i < ring.length; i++) {
      Coordinate from = ring[i];
      Coordinate to = ring[(i + 1) % ring.length];
      double fromRow = (from.y - box.getMinY()) / cell;
      double toRow = (to.y - box.getMinY()) / cell;
      double end = Math.min(top + 1, Math.max(fromRow, toRow));
      for (int row = (int) Math.max(bottom, Math.ceil(Math.min(fromRow, toRow)));
          row < end;
          row++) {
        double x = from.x + (to.x - from.x) * (row - fromRow) / (toRow - fromRow);
        found[row - bottom].add((x - box.getMinX()) / cell);
      }
    }
    return Arrays.stream(found).map(row -> row.build().sorted().toArray()).toArray(double[][]::new);
  }

  /** The probabilities of detection at the nodes. */
  DoubleStream probabilities() {
    return Arrays.stream(values).map(miss -> 1 - miss);
  }

  /** Returns the probability of detection at a point of the box. */
  public double at(double x, double y) {
    return 1 - miss(x, y);
  }

  /** Returns the chance that every sensor misses, interpolated between the nodes. */
  public double miss(double x, double y) {
    double across = Math.min((x - box.getMinX()) / cell, columns - 1);
    double up = Math.min((y - box.getMinY()) / cell, rows - 1);
    int column = Math.min((int) across, columns - 2);
    int row = Math.min((int) up, rows - 2);
    int i = row * columns + column;
    double below = values[i] + (across - column) * (values[i + 1] - values[i]);
    int j = i + columns;
    double above = values[j] + (across - column) * (values[j + 1] - values[j]);
    return below + (up - row) * (above - below);
  }
}
