package transit.engine.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import transit.api.detection.IntervalBound;
import transit.engine.chart.Chart;
import transit.engine.field.Patch.Vector;
import transit.engine.freespace.Geography;
import transit.engine.surface.Surface;

/**
 * Levels and planes that the probability of detection never goes below in boxes of the chart, from
 * the models' interval bounds. Proofs rest on them; docs/methods/bound.md derives them.
 * Thread-safe.
 */
public final class FieldBounds {
  /** Results are lowered by this much for their rounding, which grows with the sensors in reach. */
  private static final double ROUNDED_DOWN = 1 - 1e-10;

  /** Sifting the sensors again for fewer boxes than this costs more than it saves. */
  private static final int SMALLEST_GROUP = 16;

  /**
   * The low bits of a radius that are rounded up, so that patches of nearly one size share lines.
   */
  private static final long FINE_BITS = (1L << 47) - 1;

  private static final int SEES_ALL = -1;

  private final int speeds;
  private final Chart chart;
  private final Surface surface;
  private final ChartSight sight;
  private final Source[] sources;
  private final List<String> unboundedModels;

  /** Takes the speeds in km/h. */
  public FieldBounds(Sensors sensors, double[] speeds, Geography geography, ChartSight sight) {
    this.sight = sight;
    this.speeds = speeds.length;
    chart = geography.chart();
    surface = geography.surface();
    Map<Integer, ModelFloor> floors = new HashMap<>();
    Set<String> unbounded = new TreeSet<>();
    List<Source> bounded = new ArrayList<>();
    for (int i = 0; i < sensors.all().size(); i++) {
      int index = sensors.modelIndices().get(i);
      Sensors.Model model = sensors.models().get(index);
      if (!sensors.varies(i)
          && model.knowsBounds()
          && model.detection() instanceof IntervalBound bound) {
        ModelFloor floor =
            floors.computeIfAbsent(
                index, key -> new ModelFloor(model, bound, speeds, chart.isFlat()));
        bounded.add(
            new Source(
                Vector.at(sensors.all().get(i).at(), surface),
                floor,
                sight.isLimited(i) ? i : SEES_ALL));
      } else {
        unbounded.add(model.name());
      }
    }
    sources = bounded.toArray(new Source[0]);
    unboundedModels = List.copyOf(unbounded);
  }

  /** As {@link Field#unboundedModels}. */
  public List<String> unboundedModels() {
    return unboundedModels;
  }

  /** As {@link Field#leastProbabilities}. */
  public void leastProbabilities(int count, double[] boxes, double[] out) {
    forEachBox(
        count,
        boxes,
        (box, patch, near) -> {
          for (int speed = 0; speed < speeds; speed++) {
            out[speed * count + box] = ROUNDED_DOWN * level(patch, near, speed);
          }
        });
  }

  /** As {@link Field#leastPlanes}. */
  public void leastPlanes(int count, double[] boxes, double[] out, double[] looseness) {
    Product[] products = new Product[speeds];
    Arrays.setAll(products, speed -> new Product());
    forEachBox(
        count,
        boxes,
        (box, patch, near) -> {
          multiply(patch, near, products);
          for (int speed = 0; speed < speeds; speed++) {
            looseness[speed * count + box] = products[speed].finish(out, 3 * (speed * count + box));
          }
        });
  }

  private static double level(Patch patch, Source[] near, int speed) {
    double level = 0;
    for (Source source : near) {
      double chordKm = patch.centre().distance(source.at);
      level +=
          (1 - level)
              * source.floor.level(chordKm - patch.radiusKm(), chordKm + patch.radiusKm(), speed);
    }
    return level;
  }

  /**
   * A step d from the centre changes the chord c by between n·d and n·d + |d|² / 2c, where n points
   * away from the sensor. That turns a line in the chord into a plane on the patch.
   */
  private void multiply(Patch patch, Source[] near, Product[] products) {
    double radiusKm =
        Double.longBitsToDouble(
            (Double.doubleToRawLongBits(Math.max(patch.radiusKm(), 1e-12)) | FINE_BITS) + 1);
    for (Source source : near) {
      Vector away = patch.centre().minus(source.at);
      double chordKm = Math.sqrt(away.dot(away));
      if (chordKm > source.floor.reachKm() + radiusKm) {
        continue;
      }
      ModelFloor.Lines lines = source.floor.lines(chordKm, radiusKm);
      // The lines are level where the patch may hold the sensor.
      double perKm = 1 / Math.max(chordKm, radiusKm);
      double east = away.dot(patch.east()) * perKm;
      double north = away.dot(patch.north()) * perKm;
      double mostKm = patch.slackKm() + 0.5 * radiusKm * radiusKm * perKm;
      for (int speed = 0; speed < speeds; speed++) {
        double slope = lines.slope(speed);
        double bulge = slope * (slope < 0 ? mostKm : -patch.slackKm());
        products[speed].add(
            lines.level(speed), lines.height(chordKm, speed) + bulge, slope * east, slope * north);
        products[speed].loosen(lines.looseness(speed) - bulge);
      }
    }
  }

