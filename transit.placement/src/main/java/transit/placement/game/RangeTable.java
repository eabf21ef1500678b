package transit.placement.game;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A model's mean probability between two ranges, from a table of its integral. Unlike a sample, the
 * mean moves smoothly with the site even where the model has a sharp edge.
 */
final class RangeTable {
  private static final int CELLS = 4096;

  private final double cellsPerKm;
  private final double[] integral = new double[CELLS + 2];

  RangeTable(DoubleUnaryOperator probability, double reachKm) {
    cellsPerKm = CELLS / reachKm;
    for (int cell = 0; cell < CELLS; cell++) {
      integral[cell + 1] = integral[cell] + probability.applyAsDouble((cell + 0.5) / cellsPerKm);
    }
    integral[CELLS + 1] = integral[CELLS];
  }

  double mean(double fromKm, double toKm) {
    double from = fromKm * cellsPerKm;
    double to = toKm * cellsPerKm;
    if (Math.abs(to - from) < 1) {
      return upTo(from + 1) - upTo(from);
    }
    return (upTo(to) - upTo(from)) / (to - from);
  }

  /** The radius of a disc that is as sure as the model at its best, and has the same integral. */
  double widthKm() {
    double peak = peak();
    return peak == 0 ? 0 : integral[CELLS] / peak / cellsPerKm;
  }

  /** The distance over which it would fall from its best to nothing, at its steepest. */
  double edgeKm() {
    double steepest = 0;
    for (int cell = 1; cell <= CELLS; cell++) {
      steepest = Math.max(steepest, Math.abs(at(cell) - at(cell - 1)));
    }
    return steepest == 0 ? Double.POSITIVE_INFINITY : peak() / steepest / cellsPerKm;
  }

  private double peak() {
    return IntStream.range(0, CELLS).mapToDouble(this::at).max().orElseThrow();
  }

  private double at(int cell) {
    return integral[cell + 1] - integral[cell];
  }

  private double upTo(double cells) {
    int cell = (int) Math.min(cells, CELLS);
    return integral[cell] + (cells - cell) * at(cell);
  }
}
