package transit.waypoint;

import transit.api.nlp.NlpBackend;
import transit.api.refine.Refiner;
import transit.solvers.interior.NewtonBackend;
import transit.testkit.RefinerConformance;

class WaypointConformanceTest extends RefinerConformance {
  @Override
  protected Refiner provider() {
    return new WaypointRefiner();
  }

  @Override
  protected NlpBackend backend() {
    return new NewtonBackend();
  }
}
