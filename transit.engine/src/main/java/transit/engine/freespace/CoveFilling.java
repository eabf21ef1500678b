package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.support.geometry.Segment;

/**
 * Simplifies a surveyed coast by filling in its coves, which hold nearly all of its corners and
 * none that a route rounds. Land only grows, and every headland stays exactly where it is.
 *
 * <p>A cove is filled only if it is a dead end that a route has no use for. It is small beside the
 * voyage, and beside its distance from the ends and from each sensor, so the field hardly varies in
 * it. And no other shore faces its mouth, so no passage narrows. Where one of these fails, the
 * cove's halves are tried, and so on down to full detail.
 */
final class CoveFilling {
  /** Ground with fewer corners than this is quick to draw as it is. */
  private static final int FEW_CORNERS = 2000;

  /** The widest mouth, as a share of the distance between the ends. */
  private static final double WIDEST_MOUTH = 0.01;

  /** A cove is at most this many times as large as the widest mouth. */
  private static final double LARGEST_COVE = 2;

  /** A cove is at least this many times its mouth from the ends and the sensors. */
  private static final double LANDMARK_MOUTHS = 8;

  /** Covers the distortion of a cove's map, and what a margin gains in being drawn. */
  private static final double MARGIN_ALLOWANCE = 1.1;

  private final boolean geographic;
  private final double widestMouthKm;

  /** The width between two shores that their margins and the drawing of them take up. */
  private final double takenKm;

  private final double[] edges;
  private final EdgeTree shores;
  private final EdgeTree landmarks;
  private final List<Cove> coves = new ArrayList<>();

  /** The ground with its coves filled, and those coves. */
  record Filled(List<GroundPiece> pieces, List<Cove> coves) {}

  private CoveFilling(Scenario scenario, List<double[]> rings, double directKm) {
    geographic = scenario.geographic();
    widestMouthKm = WIDEST_MOUTH * directKm;
    double drawnKm = geographic ? WaterDrawing.MOST_WIDENING_KM : 0;
    takenKm = 2 * MARGIN_ALLOWANCE * (ChartWindow.widestMarginKm(scenario) + drawnKm);
    edges = ShoreIndex.edgesOf(rings);
    shores = new EdgeTree(edges);
    landmarks = new EdgeTree(landmarks(scenario));
  }

  /** Fills the coves that do not matter to a voyage whose ends are so far apart. */
  static Filled fill(Scenario scenario, List<GroundPiece> pieces, double directKm) {
    if (directKm == 0
        || pieces.stream().mapToInt(piece -> piece.land().getNumPoints()).sum() < FEW_CORNERS) {
      return new Filled(pieces, List.of());
    }
    List<double[]> rings = new ArrayList<>();
    pieces.forEach(piece -> rings.addAll(JtsAreas.rings(piece.land())));
    return new CoveFilling(scenario, rings, directKm).fill(pieces);
  }

  private Filled fill(List<GroundPiece> pieces) {
    List<GroundPiece> filled = new ArrayList<>();
    int[] firstEdge = {0};
    for (GroundPiece piece : pieces) {
      int covesBefore = coves.size();
      Geometry land =
          JtsAreas.redraw(
              piece.land(),
              ring -> {
                Shore shore = new Shore(ring, firstEdge[0], piece.marginKm());
                firstEdge[0] += ring.length / 2;
                return shore.filled();
              });
      // Only rounding can make a mouth touch another edge.
      if (coves.size() > covesBefore && land.isValid()) {
        filled.add(new GroundPiece(piece.name(), piece.marginKm(), land));
      } else {
        coves.subList(covesBefore, coves.size()).clear();
        filled.add(piece);
      }
    }
    return new Filled(filled, coves);
  }

