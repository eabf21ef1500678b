package transit.api.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DetectionDefaultsTest {
  @Test
  void anEncounterChangesOnePartAtATime() {
    Encounter given = Encounter.of(1, 2, 3, 4);
    assertEquals(Encounter.of(9, 2, 3, 4), given.withRangeKm(9));
    assertEquals(Encounter.of(1, 9, 3, 4), given.withBearing(9));
    assertEquals(Encounter.of(1, 2, 9, 4), given.withAspect(9));
    assertEquals(Encounter.of(1, 2, 3, 9), given.withSpeed(9));
  }

  @Test
  void aModelThatDeclaresNothingMayDependOnAllThatItCouldEverSee() {
    DetectionModel any = encounter -> 0;
    assertEquals(Set.of(Dependence.RANGE, Dependence.BEARING, Dependence.ASPECT), any.dependsOn());
    RangeModel curve = (km, speed) -> 0;
    assertEquals(Set.of(Dependence.RANGE), curve.dependsOn());
  }

  @Test
  void theDefaultLineStaysBelowTheCurveAndCloseToIt() {
    IntervalBound decay = (near, far, speed) -> Math.exp(-far);
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double near = 3 * random.nextDouble();
      double slope = random.nextDouble(-1, 0.2);
      double height = decay.lineBelow(near, near + 1, slope, 8);
      double clearance =
          IntStream.rangeClosed(0, 500)
              .mapToDouble(i -> Math.exp(-near - i / 500.0) - height - slope * i / 500)
              .min()
              .orElseThrow();
      assertTrue(clearance >= -1e-12 && clearance < 0.04, "clearance " + clearance);
    }
  }
}
