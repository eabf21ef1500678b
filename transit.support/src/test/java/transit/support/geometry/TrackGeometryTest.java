package transit.support.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import transit.api.Point;
import transit.api.problem.Track;

class TrackGeometryTest {
  private static Track track(double... xy) {
    TrackBuilder track = new TrackBuilder(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      track.to(xy[i], xy[i + 1], 0);
    }
    return track.track();
  }

  @Test
  void measuresLengthsAndTurns() {
    Track track = track(0, 0, 3, 0, 3, 0, 3, 4, 8, 4);
    assertEquals(3, track.legs(), "a leg of no length is left out");
    assertEquals(12, TrackGeometry.length(track));
    assertEquals(Math.sqrt(2), TrackGeometry.turn(track, 1), 1e-15);
    assertEquals(-Math.sqrt(2), TrackGeometry.turn(track, 2), 1e-15);
  }

  @Test
  void buildsATrackAtOneSpeed() {
    Track track = TrackGeometry.through(List.of(new Point(0, 0), new Point(3, 4)), 2);
    assertEquals(5, TrackGeometry.length(track));
    assertEquals(2, track.speed(0));
  }

  @Test
  void tellsWaysRoundApartByDistance() {
    Track straight = track(0, 0, 10, 0);
    assertTrue(TrackGeometry.follows(track(0, 0, 5, 1, 10, 0), straight, 1.01));
    assertFalse(TrackGeometry.follows(track(0, 0, 5, 1, 10, 0), straight, 0.99));
  }

  @Test
  void theSamePlacesInAnotherOrderAreAnotherWay() {
    Track northFirst = track(0, 0, 3, 9, 5, 0, 7, -9, 10, 0);
    assertTrue(TrackGeometry.follows(northFirst, northFirst, 0.1));
    assertFalse(TrackGeometry.follows(track(0, 0, 7, -9, 5, 0, 3, 9, 10, 0), northFirst, 0.1));
  }
}
