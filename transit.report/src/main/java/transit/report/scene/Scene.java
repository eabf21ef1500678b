package transit.report.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.api.Context;
import transit.api.Frontier;
import transit.api.InputException;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Planner;
import transit.api.Scenario;
import transit.api.detection.DetectionModel;
import transit.api.problem.Problems;

/** All that a figure or a page shows of one or more plans for a scenario, placed on a map. */
public final class Scene {
  private final Scenario scenario;
  private final List<Double> speeds;
  private final MapProjection projection;
  private final Envelope view;
  private final Envelope extent;
  private final List<MappedSensor> sites;
  private final List<MappedArea> grounds;
  private final List<String> remarks = new ArrayList<>();
  private final @Nullable DetectionField field;
  private final List<MappedPlan> mapped = new ArrayList<>();

  private Scene(List<Plan> plans, Problems problems, Context context) {
    scenario = plans.get(0).scenario();
    speeds = scenario.speeds().stream().sorted().distinct().toList();
    projection = Framing.projection(plans);
    view = Framing.view(plans, projection);
    sites = MappedSensor.of(scenario, projection);
    extent = Framing.extent(view, scenario, sites, projection);
    grounds = MappedArea.of(scenario, projection, extent);
    DetectionField made = null;
    try {
      // Whatever the models have to say was said when the plan was made.
      Map<String, DetectionModel> models = problems.models(scenario, Context.quiet());
      made = new DetectionField(projection, extent, sites, models, speeds);
    } catch (InputException e) {
      remarks.add("The detection field is not drawn: " + e.getMessage());
      context.warn("the detection field is not drawn: " + e.getMessage());
    }
    field = made;
  }

  /** Returns the scene of a {@link Plan} or a {@link Frontier}. */
  public static Scene of(Object document, Planner planner, Problems problems, Context context) {
    List<Plan> plans = document instanceof Frontier all ? all.plans() : List.of((Plan) document);
    if (plans.isEmpty()) {
      throw new InputException("the frontier has no plans to draw");
    }
    Scene scene = new Scene(plans, problems, context);
    plans.forEach(plan -> scene.mapped.add(MappedPlan.of(plan, scene, planner, problems)));
    scene.mapped.stream()
        .flatMap(plan -> plan.discrepancy().stream())
        .limit(1)
        .forEach(scene.remarks::add);
    return scene;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** The scenario's speeds, rising. */
  public List<Double> speeds() {
    return speeds;
  }

  public MapProjection projection() {
    return projection;
  }

  /** The box that holds what matters. */
  public Envelope view() {
    return new Envelope(view);
  }

  /** The larger box within which all is drawn. */
  public Envelope extent() {
    return new Envelope(extent);
  }

  public List<MappedSensor> sites() {
    return sites;
  }

  /** The forbidden ground, in the order to draw it. */
  public List<MappedArea> grounds() {
    return grounds;
  }

  /** The field, unless a detection model could not be made. */
  public Optional<DetectionField> field() {
    return Optional.ofNullable(field);
  }

  /** The plans, in the order given. */
  public List<MappedPlan> plans() {
    return mapped;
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
