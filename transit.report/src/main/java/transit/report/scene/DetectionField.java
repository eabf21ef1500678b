package transit.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.detection.Coverage;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.support.motion.SensorMotion;

/**
 * The probability that any sensor detects the vessel, anywhere on the map. A model of range and
 * direction is tabulated, and a page can draw it at any scale. The other models, and the
 * background, are sampled: asked at the nodes of a grid. Hours count from when the scenario's route
 * begins.
 */
public final class DetectionField {
  /** The index in {@link #models} of a sensor whose model is sampled. */
  public static final int SAMPLED = -1;

  /** The most that the sensors left out for being far away can add up to. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The looks into tables for one grid, a fraction of a second's work. */
  private static final double MOST_WORK = 2e7;

  /** The same for questions to a model, which may have to walk over a grid of its own. */
  private static final double MOST_QUESTIONS = 5e5;

  /** The sampled models are first tried on a grid of so many cells across, to see what they do. */
  private static final int PROBES = 24;

  /** A viewshed's arcs are chords, so it is asked for a little beyond the reach. */
  private static final double BEYOND = 1.01;

  private static final Coordinate[] UNHIDDEN = {};

  private final Scenario scenario;
  private final MapProjection projection;
  private final Coverage coverage;
  private final List<Double> speeds;
  private final double farthestKm;
  private final boolean anyOpaque;

  /** The sensors, and then one at the start for each background model. */
  private final List<MappedSensor> detectors;

  private final List<Model> models = new ArrayList<>();
  private final int[] modelIndices;
  private final List<double[]> probes;
  private final Map<List<Object>, Coordinate[]> viewsheds = new HashMap<>();

  /** A tabulated model, with its name and a profile for each of the rising speeds. */
  public record Model(String name, List<RangeProfile> profiles) {}

  DetectionField(Scene scene, Coverage coverage) {
    scenario = scene.scenario();
    projection = scene.projection();
    speeds = scene.speeds();
    this.coverage = coverage;
    anyOpaque = scenario.noGo().stream().anyMatch(NoGoArea::opaque);
    detectors = new ArrayList<>(scene.sensors());
    for (String name : scenario.background()) {
      Sensor standIn = Sensor.builder(scenario.start(), name).build();
      detectors.add(MappedSensor.placed(detectors.size(), standIn, standIn.at(), true, projection));
    }
    Envelope all = scene.extent();
    detectors.forEach(sensor -> all.expandToInclude(sensor.at()));
    scene.tracks().forEach(track -> Arrays.stream(track.fixes()).forEach(all::expandToInclude));
    farthestKm = all.getDiameter();
    modelIndices = tabulate();
    probes = IntStream.range(0, speeds.size()).mapToObj(speed -> probe(scene, speed)).toList();
  }

  /** Fills in the models, and returns each detector's index among them. */
  private int[] tabulate() {
    int sensors = scenario.sensors().size();
    long distinct = IntStream.range(0, sensors).mapToObj(coverage::model).distinct().count();
    int samples = RangeProfile.share(distinct * speeds.size());
    double negligible = NEGLIGIBLE / Math.max(1, sensors);
    IdentityHashMap<DetectionModel, Integer> known = new IdentityHashMap<>();
    int[] indices = new int[detectors.size()];
    Arrays.fill(indices, SAMPLED);
    for (int i = 0; i < sensors; i++) {
      DetectionModel model = coverage.model(i);
      if (!known.containsKey(model) && RangeProfile.suits(model, samples)) {
        known.put(model, models.size());
        models.add(
            new Model(
                scenario.sensors().get(i).model(),
                speeds.stream()
                    .map(speed -> new RangeProfile(model, speed, farthestKm, negligible, samples))
                    .toList()));
      }
      indices[i] = known.getOrDefault(model, SAMPLED);
    }
    return indices;
  }

