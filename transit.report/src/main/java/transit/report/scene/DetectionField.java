package transit.report.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;

/** The probability that any sensor detects the vessel, anywhere on the map. */
public final class DetectionField {
  /** A page carries all the profiles, so many models must share this many samples. */
  private static final int ALL_SAMPLES = 150_000;

  /** The most that the sensors left out for being far away can add up to. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The evaluations for one grid, a fraction of a second's work; a grid is coarsened to fit. */
  private static final double MOST_WORK = 2e7;

  private final MapProjection projection;
  private final List<MappedSensor> sensors;
  private final Map<String, DetectionModel> models;
  private final Map<String, List<RangeProfile>> profiles = new LinkedHashMap<>();

  DetectionField(
      MapProjection projection,
      Envelope extent,
      List<MappedSensor> sensors,
      Map<String, DetectionModel> models,
      List<Double> speeds) {
    this.projection = projection;
    this.sensors = sensors;
    this.models = models;
    Envelope all = new Envelope(extent);
    sensors.forEach(sensor -> all.expandToInclude(sensor.at()));
    List<String> used = sensors.stream().map(MappedSensor::model).distinct().toList();
    int samples = ALL_SAMPLES / Math.max(1, used.size() * speeds.size());

    double negligible = NEGLIGIBLE / Math.max(1, sensors.size());
    for (String name : used) {
      profiles.put(
          name,
          speeds.stream()
              .map(
                  speed ->
                      new RangeProfile(model(name), speed, all.getDiameter(), negligible, samples))
              .toList());
    }
  }

  /** The profiles of the models in use, by name and then rising speed. */
  public Map<String, List<RangeProfile>> profiles() {
    return profiles;
  }

  public RangeProfile profile(MappedSensor sensor, int speed) {
    return Objects.requireNonNull(profiles.get(sensor.model())).get(speed);
  }

  DetectionModel model(String name) {
    return Objects.requireNonNull(models.get(name), name);
  }

  /** The highest probability that one sensor reaches. */
  public double peak() {
    return profiles.values().stream()
        .flatMap(List::stream)
        .mapToDouble(RangeProfile::peak)
        .max()
        .orElse(0);
  }

  /** Whether the field differs from one speed to another. */
  public boolean dependsOnSpeed() {
    return profiles.values().stream()
        .anyMatch(bySpeed -> !bySpeed.stream().allMatch(bySpeed.get(0)::sameAs));
  }

  /** Whether a model may depend on the vessel's aspect, so that the field is the worst case. */
  public boolean directional() {
    return profiles.keySet().stream()
        .anyMatch(name -> model(name).dependsOn().contains(Dependence.ASPECT));
  }

  /**
   * Returns the field over a box, with at most so many cells across.
   *
   * <p>Many sensors with long tails can afford only a coarse grid, on which a node that chanced to
   * lie at a sensor would spread its peak over a whole cell. So that grid takes each sensor to be
   * flat within one cell of it, and a finer grid puts the peaks back.
   */
  public FieldGrid grid(Envelope box, int speed, int across) {
    double finest = box.getWidth() / across;
    double cell = affordableCell(box, speed, Double.POSITIVE_INFINITY);
    double flatKm = cell > 2 * finest ? cell : 0;
    FieldGrid tails = new FieldGrid(box, Math.max(cell, finest), (x, y) -> 1);
    for (MappedSensor sensor : sensors) {
      RangeProfile profile = profile(sensor, speed);
      tails.multiply(
          footprint(sensor, profile.reachKm()), (x, y) -> miss(sensor, profile, x, y, flatKm));
    }
    if (flatKm == 0) {
      return tails;
    }
    FieldGrid peaks =
        new FieldGrid(box, Math.max(affordableCell(box, speed, flatKm), finest), tails::miss);
    for (MappedSensor sensor : sensors) {
      RangeProfile profile = profile(sensor, speed);
      peaks.multiply(
          footprint(sensor, Math.min(flatKm, profile.reachKm())),
          (x, y) ->
              miss(sensor, profile, x, y, 0)
                  / Math.max(Double.MIN_NORMAL, miss(sensor, profile, x, y, flatKm)));
    }
    return peaks;
  }

  /** Returns the size of cell at which each sensor can be worked out up to a range. */
  private double affordableCell(Envelope box, int speed, double withinKm) {
    double area = 0;
    for (MappedSensor sensor : sensors) {
      area +=
          footprint(sensor, Math.min(withinKm, profile(sensor, speed).reachKm()))
              .intersection(box)
              .getArea();
    }
    return Math.sqrt(area / MOST_WORK);
  }

  /** Returns the chance that a sensor misses a vessel, which counts as no nearer than a range. */
  private double miss(
      MappedSensor sensor, RangeProfile profile, double x, double y, double leastKm) {
    double km = Math.max(leastKm, sensor.rangeKm(x, y, projection.scale(x, y)));
    if (km >= profile.reachKm()) {
      return 1;
    }
    return 1 - profile.at(km, profile.isRound() ? 0 : sensor.direction(x, y) - sensor.north());
  }

  /** Returns a box round all that lies within a range of a sensor. */
  Envelope footprint(MappedSensor sensor, double rangeKm) {
    double reach = rangeKm * sensor.scale();
    // The scale grows outwards, so the far side of a wide reach is larger on the map.
    double outermost = Math.hypot(sensor.at().x, sensor.at().y) + 2 * reach;
    Envelope box = new Envelope(sensor.at());
    box.expandBy(reach * Math.sqrt(projection.scale(outermost, 0) / sensor.scale()));
    return box;
  }
}
