package transit.shell.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;

/** Finds the cells of a frame that no-go areas cover, by scan lines and the even-odd rule. */
final class LandCells {
  private final MapFrame frame;

  private LandCells(MapFrame frame) {
    this.frame = frame;
  }

  /** Returns the cells, row by row from the north-west. */
  static BitSet of(List<NoGoArea> areas, MapFrame frame) {
    LandCells cells = new LandCells(frame);
    BitSet land = new BitSet();
    for (NoGoArea area : areas) {
      BitSet inside = new BitSet();
      area.polygons().forEach(polygon -> cells.fill(polygon, !area.inverted(), inside));
      if (area.inverted()) {
        inside.flip(0, frame.rows() * frame.columns());
      }
      land.or(inside);
    }
    return land;
  }

  /** An obstacle that is narrower than a cell is drawn too, or the route would bend for nothing. */
  private void fill(Polygon polygon, boolean obstacle, BitSet cells) {
    Map<Integer, List<Double>> crossings = new HashMap<>();
    cross(polygon.ring(), crossings);
    polygon.holes().forEach(hole -> cross(hole, crossings));
    if (crossings.isEmpty() && obstacle) {
      List<Double> xs = polygon.ring().stream().map(Point::x).toList();
      int row = (int) Math.floor(frame.row(polygon.ring().get(0).y()));
      if (row >= 0
          && row < frame.rows()
          && frame.column(Collections.max(xs)) - frame.column(Collections.min(xs)) >= 1) {
        crossings.put(row, new ArrayList<>(List.of(Collections.min(xs), Collections.max(xs))));
      }
    }
    crossings.forEach(
        (row, xs) -> {
          Collections.sort(xs);
          for (int i = 0; i + 1 < xs.size(); i += 2) {
            for (double turn : frame.turns()) {
              span(
                  row,
                  frame.column(xs.get(i) + turn),
                  frame.column(xs.get(i + 1) + turn),
                  obstacle && crossings.size() > 1,
                  cells);
            }
          }
        });
  }

  private void span(int row, double from, double to, boolean atLeastOne, BitSet cells) {
    boolean thin = atLeastOne && Math.round(from) == Math.round(to);
    double first = Math.max(0, thin ? Math.floor(from) : Math.round(from));
    double end = Math.min(frame.columns(), thin ? Math.floor(from) + 1 : Math.round(to));
    if (first < end) {
      cells.set(row * frame.columns() + (int) first, row * frame.columns() + (int) end);
    }
  }

  /** Adds the x at which each edge crosses the middle of each row. */
  private void cross(List<Point> ring, Map<Integer, List<Double>> crossings) {
    Point from = ring.get(ring.size() - 1);
    for (Point to : ring) {
      double fromRow = frame.row(from.y()) - 0.5;
      double toRow = frame.row(to.y()) - 0.5;
      double end = Math.min(frame.rows(), Math.max(fromRow, toRow));
      for (int row = (int) Math.max(0, Math.ceil(Math.min(fromRow, toRow))); row < end; row++) {
        double share = (row - fromRow) / (toRow - fromRow);
        crossings
            .computeIfAbsent(row, none -> new ArrayList<>())
            .add(from.x() + share * (to.x() - from.x()));
      }
      from = to;
    }
  }
}