  /** Returns the ends and the sensors as edges of no length, at every turn of longitude. */
  private static double[] landmarks(Scenario scenario) {
    List<Point> points = new ArrayList<>(List.of(scenario.start(), scenario.goal()));
    for (Sensor sensor : scenario.sensors()) {
      points.add(sensor.at());
    }
    List<double[]> rings = new ArrayList<>();
    int turns = scenario.geographic() ? 2 : 0;
    for (Point point : points) {
      for (int turn = -turns; turn <= turns; turn++) {
        rings.add(new double[] {point.x() + 360 * turn, point.y()});
      }
    }
    return ShoreIndex.edgesOf(rings);
  }

  /** One ring, with the land on its left. Its vertex after the last is the first again. */
  private final class Shore {
    private final double[] ring;
    private final int count;
    private final int firstEdge;
    private final double marginKm;
    private final List<Point> kept = new ArrayList<>();

    Shore(double[] ring, int firstEdge, double marginKm) {
      this.ring = ring;
      count = ring.length / 2;
      this.firstEdge = firstEdge;
      this.marginKm = marginKm;
    }

    List<Point> filled() {
      fillHalves(0, count);
      return kept;
    }

    private void fillHalves(int first, int last) {
      fillBetween(first, (first + last) / 2);
      fillBetween((first + last) / 2, last);
    }

    /** Keeps the first vertex, and those that are needed up to the last. */
    private void fillBetween(int first, int last) {
      int[] headlands = new int[last - first + 1];
      int found = findHeadlands(first, last, headlands);
      for (int i = 1; i < found; i++) {
        int from = headlands[i - 1];
        int to = headlands[i];
        if (to == from + 1 || fillCove(from, to)) {
          kept.add(new Point(x(from), y(from)));
        } else {
          fillHalves(from, to);
        }
      }
    }

    /** Graham's scan, which bridges no gap wider than a mouth. Returns how many it found. */
    private int findHeadlands(int first, int last, int[] headlands) {
      double kmPerX = geographic ? Ellipsoid.kmPerDegreeEast(y(first)) : 1;
      double kmPerY = geographic ? Ellipsoid.kmPerDegreeNorth(y(first)) : 1;
      int found = 0;
      for (int next = first; next <= last; next++) {
        while (found > 1) {
          int before = headlands[found - 2];
          int vertex = headlands[found - 1];
          double east = (x(next) - x(before)) * kmPerX;
          double north = (y(next) - y(before)) * kmPerY;
          if (Segment.side(x(before), y(before), x(next), y(next), x(vertex), y(vertex)) < 0
              || east * east + north * north > widestMouthKm * widestMouthKm) {
            break;
          }
          found--;
        }
        headlands[found++] = next;
      }
      return found;
    }

    /** Returns whether the cove between two vertices may be filled, and if so records it. */
    private boolean fillCove(int from, int to) {
      Cove cove = new Cove(ring, from, to, marginKm, geographic);
      // The water in front stays at least as wide as the mouth.
      double approachKm = takenKm + cove.mouthKm();
      Box near = cove.within(takenKm + LANDMARK_MOUTHS * cove.mouthKm());
      boolean fills =
          cove.isFlatWithin(approachKm)
              && cove.sizeKm() <= LARGEST_COVE * widestMouthKm
              && !landmarks.meetsBox(near.minX(), near.minY(), near.maxX(), near.maxY())
              && cove.isBehindMouth()
              && !shores.anyIn(
                  cove.approach(approachKm),
                  edge ->
                      !adjoins(edge, from, to) && cove.isInApproach(edges, 4 * edge, approachKm));
      if (fills) {
        coves.add(cove);
      }
      return fills;
    }

    /** Returns whether an edge is of the shore between two vertices, or next to it. */
    private boolean adjoins(int edge, int from, int to) {
      int own = edge - firstEdge;
      return own >= 0 && own < count && Math.floorMod(own - from + 1, count) <= to - from + 1;
    }

    private double x(int vertex) {
      return ring[vertex == count ? 0 : 2 * vertex];
    }

    private double y(int vertex) {
      return ring[vertex == count ? 1 : 2 * vertex + 1];
    }
  }
}
