package transit.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.SensorShare;
import transit.api.Stage;
import transit.engine.audit.AuditReport;
import transit.engine.registry.ProviderFault;
import transit.engine.registry.Registration;
import transit.support.numerics.Tolerances;

/** What a run has achieved so far, from which a plan can be made at any moment. Thread-safe. */
final class RunRecord {

  private final List<Stage> stages = new ArrayList<>();
  private final double tolerance;
  private Scenario scenario;
  private @Nullable Registration open;
  private long openedNanos;
  private @Nullable Candidate best;
  private List<SensorShare> shares = List.of();
  private List<Route> alternatives = List.of();
  private OptionalDouble lowerBound = OptionalDouble.empty();
  private Plan.Status status = Plan.Status.UNKNOWN;
  private String reason = "";

  RunRecord(Scenario scenario, PlanOptions options) {
    tolerance = options.tolerancePercent().orElse(100 * Tolerances.WORTH_FEWER_LEGS) / 100;
    this.scenario = scenario;
  }

  synchronized void scenario(Scenario checked) {
    scenario = checked;
  }

  synchronized void begin(Registration provider) {
    open = provider;
    openedNanos = System.nanoTime();
  }

  /** Records the stage that was begun, with the time since. */
  synchronized void end(Stage.Builder stage) {
    stages.add(stage.seconds((System.nanoTime() - openedNanos) / 1e9).build());
    open = null;
  }

  /** Ends the stage that was begun, if there is one, because the run cannot go on. */
  synchronized void cutOff(String why) {
    if (open != null) {
      end(open.stage(open.isWithdrawn() ? Outcome.WITHDRAWN : Outcome.STOPPED).message(why));
    }
  }

  /** Records a stage, in place of any earlier record of the same provider's work. */
  synchronized void record(Stage stage) {
    for (int i = 0; i < stages.size(); i++) {
      Stage earlier = stages.get(i);
      if (earlier.kind().equals(stage.kind()) && earlier.provider().equals(stage.provider())) {
        stages.set(i, stage);
        return;
      }
    }
    stages.add(stage);
  }

  synchronized List<Stage> stages() {
    return List.copyOf(stages);
  }

  /** Keeps a route if it is legal and the best so far, and returns whether it did. */
  synchronized boolean offer(Candidate candidate) {
    if (!candidate.audit().isLegal()
        || (best != null && !candidate.audit().isBetterThan(best.audit()))) {
      return false;
    }
    best = candidate;
    status = Plan.Status.FOUND;
    return true;
  }

  /** As {@link #offer}, but a route of fewer legs also takes over if it is very nearly as good. */
  synchronized void offerRefined(Candidate candidate) {
    AuditReport audit = candidate.audit();
    if (!offer(candidate)
        && best != null
        && audit.isLegal()
        && audit.legs().size() < best.audit().legs().size()
        && audit.exposure() > 0
        && audit.exposure() <= best.audit().exposure() * (1 + tolerance)) {
      best = candidate;
    }
  }

  synchronized Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  /** Keeps the sensors' shares of the best route, once no better one can come. */
  synchronized void shares(List<SensorShare> ofBest) {
    shares = ofBest;
  }

  synchronized void alternatives(List<Route> routes) {
    alternatives = routes;
  }

  synchronized void lowerBound(double hours) {
    lowerBound = OptionalDouble.of(hours);
  }

  /** Ends the run without a search. */
  synchronized void settle(Plan.Status settled, String why) {
    status = settled;
    reason = why;
  }

  /** Says why there is no route, should there be none in the end. */
  synchronized void explain(String why) {
    reason = why;
  }

  synchronized Plan plan(RunSupervisor supervisor) {
    Plan.Builder plan =
        Plan.builder(scenario, status)
            .message(message(supervisor))
            .stages(stages)
            .alternatives(alternatives)
            .warnings(supervisor.warnings())
            .seconds(supervisor.seconds());
    if (best != null) {
      plan.legs(best.audit().legs()).shares(shares);
    }
    lowerBound.ifPresent(plan::lowerBound);
    return plan.build();
  }

  private String message(RunSupervisor supervisor) {
    if (status != Plan.Status.UNKNOWN && best == null) {
      return reason;
    }
    List<String> parts = new ArrayList<>();
    for (Stage stage : stages) {
      String verb =
          switch (stage.outcome()) {
            case FAILED -> " failed";
            case REJECTED -> " gave an answer that the audit refused";
            case WITHDRAWN -> " was uninstalled during the run";
            default -> "";
          };
      if (!verb.isEmpty()) {
        String why = stage.message().isEmpty() ? "" : ": " + stage.message();
        parts.add(name(stage) + verb + why);
      }
    }
    if (supervisor.isStopped()) {
      parts.add(supervisor.cause() + " cut the search short");
    }
    if (best != null) {
      return String.join("; ", parts);
    }
    return "no route was found, but one may exist: "
        + (parts.isEmpty() ? reason : String.join("; ", parts));
  }

  private static String name(Stage stage) {
    return stage
        .kind()
        .map(kind -> ProviderFault.name(kind, stage.provider()))
        .orElse(stage.provider());
  }
}
