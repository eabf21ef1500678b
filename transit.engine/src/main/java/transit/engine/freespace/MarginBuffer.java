package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferParameters;
import transit.api.Point;
import transit.engine.chart.Chart;
import transit.engine.surface.Ellipsoid;
import transit.engine.surface.Plane;
import transit.support.geometry.Segment;

/**
 * Land on the chart with its margin, drawn twice: a little too small, for proofs, and a little too
 * large, for routes.
 *
 * <p>The chart shrinks no length, so a plain buffer by the margin is too small. The rest of the
 * margin is an ellipse that grows away from the chart's centre, and is added edge by edge.
 */
final class MarginBuffer {
  /** The share of the margin by which JTS may simplify the land before it buffers. */
  private static final double SIMPLIFICATION = 0.001;

  /**
   * Closing an inlet this share of the margin wide moves the margin's rim by an eighth of its
   * square.
   */
  private static final double INLET = 0.07;

  /** The share of the margin that covers those two, and JTS's merging of nearby offset points. */
  private static final double BUFFER_ERROR = 0.003;

  /** Land with more vertices than this gets coarser arcs, to keep the searches quick. */
  private static final int FEW_VERTICES = 200;

  private static final int FINE_QUADRANT = 24;
  private static final int COARSE_QUADRANT = 8;
  private static final double MITRE_LIMIT = 2;

  /** A dent shallower than this share of the rest of the margin is filled in. */
  private static final double DENT = 0.25;

  private final Chart chart;
  private final double marginKm;
  private final Geometry core;

  /** The core holds all within this distance on the chart of the land. */
  private final double sureKm;

  /** The core may reach this far beyond what is forbidden. */
  private final double excessKm;

  /** Takes land that was drawn with an error. */
  MarginBuffer(Geometry land, double marginKm, Chart chart, double errorKm) {
    this.chart = chart;
    this.marginKm = marginKm;
    BufferParameters round =
        new BufferParameters(land.getNumPoints() > FEW_VERTICES ? COARSE_QUADRANT : FINE_QUADRANT);

    round.setSimplifyFactor(SIMPLIFICATION);
    // A margin far wider than the error gives that up here, which saves a second buffer.
    boolean absorbs = errorKm < BUFFER_ERROR * marginKm;
    excessKm = absorbs ? 0 : errorKm;
    double distance = marginKm * (1 - BUFFER_ERROR) - (absorbs ? errorKm : 0);
    core =
        marginKm == 0
            ? land
            : JtsAreas.buffer(JtsAreas.redraw(land, this::withoutInlets), distance, round);
    // JTS rounds the number of chords in an arc, so one may span half as much again as asked.
    double halfChord = 1.5 * Math.PI / 4 / round.getQuadrantSegments();
    sureKm = distance * (Math.cos(halfChord) - BUFFER_ERROR);
  }

  /** Returns ground that is all forbidden. */
  Geometry atMost() {
    return excessKm == 0 ? core : mitred(-excessKm);
  }

  /** Returns ground that holds all that is forbidden, and all within some room of it. */
  Geometry atLeast(double room) {
    if (marginKm == 0) {
      return room == 0 ? core : mitred(room);
    }
    List<LinearRing> holes = new ArrayList<>();
    List<LinearRing> shells = new ArrayList<>();
    for (double[] ring : JtsAreas.rings(core)) {
      List<Point> smooth =
          RingSimplifier.fill(ring, (before, vertex, after) -> isDent(before, vertex, after, room));
      if (smooth.size() >= 3) {
        LinearRing moved = JtsAreas.ring(offset(smooth, room), 0);
        (Orientation.isCCWArea(moved.getCoordinates()) ? shells : holes).add(moved);
      }
    }
    // A buffer of 0 keeps what all the rings together wind round, whichever shell has the holes.
    List<Polygon> parts = new ArrayList<>();
    for (LinearRing shell : shells) {
      parts.add(JtsAreas.FACTORY.createPolygon(shell, holes.toArray(new LinearRing[0])));
      holes.clear();
    }
    return JtsAreas.collect(parts).buffer(0);
  }

