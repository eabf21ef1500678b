package transit.study.compare;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.ProviderKind;
import transit.api.Stage;

/** What is compared about a plan, gathered from its stages. A figure that it lacks is NaN. */
public record Measures(Plan plan) {
  public double exposure() {
    return ifFound(plan.exposure());
  }

  public double time() {
    return ifFound(plan.time());
  }

  public double legs() {
    return ifFound(plan.legs().size());
  }

  public double lowerBound() {
    return plan.lowerBound().orElse(Double.NaN);
  }

  /** The exposure of the network's route, before any refining. */
  public double networkExposure() {
    return first(ProviderKind.CSPP, stage -> stage.exposure().isPresent())
        .map(stage -> stage.exposure().getAsDouble())
        .orElse(Double.NaN);
  }

  /** The switching points that the refiner worked with. */
  public double switches() {
    return first(ProviderKind.REFINER, stage -> stage.switches().isPresent())
        .map(stage -> (double) stage.switches().getAsInt())
        .orElse(Double.NaN);
  }

  /** The largest violation of a constraint in the optimiser's answer, before any repair. */
  public double constraintError() {
    return first(ProviderKind.REFINER, stage -> stage.constraintError().isPresent())
        .map(stage -> stage.constraintError().getAsDouble())
        .orElse(Double.NaN);
  }

  public double iterations(ProviderKind kind) {
    return first(kind, stage -> stage.iterations().isPresent())
        .map(stage -> (double) stage.iterations().getAsInt())
        .orElse(Double.NaN);
  }

  public double seconds(ProviderKind kind) {
    return stage(kind).isEmpty() ? Double.NaN : stages(kind).mapToDouble(Stage::seconds).sum();
  }

  /** Returns the stage of a kind that went wrong or, if none did, the first of that kind. */
  public Optional<Stage> stage(ProviderKind kind) {
    return first(kind, stage -> stage.outcome() != Outcome.SOLVED)
        .or(() -> stages(kind).findFirst());
  }

  private Optional<Stage> first(ProviderKind kind, Predicate<Stage> wanted) {
    return stages(kind).filter(wanted).findFirst();
  }

  private Stream<Stage> stages(ProviderKind kind) {
    return plan.stages().stream().filter(stage -> stage.kind().equals(Optional.of(kind)));
  }

  private double ifFound(double value) {
    return plan.status() == Plan.Status.FOUND ? value : Double.NaN;
  }
}
