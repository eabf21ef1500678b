package transit.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.InputException;
import transit.api.Origin;
import transit.api.Point;
import transit.api.Sensor;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.DetectionProvider;
import transit.api.detection.Encounter;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.api.detection.Raster;
import transit.api.detection.Slope;
import transit.api.format.Table;
import transit.support.geometry.Angles;
import transit.support.settings.ModelSettings;
import transit.support.speeds.Speeds;

/** What every {@link DetectionProvider} must do, tried with settings that you supply. */
@ConsumerType
public abstract class DetectionConformance extends Conformance<DetectionProvider> {
  private static final int SAMPLES = 3000;

  /** What a formula may lose to rounding. */
  private static final double ROUNDING = 1e-12;

  /** What it may lose where positions are rounded too. */
  private static final double BOX_ROUNDING = 1e-9;

  /** Boxes lie within this range, and so clear of the pole. */
  private static final double FARTHEST_KM = 1000;

  /** The step of a difference, as a share of the range. */
  private static final double STEP = 1e-6;

  /** What such a difference may miss a true slope by, as a share of it. */
  private static final double SLOPE_ERROR = 1e-4;

  /** For subclasses. */
  protected DetectionConformance() {}

  /** Returns a model's keys as in a scenario, but for {@code type} and {@code maxRange}. */
  protected abstract Map<String, Object> settings();

  /** Returns the scenario's speeds, in km/h. */
  protected List<Double> speeds() {
    return List.of(8.0, 14.0);
  }

  /** Returns the table in a file that the settings name. Override it if they name one. */
  protected Table table(Path file) {
    throw new UnsupportedOperationException("override table(Path) to supply " + file);
  }

  /**
   * Returns the value of a grid that the settings name, at some km east and north of the sensor, or
   * NaN for none. Override it if they name one; the file need not exist. The grid reaches 50 km
   * each way, in cells of 0.5 km.
   */
  protected double gridValue(Path file, double eastKm, double northKm) {
    throw new UnsupportedOperationException("override gridValue to supply " + file);
  }

  /** Returns the model that the settings describe on a plane, for tests of your own. */
  protected final DetectionModel model() {
    return model(SampleSite.PLANE);
  }

  /** Returns an encounter with a sensor at the origin of the plane, for tests of your own. */
  protected static Encounter encounter(
      double rangeKm, double bearing, double aspect, double speed) {
    return Encounter.of(rangeKm, bearing, aspect, speed);
  }

  /** Every probability is from 0 to 1, and 0 beyond the reach, on a plane and on the Earth. */
  @Test
  public final void givesProbabilities() {
    for (SampleSite site : sites()) {
      assertSound(model(site), site);
    }
  }

  /** Breakpoints are finite and rise. */
  @Test
  public final void listsItsBreakpointsInOrder() {
    DetectionModel model = model();
    for (double speed : speeds()) {
      double last = 0;
      for (double range : model.breakpointsKm(speed)) {
        assertTrue(
            range >= last && Double.isFinite(range),
            "the breakpoint " + range + " km follows " + last + " km");
        last = range;
      }
    }
  }

  /** A {@link RangeModel} gives the same through both of its methods, on any bearing and aspect. */
  @Test
  public final void dependsOnRangeAloneIfItSaysSo() {
    if (model() instanceof RangeModel model) {
      for (Encounter at : encounters(model, SampleSite.PLANE)) {
        assertEquals(
            model.probability(at.rangeKm(), at.speed()),
            model.probability(at),
            ROUNDING,
            "a RangeModel's two methods differ at " + at);
      }
    }
  }

  /** A part of the encounter that it does not declare makes no difference. */
  @Test
  public final void dependsOnlyOnWhatItDeclares() {
    for (SampleSite site : sites()) {
      DetectionModel model = model(site);
      List<Encounter> encounters = encounters(model, site);
      Set<Dependence> declared = model.dependsOn();
      Set<Dependence> undeclared = EnumSet.allOf(Dependence.class);
      undeclared.removeAll(declared);
      Random random = new Random(3);
      for (Dependence part : undeclared) {
        for (Encounter at : encounters) {
          Encounter other = changed(at, part, declared, site, random);
          if (at.rangeKm() < model.reachKm(at.speed())) {
            assertEquals(
                model.probability(at),
                model.probability(other),
                ROUNDING,
                () -> site.where() + "dependsOn() leaves out " + part + ", which matters at " + at);
          }
        }
      }
    }
  }

