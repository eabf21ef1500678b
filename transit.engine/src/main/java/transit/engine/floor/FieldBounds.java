package transit.engine.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import transit.api.problem.Field;
import transit.engine.floor.Patch.Vector;
import transit.engine.floor.SensorFloors.Source;
import transit.engine.freespace.Geography;
import transit.engine.sensors.ChartSight;
import transit.engine.sensors.Sensors;
import transit.engine.surface.Box;
import transit.support.current.Water;

/**
 * Levels and planes that the probability of detection never goes below in boxes of the chart, from
 * the models' own bounds, and discs that hold the current. A sensor counts in a box only if it sees
 * all of it, whenever a route can be there. Proofs rest on them; docs/methods/bound.md derives
 * them. Thread-safe.
 */
public final class FieldBounds {
  /** Sifting the sensors again for fewer boxes than this costs more than it saves. */
  private static final int SMALLEST_GROUP = 16;

  private static final Staircase STAIRCASE = new Staircase(4);

  private final int speeds;
  private final Geography geography;
  private final Optional<Water> water;
  private final Source[] sources;
  private final List<String> unboundedModels;
  private final AspectFloor aspects = new AspectFloor();
  private final VoyageTimes times;

  /** Takes the speeds in km/h. */
  public FieldBounds(Sensors sensors, double[] speeds, Geography geography, ChartSight sight) {
    this.speeds = speeds.length;
    this.geography = geography;
    water = Water.of(geography.scenario());
    times = new VoyageTimes(geography);
    SensorFloors floors = new SensorFloors(sensors, speeds, geography, sight, times);
    Set<String> unbounded = new TreeSet<>();
    List<Source> bounded = new ArrayList<>();
    for (int i = 0; i < sensors.all().size(); i++) {
      if (floors.isBounded(i)) {
        floors.of(i).ifPresent(bounded::add);
      } else {
        unbounded.add(sensors.modelOf(i).name());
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
            double level = level(patch, near, speed, source -> true);
            out[speed * count + box] = PlaneProduct.ROUNDED_DOWN * level;
          }
        });
  }

  /** As {@link Field#leastPlanes}. */
  public void leastPlanes(int count, double[] boxes, double[] out, double[] looseness) {
    PlaneProduct[] products = new PlaneProduct[speeds];
    Arrays.setAll(products, speed -> new PlaneProduct());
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

  /** As {@link Field#leastPlanesByHeading}. */
  public double[][] leastPlanesByHeading(int count, double[] boxes, int headings) {
    HeadingPolygon polygon = new HeadingPolygon(headings);
    double[][] planes = new double[count][0];
    float[][] sectors = new float[2][AspectFloor.SECTORS];
    forEachBox(
        count,
        boxes,
        (box, patch, near) -> {
          if (Arrays.stream(near)
              .anyMatch(source -> source.byAspect() != null && source.watches(patch))) {
            planes[box] = byHeading(patch, near, polygon, sectors);
          }
        });
    return planes;
  }

  /** As {@link Field#currentLimits}. */
  public void currentLimits(int count, double[] boxes, double[] out) {
    double[] limits = new double[4];
    for (int box = 0; box < count; box++) {
      Patch patch = patch(boxes, box);
      PatchCompass compass = patch.compass();
      water.ifPresent(
          moving ->
              moving.limits(compass.region, times.earliest(patch), times.latest(patch), limits));
      double east = 0.5 * (limits[2] - limits[0]);
      double north = 0.5 * (limits[3] - limits[1]);
      double radius = Math.sqrt(east * east + north * north);
      compass.toChart(limits[0] + east, limits[1] + north, radius, out, 3 * box);
    }
  }

  private static double level(Patch patch, Source[] near, int speed, Predicate<Source> wanted) {
    double level = 0;
    for (Source source : near) {
      if (wanted.test(source) && source.watches(patch) && source.seesWhole(patch)) {
        level += (1 - level) * source.floor().level(patch, speed);
      }
    }
    return level;
  }

  private void multiply(Patch patch, Source[] near, PlaneProduct[] products) {
    for (Source source : near) {
      if (!source.watches(patch)) {
        continue;
      }
      if (source.seesWhole(patch)) {
        source.floor().addTo(patch, products);
      } else if (source.seesPart(patch)) {
        for (int speed = 0; speed < speeds; speed++) {
          products[speed].loosen(source.floor().peak(patch, speed));
        }
      }
    }
  }

  /** Fits each heading's plane under its values on the parts of a patch. */
  private double[] byHeading(
      Patch patch, Source[] near, HeadingPolygon polygon, float[][] sectors) {
    Patch[] parts = STAIRCASE.parts(patch);
    int headings = polygon.headings();
    double[] planes = new double[3 * speeds * headings];
    double[][] values = new double[parts.length][headings];
    double[] steps = new double[parts.length];
    for (int speed = 0; speed < speeds; speed++) {
      for (int part = 0; part < parts.length; part++) {
        fillSectors(parts[part], near, speed, sectors);
        polygon.fitUnder(sectors[0], values[part]);
      }
      for (int heading = 0; heading < headings; heading++) {
        for (int part = 0; part < parts.length; part++) {
          steps[part] = PlaneProduct.ROUNDED_DOWN * values[part][heading];
        }
        STAIRCASE.planeUnder(steps, planes, 3 * (speed * headings + heading));
      }
    }
    return planes;
  }

  /** Fills the first array with the level in each sector, and works in the second. */
  private void fillSectors(Patch patch, Source[] near, int speed, float[][] sectors) {
    double others = level(patch, near, speed, source -> source.byAspect() == null);
    Arrays.fill(sectors[0], AspectFloor.toFloat(others));
    for (Source source : near) {
      BoxFloor floor = source.byAspect();
      if (floor != null && source.watches(patch) && source.seesWhole(patch)) {
        aspects.addTo(floor, source.sharedModel(), patch, speed, sectors[0], sectors[1]);
      }
    }
  }

  private Patch patch(double[] boxes, int box) {
    return new Patch(
        new Box(boxes[4 * box], boxes[4 * box + 1], boxes[4 * box + 2], boxes[4 * box + 3]),
        geography.chart(),
        geography.surface());
  }

  private void forEachBox(int count, double[] boxes, BoxWork work) {
    Patch[] patches = new Patch[count];
    Arrays.setAll(patches, box -> patch(boxes, box));
    if (count > 0) {
      descend(patches, 0, count, sources, work);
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
    Vector centre = patches[(from + to) >>> 1].centre;
    double radiusKm = 0;
    for (int box = from; box < to; box++) {
      radiusKm = Math.max(radiusKm, patches[box].centre.distance(centre) + patches[box].radiusKm);
    }
    Source[] near = new Source[candidates.length];
    int found = 0;
    for (Source source : candidates) {
      if (source.at().distance(centre) <= source.reachKm() + radiusKm) {
        near[found++] = source;
      }
    }
    return Arrays.copyOf(near, found);
  }

  private interface BoxWork {
    void run(int box, Patch patch, Source[] near);
  }
}
