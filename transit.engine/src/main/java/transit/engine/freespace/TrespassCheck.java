package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import transit.api.Point;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.engine.surface.SaggingChord;
import transit.engine.surface.Surface;
import transit.support.geometry.Angles;
import transit.support.geometry.Segment;

/**
 * Checks true legs against the ground, in the scenario's own coordinates. It owes nothing to the
 * chart: a geodesic is halved until each piece is either far from every edge or as good as straight
 * in longitude and latitude. Thread-safe.
 */
final class TrespassCheck {
  /** A leg is taken in stretches no longer than this, whose boxes are small enough to be of use. */
  private static final double STRETCH_KM = 100;

  /** A piece of a geodesic this short is taken as a point. It ends the halving at a pole. */
  private static final double POINT_KM = 1e-6;

  /** The share of a margin that a leg may fall short of it, as rounding. */
  private static final double MARGIN_TOLERANCE = 1e-7;

  private static final double[] EARTH_SHIFTS = {0, -360, 360};
  private static final double[] PLANE_SHIFTS = {0};

  private final Surface surface;
  private final boolean geographic;
  private final ForbiddenGeometry ground;
  private final List<Coast> coasts = new ArrayList<>();

  /** Where a leg is at fault, and the margin that it breaks; 0 if it enters the ground itself. */
  record Fault(Point at, double marginKm, ForbiddenGeometry ground) {
    String name() {
      return ground.nameNear(at, marginKm);
    }
  }

  /** The edges of ground that has a margin, with the ground on their left. */
  private static final class Coast {
    final double marginKm;
    final double[] edges;
    final EdgeTree tree;

    final double eastmost;

    Coast(ForbiddenGeometry.Layer layer, Box window) {
      eastmost = window.maxX() + window.width();
      marginKm = layer.marginKm();
      edges = ShoreIndex.edgesOf(JtsAreas.rings(layer.land()));
      tree = new EdgeTree(edges);
    }

    /** By the winding number, since the polygons may overlap. */
    boolean surrounds(Point point) {
      int[] winding = {0};
      double y = point.y();
      tree.forEachIn(
          point.x(),
          y,
          eastmost,
          y,
          edge -> {
            int at = 4 * edge;
            boolean rises = edges[at + 3] > y;
            double side =
                Segment.side(edges[at], edges[at + 1], edges[at + 2], edges[at + 3], point.x(), y);
            if (rises != edges[at + 1] > y && rises == side > 0) {
              winding[0] += rises ? 1 : -1;
            }
          });
      return winding[0] != 0;
    }
  }

  TrespassCheck(Surface surface, boolean geographic, ForbiddenGeometry ground) {
    this.surface = surface;
    this.geographic = geographic;
    this.ground = ground;
    for (ForbiddenGeometry.Layer layer : ground.layers()) {
      if (layer.marginKm() > 0) {
        coasts.add(new Coast(layer, ground.window()));
      }
    }
  }

  ForbiddenGeometry ground() {
    return ground;
  }

  /** Returns whether the ground's window holds a geodesic and all within a margin of it. */
  boolean covers(Surface.Line line, double marginKm) {
    Box window = ground.window();
    for (Stretch stretch : stretches(line)) {
      Box box = Ellipsoid.grow(stretch.box(), marginKm);
      boolean inLongitude =
          window.width() > 360 || (box.minX() > window.minX() && box.maxX() < window.maxX());
      if (!inLongitude
          || Math.max(-90, box.minY()) <= window.minY()
          || Math.min(90, box.maxY()) >= window.maxY()) {
        return false;
      }
    }
    return true;
  }

  /** Returns what is wrong with a leg that the window covers. */
  Optional<Fault> check(Surface.Line line) {
    List<Stretch> stretches = stretches(line);
    for (Stretch stretch : stretches) {
      Optional<Point> entry = entry(stretch);
      if (entry.isPresent()) {
        return Optional.of(new Fault(entry.get(), 0, ground));
      }
    }
    Point first = stretches.get(0).first;
    for (Coast coast : coasts) {
      if (coast.surrounds(first)) {
        return Optional.of(new Fault(first, 0, ground));
      }
    }
    return approach(stretches, false).map(near -> approach(stretches, true).orElse(near));
  }

  /** Returns where a leg comes within a coast's margin, or only where it meets the coast itself. */
  private Optional<Fault> approach(List<Stretch> stretches, boolean contact) {
    for (Coast coast : coasts) {
      for (Stretch stretch : stretches) {
        Optional<Point> near = approach(stretch, coast, contact ? POINT_KM : coast.marginKm);
        if (near.isPresent()) {
          return Optional.of(new Fault(near.get(), contact ? 0 : coast.marginKm, ground));
        }
      }
    }
    return Optional.empty();
  }

