package transit.solvers.sqp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Outcome;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.NlpRequest;

class FeasibleBackendTest extends SqpConformance {
  /** Rosenbrock's valley, cut off by a disc and a parabola. */
  private static final String FENCED_VALLEY =
      "start -0.9 0.3; minimise 100*(x2 - x1^2)^2 + (1 - x1)^2; x1^2 + x2^2 <= 1; x2 - 0.3*x1^2 >= 0";

  @Override
  protected NlpBackend provider() {
    return new FeasibleBackend();
  }

  /** Returns the points where a backend asked for derivatives, which are those that it moved to. */
  private static List<TrialPoint> iterates(NlpBackend backend, Context context) {
    NlpProblem problem = problem(FENCED_VALLEY);
    List<TrialPoint> iterates = new ArrayList<>();
    NlpProblem watched =
        (NlpProblem)
            Proxy.newProxyInstance(
                NlpProblem.class.getClassLoader(),
                new Class<?>[] {NlpProblem.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("differentiate")) {
                    iterates.add(
                        new BoundedProgram(problem)
                            .evaluate((double[]) arguments[0], 0, new double[2]));
                  }
                  return method.invoke(problem, arguments);
                });
    assertEquals(
        Outcome.SOLVED, backend.solve(NlpRequest.builder(watched).build(), context).outcome());
    return iterates;
  }

  private static boolean keepsInequalities(List<TrialPoint> iterates) {
    return iterates.stream().allMatch(point -> point.violation() <= ArcSearch.KEPT);
  }

  private static boolean everRises(List<TrialPoint> iterates) {
    return IntStream.range(1, iterates.size())
        .anyMatch(i -> iterates.get(i).objective() > iterates.get(i - 1).objective() + 1e-12);
  }

  @Test
  void armijoSearchKeepsTheInequalitiesAndAlwaysGains() {
    List<TrialPoint> iterates = iterates(provider(), Context.quiet());
    assertTrue(keepsInequalities(iterates));
    assertFalse(everRises(iterates));
  }

  @Test
  void nonmonotoneSearchKeepsTheInequalitiesButMayRise() {
    List<TrialPoint> iterates =
        iterates(provider(), NonmonotoneSearchTest.searching("nonmonotone"));
    assertTrue(keepsInequalities(iterates));
    assertTrue(everRises(iterates));
  }

  @Test
  void theOtherMethodsLeaveTheInequalities() {
    assertFalse(keepsInequalities(iterates(new LineSearchBackend(), Context.quiet())));
    assertFalse(keepsInequalities(iterates(new AugmentedBackend(), Context.quiet())));
  }

  @Test
  void refusesAnUnknownSearch() {
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> iterates(provider(), NonmonotoneSearchTest.searching("wolfe")));
    assertTrue(refusal.getMessage().contains("armijo or nonmonotone"), refusal.getMessage());
  }
}
