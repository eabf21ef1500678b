package transit.placement.sites;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Region;
import transit.api.Sensor;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.support.geometry.Segment;
import transit.support.numerics.Vectors;

/**
 * Where a sensor may go: clear of the start and the goal, and either on a listed site or in the
 * water, within any areas that are given. Points are on the chart. Thread-safe.
 */
public final class AllowedSites {
  /** Obeying one rule may break another, so the rules are applied by turns this often. */
  private static final int TURNS = 6;

  /** A point is moved this share farther than it must be, so that rounding leaves it legal. */
  private static final double OVERSHOOT = 1e-7;

  private final Space space;
  private final List<Point> ends;
  private final double keepOffKm;
  private final @Nullable Areas areas;
  private final boolean ashore;
  private final boolean listed;
  private final List<Site> offered;

  /**
   * Takes the rules.
   *
   * @param areas null for anywhere
   * @param list the only sites, or none if there is no such list
   */
  public AllowedSites(Problem problem, double keepOffKm, @Nullable Areas areas, List<Sensor> list) {
    space = problem.space();
    ends = List.of(problem.start(), problem.goal());
    this.keepOffKm = keepOffKm;
    this.areas = areas;
    listed = !list.isEmpty();
    List<Site> sites = new ArrayList<>();
    list.forEach(sensor -> sites.add(Site.of(sensor, space)));
    if (areas != null && !listed) {
      areas.samples().forEach(at -> sites.add(new Site(at, space.toChart(at), 0, "")));
    }
    ashore = listed || (areas != null && sites.stream().noneMatch(s -> isWater(s.onChart())));
    Set<Point> seen = new HashSet<>();
    offered = sites.stream().filter(site -> allows(site.onChart()) && seen.add(site.at())).toList();
  }

  public double keepOffKm() {
    return keepOffKm;
  }

  /** Whether the {@link #offered} sites are the only ones, and take one sensor each. */
  public boolean isListed() {
    return listed;
  }

  /** Whether sites need not be in the water: they are listed, or the areas hold none. */
  public boolean isAshore() {
    return ashore;
  }

  /** The listed sites that are allowed, or else a sample of the areas, if there are any. */
  public List<Site> offered() {
    return offered;
  }

  /** Returns whether a point obeys the rules, whether or not it is on the list. */
  public boolean allows(Point point) {
    return Double.isFinite(point.x() + point.y())
        && km(ends.get(0), point) >= keepOffKm
        && km(ends.get(1), point) >= keepOffKm
        && (ashore || isWater(point))
        && (areas == null || areas.contains(space.toPosition(point)));
  }

  /** Returns an allowed point near to one, looking for the shore no farther than some km. */
  public Optional<Point> nearest(Point wanted, double shoreKm) {
    Point point = wanted;
    for (int turn = 0; turn < TURNS; turn++) {
      if (allows(point)) {
        return Optional.of(point);
      }
      for (Point end : ends) {
        double km = km(end, point);
        if (km > 0 && km < keepOffKm) {
          point = Segment.between(end, point, keepOffKm / km * (1 + OVERSHOOT));
        }
      }
      if (areas != null && !areas.contains(space.toPosition(point))) {
        point = space.toChart(areas.nearest(space.toPosition(point)));
      }
      if (!ashore && !isWater(point)) {
        point = nearestWater(point, shoreKm);
      }
    }
    return Optional.of(point).filter(this::allows);
  }

  private Point nearestWater(Point point, double shoreKm) {
    Region box = space.bounds();
    double x = Vectors.clamp(point.x(), box.min().x(), box.max().x());
    double y = Vectors.clamp(point.y(), box.min().y(), box.max().y());
    Point inBox = new Point(x, y);
    if (isWater(inBox)) {
      return inBox;
    }
    double[] edges = space.edgesNear(x - shoreKm, y - shoreKm, x + shoreKm, y + shoreKm);
    Point nearest = inBox;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < edges.length; i += 4) {
      Point onShore =
          new Segment(new Point(edges[i], edges[i + 1]), new Point(edges[i + 2], edges[i + 3]))
              .nearestTo(inBox);
      double distance = Segment.distance(inBox, onShore);
      if (distance > 0 && distance < least) {
        least = distance;
        nearest = Segment.between(inBox, onShore, 1 + OVERSHOOT * shoreKm / distance);
      }
    }
    return nearest;
  }

  private boolean isWater(Point point) {
    return space.contains(point.x(), point.y());
  }

  private double km(Point from, Point to) {
    return space.length(from.x(), from.y(), to.x(), to.y());
  }
}
