package transit.network.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import transit.api.Feature;
import transit.api.Point;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.support.geometry.Segment;

/**
 * The nodes off the lattice, and the legs that join them to it: the shortest way, so that there is
 * a path on time whenever there is a route, the corners of no-go areas and the passes between
 * sensors, which open ways narrower than a cell. A node's number follows those of the lattice's
 * points.
 */
final class Links {
  /**
   * The start and the goal are joined to points within this many cells, and corners within fewer.
   */
  private static final double END_CELLS = 3.7;

  private static final double CORNER_CELLS = 1.5;

  private static final double PASS_CELLS = 2;

  private final LatticePoints lattice;
  private final Space space;
  private final boolean[] open;
  private final List<Point> places = new ArrayList<>();
  private final List<int[]> pairs = new ArrayList<>();
  private final int goal;

  Links(Problem problem, LatticePoints lattice, boolean[] open) {
    this.lattice = lattice;
    this.open = open;
    space = problem.space();
    List<Point> way = space.shortestWay();
    int last = add(problem.start(), END_CELLS);
    for (int i = 1; i < way.size() - 1; i++) {
      int corner = add(way.get(i), CORNER_CELLS);
      pairs.add(new int[] {last, corner});
      last = corner;
    }
    goal = add(problem.goal(), END_CELLS);
    if (!way.isEmpty()) {
      pairs.add(new int[] {last, goal});
    }
    // On the Earth the edge of a region is a shore too, since it is not that of the lattice.
    if (problem.features().contains(Feature.NO_GO_AREAS)
        || (problem.features().contains(Feature.EARTH)
            && problem.scenario().region().isPresent())) {
      addShores(!lattice.resolves(problem.field()));
    }
    if (!lattice.resolves(problem.field())) {
      Passes.of(problem, lattice).forEach(this::addPass);
    }
    ShadowLanes.of(problem, lattice).forEach(this::addLane);
    if (places.size() > 2) {
      linkNeighbours();
    }
  }

  private void addPass(Passes.Pass pass) {
    if (!space.contains(pass.at().x(), pass.at().y())) {
      return;
    }
    int node = add(pass.at(), PASS_CELLS);
    for (Point approach : pass.approaches()) {
      if (space.contains(approach.x(), approach.y())) {
        linkIfClear(node, add(approach, PASS_CELLS));
      }
    }
  }

  private void addLane(List<Point> lane) {
    int last = -1;
    for (Point place : lane) {
      int node = add(place, CORNER_CELLS);
      if (last >= 0) {
        linkIfClear(last, node);
      }
      last = node;
    }
  }

  int start() {
    return lattice.points();
  }

  int goal() {
    return goal;
  }

  /** The number of points of the lattice and nodes off it. */
  int nodes() {
    return lattice.points() + places.size();
  }

  /** The two ends of each link. */
  List<int[]> pairs() {
    return pairs;
  }

  double x(int node) {
    return node < lattice.points() ? lattice.x(node) : places.get(node - lattice.points()).x();
  }

  double y(int node) {
    return node < lattice.points() ? lattice.y(node) : places.get(node - lattice.points()).y();
  }

  private int add(Point place, double cells) {
    int node = nodes();
    places.add(place);
    double column = (place.x() - lattice.box.min().x()) / lattice.cellWidth;
    double row = (place.y() - lattice.box.min().y()) / lattice.cellHeight;
    for (int j = (int) Math.ceil(row - cells); j <= row + cells; j++) {
      for (int i = (int) Math.ceil(column - cells); i <= column + cells; i++) {
        boolean near = (i - column) * (i - column) + (j - row) * (j - row) <= cells * cells;
        if (near && lattice.holds(i, j) && open[lattice.offset(i, j)]) {
          linkIfClear(node, lattice.offset(i, j));
        }
      }
    }
    return node;
  }

  private void addShores(boolean betweenCorners) {
    List<Corners.Corner> corners = Corners.of(space, lattice);
    if (betweenCorners) {
      int last = -1;
      for (Point place : Corners.between(space, lattice, corners)) {
        int node = add(place, CORNER_CELLS);
        if (last >= 0
            && Segment.distance(place, new Point(x(last), y(last))) < PASS_CELLS * lattice.cell()) {
          linkIfClear(last, node);
        }
        last = node;
      }
    }
    Map<Point, Integer> byShore = new HashMap<>();
    for (Corners.Corner corner : corners) {
      byShore.put(corner.shore(), add(corner.at(), CORNER_CELLS));
    }
    for (Corners.Corner corner : corners) {
      Integer node = byShore.get(corner.shore());
      Integer previous = byShore.get(corner.previousShore());
      if (node != null && previous != null) {
        linkIfClear(node, previous);
      }
    }
  }

  /** Joins the nodes off the lattice that lie within a cell of each other. */
  private void linkNeighbours() {
    List<Integer> eastward =
        IntStream.range(lattice.points(), nodes())
            .boxed()
            .sorted(Comparator.comparingDouble(this::x))
            .toList();
    for (int i = 0; i < eastward.size(); i++) {
      int node = eastward.get(i);
      for (int j = i + 1;
          j < eastward.size() && x(eastward.get(j)) - x(node) <= lattice.cell();
          j++) {
        if (Math.abs(y(eastward.get(j)) - y(node)) <= lattice.cell()) {
          linkIfClear(node, eastward.get(j));
        }
      }
    }
  }

  private void linkIfClear(int from, int to) {
    if (space.isClear(x(from), y(from), x(to), y(to))) {
      pairs.add(new int[] {from, to});
    }
  }
}
