package transit.shell.map;

import java.util.HashMap;
import java.util.Map;
import transit.api.Point;
import transit.support.current.Water;

/** A current as scattered characters, each the nearest of four directions. */
final class CurrentArrows {
  /** North, east, south and west. */
  static final String MARKS = "^>v<";

  private static final int ROWS_APART = 3;
  private static final int COLUMNS_APART = 6;

  /** A current that is weaker than this share of the strongest is left out. */
  private static final double WEAKEST = 0.25;

  private final Map<Integer, double[]> byCell = new HashMap<>();

  CurrentArrows(Water water, MapFrame frame, double hours) {
    for (int row = ROWS_APART / 2; row < frame.rows(); row += ROWS_APART) {
      for (int column = COLUMNS_APART / 2; column < frame.columns(); column += COLUMNS_APART) {
        Point at = frame.position(column + 0.5, row + 0.5);
        double[] velocity = new double[2];
        water.velocity(at.x(), at.y(), hours, velocity);
        byCell.put(row * frame.columns() + column, velocity);
      }
    }
  }

  /** The highest speed among them, in km/h. */
  double strongest() {
    return byCell.values().stream().mapToDouble(v -> Math.hypot(v[0], v[1])).max().orElse(0);
  }

  void drawOn(char[] cells) {
    double least = WEAKEST * strongest();
    byCell.forEach(
        (cell, velocity) -> {
          if (Math.hypot(velocity[0], velocity[1]) > least) {
            long quarters = Math.round(Math.atan2(velocity[0], velocity[1]) / (Math.PI / 2));
            cells[cell] = MARKS.charAt(Math.floorMod(quarters, MARKS.length()));
          }
        });
  }
}