  private List<Stretch> stretches(Surface.Line line) {
    double length = line.lengthKm();
    int count = geographic ? 1 + (int) (length / STRETCH_KM) : 1;
    List<Stretch> stretches = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      stretches.add(new Stretch(line, length * i / count, length * (i + 1) / count));
    }
    return stretches;
  }

  /** Returns a position at which a stretch is in ground that has no margin. */
  private Optional<Point> entry(Stretch stretch) {
    ShoreIndex shore = ground.bareSea().shore();
    Point first = stretch.first;
    if (!shore.contains(first.x(), first.y())) {
      return Optional.of(first);
    }
    Box box = stretch.box();
    if (stretch.isPoint() || !shore.meets(box.minX(), box.minY(), box.maxX(), box.maxY())) {
      return Optional.empty();
    }
    if (stretch.bow < ShoreIndex.TOUCH / 2) {
      return firstLanding(shore, first, stretch.last);
    }
    double middle = (stretch.fromKm + stretch.toKm) / 2;
    return entry(new Stretch(stretch.line, stretch.fromKm, middle))
        .or(() -> entry(new Stretch(stretch.line, middle, stretch.toKm)));
  }

  /** Returns, by bisection, where a straight line from the water first enters the land. */
  private static Optional<Point> firstLanding(ShoreIndex shore, Point from, Point to) {
    if (shore.isClear(from.x(), from.y(), to.x(), to.y())) {
      return Optional.empty();
    }
    double blocked = 1;
    for (double step = 0.5; step > Math.ulp(1.0); step /= 2) {
      Point end = Segment.between(from, to, blocked - step);
      if (!shore.isClear(from.x(), from.y(), end.x(), end.y())) {
        blocked -= step;
      }
    }
    return Optional.of(Segment.between(from, to, blocked));
  }

  /** Returns a position on a coast near where a stretch comes within a distance of it. */
  private Optional<Point> approach(Stretch stretch, Coast coast, double margin) {
    Box box =
        geographic ? Ellipsoid.grow(stretch.box(), margin) : stretch.box().grown(margin, margin);
    List<Integer> near = new ArrayList<>();
    for (double shift : geographic ? EARTH_SHIFTS : PLANE_SHIFTS) {
      coast.tree.forEachIn(
          box.minX() + shift, box.minY(), box.maxX() + shift, box.maxY(), near::add);
    }
    double diameter = 2 * Ellipsoid.EQUATORIAL_RADIUS_KM;
    double chord = geographic ? diameter * Math.sin(Math.min(1, margin / diameter)) : margin;
    double tolerance = Math.max(ShoreIndex.TOUCH, MARGIN_TOLERANCE * margin);
    SaggingChord leg = new SaggingChord(surface, stretch.line::at, stretch.fromKm, stretch.toKm);
    for (int edge : near) {
      Point from = new Point(coast.edges[4 * edge], coast.edges[4 * edge + 1]);
      Point to = new Point(coast.edges[4 * edge + 2], coast.edges[4 * edge + 3]);
      Optional<Point> found =
          new SaggingChord(surface, share -> Segment.between(from, to, share), 0, 1)
              .approachedBy(leg, chord - tolerance, tolerance);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A part of a leg, with its ends in the window's coordinates. */
  private final class Stretch {
    final Surface.Line line;
    final double fromKm;
    final double toKm;
    final Point first;
    final Point last;

    /** The most, in degrees, that it leaves the straight line between its ends. */
    final double bow;

    Stretch(Surface.Line line, double fromKm, double toKm) {
      this.line = line;
      this.fromKm = fromKm;
      this.toKm = toKm;
      first = ground.inWindow(line.at(fromKm));
      Point end = line.at(toKm);
      last = geographic ? new Point(Angles.near(end.x(), first.x()), end.y()) : end;
      bow = geographic ? bow() : 0;
    }

    /**
     * By arc, longitude and latitude along a great circle have second derivatives of at most sin φ
     * / cos² φ; the flattening adds a few times e².
     */
    private double bow() {
      double arc = (toKm - fromKm) / Ellipsoid.LEAST_RADIUS_KM;
      double poleward = Math.toRadians(Math.max(Math.abs(first.y()), Math.abs(last.y()))) + arc / 2;
      double cosine = Math.cos(Math.min(Math.PI / 2, poleward));
      double bend = (Math.sin(poleward) + 3 * Ellipsoid.ECCENTRICITY_SQUARED) / (cosine * cosine);
      return Math.min(180, Math.toDegrees(bend * arc * arc / 8));
    }

    boolean isPoint() {
      return geographic && toKm - fromKm < POINT_KM;
    }

    Box box() {
      double halfArc = Math.toDegrees((toKm - fromKm) / Ellipsoid.LEAST_RADIUS_KM) / 2;
      return Box.around(List.of(first, last)).grown(bow, Math.min(bow, halfArc));
    }
  }
}
