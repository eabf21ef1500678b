package transit.cpet;

import transit.api.nlp.NlpBackend;
import transit.api.refine.Refiner;
import transit.solvers.sqp.LineSearchBackend;
import transit.testkit.RefinerConformance;

class CpetConformanceTest extends RefinerConformance {
  @Override
  protected Refiner provider() {
    return new CpetRefiner();
  }

  @Override
  protected NlpBackend backend() {
    return new LineSearchBackend();
  }
}
