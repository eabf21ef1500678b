package transit.report.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.api.Context;
import transit.api.Difference;
import transit.api.Frontier;
import transit.api.InputException;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Planner;
import transit.api.Scenario;
import transit.api.format.LivePage;
import transit.api.problem.Problems;
import transit.support.current.Water;
import transit.support.geometry.Sight;
import transit.support.motion.SensorMotion;

/**
 * All that a figure or a page shows of one or more plans for a scenario, placed on a map. Its hours
 * count from when the first plan's route begins.
 */
public final class Scene {
  private final Scenario scenario;
  private final Quantities quantities;
  private final List<Double> speeds;
  private final MapProjection projection;
  private final Envelope view;
  private final Envelope extent;
  private final List<MappedSensor> sensors;
  private final List<MappedArea> areas;
  private final List<String> remarks = new ArrayList<>();
  private final double hours;
  private final List<MappedTrack> tracks;
  private final @Nullable MappedCurrent current;
  private final @Nullable DetectionField field;
  private final List<MappedPlan> plans = new ArrayList<>();
  private @Nullable Overlay overlay;

  private Scene(
      List<Plan> plans, List<Plan> frame, boolean withAreas, Problems problems, Context context) {
    scenario = plans.get(0).scenario();
    quantities = new Quantities(scenario);
    speeds = scenario.speeds().stream().sorted().distinct().toList();
    projection = Framing.projection(frame);
    sensors = MappedSensor.of(scenario, projection);
    extent = Framing.extent(frame, projection);
    areas = withAreas ? MappedArea.of(scenario, projection, extent, remarks::add) : List.of();
    view = Framing.withCoast(Framing.view(plans, projection), areas);
    hours =
        plans.stream()
            .mapToDouble(plan -> Math.max(0, lateness(plan)) + duration(plan))
            .max()
            .orElseThrow();
    tracks = MappedTrack.of(scenario, hours, projection, view.maxExtent());
    current = Water.of(scenario).map(water -> new MappedCurrent(water, this)).orElse(null);
    DetectionField made = null;
    try {
      // Whatever the models have to say was said when the plan was made.
      made = new DetectionField(this, problems.coverage(Sight.only(scenario), Context.quiet()));
    } catch (RuntimeException e) {
      // The model is missing, or its plugin is faulty.
      remarks.add("The detection field is not drawn: " + e.getMessage());
      context.warn("the detection field is not drawn: " + e.getMessage());
    }
    field = made;
  }

  /** Returns the scene of a {@link Plan}, a {@link Frontier} or a {@link Difference}. */
  public static Scene of(Object document, Planner planner, Problems problems, Context context) {
    if (document instanceof Difference difference) {
      List<Plan> both = List.of(difference.after(), difference.before());
      Scene scene = new Scene(both, both, true, problems, context);
      scene.overlay = Overlay.of(difference, scene, problems);
      return scene.withChecked(List.of(difference.after()), planner, problems);
    }
    List<Plan> plans = document instanceof Frontier all ? all.plans() : List.of((Plan) document);
    if (plans.isEmpty()) {
      throw new InputException("the frontier has no plans to draw");
    }
    return new Scene(plans, plans, true, problems, context).withChecked(plans, planner, problems);
  }

  private Scene withChecked(List<Plan> shown, Planner planner, Problems problems) {
    shown.forEach(plan -> plans.add(MappedPlan.of(plan, this, true, planner, problems)));
    plans.stream().flatMap(plan -> plan.discrepancy().stream()).limit(1).forEach(remarks::add);
    return this;
  }

  /** Returns the scene of a plan that was just made, and so needs no second audit. */
  public static Scene live(LivePage page, Planner planner, Problems problems, Context context) {
    boolean withAreas = page.part() != LivePage.Part.UPDATE_KEEPING_AREAS;
    Scene scene =
        new Scene(List.of(page.plan()), List.of(page.frame()), withAreas, problems, context);
    scene.plans.add(MappedPlan.of(page.plan(), scene, false, planner, problems));
    return scene;
  }