  /** Returns what the sampled models give at their own sensors and across the view. */
  private double[] probe(Scene scene, int speed) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (double hours : hasSampled() ? scene.moments(sampledVaries() ? 5 : 1) : new double[0]) {
      for (SensorField sensor : fields(true, speed, hours)) {
        values.add(1 - sensor.miss(sensor.sensor().at().x, sensor.sensor().at().y, 0));
      }
      sampled(scene.view(), speed, hours, scene.view().maxExtent() / PROBES, 0.05)
          .probabilities()
          .forEach(values);
    }
    return values.build().toArray();
  }

  /** The tabulated models. */
  public List<Model> models() {
    return models;
  }

  /** Returns the index of a sensor's model in {@link #models}, or {@link #SAMPLED}. */
  public int modelOf(MappedSensor sensor) {
    return modelIndices[sensor.index()];
  }

  /** Returns the degrees within which a sensor detects; 360 for all round. */
  public double fieldOfView(MappedSensor sensor) {
    return coverage.fieldOfView(sensor.index());
  }

  /** Returns whether opaque areas may hide the vessel from a sensor. */
  public boolean isShaded(MappedSensor sensor) {
    return anyOpaque
        && sensor.index() < scenario.sensors().size()
        && !coverage.seesOverLand(sensor.index());
  }

  /** Whether the field has the sharp edges of shadows or sectors. */
  public boolean hasEdges() {
    return detectors.stream().anyMatch(sensor -> isShaded(sensor) || fieldOfView(sensor) < 360);
  }

  /** Returns the range out to which a sensor's field is plain to see, or failing that its reach. */
  double visibleKm(MappedSensor sensor, int speed) {
    return modelOf(sensor) == SAMPLED
        ? coverage.model(sensor.index()).reachKm(speeds.get(speed))
        : models.get(modelOf(sensor)).profiles().get(speed).visibleKm();
  }

  /** The highest probability that one sensor, or the sampled ones together, reach. */
  public double peak() {
    double tabulated =
        models.stream()
            .flatMap(model -> model.profiles().stream())
            .mapToDouble(RangeProfile::peak)
            .max()
            .orElse(0);
    double peak = probes.stream().flatMapToDouble(Arrays::stream).reduce(tabulated, Math::max);
    // The probes may have missed all that there is.
    return peak == 0 && hasSampled() ? 1 : peak;
  }

  /** Whether the field differs from one speed to another. */
  public boolean dependsOnSpeed() {
    return sampledDependsOnSpeed()
        || models.stream()
            .map(Model::profiles)
            .anyMatch(bySpeed -> !bySpeed.stream().allMatch(bySpeed.get(0)::sameAs));
  }

  /** Whether a model may depend on the vessel's aspect, so that the field is the worst case. */
  public boolean directional() {
    return detectors.stream().anyMatch(sensor -> dependencies(sensor).contains(Dependence.ASPECT));
  }

  /** Whether the field changes in time. */
  public boolean varies() {
    return detectors.stream().anyMatch(this::varies);
  }

  public boolean hasSampled() {
    return Arrays.stream(modelIndices).anyMatch(index -> index == SAMPLED);
  }

  public boolean sampledDependsOnSpeed() {
    return probes.stream().anyMatch(values -> !Arrays.equals(values, probes.get(0)));
  }

  public boolean sampledVaries() {
    return detectors.stream().anyMatch(sensor -> modelOf(sensor) == SAMPLED && varies(sensor));
  }

  private boolean varies(MappedSensor sensor) {
    return SensorMotion.varies(sensor.sensor()) || dependencies(sensor).contains(Dependence.TIME);
  }

  private Set<Dependence> dependencies(MappedSensor sensor) {
    return coverage.model(sensor.index()).dependsOn();
  }

  /** Returns the field over a box, with at most so many cells across. */
  public FieldGrid grid(Envelope box, int speed, double hours, int across) {
    double finest = box.getWidth() / across;
    return new FieldBuilder(
            fields(false, speed, hours), sensor -> viewshed(sensor, hours), MOST_WORK)
        .grid(
            box, finest, hasSampled() ? sampled(box, speed, hours, finest, 1)::miss : (x, y) -> 1);
  }

  /** Returns the sampled models' part of the field, for a share of the work of a whole grid. */
  public FieldGrid sampled(Envelope box, int speed, double hours, double finest, double share) {
    double work = share * MOST_QUESTIONS / (directional() ? RangeProfile.ASPECTS / 3.0 : 1);
    return new FieldBuilder(fields(true, speed, hours), sensor -> viewshed(sensor, hours), work)
        .grid(box, finest, (x, y) -> 1);
  }

  /** Returns the fields of the sampled or the tabulated sensors that are awake. */
  private List<SensorField> fields(boolean sampled, int speed, double hours) {
    Encounter moment = Encounter.of(0, 0, 0, speeds.get(speed)).withTime(scenario.delay() + hours);
    return detectors.stream()
        .filter(sensor -> (modelOf(sensor) == SAMPLED) == sampled)
        .map(sensor -> sensor.after(hours, scenario, projection))
        .filter(MappedSensor::awake)
        .map(
            sensor ->
                sampled
                    ? SensorField.of(
                        projection,
                        sensor,
                        fieldOfView(sensor),
                        coverage.model(sensor.index()),
                        moment,
                        farthestKm)
                    : SensorField.of(
                        projection,
                        sensor,
                        fieldOfView(sensor),
                        models.get(modelOf(sensor)).profiles().get(speed)))
        .toList();
  }

  private Coordinate[] viewshed(SensorField field, double hours) {
    MappedSensor sensor = field.sensor();
    if (!isShaded(sensor) || field.reachKm() == 0) {
      return UNHIDDEN;
    }
    return viewsheds.computeIfAbsent(
        List.of(sensor, field.reachKm()),
        key -> {
          List<Point> ring = coverage.viewshed(sensor.index(), hours, BEYOND * field.reachKm());
          return Lines.through(ring, projection::leg);
        });
  }
}
