package transit.support.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import transit.api.Point;

class SegmentTest {
  private static final Segment SEGMENT = new Segment(new Point(1, 1), new Point(5, 4));

  @Test
  void measuresAlongAndAcross() {
    Point point = new Point(2, 8);
    assertEquals(5, SEGMENT.length());
    assertEquals(5, SEGMENT.along(point), 1e-15);
    assertEquals(5, SEGMENT.across(point), 1e-15);
  }

  @Test
  void givesItsOwnEndsBeyondThem() {
    assertEquals(SEGMENT.to(), SEGMENT.nearestTo(new Point(9, 9)));
    assertEquals(SEGMENT.from(), SEGMENT.nearestTo(new Point(0, 0)));
    assertEquals(5, new Segment(SEGMENT.from(), SEGMENT.from()).distanceTo(SEGMENT.to()));
  }

  @Test
  void distancesAgreeWithSampling() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      Segment segment = new Segment(point(random), point(random));
      Point point = point(random);
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i <= 2000; i++) {
        least = Math.min(least, Segment.distance(segment.at(i / 2000.0), point));
      }
      assertEquals(least, segment.distanceTo(point), segment.length() / 4000);
      assertEquals(
          segment.distanceTo(point), Segment.distance(segment.nearestTo(point), point), 1e-14);
    }
  }

  @Test
  void measuresBetweenSkewSegments() {
    double[] west = {-1, 0, 0};
    double[] east = {1, 0, 0};
    assertEquals(
        2,
        Segment.distanceInSpace(west, east, new double[] {0, -1, 2}, new double[] {0, 1, 2}),
        1e-15);
    assertEquals(
        5,
        Segment.distanceInSpace(west, east, new double[] {4, -1, 4}, new double[] {4, 1, 4}),
        1e-15);
  }

  private static Point point(Random random) {
    return new Point(random.nextDouble(), random.nextDouble());
  }
}
