package transit.solvers.sqp;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;
import transit.support.numerics.Vectors;
import transit.testkit.nlp.NlpConformance;

/** The conformance suite must catch a backend that is broken on purpose, and say how. */
class BrokenBackendTest {
  private static final NlpBackend SOUND = new LineSearchBackend();

  private static void assertCaught(
      String complaint, Consumer<NlpConformance> check, NlpBackend broken) {
    NlpConformance suite =
        new NlpConformance() {
          @Override
          protected NlpBackend provider() {
            return broken;
          }
        };
    String message = assertThrows(AssertionError.class, () -> check.accept(suite)).getMessage();
    assertTrue(message.contains(complaint), message);
  }

  private static NlpBackend spoiling(UnaryOperator<NlpResult> spoil) {
    return (request, context) -> spoil.apply(SOUND.solve(request, context));
  }

  private static NlpResult.Builder calledSolved(NlpResult result) {
    return NlpResult.builder(Outcome.SOLVED, result.x())
        .objective(result.objective())
        .constraintError(result.constraintError());
  }

  @Test
  void catchesOneThatCallsEverythingSolved() {
    NlpBackend boastful = spoiling(result -> calledSolved(result).build());
    assertCaught(
        "infeasible lines ended SOLVED", NlpConformance::neverSolvesWhatHasNoSolution, boastful);
    assertCaught("with 2 iterations allowed", NlpConformance::reportsItsIterationLimit, boastful);
    assertCaught("gradient of NaN", NlpConformance::neverSolvesOnNanDerivatives, boastful);
  }

  @Test
  void catchesOneThatStopsShort() {
    NlpBackend hasty =
        (request, context) ->
            calledSolved(
                    SOUND.solve(
                        NlpRequest.builder(request.problem()).maxIterations(3).build(), context))
                .build();
    assertCaught("not a local minimum", NlpConformance::solvesWithFirstDerivativesOnly, hasty);
    assertCaught("of 76 optima", NlpConformance::solvesTheHockSchittkowskiProblems, hasty);
  }

  /** The circle's highest point meets the first-order conditions. */
  @Test
  void catchesOneThatEndsAtAMaximum() {
    NlpBackend upsideDown =
        (request, context) ->
            request.problem().start().length == 2
                ? NlpResult.builder(Outcome.SOLVED, new double[] {1, 1})
                    .objective(2)
                    .constraintError(0)
                    .build()
                : SOUND.solve(request, context);
    assertCaught("not a local minimum", NlpConformance::isHonestOnDegenerateProblems, upsideDown);
  }

  @Test
  void catchesMultipliersOfTheWrongSign() {
    NlpBackend mirrored =
        spoiling(
            result ->
                calledSolved(result).multipliers(Vectors.times(-1, result.multipliers())).build());
    assertCaught("is not stationary", NlpConformance::isHonestOnDegenerateProblems, mirrored);
  }

  @Test
  void catchesOneThatDoesNotStop() {
    assertCaught(
        "stop condition",
        NlpConformance::stopsPromptly,
        (request, context) -> SOUND.solve(request, Context.quiet()));
  }

  @Test
  void catchesOneThatKeepsState() {
    AtomicInteger runs = new AtomicInteger();
    NlpBackend drifting =
        spoiling(
            result ->
                NlpResult.builder(
                        result.outcome(), Vectors.times(runs.incrementAndGet(), result.x()))
                    .build());
    assertCaught("threads share", NlpConformance::isThreadSafe, drifting);
  }
}
