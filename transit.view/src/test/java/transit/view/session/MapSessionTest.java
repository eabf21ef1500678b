package transit.view.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.view.session.Snapshot.Phase;

/** The session, with a planner whose solves end when a test lets them. */
@Timeout(60)
class MapSessionTest {
  private record Solve(
      Scenario scenario, PlanOptions options, Context context, CompletableFuture<Plan> answer) {
    void finish() {
      answer.complete(Plan.builder(scenario, Plan.Status.FOUND).build());
    }

    boolean proves() {
      return !PlanOptions.NONE.equals(options.providers().get(ProviderKind.BOUND));
    }
  }

  private final BlockingQueue<Solve> solves = new LinkedBlockingQueue<>();
  private final Plan first = Plan.builder(BlankScenario.create(), Plan.Status.FOUND).build();
  private final MapSession session =
      new MapSession(
          planner(),
          1,
          new Question(first.scenario(), PlanOptions.builder().gapPercent(1).grid(7).build()),
          first,
          true);

  private Planner planner() {
    return (Planner)
        Proxy.newProxyInstance(
            Planner.class.getClassLoader(),
            new Class<?>[] {Planner.class},
            (proxy, method, given) -> {
              Solve solve =
                  new Solve(
                      (Scenario) given[0],
                      (PlanOptions) given[1],
                      (Context) given[2],
                      new CompletableFuture<>());
              solves.add(solve);
              return solve.answer.join();
            });
  }

  private static UnaryOperator<Question> limit(double hours) {
    return question -> question.with(question.scenario().toBuilder().timeLimit(hours).build());
  }

  private Snapshot after(int number) throws InterruptedException {
    return session.after(number, Duration.ofMinutes(1));
  }

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void theRouteComesFirstAndThenTheProof() throws InterruptedException {
    session.edit(1, limit(11));
    Solve route = solves.take();
    assertFalse(route.proves() || route.options.gapPercent().isPresent());
    assertEquals(7, route.options.grid().orElseThrow());
    route.finish();
    assertEquals(Phase.PROVING, after(1).phase());
    Solve proof = solves.take();
    assertTrue(proof.proves() && proof.options.gapPercent().isPresent());
    proof.finish();
    assertEquals(Phase.DONE, after(2).phase());
  }

  @Test
  void aNewerEditCancelsTheSolveBeforeItAndItsAnswerIsNeverShown() throws InterruptedException {
    session.edit(1, limit(11));
    Solve older = solves.take();
    assertFalse(older.context.shouldStop());
    session.edit(2, limit(12));
    session.edit(3, limit(13));
    assertTrue(older.context.shouldStop());
    older.finish();
    Solve newest = solves.take();
    assertEquals(13, newest.scenario.timeLimit());
    newest.finish();
    assertEquals(2, after(1).number());
    assertEquals(13, after(1).plan().scenario().timeLimit());
  }

  @Test
  void aPreviewIsNotKeptAndARefusedEditTakesItBack() throws InterruptedException {
    CompletableFuture<Void> shown = session.preview(1, limit(11));
    solves.take().finish();
    shown.join();
    assertEquals(Phase.PREVIEW, session.shown().phase());
    assertSame(first.scenario(), session.question().scenario());
    assertThrows(InputException.class, () -> session.edit(1, limit(-1)));
    assertSame(first, session.shown().plan());
    assertFalse(session.shown().canUndo());
  }

  @Test
  void undoStopsTheSolveAndShowsTheEarlierPlanAtOnce() throws InterruptedException {
    session.edit(1, limit(11));
    Solve undone = solves.take();
    session.move(-1);
    assertTrue(undone.context.shouldStop());
    assertSame(first, session.shown().plan());
    assertTrue(session.shown().canRedo());
    assertThrows(StaleEditException.class, () -> session.edit(2, limit(12)));
  }

  @Test
  void closingStopsTheSolve() throws InterruptedException {
    session.edit(1, limit(11));
    Solve running = solves.take();
    session.close();
    assertTrue(running.context.shouldStop());
  }
}
