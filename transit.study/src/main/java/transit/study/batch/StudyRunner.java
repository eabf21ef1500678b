package transit.study.batch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Planner;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.support.command.Exit;
import transit.support.command.Session;
import transit.support.numerics.Parallel;
import transit.support.text.Suggestions;
import transit.support.text.Text;

/** Does the runs of a study that its file lacks, one to a thread, and then summarises them all. */
final class StudyRunner {
  /** Without a terminal, as in a cluster's job, progress is printed this often. */
  private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final Session session;
  private final Study study;
  private final Planner planner;
  private final Context context;
  private final Set<String> reported = ConcurrentHashMap.newKeySet();
  private final AtomicInteger exit = new AtomicInteger();
  private final long began = System.nanoTime();
  private long lastLogged = began;
  private int finished;

  StudyRunner(Session session, Study study) {
    this.session = session;
    this.study = study;
    planner = session.planner();
    context = session.context(1);
  }

  /**
   * Returns the exit code. The rows go to a file named after the stem unless the user named one.
   */
  int run(RunOptions options, StudyOutput output, String stem) {
    Shard shard = options.shard();
    int threads = options.threads();
    if (shard.count() > 1 && output.wantsSummary()) {
      throw new InputException("a shard has no summary; give --json and charts to study merge");
    }
    List<StudyRun> mine = shard.of(study.runs());
    Path path = output.rowsFile().orElseGet(() -> session.path(shard.fileName(stem)));
    Map<RunKey, StudyRow> rows = new LinkedHashMap<>();
    try (StudyFile file = StudyFile.open(path, context)) {
      List<StudyRun> missing = missing(mine, file.rows(), path);
      session.console().progress("0 of " + missing.size() + " runs");
      Parallel.forEach(
          missing.size(), threads, index -> perform(missing.get(index), file, missing.size()));
      Map<RunKey, StudyRow> written = file.rows();
      mine.forEach(
          run ->
              Optional.ofNullable(written.get(run.key()))
                  .ifPresent(row -> rows.put(run.key(), row)));
    }
    boolean stopped = session.stopped() && rows.size() < mine.size();
    session
        .console()
        .tell(
            rows.size()
                + " of "
                + Text.count(mine.size(), "run")
                + " in "
                + path
                + (stopped ? "; stopped, and the same command resumes" : ""));
    int summarised = shard.count() > 1 ? Exit.DONE : output.summarise(session, rows, mine.size());
    return Math.max(Math.max(exit.get(), summarised), stopped ? Exit.NO_ROUTE : Exit.DONE);
  }

  private List<StudyRun> missing(List<StudyRun> runs, Map<RunKey, StudyRow> rows, Path path) {
    study.checkResumes(rows, path);
    List<StudyRun> missing = runs.stream().filter(run -> !rows.containsKey(run.key())).toList();
    if (missing.size() < runs.size()) {
      session
          .console()
          .tell("resuming " + path + ": " + Text.count(missing.size(), "run") + " to do");
      warnOfOtherVersions(rows.values(), path);
    }
    return missing;
  }

  private void warnOfOtherVersions(Collection<StudyRow> rows, Path path) {
    Set<String> earlier = new TreeSet<>();
    rows.forEach(row -> earlier.addAll(List.of(row.text(Column.PROVIDERS).split(" ", -1))));
    earlier.remove("");
    for (ProviderKind kind : ProviderKind.values()) {
      planner.providers(kind).forEach(now -> earlier.remove(now.id() + "@" + now.version()));
    }
    if (!earlier.isEmpty()) {
      context.warn(
          path
              + ": some rows came from versions that are no longer installed: "
              + Suggestions.list(earlier));
    }
  }

  private void perform(StudyRun run, StudyFile file, int total) {
    if (!context.shouldStop()) {
      // A run cut short by Ctrl-C gets no row, so that it is done properly on resuming.
      plan(run)
          .filter(plan -> !context.shouldStop())
          .ifPresent(plan -> file.add(StudyRow.of(study, run, plan, session.version())));
      showProgress(total);
    }
  }

  private Optional<Plan> plan(StudyRun run) {
    Context quiet =
        context.toBuilder()
            .progress(status -> {})
            .warnings(warning -> context.warn(run.key().scenario() + ": " + warning))
            .build();
    try {
      Scenario scenario = run.pipeline().limits().limited(run.scenario().apply(quiet), session);
      Plan plan = planner.plan(scenario, run.pipeline().options(), quiet);
      if (Exit.of(plan) == Exit.FAULT) {
        report(run, plan.message(), Exit.FAULT);
      }
      return Optional.of(plan);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      if (!context.shouldStop()) {
        report(run, Exit.message(e), Exit.of(e));
      }
      return Optional.empty();
    }
  }

  private void report(StudyRun run, String message, int code) {
    exit.accumulateAndGet(code, Math::max);
    if (reported.add(message)) {
      session.console().error(run.key() + ": " + message);
    }
  }

  private synchronized void showProgress(int total) {
    finished++;
    long now = System.nanoTime();
    double secondsLeft = (now - began) / 1e9 / finished * (total - finished);
    String left =
        secondsLeft < 90 ? Math.round(secondsLeft) + " s" : Math.round(secondsLeft / 60) + " min";
    String line = finished + " of " + total + " runs, about " + left + " left";
    session.console().progress(line);
    if (now - lastLogged > LOG_NANOS) {
      lastLogged = now;
      session.console().logProgress(line);
    }
  }
}
