package transit.engine.flow;

import static transit.engine.flow.Expansions.T;
import static transit.engine.flow.Expansions.TT;
import static transit.engine.flow.Expansions.X;
import static transit.engine.flow.Expansions.XT;
import static transit.engine.flow.Expansions.XX;
import static transit.engine.flow.Expansions.XY;
import static transit.engine.flow.Expansions.Y;
import static transit.engine.flow.Expansions.YT;
import static transit.engine.flow.Expansions.YY;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The current as a quadratic B-spline in space and time, which rounds the corners of a grid and is
 * exact where the current is linear. Tiles are made when first needed, so the cost follows the
 * routes that are tried. Thread-safe.
 */
public final class CurrentSpline {
  private static final int KNOTS_PER_FEATURE = 6;

  /** A tile spans 2 to these powers of knots, and holds the two more that its edges need. */
  private static final int SIDE_BITS = 3;

  private static final int TIME_BITS = 2;
  private static final int SIDE = (1 << SIDE_BITS) + 2;

  /** More tiles than this, of 5 kB each, are thrown away. */
  private static final int MOST_TILES = 10_000;

  /** The second derivatives of the three weights. */
  private static final double[] BENDS = {1, -2, 1};

  final ChartCurrent current;

  private final double perKm;
  private final double perHour;
  private final int layers;
  private final Map<Tile, float[]> tiles = new ConcurrentHashMap<>();

  private record Tile(int column, int row, int period) {
    @Override
    public int hashCode() {
      return (column * 7919 + row) * 104_729 + period;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Tile tile
          && tile.column == column
          && tile.row == row
          && tile.period == period;
    }
  }

  public CurrentSpline(ChartCurrent current) {
    this.current = current;
    perKm = KNOTS_PER_FEATURE / current.featureKm;
    perHour = KNOTS_PER_FEATURE / current.featureHours;
    layers = current.isSteady() ? 1 : (1 << TIME_BITS) + 2;
  }

  /** Holds the two parts of each sample, then rows, then layers of time. */
  private float[] sample(Tile tile) {
    double[] times = new double[layers];
    for (int layer = 0; layers > 1 && layer < layers; layer++) {
      times[layer] = ((tile.period() << TIME_BITS) + layer - 0.5) / perHour;
    }
    double[] flow = new double[2 * layers];
    float[] samples = new float[2 * SIDE * SIDE * layers];
    for (int i = 0; i < SIDE * SIDE; i++) {
      double x = ((tile.column() << SIDE_BITS) + i % SIDE - 0.5) / perKm;
      double y = ((tile.row() << SIDE_BITS) + Math.floorDiv(i, SIDE) - 0.5) / perKm;
      current.velocities(x, y, times, flow);
      for (int k = 0; k < flow.length; k++) {
        samples[2 * (k / 2 * SIDE * SIDE + i) + k % 2] = (float) flow[k];
      }
    }
    return samples;
  }

  /** Reads the spline for one thread. */
  final class Reader {
    /** The expansions at the last point, of the part along x and of the part along y. */
    final double[] flowX = new double[Expansions.POINT_TERMS];

    final double[] flowY = new double[Expansions.POINT_TERMS];

    /** For x, y and the time in turn: three weights, and then their slopes. */
    private final double[] weights = new double[18];

    private Tile tile = new Tile(Integer.MIN_VALUE, 0, 0);
    private float[] samples = {};

    void moveTo(double x, double y, double time, boolean derivatives) {
      int column = weigh(x * perKm, perKm, 0);
      int row = weigh(y * perKm, perKm, 6);
      int slice = layers == 1 ? 0 : weigh(time * perHour, perHour, 12);
      if (tile.column() != column >> SIDE_BITS
          || tile.row() != row >> SIDE_BITS
          || tile.period() != slice >> TIME_BITS) {
        tile = new Tile(column >> SIDE_BITS, row >> SIDE_BITS, slice >> TIME_BITS);
        if (tiles.size() > MOST_TILES) {
          tiles.clear();
        }
        samples = tiles.computeIfAbsent(tile, CurrentSpline.this::sample);
      }
      int inside = (1 << SIDE_BITS) - 1;
      int corner =
          2
              * (((slice & ((1 << TIME_BITS) - 1)) * SIDE + (row & inside)) * SIDE
                  + (column & inside));
      if (derivatives) {
        expand(corner, flowX);
        expand(corner + 1, flowY);
      } else {
        flowX[0] = value(corner);
        flowY[0] = value(corner + 1);
      }
    }

    private int weigh(double knots, double rate, int at) {
      int cell = (int) Math.floor(knots);
      double u = knots - cell;
      weights[at] = (1 - u) * (1 - u) / 2;
      weights[at + 1] = 0.5 + u * (1 - u);
      weights[at + 2] = u * u / 2;
      weights[at + 3] = rate * (u - 1);
      weights[at + 4] = rate * (1 - 2 * u);
      weights[at + 5] = rate * u;
      return cell;
    }

    private double value(int corner) {
      double sum = 0;
      for (int layer = 0; layer < Math.min(3, layers); layer++) {
        double level = 0;
        for (int row = 0; row < 3; row++) {
          level += weights[6 + row] * alongX(corner + 2 * SIDE * (SIDE * layer + row), 0);
        }
        sum += layers == 1 ? level : weights[12 + layer] * level;
      }
      return sum;
    }

    private double alongX(int at, int first) {
      return weights[first] * samples[at]
          + weights[first + 1] * samples[at + 2]
          + weights[first + 2] * samples[at + 4];
    }

    private void expand(int corner, double[] out) {
      Arrays.fill(out, 0);
      for (int layer = 0; layer < Math.min(3, layers); layer++) {
        double level = 0;
        double byX = 0;
        double byY = 0;
        double weight = layers == 1 ? 1 : weights[12 + layer];
        for (int row = 0; row < 3; row++) {
          int at = corner + 2 * SIDE * (SIDE * layer + row);
          double value = alongX(at, 0);
          double slope = alongX(at, 3);
          double bend = (double) samples[at] - 2 * samples[at + 2] + samples[at + 4];
          level += weights[6 + row] * value;
          byX += weights[6 + row] * slope;
          byY += weights[9 + row] * value;
          out[XX] += weight * weights[6 + row] * bend * perKm * perKm;
          out[XY] += weight * weights[9 + row] * slope;
          out[YY] += weight * BENDS[row] * value * perKm * perKm;
        }
        out[0] += weight * level;
        out[X] += weight * byX;
        out[Y] += weight * byY;
        if (layers > 1) {
          out[T] += weights[15 + layer] * level;
          out[XT] += weights[15 + layer] * byX;
          out[YT] += weights[15 + layer] * byY;
          out[TT] += BENDS[layer] * level * perHour * perHour;
        }
      }
    }
  }
}
