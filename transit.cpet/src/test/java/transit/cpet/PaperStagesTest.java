package transit.cpet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import transit.api.Context;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Stage;
import transit.engine.Engine;
import transit.network.grid.GridDiscretizer;
import transit.network.sweep.AlphaSweep;
import transit.solvers.sqp.LineSearchBackend;

/** The paper's stages together, in currents, in time and among shadows. */
class PaperStagesTest {
  private static final Engine ENGINE =
      Engine.of(
          new CpetRefinerTest.Bell(),
          new GridDiscretizer(),
          new AlphaSweep(),
          new CpetRefiner(),
          new LineSearchBackend());

  private static final Sensor MIDDLE = Sensor.builder(new Point(20, 0), "bell").build();

  /** The model is 0.5 within its reach. */
  private static Scenario.Builder strait(double reachKm, double limitHours, Double... speeds) {
    return Scenario.builder(new Point(0, 0), new Point(40, 0), List.of(speeds), limitHours)
        .region(new Region(new Point(0, -10), new Point(40, 10)))
        .models(
            Map.of(
                "bell",
                ModelSpec.builder("bell")
                    .settings(Map.of("shape", "level", "maxRange", reachKm))
                    .build()))
        .sensors(List.of(MIDDLE));
  }

  private static Plan plan(Scenario.Builder scenario) {
    Plan plan =
        ENGINE.plan(
            scenario.build(), PlanOptions.builder().pipeline("paper").build(), Context.quiet());
    assertEquals(Plan.Status.FOUND, plan.status());
    for (Stage stage : plan.stages()) {
      // A descent may stall where the field jumps.
      assertTrue(
          Set.of(Outcome.SOLVED, Outcome.STALLED).contains(stage.outcome()), stage.toString());
    }
    return plan;
  }

  private static String grid(Plan plan) {
    return plan.stages().stream()
        .filter(stage -> stage.provider().equals("grid"))
        .findFirst()
        .orElseThrow()
        .message();
  }

  @Test
  void acrossAWeakCurrentFourNeighboursWillDo() {
    Plan plan =
        plan(strait(99, 8, 10.0).current(Current.builder(CurrentField.uniform(0, 6)).build()));
    assertEquals(40 / Math.sqrt(100 - 36), plan.time(), 1e-6);
    assertEquals("20 x 10 cells", grid(plan));
  }

  /** The vessel can keep within 34° of east, so the grid needs a knight's move to gain north. */
  @Test
  void aCurrentFasterThanTheVesselNeedsMoreNeighbours() {
    Plan plan =
        plan(
            strait(99, 8, 10.0)
                .goal(new Point(40, 8))
                .current(Current.builder(CurrentField.uniform(18, 0)).build()));
    double km = Math.hypot(40, 8);
    assertEquals(
        km / (18 * 40 / km + Math.sqrt(100 - Math.pow(18 * 8 / km, 2))), plan.time(), 1e-5);
    assertEquals("20 x 10 cells, 16 neighbours", grid(plan));
  }

  @Test
  void aSpeedThatTheCurrentOverpowersIsNotUsed() {
    Plan plan =
        plan(
            strait(99, 9, 3.0, 10.0).current(Current.builder(CurrentField.uniform(-5, 0)).build()));
    assertEquals(8, plan.time(), 1e-6);
  }

  @Test
  void itWaitsOutASensorThatSpansTheStrait() {
    Sensor early = MIDDLE.toBuilder().active(List.of(new Sensor.Interval(0, 3))).build();
    assertEquals(0, plan(strait(12, 7, 0.0, 10.0).sensors(List.of(early))).exposure(), 1e-9);
  }

  @Test
  void itKeepsBehindAWall() {
    List<Point> ring =
        List.of(new Point(5, 1), new Point(35, 1), new Point(35, 2), new Point(5, 2));
    NoGoArea wall = NoGoArea.builder(List.of(new Polygon(ring, List.of()))).opaque(true).build();
    assertEquals(0, plan(strait(12, 6, 10.0).noGo(List.of(wall))).exposure(), 1e-9);
  }
}
