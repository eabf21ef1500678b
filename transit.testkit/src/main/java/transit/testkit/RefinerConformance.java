package transit.testkit;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpResult;
import transit.api.problem.Track;
import transit.api.refine.Refiner;
import transit.api.refine.RefinerRequest;
import transit.api.refine.RefinerResult;

/** What every {@link Refiner} must do. */
@ConsumerType
public abstract class RefinerConformance extends Conformance<Refiner> {
  private static final int SLOW = 0;
  private static final int FAST = 1;

  /** A refiner may give up this share of exposure for fewer legs. */
  private static final double SLACK = 1e-3;

  /** For subclasses. */
  protected RefinerConformance() {}

  /**
   * Returns the backend to refine with. The default makes no progress, which a refiner must
   * survive; supply a real one to try the rest of a refiner that uses it.
   */
  protected NlpBackend backend() {
    return idle(Outcome.STALLED);
  }

  /** From a legal seed it gives a legal track that is no worse. */
  @Test
  public final void neverSpoilsALegalSeed() {
    for (SampleProblem problem : problemsWithMotion()) {
      Track seed = problem.shortestWay(FAST);
      RefinerResult result = refine(problem, seed, backend());
      if (result.track().isEmpty()) {
        assertNotEquals(
            Outcome.SOLVED, result.outcome(), problem.where() + ": solved, but with no track");
      } else {
        double exposure = problem.exposure(result.track().get());
        assertTrue(
            exposure <= problem.exposure(seed) * (1 + SLACK),
            problem.where()
                + ": it raised the exposure from "
                + problem.exposure(seed)
                + " to "
                + exposure);
      }
    }
  }

  /** From a late seed it gives a legal track, or none. */
  @Test
  public final void neverPassesOnALateSeed() {
    for (SampleProblem problem : problemsWithMotion()) {
      refine(problem, problem.shortestWay(SLOW), backend());
    }
  }

  /** It gives a legal track, or none, when the backend fails. */
  @Test
  public final void survivesABackendThatFails() {
    for (SampleProblem problem : problemsWithMotion()) {
      refine(problem, problem.shortestWay(FAST), idle(Outcome.FAILED));
    }
  }

  /** The derivatives of its programs agree with differences. */
  @Test
  public final void givesTheBackendTrueDerivatives() {
    for (SampleProblem problem : problemsWithMotion()) {
      DerivativeCheck check = new DerivativeCheck(backend());
      refine(problem, problem.shortestWay(FAST), check);
      assertTrue(check.fault().isEmpty(), problem.where() + ": " + check.fault());
    }
  }

  /** It returns soon after the stop condition trips, with a legal track or none. */
  @Test
  public final void stopsPromptly() {
    SampleProblem problem = SampleProblem.bell();
    RefinerRequest request =
        RefinerRequest.builder(problem, List.of(problem.shortestWay(FAST)), backend()).build();
    Refiner provider = provider();
    RefinerResult result = Trials.stopped(context -> provider.refine(request, context));
    assertLegal(problem, result);
    assertTrue(
        result.outcome() == Outcome.STOPPED || result.outcome() == Outcome.SOLVED,
        "told to stop, it said " + result.outcome());
  }

  /** It gives the same track whatever the threads. */
  @Test
  public final void isThreadSafe() {
    SampleProblem problem = SampleProblem.bell();
    List<Track> seeds = List.of(problem.shortestWay(FAST), problem.shortestWay(SLOW));
    RefinerRequest request = RefinerRequest.builder(problem, seeds, backend()).build();
    Refiner provider = provider();
    Trials.assertRepeatable(
        context -> provider.refine(request, context).track().map(problem::exposure));
  }

  private RefinerResult refine(SampleProblem problem, Track seed, NlpBackend backend) {
    RefinerResult result =
        provider()
            .refine(
                RefinerRequest.builder(problem, List.of(seed), backend).build(), Context.quiet());
    assertLegal(problem, result);
    return result;
  }

  private static void assertLegal(SampleProblem problem, RefinerResult result) {
    Trials.assertExplained(result.outcome(), result.message(), problem.where());
    Optional<String> fault = result.track().flatMap(problem::fault);
    assertTrue(fault.isEmpty(), problem.where() + ": " + fault.orElse(""));
  }

  private static NlpBackend idle(Outcome outcome) {
    return (request, context) ->
        NlpResult.builder(
                context.shouldStop() ? Outcome.STOPPED : outcome, request.problem().start())
            .message("it took no step")
            .build();
  }
}