  public Scenario scenario() {
    return scenario;
  }

  public Quantities quantities() {
    return quantities;
  }

  /** The earlier plan of a difference, whose later plan is the scene's one plan. */
  public Optional<Overlay> overlay() {
    return Optional.ofNullable(overlay);
  }

  /** The scenario's speeds, rising. */
  public List<Double> speeds() {
    return speeds;
  }

  public MapProjection projection() {
    return projection;
  }

  /** The box that a map shows at first. */
  public Envelope view() {
    return new Envelope(view);
  }

  /** The larger box within which all is drawn. */
  public Envelope extent() {
    return new Envelope(extent);
  }

  /** Returns the part of a box that is worth drawing in: that in the region, if there is one. */
  public Envelope inRegion(Envelope box) {
    return Framing.region(scenario, projection)
        .map(box::intersection)
        .filter(part -> part.getArea() > 0)
        .orElse(box);
  }

  /** The hours until the last route ends. */
  public double hours() {
    return hours;
  }

  /**
   * Returns so many evenly spaced times, from the first hour to the last; one alone is the first.
   */
  public double[] moments(int count) {
    return IntStream.range(0, count).mapToDouble(i -> hours * i / Math.max(1, count - 1)).toArray();
  }

  /** Returns the hour at which a plan's route begins. */
  public double lateness(Plan plan) {
    return plan.scenario().delay() - scenario.delay();
  }

  /** Returns how long a plan lasts; with no route, how long it might have. */
  public static double duration(Plan plan) {
    return plan.time() > 0 ? plan.time() : plan.scenario().timeLimit();
  }

  /** Whether anything on the map but the vessel changes in time. */
  public boolean varies() {
    return scenario.sensors().stream().anyMatch(SensorMotion::varies)
        || (field != null && field.varies())
        || (current != null && !current.isSteady());
  }

  /** The sensors, each at its first position. */
  public List<MappedSensor> sensors() {
    return sensors;
  }

  /** Returns the sensors as they are at a time. */
  public List<MappedSensor> sensors(double at) {
    return sensors.stream().map(sensor -> sensor.after(at, scenario, projection)).toList();
  }

  public List<MappedTrack> tracks() {
    return tracks;
  }

  /** The current, unless the water is still. */
  public Optional<MappedCurrent> current() {
    return Optional.ofNullable(current);
  }

  /** The no-go areas, in the order to draw them. */
  public List<MappedArea> areas() {
    return areas;
  }

  /** The field, unless a detection model could not be made. */
  public Optional<DetectionField> field() {
    return Optional.ofNullable(field);
  }

  /** The plans, in the order given. */
  public List<MappedPlan> plans() {
    return plans;
  }

  /** The indices of the speeds, the one at which the plans gather most exposure first. */
  public List<Integer> speedsByExposure() {
    double[] exposure = new double[speeds.size()];
    double[] hours = new double[speeds.size()];
    for (MappedPlan mapped : plans) {
      for (MappedLeg leg : mapped.legs()) {
        exposure[leg.speed()] += leg.leg().exposure();
        hours[leg.speed()] += leg.leg().duration();
      }
    }
    return IntStream.range(0, speeds.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(speed -> -exposure[speed])
                .thenComparingDouble(speed -> -hours[speed]))
        .toList();
  }

  /** What the reader must be told about the picture itself. */
  public List<String> remarks() {
    return remarks;
  }

  /** The names of the no-go areas that the scenario itself spells out, and a point in each. */
  public Map<String, Coordinate> areaNames() {
    Map<String, Coordinate> names = new LinkedHashMap<>();
    for (NoGoArea area : scenario.noGo()) {
      if (!area.name().isEmpty() && area.source().isEmpty() && !area.inverted()) {
        area.polygons().stream()
            .findFirst()
            .ifPresent(p -> names.putIfAbsent(area.name(), projection.toMap(Lines.inside(p))));
      }
    }
    return names;
  }
}
