package transit.study.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import transit.api.Comparison;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.ProviderKind;
import transit.support.text.DisplayUnit;
import transit.support.text.Text;
import transit.support.text.TextTable;

/** The plans that the providers of one stage gave for one scenario. Not thread-safe. */
final class Contest {
  /** The stages that can be compared, by the names of {@code plan}'s options. */
  enum Kind {
    DISCRETIZER(ProviderKind.DISCRETIZER, ProviderKind.DISCRETIZER, "discretizers"),
    CSPP(ProviderKind.CSPP, ProviderKind.CSPP, "network solvers"),
    REFINER(ProviderKind.REFINER, ProviderKind.REFINER, "refiners"),
    NLP(ProviderKind.NLP, ProviderKind.REFINER, "NLP backends"),
    BOUND(ProviderKind.BOUND, ProviderKind.BOUND, "lower bounds");

    private final ProviderKind providers;
    private final ProviderKind stage;
    private final String plural;

    Kind(ProviderKind providers, ProviderKind stage, String plural) {
      this.providers = providers;
      this.stage = stage;
      this.plural = plural;
    }

    @Override
    public String toString() {
      return Text.words(this);
    }

    ProviderKind providers() {
      return providers;
    }
  }

  private final Kind kind;
  private final DisplayUnit times;
  private final Map<String, Measures> entries = new LinkedHashMap<>();
  private final List<String> absences = new ArrayList<>();

  Contest(Kind kind, DisplayUnit times) {
    this.times = times;
    this.kind = kind;
  }

  /** Enters a provider's plan; of several, the quickest counts. */
  void enter(String id, Plan plan) {
    entries.merge(
        id, new Measures(plan), (old, now) -> plan.seconds() < old.plan().seconds() ? now : old);
  }

  /** Notes why a provider did not run. */
  void excuse(String id, String reason) {
    absences.add(id + " did not run: " + reason);
  }

  List<String> ids() {
    return List.copyOf(entries.keySet());
  }

  List<Plan> plans() {
    return entries.values().stream().map(Measures::plan).toList();
  }

  Summary summary(String subject) {
    String title = subject + ": " + kind.plural;
    List<String> notes = notes();
    List<String> lines = new ArrayList<>(List.of(title, ""));
    lines.addAll(table());
    if (!notes.isEmpty()) {
      lines.add("");
      lines.addAll(notes);
    }
    List<Comparison.Panel> panels = new ArrayList<>();
    addPanel(panels, "Exposure", times.symbol(), run -> times.convert(run.exposure()));
    addPanel(
        panels,
        "Network route's exposure",
        times.symbol(),
        run -> ofNetwork(times.convert(run.networkExposure())));
    addPanel(panels, "Lower bound", times.symbol(), run -> times.convert(run.lowerBound()));
    addPanel(panels, "Constraint error", "", Measures::constraintError);
    addPanel(panels, "Iterations", "", this::iterations);
    addPanel(panels, "Time of the stage", "s", run -> run.seconds(kind.stage));
    return new Summary(lines, Comparison.builder(title, panels).notes(notes).build());
  }

  private List<String> table() {
    boolean network = isNetwork();
    boolean bounded = plans().stream().anyMatch(plan -> plan.lowerBound().isPresent());
    double least =
        entries.values().stream()
            .mapToDouble(Measures::exposure)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    TextTable table = new TextTable("llrrrrrrrr");
    table.row(
        "provider",
        "outcome",
        "exposure " + times.symbol(),
        "above best %",
        network ? "network " + times.symbol() : "",
        bounded ? "bound " + times.symbol() : "",
        "constraint error",
        "iterations",
        "stage s",
        "plan s");
    entries.forEach(
        (id, run) ->
            table.row(
                id,
                run.stage(kind.stage).map(stage -> Text.words(stage.outcome())).orElse("not used"),
                Summary.significant(times.convert(run.exposure()), 7),
                Summary.fixed(Summary.percentAbove(run.exposure(), least), 3),
                network ? Summary.significant(times.convert(run.networkExposure()), 7) : "",
                bounded ? Summary.significant(times.convert(run.lowerBound()), 7) : "",
                Summary.scientific(run.constraintError()),
                Summary.fixed(iterations(run), 0),
                Summary.fixed(run.seconds(kind.stage), 4),
                Summary.fixed(run.plan().seconds(), 4)));
    return table.lines();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    entries.forEach(
        (id, run) -> {
          if (run.plan().status() != Plan.Status.FOUND) {
            notes.add(id + " gave no route: " + run.plan().message());
          } else {
            run.stage(kind.stage)
                .filter(stage -> stage.outcome() != Outcome.SOLVED && !stage.message().isEmpty())
                .ifPresent(stage -> notes.add(id + ": " + stage.message()));
          }
        });
    notes.addAll(absences);
    return notes;
  }

  private void addPanel(
      List<Comparison.Panel> panels, String title, String unit, ToDoubleFunction<Measures> figure) {
    List<Map.Entry<String, Measures>> runs = List.copyOf(entries.entrySet());
    if (entries.values().stream().mapToDouble(figure).anyMatch(Double::isFinite)) {
      panels.add(
          Summary.panel(
              title, unit, runs, Map.Entry::getKey, run -> figure.applyAsDouble(run.getValue())));
    }
  }

  /** A discretizer counts no iterations, so its row shows the searches that its network took. */
  private double iterations(Measures run) {
    return run.iterations(kind == Kind.DISCRETIZER ? Kind.CSPP.stage : kind.stage);
  }

  private double ofNetwork(double figure) {
    return isNetwork() ? figure : Double.NaN;
  }

  private boolean isNetwork() {
    return kind == Kind.DISCRETIZER || kind == Kind.CSPP;
  }
}
