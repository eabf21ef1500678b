package transit.engine.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import transit.api.Region;
import transit.engine.sensors.ChartedSensor;
import transit.engine.surface.Box;

/** Sensors by where they reach, so that far ones are skipped. Immutable. */
final class SensorIndex {
  /** Those that reach most of the region. */
  final ChartedSensor[] wide;

  /** Those that do not. */
  final ChartedSensor[] local;

  /** How far each of those reaches on the chart. */
  final double[] localReaches;

  private final ReachGrid grid;

  /** Leaves out the sensors that do not reach the bounds, given each one's reach on the chart. */
  SensorIndex(List<ChartedSensor> sensors, ToDoubleFunction<ChartedSensor> reaches, Region bounds) {
    double halfSpan =
        Math.max(bounds.max().x() - bounds.min().x(), bounds.max().y() - bounds.min().y()) / 2;
    List<ChartedSensor> wideOnes = new ArrayList<>();
    List<ChartedSensor> localOnes = new ArrayList<>();
    double[] discs = new double[3 * sensors.size()];
    Box box = Box.of(bounds);
    for (ChartedSensor sensor : sensors) {
      double reach = reaches.applyAsDouble(sensor);
      if (Math.sqrt(sensor.spanSquared(box, true)) > reach) {
        continue;
      }
      if (reach >= halfSpan) {
        wideOnes.add(sensor);
      } else {
        discs[3 * localOnes.size()] = sensor.x();
        discs[3 * localOnes.size() + 1] = sensor.y();
        discs[3 * localOnes.size() + 2] = reach;
        localOnes.add(sensor);
      }
    }
    wide = wideOnes.toArray(new ChartedSensor[0]);
    local = localOnes.toArray(new ChartedSensor[0]);
    localReaches = new double[local.length];
    Arrays.setAll(localReaches, i -> discs[3 * i + 2]);
    grid = new ReachGrid(Arrays.copyOf(discs, 3 * local.length), bounds);
  }

  boolean isEmpty() {
    return wide.length + local.length == 0;
  }

  /** Returns the indices of the local sensors that may reach a point. Do not change the array. */
  int[] near(double x, double y) {
    return local.length == 0 ? ReachGrid.NONE : grid.near(x, y);
  }

  /** Returns the indices of the local sensors that may reach a box. Do not change the array. */
  int[] near(Box box) {
    return local.length == 0 ? ReachGrid.NONE : grid.near(box);
  }

  /** Returns the kth of the wide sensors followed by some local ones. */
  ChartedSensor get(int k, int[] near) {
    return k < wide.length ? wide[k] : local[near[k - wide.length]];
  }
}
