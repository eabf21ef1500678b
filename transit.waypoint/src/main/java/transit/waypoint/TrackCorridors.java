package transit.waypoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import transit.api.Region;
import transit.api.problem.Space;
import transit.api.problem.Track;
import transit.support.geometry.Corridor;
import transit.support.geometry.Segment;

/**
 * The sides of the region and the corridors of a track's legs, as far as its waypoints can reach.
 */
final class TrackCorridors {
  /** A waypoint must keep nx·x + ny·y at or above a level, where n is a unit vector. */
  record Wall(int waypoint, double nx, double ny, double level) {
    double room(double x, double y) {
      return nx * x + ny * y - level;
    }
  }

  /** A point must stay on one side of a leg's line: 1 for the left, -1 for the right. */
  record Post(int leg, double x, double y, double side) {}

  /** Distances under this share of a leg are rounding: the leg touches the shore. */
  private static final double TOUCH = 1e-9;

  final List<Wall> walls = new ArrayList<>();
  final List<Post> posts = new ArrayList<>();

  /** Each leg's distance from the nearest edge in reach; infinite if there is none. */
  final double[] gaps;

  private final Track track;
  private final double[] reaches;

  /** Finds the fences for waypoints that each move no further than their reach. */
  TrackCorridors(TrackEvaluator voyage, Track track, double[] reaches) {
    this.track = track;
    this.reaches = reaches;
    gaps = new double[track.legs()];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    Region box = voyage.space.bounds();
    for (int waypoint = 1; waypoint < track.legs(); waypoint++) {
      addWall(new Wall(waypoint, 1, 0, box.min().x()));
      addWall(new Wall(waypoint, 0, 1, box.min().y()));
      addWall(new Wall(waypoint, -1, 0, -box.max().x()));
      addWall(new Wall(waypoint, 0, -1, -box.max().y()));
    }
    for (int leg = 0; voyage.obstructed && leg < track.legs(); leg++) {
      addCorridor(voyage.space, leg);
    }
  }

  private void addCorridor(Space space, int leg) {
    Segment line = TrackBuilder.segment(track, leg);
    double touch = TOUCH * line.length();
    Corridor corridor = new Corridor(line, space, Math.max(reaches[leg], reaches[leg + 1]), touch);
    gaps[leg] = corridor.gapKm();
    for (Corridor.HalfPlane wall : corridor.walls()) {
      addWall(new Wall(leg, wall.normalX(), wall.normalY(), wall.offset()));
      addWall(new Wall(leg + 1, wall.normalX(), wall.normalY(), wall.offset()));
    }
    for (Corridor.Pivot pivot : corridor.pivots(leg == 0, leg == track.legs() - 1, touch)) {
      posts.add(new Post(leg, pivot.corner().x(), pivot.corner().y(), pivot.side()));
    }
  }

  private void addWall(Wall wall) {
    int waypoint = wall.waypoint();
    if (reaches[waypoint] > 0
        && wall.room(track.x(waypoint), track.y(waypoint)) < reaches[waypoint]) {
      walls.add(wall);
    }
  }
}
