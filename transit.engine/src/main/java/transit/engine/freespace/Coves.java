package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import transit.api.Point;
import transit.engine.chart.Chart;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;

/**
 * The coves that were filled in, indexed to say where the simplified ground is not the true one.
 * Immutable.
 */
final class Coves {
  private final List<Cove> coves;
  private final boolean geographic;
  private final STRtree tree = new STRtree();

  Coves(List<Cove> coves, boolean geographic) {
    this.coves = coves;
    this.geographic = geographic;
    for (Cove cove : coves) {
      tree.insert(envelope(cove.within(0).grown(JtsAreas.PLUG, JtsAreas.PLUG)), cove);
    }
    tree.build();
  }

  boolean isEmpty() {
    return coves.isEmpty();
  }

  /** Returns whether a circle may hold legal water that filling took away. */
  boolean mayHoldWater(Point centre, double radiusKm) {
    return anyNear(centre, radiusKm, (cove, x) -> cove.mayHoldWater(x, centre.y(), radiusKm));
  }

  /** Returns whether a position may be in a cove, on its mouth or within its margin. */
  boolean isNear(Point position) {
    return anyNear(position, 0, (cove, x) -> true);
  }

  /** Returns a box of a chart, widened to hold each cove that it meets. */
  Box including(Box extent, Chart chart) {
    List<Point> held = new ArrayList<>(extent.corners());
    for (Cove cove : coves) {
      // The sides of a cove's box bend on the chart, by far less than this room.
      Box box = cove.within(cove.sizeKm() / 10);
      List<Point> corners = box.corners().stream().map(chart::toChart).toList();
      if (extent.meets(Box.around(corners))) {
        held.addAll(corners);
      }
    }
    return Box.around(held);
  }

  /** A question about a cove and a position, whose longitude has been turned towards it. */
  private interface Question {
    boolean holds(Cove cove, double x);
  }

  private boolean anyNear(Point centre, double radiusKm, Question question) {
    Box point = new Box(centre.x(), centre.y(), centre.x(), centre.y());
    Box box = geographic ? Ellipsoid.grow(point, radiusKm) : point.grown(radiusKm, radiusKm);
    int turns = geographic ? 2 : 0;
    for (int turn = -turns; turn <= turns; turn++) {
      for (Object cove : tree.query(envelope(box.shifted(360.0 * turn)))) {
        if (question.holds((Cove) cove, centre.x() + 360.0 * turn)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Envelope envelope(Box box) {
    return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }
}
