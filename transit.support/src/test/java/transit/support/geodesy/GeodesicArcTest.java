package transit.support.geodesy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import transit.api.Point;
import transit.support.geometry.Angles;

class GeodesicArcTest {
  @Test
  void theEquatorIsACircleOfTheEquatorialRadius() {
    GeodesicArc arc = new GeodesicArc(new Point(-179, 0), new Point(179, 0));
    assertEquals(6378.137 * Math.toRadians(2), arc.lengthKm(), 1e-9);
    assertEquals(270, arc.courseAt(0), 1e-12);
    assertEquals(-179.5, arc.at(0.25).x(), 1e-12);
    // The first hundredth of a degree of latitude, on the meridian's radius of curvature a(1 - e²).
    assertEquals(6335.439 * Math.toRadians(0.01), arc.offsetKm(new Point(180, 0.01)), 1e-5);
  }

  @Test
  void anglesMoveByWholeTurnsIntoTheirRanges() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      double angle = trial < 9 ? 180 * (trial - 4) : random.nextDouble(-1000, 1000);
      double other = random.nextDouble(-1000, 1000);
      assertTrue(
          Math.abs(Angles.signed(angle)) <= 180
              && Math.abs(Angles.near(angle, other) - other) <= 180);
      assertTrue(Angles.compass(angle) >= 0 && Angles.compass(angle) < 360);
      for (double moved :
          new double[] {Angles.signed(angle), Angles.compass(angle), Angles.near(angle, other)}) {
        assertEquals(Math.rint((moved - angle) / 360), (moved - angle) / 360, 1e-12);
      }
    }
  }
}
