package transit.api.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import transit.api.Point;
import transit.api.Sensor;

class DetectionDefaultsTest {
  @Test
  void anEncounterChangesOnePartAtATime() {
    Sensor sensor = Sensor.builder(new Point(5, 6), "m").facing(350).build();
    Point at = new Point(7, 8);
    Point vessel = new Point(8, 8);
    Encounter given =
        Encounter.of(1, 2, 3, 4).withSensor(sensor).withPositions(at, vessel).withTime(5);
    assertEquals(new EncounterValue(9, 2, 3, 4, sensor, at, vessel, 5), given.withRangeKm(9));
    assertEquals(new EncounterValue(1, 9, 3, 4, sensor, at, vessel, 5), given.withBearing(9));
    assertEquals(new EncounterValue(1, 2, 9, 4, sensor, at, vessel, 5), given.withAspect(9));
    assertEquals(new EncounterValue(1, 2, 3, 9, sensor, at, vessel, 5), given.withSpeed(9));
    assertEquals(12, given.relativeBearing(), 1e-12);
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
