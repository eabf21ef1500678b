package transit.support.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import transit.api.InputException;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Unit;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** The options that choose providers and change a scenario's limits: a picocli mixin. */
public final class PipelineOptions {
  /** More than any machine has cores; beyond it threads only use up memory. */
  private static final int MOST_THREADS = 1024;

  /** A century, which still fits in a long as nanoseconds. */
  private static final double LONGEST_TIMEOUT_SECONDS = 3e9;

  @Option(
      names = "--pipeline",
      paramLabel = "NAME",
      description = "The named choice of providers. Default: best.")
  private String pipeline = "best";

  @Option(names = "--discretizer", paramLabel = "ID", description = "What makes the network.")
  private @Nullable String discretizer;

  @Option(
      names = "--grid",
      paramLabel = "CELLS",
      description = "Cells along the region's longer side.")
  private @Nullable Integer grid;

  @Option(names = "--cspp", paramLabel = "ID", description = "What finds paths in the network.")
  private @Nullable String cspp;

  @Option(
      names = "--refiner",
      paramLabel = "ID|none",
      description = "What improves the network's route.")
  private @Nullable String refiner;

  @Option(names = "--nlp", paramLabel = "ID", description = "The optimiser that the refiner uses.")
  private @Nullable String nlp;

  @Option(names = "--bound", paramLabel = "ID|none", description = "What proves the lower bound.")
  private @Nullable String bound;

  @Option(names = "--no-bound", description = "Prove no lower bound.")
  private boolean noBound;

  @Option(
      names = "--gap",
      paramLabel = "PERCENT",
      description = "Work until this gap to the best possible is proven.")
  private @Nullable String gap;

  @Option(
      names = "--set",
      paramLabel = "ID.NAME=VALUE",
      description = "A provider's own setting. Repeatable.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "HOURS",
      description = "Replace the scenario's time limit.")
  private @Nullable String timeLimit;

  @Option(names = "--max-legs", paramLabel = "N", description = "Allow at most this many legs.")
  private @Nullable Integer maxLegs;

  @Option(
      names = "--min-leg-time",
      paramLabel = "HOURS",
      description = "Allow no leg shorter than this.")
  private @Nullable String minLegTime;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "For each scenario; the best route so far is kept. Default: 60.")
  private @Nullable String timeout;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  /** Returns these options as read from words that are not the command's own arguments. */
  public static PipelineOptions parse(List<String> words) {
    PipelineOptions parsed = new PipelineOptions();
    try {
      new CommandLine(parsed)
          .setExpandAtFiles(false)
          .setOverwrittenOptionsAllowed(true)
          .parseArgs(words.toArray(String[]::new));
      return parsed;
    } catch (CommandLine.ParameterException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the options for the planner, after checking every option here. */
  public PlanOptions options() {
    checkLimits();
    PlanOptions.Builder options =
        PlanOptions.builder().pipeline(pipeline).providers(providers()).settings(settings());
    if (grid != null) {
      options.grid(atLeastOne("--grid", grid));
    }
    if (gap != null) {
      double percent =
          number("--gap", gap.endsWith("%") ? gap.substring(0, gap.length() - 1) : gap, Unit.NONE);
      require(percent >= 0 && percent <= 100, "--gap", "must be from 0 to 100 percent, not " + gap);
      options.gapPercent(percent);
    }
    if (timeout != null) {
      double seconds = Math.min(positive("--timeout", timeout, Unit.NONE), LONGEST_TIMEOUT_SECONDS);
      options.timeout(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
    }
    return options.build();
  }

  /** Returns the scenario with the limits that the options replace. */
  public Scenario limited(Scenario scenario) {
    if (timeLimit == null && maxLegs == null && minLegTime == null) {
      return scenario;
    }
    Scenario.Builder changed = scenario.toBuilder();
    if (timeLimit != null) {
      changed.timeLimit(number("--time-limit", timeLimit, Unit.HOURS));
    }
    if (maxLegs != null) {
      changed.maxLegs(maxLegs);
    }
    if (minLegTime != null) {
      changed.minLegTime(number("--min-leg-time", minLegTime, Unit.HOURS));
    }
    return changed.build();
  }

  /** The most threads to keep busy. */
  public int threads() {
    return threads == null
        ? Runtime.getRuntime().availableProcessors()
        : Math.min(atLeastOne("--threads", threads), MOST_THREADS);
  }

  private void checkLimits() {
    if (timeLimit != null) {
      positive("--time-limit", timeLimit, Unit.HOURS);
    }
    if (maxLegs != null) {
      atLeastOne("--max-legs", maxLegs);
    }
    if (minLegTime != null) {
      require(
          number("--min-leg-time", minLegTime, Unit.HOURS) >= 0,
          "--min-leg-time",
          "must not be negative");
    }
  }

  private Map<ProviderKind, String> providers() {
    boolean unbounded = noBound || PlanOptions.NONE.equals(bound);
    require(
        !unbounded || gap == null, "--gap", "needs a lower bound, so it cannot go with --no-bound");
    require(
        !noBound || bound == null || PlanOptions.NONE.equals(bound),
        "--bound",
        "cannot go with --no-bound");
    Map<ProviderKind, String> providers = new EnumMap<>(ProviderKind.class);
    providers.put(ProviderKind.DISCRETIZER, discretizer);
    providers.put(ProviderKind.CSPP, cspp);
    providers.put(ProviderKind.REFINER, refiner);
    providers.put(ProviderKind.NLP, nlp);
    providers.put(ProviderKind.BOUND, unbounded ? PlanOptions.NONE : bound);
    providers.values().removeIf(Objects::isNull);
    return providers;
  }

  private Map<String, String> settings() {
    Map<String, String> values = new LinkedHashMap<>();
    for (String setting : settings) {
      int dot = setting.indexOf('.');
      int equals = setting.indexOf('=');
      require(
          dot > 0 && equals > dot + 1,
          "--set",
          "expected ID.NAME=VALUE, not " + Suggestions.quote(setting));
      values.put(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return values;
  }

  /** Returns an option's value, or refuses it if it is less than 1. */
  public static int atLeastOne(String option, int value) {
    require(value >= 1, option, "must be at least 1, not " + value);
    return value;
  }

  private static double positive(String option, String text, Unit unit) {
    double value = number(option, text, unit);
    require(value > 0, option, "must be more than 0, not " + text);
    return value;
  }

  private static double number(String option, String text, Unit unit) {
    try {
      return Units.parse(text, unit);
    } catch (IllegalArgumentException e) {
      throw new InputException("", option, String.valueOf(e.getMessage()));
    }
  }

  private static void require(boolean holds, String option, String cause) {
    if (!holds) {
      throw new InputException("", option, cause);
    }
  }
}
