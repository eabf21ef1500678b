package transit.formats.scenario;

import java.util.Locale;
import java.util.Map;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Route;
import transit.api.SensorShare;
import transit.api.Stage;

/** Turns a plan into {@code transit-plan/1}. */
final class PlanWriter {
  private PlanWriter() {}

  static Map<String, Object> tree(Plan plan, RelativePaths paths) {
    // Without a route there are no totals, and a zero would read as a perfect plan.
    boolean routed = plan.status() == Plan.Status.FOUND || !plan.legs().isEmpty();
    return new Fields()
        .put("format", PlanReader.FORMAT)
        .put("status", word(plan.status()))
        .put("message", plan.message())
        .putIf(routed, "exposure", plan.exposure())
        .optional("detectionChance", plan.detectionChance())
        .optional("lowerBound", plan.lowerBound())
        .put("timeLimit", plan.scenario().timeLimit())
        .putIf(routed, "time", plan.time())
        .putIf(routed, "distance", plan.distance())
        .put("seconds", plan.seconds())
        .optional("violations", plan.violations())
        .optional("warnings", plan.warnings())
        .optional("notes", plan.scenario().notes())
        .put("legs", plan.legs().stream().map(PlanWriter::leg).toList())
        .optional("shares", plan.shares().stream().map(PlanWriter::share).toList())
        .put("stages", plan.stages().stream().map(PlanWriter::stage).toList())
        .optional("alternatives", plan.alternatives().stream().map(PlanWriter::route).toList())
        .putIf(
            !plan.scenario().units().isEmpty(), "units", TypedUnits.tree(plan.scenario().units()))
        .put("scenario", ScenarioWriter.tree(plan.scenario(), paths))
        .map();
  }

  /** Returns the word in a file for a status or an outcome, such as {@code limit-reached}. */
  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Map<String, Object> leg(Leg leg) {
    return new Fields()
        .put("from", leg.from())
        .put("to", leg.to())
        .put("speed", leg.speed())
        .put("heading", leg.heading())
        .optional("steer", leg.steer())
        .put("distance", leg.distance())
        .put("duration", leg.duration())
        .put("exposure", leg.exposure())
        .optional("detectionChance", leg.detectionChance())
        .map();
  }

  private static Map<String, Object> share(SensorShare share) {
    return new Fields()
        .put("exposure", share.exposure())
        .put("closestDistance", share.closestDistance())
        .put("closestTime", share.closestTime())
        .put("closestAt", share.closestAt())
        .map();
  }

  private static Map<String, Object> stage(Stage stage) {
    Fields fields =
        new Fields()
            .put("stage", stage.stage())
            .put("provider", stage.provider())
            .put("version", stage.version())
            .put("outcome", word(stage.outcome()))
            .optional("message", stage.message())
            // Every stage has these keys; they are null where it gave no route.
            .put("exposure", stage.exposure().orElse(Double.NaN))
            .put("time", stage.time().orElse(Double.NaN))
            .put("seconds", stage.seconds())
            .optional("iterations", stage.iterations())
            .optional("constraintError", stage.constraintError())
            .optional("switches", stage.switches());
    stage.route().ifPresent(route -> fields.put("route", route(route)));
    return fields.map();
  }

  private static Map<String, Object> route(Route route) {
    return new Fields()
        .optional("name", route.name())
        .put("waypoints", route.waypoints())
        .put("speeds", route.speeds())
        .optional("holds", route.holds())
        .map();
  }
}
