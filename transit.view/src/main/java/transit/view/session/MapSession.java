package transit.view.session;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.Scenario;
import transit.support.command.Exit;
import transit.view.session.Snapshot.Phase;

/**
 * The state of one live map. Each change is planned in the background, first for the route and then
 * with the proof, and cancels the solve before it. Thread-safe.
 */
public final class MapSession implements AutoCloseable {
  private final Planner planner;
  private final int threads;
  private final History history = new History();
  private final ExecutorService solver =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "transit-view-solver");
            thread.setDaemon(true);
            return thread;
          });

  /** The solve that is wanted. Any other is told to stop, and its answer is dropped. */
  private volatile int newestSolve;

  private int revision;
  private Snapshot shown;
  private boolean reframe;
  private boolean closed;

  /** Opens on a plan, which is either finished or still wants its proof. */
  public MapSession(Planner planner, int threads, Question question, Plan plan, boolean finished) {
    this.planner = planner;
    this.threads = threads;
    shown = new Snapshot(0, 0, 0, question, plan, plan, Phase.PROVING, "", false, false);
    show(question, plan, finished);
  }

  public synchronized Snapshot shown() {
    return shown;
  }

  /** The most threads to keep busy. */
  public int threads() {
    return threads;
  }

  /** Returns whether the map is open, and its question is still that of a revision. */
  public synchronized boolean isAt(int basis) {
    return basis == revision && !closed;
  }

  /** The question as last edited, which the map may not show yet. */
  public synchronized Question question() {
    return history.question();
  }

  /** That question's plan, once it is finished. */
  public synchronized Optional<Plan> finishedPlan() {
    return history.plan();
  }

  /** Returns the first snapshot after a number, or the present one if none comes in time. */
  public synchronized Snapshot after(int number, Duration patience) throws InterruptedException {
    long end = System.nanoTime() + patience.toNanos();
    while (shown.number() <= number && !closed && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
    return shown;
  }

  /** Shows a change without keeping it. The result completes once it is shown or overtaken. */
  public CompletableFuture<Void> preview(int basis, UnaryOperator<Question> change) {
    Question changed = change.apply(questionAt(basis));
    synchronized (this) {
      questionAt(basis);
      int solve = ++newestSolve;
      return CompletableFuture.runAsync(
          () -> solve(solve, changed, changed.routeOnly(), Phase.PREVIEW), solver);
    }
  }

  /** Makes a change to the question as it was at a revision. A refused change changes nothing. */
  public void edit(int basis, UnaryOperator<Question> change) {
    try {
      // A change may read the scenario's data files again, so it holds no lock.
      Question changed = change.apply(questionAt(basis));
      synchronized (this) {
        questionAt(basis);
        add(changed);
        plan();
      }
    } catch (InputException refused) {
      cancelPreview();
      throw refused;
    }
  }

  /** Goes back to showing the question as last edited. */
  public synchronized void cancelPreview() {
    plan();
  }

  /** Undoes (-1) or redoes (1) an edit, if there is one. */
  public synchronized void move(int ahead) {
    if (history.canMove(ahead)) {
      Scenario before = history.question().scenario();
      history.move(ahead);
      reframe |= !isSamePlace(before, history.question().scenario());
      revision++;
      plan();
    }
  }

  /** Plans a question that came from outside the map. */
  public synchronized void show(Question question) {
    addFromOutside(question);
    plan();
  }

  /** Shows a plan that came from outside the map, and proves it unless it is finished. */
  public final synchronized void show(Question question, Plan plan, boolean finished) {
    addFromOutside(question);
    int solve = ++newestSolve;
    boolean proves = !finished && question.wantsProof();
    publish(solve, question, plan, proves ? Phase.PROVING : Phase.DONE, "");
    if (proves) {
      solver.execute(() -> solve(solve, question, question.options(), Phase.DONE));
    }
  }

  /** Plans again, since the installed providers have changed. */
  public synchronized void providersChanged() {
    history.forgetPlans();
    plan();
  }

  @Override
  public synchronized void close() {
    closed = true;
    newestSolve++;
    solver.shutdown();
    notifyAll();
  }

  private synchronized Question questionAt(int basis) {
    if (!isAt(basis)) {
      throw new StaleEditException();
    }
    return history.question();
  }

  private void add(Question question) {
    history.add(question);
    revision++;
  }

  private void addFromOutside(Question question) {
    Scenario before = shown.question().scenario();
    Scenario after = question.scenario();
    reframe |=
        !isSamePlace(before, after)
            || !before.start().equals(after.start())
            || !before.goal().equals(after.goal());
    add(question);
  }

  private static boolean isSamePlace(Scenario a, Scenario b) {
    return a.geographic() == b.geographic()
        && a.region().equals(b.region())
        && a.name().equals(b.name())
        && a.origin().file().equals(b.origin().file());
  }

  private synchronized void plan() {
    if (closed) {
      return;
    }
    int solve = ++newestSolve;
    Question question = history.question();
    if (history.plan().isPresent()) {
      publish(solve, question, history.plan().orElseThrow(), Phase.DONE, "");
      return;
    }
    Phase first = question.wantsProof() ? Phase.PROVING : Phase.DONE;
    solver.execute(
        () -> {
          if (solve(solve, question, question.routeOnly(), first) && first != Phase.DONE) {
            solve(solve, question, question.options(), Phase.DONE);
          }
        });
  }

  /** Plans and shows the result, and returns whether the planner gave one. */
  private boolean solve(int solve, Question question, PlanOptions options, Phase phase) {
    if (solve != newestSolve) {
      return false;
    }
    Context context =
        Context.builder().threads(threads).stopWhen(() -> solve != newestSolve).build();
    try {
      publish(solve, question, planner.plan(question.scenario(), options, context), phase, "");
      return true;
    } catch (RuntimeException | OutOfMemoryError e) {
      Plan none = Plan.builder(question.scenario(), Plan.Status.UNKNOWN).build();
      publish(solve, question, none, phase == Phase.PREVIEW ? phase : Phase.DONE, Exit.message(e));
      return false;
    }
  }

  private synchronized void publish(
      int solve, Question question, Plan plan, Phase phase, String error) {
    if (solve != newestSolve) {
      return;
    }
    if (phase == Phase.DONE && error.isEmpty()) {
      history.answer(plan);
    }
    int number = shown.number() + 1;
    boolean sameAreas =
        !reframe && Objects.equals(plan.scenario().noGo(), shown.plan().scenario().noGo());
    shown =
        new Snapshot(
            number,
            revision,
            sameAreas ? shown.areasSince() : number,
            question,
            plan,
            reframe ? plan : shown.frame(),
            phase,
            error,
            history.canMove(-1),
            history.canMove(1));
    reframe = false;
    notifyAll();
  }
}