  private void forEachBox(int count, double[] boxes, BoxWork work) {
    Patch[] patches = new Patch[count];
    Arrays.setAll(patches, box -> Patch.of(boxes, box, chart, surface));
    if (count > 0) {
      descend(
          patches,
          0,
          count,
          sources,
          Arrays.stream(sources).allMatch(source -> source.sensor == SEES_ALL)
              ? work
              : (box, patch, near) ->
                  work.run(
                      box,
                      patch,
                      Arrays.stream(near)
                          .filter(source -> sees(source, boxes, box))
                          .toArray(Source[]::new)));
    }
  }

  /** Halves the run of boxes and keeps the sensors that reach it, so neighbours are quickest. */
  private static void descend(
      Patch[] patches, int from, int to, Source[] candidates, BoxWork work) {
    int middle = (from + to) >>> 1;
    Source[] near = reaching(patches, from, to, candidates);
    if (to - from > SMALLEST_GROUP && near.length > SMALLEST_GROUP) {
      descend(patches, from, middle, near, work);
      descend(patches, middle, to, near, work);
      return;
    }
    for (int box = from; box < to; box++) {
      work.run(box, patches[box], near);
    }
  }

  private static Source[] reaching(Patch[] patches, int from, int to, Source[] candidates) {
    Vector centre = patches[(from + to) >>> 1].centre();
    double radiusKm = 0;
    for (int box = from; box < to; box++) {
      radiusKm =
          Math.max(radiusKm, patches[box].centre().distance(centre) + patches[box].radiusKm());
    }
    Source[] near = new Source[candidates.length];
    int found = 0;
    for (Source source : candidates) {
      if (source.at.distance(centre) <= source.floor.reachKm() + radiusKm) {
        near[found++] = source;
      }
    }
    return Arrays.copyOf(near, found);
  }

  /** Returns whether a sensor counts in a box: only if it sees all the water there. */
  private boolean sees(Source source, double[] boxes, int box) {
    return source.sensor == SEES_ALL
        || sight
            .of(source.sensor)
            .seesWhole(boxes[4 * box], boxes[4 * box + 1], boxes[4 * box + 2], boxes[4 * box + 3]);
  }

  /** Holds its index among the sensors only if its sight is limited. */
  private record Source(Vector at, ModelFloor floor, int sensor) {}

  private interface BoxWork {
    void run(int box, Patch patch, Source[] near);
  }

  /**
   * Combines the sensors' planes. The chance of going unseen is at most ∏(u − g·d) ≤ U·exp(−z),
   * where U = ∏u and z = Σ g·d / u; and exp(−z) ≤ 1 − z + Z²(1/2 + Z/4) wherever |z| ≤ Z ≤ 1.
   */
  private static final class Product {
    private double level;
    private double centre;
    private double east;
    private double north;
    private double looseness;

    void loosen(double own) {
      looseness += own;
    }

    void add(double ownLevel, double ownCentre, double ownEast, double ownNorth) {
      double unseen = 1 - centre;
      level += (1 - level) * ownLevel;
      east = east * (1 - ownCentre) + unseen * ownEast;
      north = north * (1 - ownCentre) + unseen * ownNorth;
      centre += unseen * ownCentre;
    }

    /**
     * Writes the plane, or the level where that is better, starts afresh, and returns its
     * looseness.
     */
    double finish(double[] out, int at) {
      double rise = Math.abs(east) + Math.abs(north);
      double z = rise / (1 - centre);
      double height = centre - rise * z * (0.5 + 0.25 * z);
      boolean tilted = z >= 0 && z <= 1 && height > level && height > rise;
      out[at] = ROUNDED_DOWN * (tilted ? height : level);
      out[at + 1] = tilted ? ROUNDED_DOWN * east : 0;
      out[at + 2] = tilted ? ROUNDED_DOWN * north : 0;
      double lost = Math.min(1, looseness) * (1 - level) + Math.max(0, centre - out[at]);
      looseness = 0;
      level = 0;
      centre = 0;
      east = 0;
      north = 0;
      return lost;
    }
  }
}
