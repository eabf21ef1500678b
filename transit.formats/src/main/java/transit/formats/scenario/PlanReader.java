package transit.formats.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.Leg;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.SensorShare;
import transit.api.Stage;
import transit.api.Unit;
import transit.api.format.Documents;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.support.geometry.Angles;

/**
 * Reads {@code transit-plan/1}. Keys that it does not know are skipped: later releases add some.
 */
final class PlanReader {
  static final String FORMAT = "transit-plan/1";

  /** In km or degrees: more than rounding, less than any edit. */
  private static final double JOIN_TOLERANCE = 1e-9;

  /** Plans of the first release hold some warnings among their notes, marked so. */
  private static final String MARKED_WARNING = "warning: ";

  private final Json top;
  private final Positions positions;

  PlanReader(Json top) {
    JsonFormat.checkFormat(top, FORMAT, List.of());
    this.top = top;
    positions = new Positions(!top.has("scenario") || top.get("scenario").has("crs"));
  }

  Plan plan(@Nullable Documents documents, Context context) {
    ReaderNotes notes = new ReaderNotes();
    Scenario scenario =
        new ScenarioReader(top.get("scenario"), notes, documents, context).read(true);
    Set<String> warnings = new LinkedHashSet<>(texts("warnings"));
    List<String> inferred = new ArrayList<>();
    for (String note : texts("notes")) {
      if (note.startsWith(MARKED_WARNING)) {
        warnings.add(note.substring(MARKED_WARNING.length()));
      } else {
        inferred.add(note);
      }
    }
    warnings.addAll(notes.warnings());
    Plan.Builder plan =
        Plan.builder(
                scenario.toBuilder().notes(inferred).units(TypedUnits.saved(top)).build(),
                named(top.get("status"), Plan.Status.values()))
            .message(top.text("message", ""))
            .legs(legs())
            .shares(shares(scenario))
            .stages(top.elements("stages").stream().map(this::stage).toList())
            .alternatives(top.elements("alternatives").stream().map(this::route).toList())
            .violations(texts("violations"))
            .warnings(List.copyOf(warnings));
    top.find("lowerBound").ifPresent(bound -> plan.lowerBound(bound.number()));
    top.find("seconds").ifPresent(seconds -> plan.seconds(seconds.number()));
    return plan.build();
  }

  /** Returns the plan's route. It needs only the legs' ends and speeds, and no data file. */
  Route route() {
    List<Json> legs = top.get("legs").elements();
    if (legs.isEmpty()) {
      if (named(top.get("status"), Plan.Status.values()) != Plan.Status.FOUND) {
        throw top.get("status").error("this plan holds no route");
      }
      return Route.builder(List.of(position(top.get("scenario").get("start")))).build();
    }
    checkJoins(legs);
    List<Point> waypoints = new ArrayList<>(List.of(position(legs.get(0).get("from"))));
    legs.forEach(leg -> waypoints.add(position(leg.get("to"))));
    List<Double> speeds = legs.stream().map(this::legSpeed).toList();
    return Route.builder(waypoints)
        .speeds(speeds)
        .holds(speeds.contains(0.0) ? legs.stream().map(this::hold).toList() : List.of())
        .name(top.has("scenario") ? top.get("scenario").text("name", "") : "")
        .build();
  }

  private List<Leg> legs() {
    checkJoins(top.elements("legs"));
    return top.elements("legs").stream().map(this::leg).toList();
  }

  private void checkJoins(List<Json> legs) {
    for (int i = 1; i < legs.size(); i++) {
      if (!isSamePlace(legs.get(i - 1).get("to"), legs.get(i).get("from"))) {
        throw legs.get(i).get("from").error("the leg does not begin where the one before it ends");
      }
    }
  }

  private boolean isSamePlace(Json one, Json other) {
    Point end = position(one);
    Point start = position(other);
    double across = start.x() - end.x();
    return Math.hypot(positions.geographic() ? Angles.signed(across) : across, start.y() - end.y())
        <= JOIN_TOLERANCE;
  }

