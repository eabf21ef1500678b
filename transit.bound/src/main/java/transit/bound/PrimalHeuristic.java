package transit.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import transit.api.Point;
import transit.api.bound.Incumbent;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.bound.proof.Mesh;
import transit.support.geometry.TrackGeometry;

/**
 * Offers the incumbent the ways round that steepest descent on the value functions finds. Not
 * thread-safe.
 */
final class PrimalHeuristic {
  /** Enough legs to fix the way round; the refiner does the rest. */
  private static final int LEGS = 48;

  /** A leg may be this many times the usual length, to get past nodes that lie ashore. */
  private static final int FARTHEST_STRIDES = 4;

  /** A waypoint may be moved this many cells to clear the shore. */
  private static final int FARTHEST_SHIFT = 3;

  /** A way along nodes may cost this many times what it will once refined. */
  private static final double ROUGHNESS = 1.1;

  /** A way that stays within this share of the route's length of a known one is that one. */
  private static final double SAME_WAY = 0.02;

  private final Problem problem;
  private final Incumbent incumbent;
  private final List<Track> known = new ArrayList<>();
  private boolean repeated;

  PrimalHeuristic(Problem problem, Incumbent incumbent) {
    this.problem = problem;
    this.incumbent = incumbent;
    known.add(incumbent.track());
  }

  /** Offers an estimate's way to the goal if it is clear, new, and might beat the incumbent. */
  void consider(ValueFunction estimate, NodeCosts nodeCosts) {
    Optional<Track> found = track(estimate, nodeCosts);
    if (found.isEmpty()) {
      return;
    }
    Track track = found.get();
    double nearKm = SAME_WAY * TrackGeometry.length(track);
    double paid = estimate.price() * problem.scenario().timeLimit();
    double ratio = cost(track, estimate.price()) / (incumbent.exposure() + paid);
    // Even a known way is worth refining once if it beats a rough incumbent as it stands.
    boolean again = ratio < 1 && !repeated;
    if (again
        || (ratio < ROUGHNESS
            && known.stream().noneMatch(other -> TrackGeometry.follows(track, other, nearKm)))) {
      repeated |= again;
      known.add(track);
      incumbent.offer(track);
    }
  }

  /**
   * Joins some nodes of the estimate's way by clear legs. It may fail: a cell partly ashore is
   * water.
   */
  private Optional<Track> track(ValueFunction estimate, NodeCosts nodeCosts) {
    Mesh mesh = nodeCosts.mesh();
    List<Integer> nodes = estimate.descent(problem.goal());
    Collections.reverse(nodes);
    List<Point> way = new ArrayList<>(List.of(problem.start()));
    nodes.forEach(node -> way.add(offshore(mesh, node)));
    way.add(problem.goal());
    double[] x = new double[way.size()];
    double[] y = new double[way.size()];
    int[] speeds = new int[way.size()];
    x[0] = problem.start().x();
    y[0] = problem.start().y();
    int legs = 0;
    for (int from = 0; from < way.size() - 1; legs++) {
      int to = nextInSight(way, from, 2 + nodes.size() / LEGS);
      if (to == from) {
        return Optional.empty();
      }
      x[legs + 1] = way.get(to).x();
      y[legs + 1] = way.get(to).y();
      speeds[legs] =
          nodeCosts.cheapestSpeed(nodes.get(Math.max(0, (from + to) / 2 - 1)), estimate.price());
      from = to;
    }
    return Optional.of(
        Track.of(
            Arrays.copyOf(x, legs + 1), Arrays.copyOf(y, legs + 1), Arrays.copyOf(speeds, legs)));
  }

  /** Returns a node, or one near it, that is well clear of the shore, if there is one. */
  private Point offshore(Mesh mesh, int node) {
    double cellKm =
        mesh.cellKm(
            IntStream.range(0, 4).map(quadrant -> mesh.cellAt(node, quadrant)).max().orElseThrow());
    double roomKm = 0.75 * cellKm;
    for (int trial = 0; trial < 9 * FARTHEST_SHIFT; trial++) {
      // The first trial of each nine is the node itself; then come its eight ways out.
      int shift = 1 + trial / 9;
      int east = (trial + 1) % 3 - 1;
      int north = (trial / 3 + 1) % 3 - 1;
      double x = mesh.x(node) + shift * east * cellKm;
      double y = mesh.y(node) + shift * north * cellKm;
      if (problem.space().contains(x, y)
          && problem.space().edgesNear(x - roomKm, y - roomKm, x + roomKm, y + roomKm).length
              == 0) {
        return new Point(x, y);
      }
    }
    return new Point(mesh.x(node), mesh.y(node));
  }

  /** Returns a point in sight about a stride ahead, or the same one if there is none. */
  private int nextInSight(List<Point> way, int from, int stride) {
    Point here = way.get(from);
    for (int trial = 0; trial < FARTHEST_STRIDES * stride; trial++) {
      int to = from + (trial < stride ? stride - trial : trial + 1);
      // The last node may be the goal itself, and no leg may be empty.
      to = to >= way.size() - 2 ? way.size() - 1 : to;
      Point there = way.get(to);
      if (!there.equals(here)
          && problem.space().isClear(here.x(), here.y(), there.x(), there.y())) {
        return to;
      }
    }
    return from;
  }

  /** Returns a track's exposure plus the price of its hours. */
  private double cost(Track track, double price) {
    int legs = track.legs();
    double[] ends = new double[4 * legs];
    int[] speeds = new int[legs];
    int[] samples = new int[legs];
    for (int leg = 0; leg < legs; leg++) {
      ends[4 * leg] = track.x(leg);
      ends[4 * leg + 1] = track.y(leg);
      ends[4 * leg + 2] = track.x(leg + 1);
      ends[4 * leg + 3] = track.y(leg + 1);
      speeds[leg] = track.speed(leg);
      samples[leg] = 1;
    }
    double[] exposures = new double[legs];
    double[] hours = new double[legs];
    problem
        .legCosts()
        .measure(legs, ends, speeds, LegCosts.NO_START_TIMES, samples, 0, exposures, hours);
    return Arrays.stream(exposures).sum() + price * Arrays.stream(hours).sum();
  }
}
