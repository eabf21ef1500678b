package transit.waypoint.nlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import transit.api.Region;
import transit.api.problem.Space;
import transit.api.problem.Track;
import transit.support.geometry.Corridor;
import transit.support.geometry.Corridor.Pivot;
import transit.support.geometry.Corridor.Wall;
import transit.support.geometry.TrackGeometry;
import transit.waypoint.track.TrackEvaluator;

/**
 * The sides of the region and the corridors of a track's legs, as far as its waypoints can reach.
 */
final class TrackCorridors {

  /** Distances under this share of a leg are rounding: the leg touches the shore. */
  private static final double TOUCH = 1e-9;

  final List<Wall> walls = new ArrayList<>();
  final List<Pivot> pivots = new ArrayList<>();

  /** Each leg's distance from the nearest edge in reach; infinite if there is none. */
  final double[] gaps;

  private final Track track;
  private final double[] reaches;

  /** Finds the constraints for waypoints that each move no further than their reach. */
  TrackCorridors(TrackEvaluator evaluator, Track track, double[] reaches) {
    this.track = track;
    this.reaches = reaches;
    gaps = new double[track.legs()];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    Region box = evaluator.space.bounds();
    for (int waypoint = 1; waypoint < track.legs(); waypoint++) {
      addWall(new Wall(waypoint, 1, 0, box.min().x()));
      addWall(new Wall(waypoint, 0, 1, box.min().y()));
      addWall(new Wall(waypoint, -1, 0, -box.max().x()));
      addWall(new Wall(waypoint, 0, -1, -box.max().y()));
    }
    for (int leg = 0; evaluator.obstructed && leg < track.legs(); leg++) {
      addCorridor(evaluator.space, leg);
    }
  }

  private void addCorridor(Space space, int leg) {
    double touch = TOUCH * TrackGeometry.length(track, leg);
    Corridor corridor =
        new Corridor(track, leg, space, Math.max(reaches[leg], reaches[leg + 1]), touch);
    gaps[leg] = corridor.gapKm();
    for (Wall wall : corridor.walls()) {
      addWall(wall);
    }
    pivots.addAll(corridor.pivots(touch));
  }

  private void addWall(Wall wall) {
    int waypoint = wall.waypoint();
    if (reaches[waypoint] > 0
        && wall.room(track.x(waypoint), track.y(waypoint)) < reaches[waypoint]) {
      walls.add(wall);
    }
  }
}