  private Geometry mitred(double distance) {
    BufferParameters mitre = new BufferParameters();
    mitre.setJoinStyle(BufferParameters.JOIN_MITRE);
    mitre.setMitreLimit(MITRE_LIMIT);
    return JtsAreas.buffer(core, distance, mitre);
  }

  /** Returns a ring of land less the inlets so narrow that the margin runs straight past them. */
  private List<Point> withoutInlets(double[] ring) {
    return RingSimplifier.fill(
        ring,
        (before, vertex, after) ->
            Segment.side(before, vertex, after) < 0
                && new Plane().distance(before, after) < INLET * marginKm);
  }

  /** Filling such a dent only adds land, and spares the offset most of its crossings. */
  private boolean isDent(Point before, Point vertex, Point after, double room) {
    if (Segment.side(before, vertex, after) >= 0) {
      return false;
    }
    Side in = side(vertex, before, vertex, room);
    Side out = side(vertex, vertex, after, room);
    return Math.min(in.length, out.length) < in.depth
        && Segment.distance(before, after, vertex) < DENT * in.depth;
  }

  /**
   * Returns a ring, with the land on its left, moved out by the rest of the margin. It may cross
   * itself: it winds once round the land and once round the strip that each edge sweeps.
   */
  private List<Point> offset(List<Point> ring, double room) {
    List<Point> moved = new ArrayList<>();
    for (int at = 0; at < ring.size(); at++) {
      Point vertex = ring.get(at);
      Side in = side(vertex, ring.get((at + ring.size() - 1) % ring.size()), vertex, room);
      Side out = side(vertex, vertex, ring.get((at + 1) % ring.size()), room);
      double sine = in.x * out.y - in.y * out.x;
      double cosine = in.x * out.x + in.y * out.y;
      double depth = Math.max(in.depth, out.depth);
      double overshoot = depth * Math.abs(sine) / (1 + cosine);
      if (cosine > 0 && (sine >= 0 || 2 * overshoot < Math.min(in.length, out.length))) {
        double scale = depth / (1 + cosine);
        moved.add(shift(vertex, in.y + out.y, -in.x - out.x, scale));
      } else if (sine >= 0) {
        moved.add(shift(vertex, in.y + in.x, in.y - in.x, depth));
        moved.add(shift(vertex, out.y - out.x, -out.x - out.y, depth));
      } else {
        moved.add(shift(vertex, in.y, -in.x, in.depth));
        moved.add(vertex);
        moved.add(shift(vertex, out.y, -out.x, out.depth));
      }
    }
    return moved;
  }

  /** An edge's unit direction and length, and how far it must move out at one of its ends. */
  private record Side(double x, double y, double length, double depth) {}

  private Side side(Point vertex, Point from, Point to, double room) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double length = Math.sqrt(dx * dx + dy * dy);
    double x = dx / length;
    double y = dy / length;
    double[] metric = new double[3];
    chart.metric(vertex.x(), vertex.y(), metric);
    // A true km across the edge is this long on the chart: the scale along it over that of areas.
    double across =
        Math.sqrt(
            (metric[0] * x * x + 2 * metric[1] * x * y + metric[2] * y * y)
                / (metric[0] * metric[2] - metric[1] * metric[1]));
    // The metric was taken at the margin's rim; at the land it may differ by this share.
    double drift =
        chart.isFlat() ? 0 : 2 * marginKm * (across - 1 + BUFFER_ERROR) / Ellipsoid.LEAST_RADIUS_KM;
    return new Side(x, y, length, marginKm * across * (1 + drift) - sureKm + room);
  }

  private static Point shift(Point point, double x, double y, double scale) {
    return new Point(point.x() + scale * x, point.y() + scale * y);
  }
}
