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
import picocli.CommandLine.Mixin;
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
  /** The shell's variable for the options that its commands start from, as a list of words. */
  public static final String SESSION_VARIABLE = ".transit.use";

  /** More than any machine has cores; beyond it threads only use up memory. */
  private static final int MOST_THREADS = 1024;

  /** A century, which still fits in a long as nanoseconds. */
  private static final double LONGEST_TIMEOUT_SECONDS = 3e9;

  @Option(
      names = "--pipeline",
      paramLabel = "NAME",
      description = "The named choice of providers. Default: best.")
  private @Nullable String pipeline;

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
      names = "--tolerance",
      paramLabel = "PERCENT",
      description = "How much exposure may be given up for fewer legs. Default: 0.05.")
  private @Nullable String tolerance;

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

  @Mixin private EditOptions edits = new EditOptions();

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

  private @Nullable Session session;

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

  /** Returns the words that the shell's {@code use} command was last given. */
  public static List<String> sessionWords(Session session) {
    return session.invocation().variable(SESSION_VARIABLE).orElse(null) instanceof List<?> words
        ? words.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** Gives a command's own options their session, with its default pipeline and its editor. */
  void bind(Session session) {
    this.session = session;
  }

  /** Returns the options that were given and that say how to plan, as words. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    add(words, "--pipeline", pipeline);
    add(words, "--discretizer", discretizer);
    add(words, "--grid", grid);
    add(words, "--cspp", cspp);
    add(words, "--refiner", refiner);
    add(words, "--nlp", nlp);
    add(words, "--bound", bound);
    words.addAll(noBound ? List.of("--no-bound") : List.of());
    add(words, "--gap", gap);
    add(words, "--tolerance", tolerance);
    settings.forEach(setting -> add(words, "--set", setting));
    add(words, "--timeout", timeout);
    add(words, "--threads", threads);
    return words;
  }

  private static void add(List<String> words, String option, @Nullable Object value) {
    if (value != null) {
      words.addAll(List.of(option, value.toString()));
    }
  }

  /** Whether any option changes the scenario or its limits. */
  public boolean changesScenario() {
    return !edits.isEmpty() || timeLimit != null || maxLegs != null || minLegTime != null;
  }

  /** Whether any option at all was given. */
  public boolean isGiven() {
    return changesScenario() || !words().isEmpty();
  }

  /** Returns the options for the planner, over the session's, after checking every option here. */
  public PlanOptions options() {
    checkLimits();
    return overSession().ownOptions();
  }

  /** What is given overrides the session's default, and a named pipeline sets it all aside. */
  private PipelineOptions overSession() {
    List<String> words =
        new ArrayList<>(session == null || pipeline != null ? List.of() : sessionWords(session));
    if (words.isEmpty()) {
      return this;
    }
    words.addAll(words());
    PipelineOptions merged = parse(words);
    boolean contradicted =
        isUnbounded() || parse(sessionWords(Objects.requireNonNull(session))).isUnbounded();
    if (contradicted && (noBound || bound != null || gap != null)) {
      merged.noBound = noBound;
      merged.bound = bound;
      merged.gap = gap;
    }
    return merged;
  }

  private boolean isUnbounded() {
    return noBound || PlanOptions.NONE.equals(bound);
  }

  private PlanOptions ownOptions() {
    PlanOptions.Builder options =
        PlanOptions.builder()
            .pipeline(Objects.requireNonNullElse(pipeline, "best"))
            .providers(providers())
            .settings(settings());
    if (grid != null) {
      options.grid(atLeastOne("--grid", grid));
    }
    if (gap != null) {
      options.gapPercent(percent("--gap", gap));
    }
    if (tolerance != null) {
      options.tolerancePercent(percent("--tolerance", tolerance));
    }
    if (timeout != null) {
      double seconds = Math.min(positive("--timeout", timeout, Unit.NONE), LONGEST_TIMEOUT_SECONDS);
      options.timeout(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
    }
    return options.build();
  }

  /** Returns the scenario with a command's own edits, and the limits that its options replace. */
  public Scenario limited(Scenario given) {
    return limited(given, Objects.requireNonNull(session));
  }

  /** As {@link #limited(Scenario)}, for options that were parsed from other words. */
  public Scenario limited(Scenario given, Session editing) {
    Scenario scenario = edits.applyTo(given, editing);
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
    Integer wanted = overSession().threads;
    return wanted == null
        ? Runtime.getRuntime().availableProcessors()
        : Math.min(atLeastOne("--threads", wanted), MOST_THREADS);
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

  /** The providers that these options name themselves. */
  public Map<ProviderKind, String> providers() {
    boolean unbounded = isUnbounded();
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

  private static double percent(String option, String text) {
    double percent =
        number(option, text.endsWith("%") ? text.substring(0, text.length() - 1) : text, Unit.NONE);
    require(percent >= 0 && percent <= 100, option, "must be from 0 to 100 percent, not " + text);
    return percent;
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
