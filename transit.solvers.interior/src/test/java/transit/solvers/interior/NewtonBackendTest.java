package transit.solvers.interior;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Outcome;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;
import transit.testkit.nlp.NlpConformance;

class NewtonBackendTest extends NlpConformance {
  @Override
  protected NlpBackend provider() {
    return new NewtonBackend();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "INFEASIBLE | start 0 0; minimise x1^2 + x2^2; x1 + x2 >= 2; x1 + x2 <= 1",
        "INFEASIBLE | start 1; minimise x1; 2 <= x1 <= 1",
        "UNBOUNDED | start 1 1; minimise x2^2 - x1^2; x >= 0",
        "FAILED | start -1; minimise log(x1)"
      })
  void saysWhyThereIsNoSolution(Outcome outcome, String statement) {
    assertEquals(
        outcome,
        provider().solve(NlpRequest.builder(problem(statement)).build(), context()).outcome());
  }

  @Test
  void givesTheMultiplierOfAnActiveLimit() {
    // At (1, 1) the gradient (-4, -4) is balanced by 4 times the constraint's.
    NlpResult result =
        provider()
            .solve(
                NlpRequest.builder(
                        problem("start 0 0; minimise (x1 - 3)^2 + (x2 - 3)^2; x1 + x2 <= 2"))
                    .build(),
                context());
    assertEquals(4, result.multipliers()[0], 1e-6);
  }
}