  private double legSpeed(Json leg) {
    double speed = speed(leg.get("speed"));
    if (speed == 0 && !isSamePlace(leg.get("from"), leg.get("to"))) {
      throw leg.get("speed").error("a speed must be positive, unless the leg ends where it begins");
    }
    return speed;
  }

  private double hold(Json leg) {
    return legSpeed(leg) == 0 ? hours(leg.get("duration")) : 0;
  }

  private static double hours(Json node) {
    double hours = node.number(Unit.HOURS);
    if (hours < 0) {
      throw node.error("must not be negative");
    }
    return hours;
  }

  private Leg leg(Json leg) {
    double speed = legSpeed(leg);
    double duration = leg.get("duration").number(Unit.HOURS);
    Leg.Builder built = Leg.builder(position(leg.get("from")), position(leg.get("to")), speed);
    leg.find("steer").ifPresent(steer -> built.steer(steer.number()));
    leg.find("detectionChance")
        .ifPresent(chance -> built.detectionChance(chance.number(Unit.PROBABILITY)));
    return built
        .heading(leg.get("heading").number())
        .distance(
            leg.has("distance") ? leg.get("distance").number(Unit.KILOMETRES) : speed * duration)
        .duration(duration)
        .exposure(leg.get("exposure").number(Unit.HOURS))
        .build();
  }

  private List<SensorShare> shares(Scenario scenario) {
    List<Json> shares = top.elements("shares");
    if (!shares.isEmpty() && shares.size() != scenario.sensors().size()) {
      throw top.get("shares").error("there must be one for each of the scenario's sensors");
    }
    return shares.stream().map(this::share).toList();
  }

  private SensorShare share(Json node) {
    return SensorShare.builder(position(node.get("closestAt")))
        .exposure(node.get("exposure").number(Unit.HOURS))
        .closestDistance(node.get("closestDistance").number(Unit.KILOMETRES))
        .closestTime(node.get("closestTime").number(Unit.HOURS))
        .build();
  }

  private Stage stage(Json node) {
    Stage.Builder stage =
        Stage.builder(
                node.get("stage").text(),
                node.get("provider").text(),
                named(node.get("outcome"), Outcome.values()))
            .version(node.text("version", ""))
            .message(node.text("message", ""));
    node.find("exposure").ifPresent(value -> stage.exposure(value.number()));
    node.find("time").ifPresent(value -> stage.time(value.number()));
    node.find("seconds").ifPresent(value -> stage.seconds(value.number()));
    node.find("iterations").ifPresent(value -> stage.iterations(value.integer()));
    node.find("constraintError").ifPresent(value -> stage.constraintError(value.number()));
    node.find("switches").ifPresent(value -> stage.switches(value.integer()));
    node.find("route").ifPresent(value -> stage.route(route(value)));
    return stage.build();
  }

  private Route route(Json node) {
    List<Point> waypoints = node.get("waypoints").elements().stream().map(this::position).toList();
    List<Double> speeds = node.elements("speeds").stream().map(PlanReader::speed).toList();
    if (!speeds.isEmpty() && speeds.size() != waypoints.size() - 1) {
      throw node.get("speeds").error("there must be one speed for each leg");
    }
    List<Double> holds = node.elements("holds").stream().map(PlanReader::hours).toList();
    if (!holds.isEmpty() && holds.size() != waypoints.size() - 1) {
      throw node.get("holds").error("there must be one for each leg");
    }
    return Route.builder(waypoints).speeds(speeds).holds(holds).name(node.text("name", "")).build();
  }

  // A route alone does not say whether it is on the Earth, so it is not held to the Earth's ranges.
  private Point position(Json node) {
    return top.has("scenario") ? positions.asTyped(node) : node.point();
  }

  private List<String> texts(String key) {
    return top.elements(key).stream().map(Json::text).toList();
  }

  private static double speed(Json node) {
    double speed = node.number(Unit.KILOMETRES_PER_HOUR);
    if (speed < 0) {
      throw node.error("a speed must be positive, or 0 to hold position");
    }
    return speed;
  }

  private static <E extends Enum<E>> E named(Json node, E[] values) {
    List<String> words = Arrays.stream(values).map(PlanWriter::word).toList();
    return values[words.indexOf(node.choice(words))];
  }
}
