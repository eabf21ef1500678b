package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;

/** Cuts vertices out of a ring in one pass, as Graham's scan does. */
final class RingSimplifier {
  /** Says whether a vertex can go, its neighbours being joined directly. */
  interface Test {
    boolean isDent(Point before, Point vertex, Point after);
  }

  private RingSimplifier() {}

  /** Returns what is left of a ring, given as x and y by turns. It may be too few for a ring. */
  static List<Point> fill(double[] ring, Test test) {
    List<Point> kept = new ArrayList<>();
    for (int at = 0; at < ring.length; at += 2) {
      Point next = new Point(ring[at], ring[at + 1]);
      int size = kept.size();
      while (size > 1 && test.isDent(kept.get(size - 2), kept.get(size - 1), next)) {
        kept.remove(--size);
      }
      kept.add(next);
    }
    return kept;
  }
}
