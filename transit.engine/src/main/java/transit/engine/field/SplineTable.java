package transit.engine.field;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;

/**
 * A function of the chart as a cubic B-spline through a square grid of samples, which is smooth to
 * second order and never overshoots. Each sample is taken when first needed, so the cost follows
 * the routes that are tried. Thread-safe: a race only repeats work.
 */
final class SplineTable {
  private static final int TILE_BITS = 4;
  private static final int TILE = 1 << TILE_BITS;

  /** Tiles overlap by this many samples, so that one of them holds all 4 × 4 round a point. */
  private static final int SIDE = TILE + 3;

  private final DoubleBinaryOperator function;
  private final double spacing;
  private final Map<Long, float[]> tiles = new ConcurrentHashMap<>();

  /** Takes a function that is never negative. */
  SplineTable(DoubleBinaryOperator function, double spacing) {
    this.function = function;
    this.spacing = spacing;
  }

  /** Fills the value, and its derivatives by x, y, xx, xy and yy. */
  void expand(double x, double y, double[] terms) {
    long column = (long) Math.floor(x / spacing);
    long row = (long) Math.floor(y / spacing);
    double u = x / spacing - column;
    double v = y / spacing - row;
    // An odd multiplier spreads the hashes of neighbouring tiles.
    float[] tile =
        tiles.computeIfAbsent(
            (row >> TILE_BITS) * 0x9E3779B97F4A7C15L + (column >> TILE_BITS),
            key -> new float[SIDE * SIDE]);
    int corner = (int) ((row & (TILE - 1)) * SIDE + (column & (TILE - 1)));
    Arrays.fill(terms, 0);
    for (int j = 0; j < 4; j++) {
      double value = 0;
      double slope = 0;
      double bend = 0;
      for (int i = 0; i < 4; i++) {
        double sample = sample(tile, corner + j * SIDE + i, column + i - 1, row + j - 1);
        value += sample * weight(i, u);
        slope += sample * CubicBasis.slope(i, u);
        bend += sample * CubicBasis.bend(i, u);
      }
      terms[0] += value * weight(j, v);
      terms[1] += slope * weight(j, v) / spacing;
      terms[2] += value * CubicBasis.slope(j, v) / spacing;
      terms[3] += bend * weight(j, v) / (spacing * spacing);
      terms[4] += slope * CubicBasis.slope(j, v) / (spacing * spacing);
      terms[5] += value * CubicBasis.bend(j, v) / (spacing * spacing);
    }
  }

  /** A sample is kept with its sign bit set, which tells a known 0 from one not yet taken. */
  private double sample(float[] tile, int at, long column, long row) {
    float kept = tile[at];
    if (Float.floatToRawIntBits(kept) == 0) {
      kept = -Math.abs((float) function.applyAsDouble(column * spacing, row * spacing));
      tile[at] = kept;
    }
    return -kept;
  }

  private static double weight(int i, double u) {
    return CubicBasis.sixfold(i, u) / 6;
  }
}