  /** Returns an encounter that differs in one part, and in none that a model has declared. */
  private static Encounter changed(
      Encounter at, Dependence part, Set<Dependence> declared, SampleSite site, Random random) {
    double turn = 360 * random.nextDouble();
    Point elsewhere = site.position(at.rangeKm() * 2 * random.nextDouble(), turn);
    Sensor sensor = at.sensor();
    Encounter turned =
        at.withSensor(
            sensor.toBuilder().facing(Angles.compass(sensor.facing().orElse(0) + turn)).build());
    return switch (part) {
      case RANGE -> at.withRangeKm(at.rangeKm() * random.nextDouble());
      case BEARING ->
          (declared.contains(Dependence.RELATIVE_BEARING) ? turned : at)
              .withBearing(Angles.compass(at.bearing() + turn));
      case ASPECT -> at.withAspect(turn - 180);
      // A model that has the sensor has its facing too.
      case RELATIVE_BEARING -> declared.contains(Dependence.SENSOR) ? at : turned;
      case SENSOR -> at.withSensor(sensor.toBuilder().at(elsewhere).name("another").build());
      case VESSEL_POSITION -> at.withPositions(at.sensorPosition(), elsewhere);
      case TIME -> at.withTime(Math.pow(10, 4 * random.nextDouble() - 1));
    };
  }

  /** A {@link Slope} agrees with the difference on one side or on both. */
  @Test
  public final void knowsItsSlopeIfItSaysSo() {
    DetectionModel model = model();
    if (!(model instanceof Slope derivative)) {
      return;
    }
    assertTrue(model instanceof RangeModel, "only a RangeModel can have a Slope");
    RangeModel curve = (RangeModel) model;
    for (Encounter at : encounters(model, SampleSite.PLANE)) {
      double range = at.rangeKm();
      double step = STEP * range;
      if (range > 0
          && Arrays.stream(model.breakpointsKm(at.speed()))
              .noneMatch(corner -> Math.abs(corner - range) < 2 * step)) {
        double here = curve.probability(range, at.speed());
        double before = (here - curve.probability(range - step, at.speed())) / step;
        double after = (curve.probability(range + step, at.speed()) - here) / step;
        double slope = derivative.slope(range, at.speed());
        double slack = SLOPE_ERROR * Math.abs(slope) + 64 * Math.ulp(1.0) / step;
        assertTrue(
            slope >= Math.min(before, after) - slack && slope <= Math.max(before, after) + slack,
            "the slope is "
                + slope
                + " at "
                + at
                + ", but differences give "
                + (before + after) / 2);
      }
    }
  }

  /** An {@link IntervalBound} is never above the probability. A proof would be false otherwise. */
  @Test
  public final void staysAboveItsBoundsIfItHasThem() {
    DetectionModel model = model();
    if (!(model instanceof IntervalBound bound)) {
      return;
    }
    Random random = new Random(2);
    for (Encounter at : encounters(model, SampleSite.PLANE)) {
      double width = (at.rangeKm() + ROUNDING) * Math.pow(10, 1 - 4 * random.nextDouble());
      double near = Math.max(0, at.rangeKm() - width * random.nextInt(5) / 4);
      double far = Math.max(at.rangeKm(), near + width);
      double probability = model.probability(at);
      String truth =
          " from "
              + near
              + " to "
              + far
              + " km, but the probability is "
              + probability
              + " at "
              + at;
      double least = bound.leastProbability(near, far, at.speed());
      assertTrue(least <= probability + ROUNDING, "leastProbability is " + least + truth);
      double slope = (random.nextDouble() - 0.75) * probability / width;
      double line = bound.lineBelow(near, far, slope, at.speed()) + slope * (at.rangeKm() - near);
      assertTrue(line <= probability + ROUNDING, "lineBelow gives " + line + truth);
    }
  }

  /** A {@link BoxBound} is never above the probability, on a plane or on the Earth. */
  @Test
  public final void staysAboveItsBoxBoundsIfItHasThem() {
    for (SampleSite site : sites()) {
      DetectionModel model = model(site);
      if (model instanceof BoxBound bound) {
        Random random = new Random(4);
        for (Encounter middle : encounters(model, site)) {
          if (middle.rangeKm() <= FARTHEST_KM) {
            assertBelow(bound, SampleBox.around(middle, site, random), model, site);
          }
        }
      }
    }
  }

