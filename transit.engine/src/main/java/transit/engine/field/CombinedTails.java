package transit.engine.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import transit.api.Region;
import transit.engine.sensors.ChartedSensor;
import transit.engine.surface.Box;

/**
 * Puts the smooth tails of many sensors into one table, so that a sample asks only the few in whose
 * {@link SplitCurve#core cores} it lies.
 */
final class CombinedTails {
  /** With so many sensors in reach, a sample of a table is the cheaper. */
  private static final double WORTH_COMBINING = 8;

  /** The table is made finer until a point lies in no more cores than this, on average. */
  private static final double MOST_CORES = 2;

  private static final int FEWEST_PATCHES = 1000;

  /** A table of more patches than this would cost more than it saves. */
  private static final int MOST_PATCHES = 20_000;

  private static final double PATCH_GROWTH = 1.5;
  private static final int TRIALS_ACROSS = 10;

  private final List<ChartedSensor> sensors;
  private final double spacing;

  /** By speed, then by model. */
  private final @Nullable SplitCurve[][] splits;

  /** By model. */
  private final double[] coreSpans;

  private CombinedTails(
      List<ChartedSensor> sensors, RangeCurve[][] curves, double[] quietest, double spacing) {
    this.sensors = sensors;
    this.spacing = spacing;
    splits = new SplitCurve[curves.length][curves[0].length];
    coreSpans = new double[curves[0].length];
    for (ChartedSensor sensor : sensors) {
      int model = sensor.model();
      for (int speed = 0; speed < curves.length && splits[speed][model] == null; speed++) {
        SplitCurve split = SplitCurve.of(curves[speed][model], spacing, quietest[speed]);
        splits[speed][model] = split;
        coreSpans[model] = Math.max(coreSpans[model], split.coreSpan());
      }
    }
  }

  /**
   * Returns the kernel with its tails combined, or as it is if that would not pay. It cannot unless
   * some sensor reaches far, since a table is never exactly 0.
   */
  static Kernel ifThatPays(Kernel separate, RangeCurve[][] curves, Region region) {
    Box box = Box.of(region);
    SensorIndex all = separate.byRange.index;
    int inReach = all.wide.length + all.near(box.centreX(), (box.minY() + box.maxY()) / 2).length;
    if (all.wide.length == 0 || inReach < WORTH_COMBINING) {
      return separate;
    }
    List<ChartedSensor> sensors = new ArrayList<>(Arrays.asList(all.wide));
    sensors.addAll(Arrays.asList(all.local));
    double[] quietest = quietest(separate.byRange, box, curves.length);
    double area = box.width() * box.height();
    double longer = Math.max(box.width(), box.height());
    for (double patches = FEWEST_PATCHES; patches < MOST_PATCHES; patches *= PATCH_GROWTH) {
      CombinedTails tried =
          new CombinedTails(
              sensors, curves, quietest, Math.max(Math.sqrt(area / patches), longer / patches));
      if (tried.coreArea(area) <= MOST_CORES * area) {
        return tried.in(separate, region);
      }
    }
    return separate;
  }

  /** Returns about the least probability in a box, by speed. */
  private static double[] quietest(RangeSensors sensors, Box box, int speeds) {
    double[] least = new double[speeds];
    Arrays.fill(least, 1);
    for (int trial = 0; trial < TRIALS_ACROSS * TRIALS_ACROSS; trial++) {
      double x = box.minX() + box.width() * (trial % TRIALS_ACROSS + 0.5) / TRIALS_ACROSS;
      double y =
          box.minY() + box.height() * (Math.floorDiv(trial, TRIALS_ACROSS) + 0.5) / TRIALS_ACROSS;
      for (int speed = 0; speed < speeds; speed++) {
        least[speed] = Math.min(least[speed], 1 - sensors.miss(x, y, speed));
      }
    }
    return least;
  }

  private double coreArea(double mostEach) {
    double area = 0;
    for (ChartedSensor sensor : sensors) {
      area += Math.min(mostEach, Math.PI * coreSpans[sensor.model()] * coreSpans[sensor.model()]);
    }
    return area;
  }

  private Kernel in(Kernel separate, Region region) {
    RangeCurve[][] tails = new RangeCurve[splits.length][coreSpans.length];
    RangeCurve[][] cores = new RangeCurve[splits.length][coreSpans.length];
    for (int speed = 0; speed < splits.length; speed++) {
      for (int model = 0; model < coreSpans.length; model++) {
        SplitCurve split = splits[speed][model];
        if (split != null) {
          tails[speed][model] = split.tail();
          cores[speed][model] = split.core();
        }
      }
    }
    RangeSensors all = separate.byRange;
    MissTable table =
        new MissTable(
            all.with(all.index, tails)::multiplyOnGrid, tails.length, Box.of(region), spacing);
    List<ChartedSensor> cored = new ArrayList<>(sensors);
    cored.removeIf(sensor -> coreSpans[sensor.model()] == 0);
    SensorIndex near =
        new SensorIndex(cored, sensor -> sensor.onChart(coreSpans[sensor.model()]), region);
    return separate.combined(table, all.with(near, cores));
  }
}
