package transit.network.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import transit.api.Point;
import transit.api.Region;
import transit.api.problem.Space;
import transit.support.geometry.Segment;

/** Picks the corners of no-go areas that a route might round, a few for each cell of a lattice. */
final class Corners {
  private static final int PER_CELL = 4;

  /** A corner stands this share of a cell out in the water, so never where two areas pinch. */
  private static final double STAND_OFF = 1e-6;

  private static final int STEPS_A_CELL = 4;

  private Corners() {}

  /** A corner, and the corner before it along the shore. */
  record Corner(Point shore, Point at, Point previousShore, double turn) {}

  /** Returns the sharpest corners of each cell, in a fixed order. */
  static List<Corner> of(Space space, LatticePoints lattice) {
    Region box = lattice.box;
    double[] edges = space.edgesNear(box.min().x(), box.min().y(), box.max().x(), box.max().y());
    Map<Point, Point> previous = new HashMap<>();
    for (int i = 0; i < edges.length; i += 4) {
      previous.put(new Point(edges[i + 2], edges[i + 3]), new Point(edges[i], edges[i + 1]));
    }
    List<Corner> corners = new ArrayList<>();
    for (int i = 0; i < edges.length; i += 4) {
      Point shore = new Point(edges[i], edges[i + 1]);
      Point before = previous.get(shore);
      if (before != null && lattice.isInReach(shore.x(), shore.y())) {
        corner(before, shore, new Point(edges[i + 2], edges[i + 3]), STAND_OFF * lattice.cell())
            .ifPresent(corners::add);
      }
    }
    corners.sort(Comparator.comparingDouble(Corner::turn).reversed());
    Map<Point, Integer> taken = new HashMap<>();
    List<Corner> kept = new ArrayList<>();
    for (Corner corner : corners) {
      Point cell = cellOf(corner.at(), lattice);
      if (taken.getOrDefault(cell, 0) < PER_CELL
          && space.contains(corner.at().x(), corner.at().y())) {
        taken.merge(cell, 1, Integer::sum);
        kept.add(corner);
      }
    }
    return kept;
  }

  /**
   * Returns places along the shore, in the cells that have no corner. A way squeezed between a
   * sensor and a straight shore is quietest right on it.
   */
  static List<Point> between(Space space, LatticePoints lattice, List<Corner> corners) {
    Region box = lattice.box;
    double[] edges = space.edgesNear(box.min().x(), box.min().y(), box.max().x(), box.max().y());
    Set<Point> taken = new HashSet<>();
    corners.forEach(corner -> taken.add(cellOf(corner.at(), lattice)));
    List<Point> places = new ArrayList<>();
    for (int i = 0; i < edges.length; i += 4) {
      Point from = new Point(edges[i], edges[i + 1]);
      Point to = new Point(edges[i + 2], edges[i + 3]);
      double length = Segment.distance(from, to);
      double standOff = STAND_OFF * lattice.cell() / length;
      int steps =
          (int) Math.min(lattice.points(), Math.ceil(STEPS_A_CELL * length / lattice.cell()));
      for (int step = 0; step < steps; step++) {
        Point shore = Segment.between(from, to, (step + 0.5) / steps);
        Point at =
            new Point(
                shore.x() + standOff * (from.y() - to.y()),
                shore.y() + standOff * (to.x() - from.x()));
        if (lattice.isInReach(at.x(), at.y())
            && !taken.contains(cellOf(at, lattice))
            && space.contains(at.x(), at.y())) {
          taken.add(cellOf(at, lattice));
          places.add(at);
        }
      }
    }
    return places;
  }

  private static Point cellOf(Point at, LatticePoints lattice) {
    return new Point(Math.floor(at.x() / lattice.cell()), Math.floor(at.y() / lattice.cell()));
  }

  /** With the water on its left, the shore turns right where it juts out. */
  private static Optional<Corner> corner(Point before, Point shore, Point after, double standOff) {
    double inward = Math.atan2(shore.y() - before.y(), shore.x() - before.x());
    double turn =
        Math.IEEEremainder(
            inward - Math.atan2(after.y() - shore.y(), after.x() - shore.x()), 2 * Math.PI);
    double seaward = inward - turn / 2 + Math.PI / 2;
    Point at =
        new Point(
            shore.x() + standOff * Math.cos(seaward), shore.y() + standOff * Math.sin(seaward));
    return turn > 0 ? Optional.of(new Corner(shore, at, before, turn)) : Optional.empty();
  }
}