  private static void assertBelow(
      BoxBound bound, SampleBox box, DetectionModel model, SampleSite site) {
    double least = bound.leastProbability(box);
    for (Encounter at : box.members()) {
      double probability = model.probability(at);
      assertTrue(
          least <= probability + BOX_ROUNDING,
          () ->
              site.where()
                  + "leastProbability is "
                  + least
                  + " in "
                  + box.region()
                  + ", but the probability is "
                  + probability
                  + " at "
                  + at);
    }
  }

  /** A setting that makes no sense is refused with its place, or else gives a sound model. */
  @Test
  public final void refusesBadSettings() {
    for (String key : settings().keySet()) {
      for (Object bad : List.of(-1.0, 0.0, 1e9, "", List.of())) {
        Map<String, Object> spoiled = new HashMap<>(settings());
        spoiled.put(key, bad);
        try {
          assertSound(create(spoiled, SampleSite.PLANE), SampleSite.PLANE);
        } catch (InputException refused) {
          // The provider's proper answer.
        } catch (RuntimeException | AssertionError e) {
          throw new AssertionError(
              "with \""
                  + key
                  + "\": "
                  + bad
                  + " it should throw settings.error(...), but "
                  + e.getMessage(),
              e);
        }
      }
    }
  }

  /** One model gives the same answers on many threads at once as on one. */
  @Test
  public final void isThreadSafe() {
    DetectionModel model = model();
    List<Encounter> encounters = encounters(model, SampleSite.PLANE);
    Trials.assertRepeatable(
        context ->
            Collections.nCopies(20, encounters).stream()
                .flatMap(List::stream)
                .map(model::probability)
                .toList());
  }

  private void assertSound(DetectionModel model, SampleSite site) {
    assertTrue(model.resolutionKm() > 0, () -> "resolutionKm is " + model.resolutionKm());
    for (Encounter at : encounters(model, site)) {
      double probability = model.probability(at);
      double reach = model.reachKm(at.speed());
      assertTrue(
          probability >= 0 && probability <= 1,
          () -> site.where() + "the probability is " + probability + " at " + at);
      assertTrue(reach >= 0, () -> "reachKm is " + reach);
      assertTrue(
          at.rangeKm() <= reach || probability == 0,
          () -> "reachKm is " + reach + ", but the probability is " + probability + " at " + at);
    }
  }

  /** A model may refuse the Earth, as one that is typed in km would. */
  private List<SampleSite> sites() {
    try {
      model(SampleSite.EARTH);
      return List.of(SampleSite.values());
    } catch (InputException planeOnly) {
      return List.of(SampleSite.PLANE);
    }
  }

  private DetectionModel model(SampleSite site) {
    return create(settings(), site);
  }

  private DetectionModel create(Map<String, Object> given, SampleSite site) {
    ModelSettings.Source source =
        new ModelSettings.Source(
            Origin.none(),
            site == SampleSite.EARTH,
            new Speeds(speeds()),
            new ModelSettings.DataReader() {
              @Override
              public <T> T read(Path file, Class<T> type, Map<String, String> settings) {
                return type.cast(
                    type == Raster.class
                        ? site.raster((east, north) -> gridValue(file, east, north))
                        : table(file));
              }
            },
            new HashSet<>(),
            warning -> {});
    ModelSettings settings = new ModelSettings(source, "model", given);
    DetectionModel model = provider().create(settings);
    settings.finish();
    return model;
  }

  /** Returns encounters at no range, at and between the breakpoints, and from 1 m to 1000 km. */
  private List<Encounter> encounters(DetectionModel model, SampleSite site) {
    Random random = new Random(1);
    List<Encounter> encounters = new ArrayList<>();
    for (double speed : speeds()) {
      List<Double> ranges = new ArrayList<>(List.of(0.0));
      for (double corner : model.breakpointsKm(speed)) {
        double last = ranges.get(ranges.size() - 1);
        for (int i = 0; i < 8; i++) {
          ranges.add(last + (corner - last) * random.nextDouble());
        }
        ranges.add(corner);
      }
      random.doubles(SAMPLES, -3, 3).forEach(power -> ranges.add(Math.pow(10, power)));
      for (double range : ranges) {
        encounters.add(
            site.encounter(
                range, 360 * random.nextDouble(), 360 * random.nextDouble() - 180, speed));
      }
    }
    return encounters;
  }
}
