package transit.engine.floor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import transit.api.Region;
import transit.api.Sensor;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.Encounter;
import transit.api.detection.IntervalBound;
import transit.engine.floor.Patch.Vector;
import transit.engine.freespace.Geography;
import transit.engine.sensors.ChartSight;
import transit.engine.sensors.Sensors;
import transit.engine.surface.Surface;
import transit.support.motion.SensorMotion;

/** Gives each sensor the closest floor that its model's bounds allow. Not thread-safe. */
final class SensorFloors {
  private final Sensors sensors;
  private final double[] speeds;
  private final Geography geography;
  private final ChartSight sight;
  private final VoyageTimes times;
  private final Map<Integer, ModelFloor> modelFloors = new HashMap<>();

  /**
   * A sensor that a bound can count.
   *
   * @param reachKm the chord from {@code at} beyond which it detects nothing
   * @param byAspect its floor for each aspect, if it depends on that
   * @param sharedModel as {@link AspectFloor#addTo} takes it
   * @param view what it sees, if that is limited
   * @param schedule when it is awake, if it moves or sleeps
   */
  record Source(
      Vector at,
      double reachKm,
      SensorFloor floor,
      @Nullable BoxFloor byAspect,
      int sharedModel,
      @Nullable Supplier<ChartSight.View> view,
      @Nullable SensorSchedule schedule) {
    /** Returns whether it is in reach and awake for as long as a vessel can be on a patch. */
    boolean watches(Patch patch) {
      Vector away = patch.centre.minus(at);
      double mostKm = reachKm + patch.radiusKm;
      return away.dot(away) <= mostKm * mostKm && (schedule == null || schedule.isAwake(patch));
    }

    boolean seesWhole(Patch patch) {
      return view == null || view.get().seesWhole(patch.box);
    }

    /** Returns whether it seems to see some of a patch. No proof rests on it. */
    boolean seesPart(Patch patch) {
      return view == null || view.get().seesPart(patch.box);
    }
  }

  SensorFloors(
      Sensors sensors, double[] speeds, Geography geography, ChartSight sight, VoyageTimes times) {
    this.sensors = sensors;
    this.speeds = speeds.clone();
    this.geography = geography;
    this.sight = sight;
    this.times = times;
  }

  /** Returns whether a sensor's model gives a bound that holds wherever the sensor goes. */
  boolean isBounded(int index) {
    Sensors.Model model = sensors.modelOf(index);
    return model.knowsBounds()
        || (model.knowsBoxes()
            && !(SensorMotion.moves(sensors.all().get(index))
                && model.dependsOn(Dependence.SENSOR)));
  }

  /**
   * Takes a sensor that {@link #isBounded}. One that moves counts only if nothing limits its sight.
   */
  Optional<Source> of(int index) {
    Sensor sensor = sensors.all().get(index);
    Sensors.Model model = sensors.modelOf(index);
    Surface surface = geography.surface();
    Vector at = Vector.at(sensor.at(), surface);
    double reachKm = Arrays.stream(speeds).map(model::reachKm).max().orElse(0);
    boolean limited = sight.isLimited(index);
    SensorSchedule schedule =
        SensorMotion.varies(sensor)
            ? new SensorSchedule(new SensorMotion(sensor, geography.scenario()), times, surface)
            : null;
    if (schedule != null && SensorMotion.moves(sensor)) {
      ModelFloor floor = modelFloor(index);
      SensorFloor moving =
          (patch, speed) -> {
            double[] chordsKm = schedule.chordsKm(patch);
            return floor.level(chordsKm[0], chordsKm[1], speed);
          };
      return limited
          ? Optional.empty()
          : Optional.of(
              new Source(at, reachKm + schedule.farthestKm(at), moving, null, -1, null, schedule));
    }
    BoxFloor boxes = model.knowsBoxes() ? new BoxFloor(model, sensor, speeds, surface) : null;
    boolean shared = AspectFloor.isShared(model);
    return Optional.of(
        new Source(
            at,
            reachKm,
            boxes == null || (shared && model.knowsBounds())
                ? new RangeFloor(at, modelFloor(index))
                : boxes,
            model.dependsOn(Dependence.ASPECT) ? boxes : null,
            shared ? sensors.modelIndices().get(index) : -1,
            limited ? () -> sight.of(index) : null,
            schedule));
  }

  private ModelFloor modelFloor(int index) {
    Sensors.Model model = sensors.modelOf(index);
    return modelFloors.computeIfAbsent(
        sensors.modelIndices().get(index),
        key ->
            new ModelFloor(
                model,
                model.knowsBounds() ? (IntervalBound) model.detection() : anywhere(index),
                speeds,
                geography.chart().isFlat(),
                sensors.models().size()));
  }

  /** Returns a model's bound on boxes as one on ranges, for a vessel anywhere on the chart. */
  private IntervalBound anywhere(int index) {
    BoxBound bound = (BoxBound) sensors.modelOf(index).detection();
    Sensor sensor = sensors.all().get(index);
    Region region = Patch.wholeChart(geography).compass().region;
    return (nearKm, farKm, speed) -> {
      Encounter middle = Encounter.of(0.5 * (nearKm + farKm), 0, 0, speed).withSensor(sensor);
      return bound.leastProbability(new Encounters(middle, region, nearKm, farKm, 180, 180));
    };
  }
}
