package transit.engine.freespace;

import java.util.List;
import transit.api.Point;
import transit.engine.chart.Chart;
import transit.engine.surface.Box;

/**
 * The water on a chart. Margins and the Earth's curvature cannot be drawn exactly with straight
 * edges, so it is drawn twice: routes keep to the safe water, and proofs rest on the possible
 * water. On a plane with no margins the two are one. Neither has the coves.
 *
 * @param safe water that is all legal, but for the berths
 * @param possible water that, with the coves, holds all that is legal
 * @param strayKm how far a line may stray from the safe water and still be legal
 * @param berths where the safe water was opened to reach an end that lies hard by the land; a leg
 *     there must be audited
 */
record FreeSpace(
    WaterBody safe,
    Lazy<WaterBody> possible,
    Coves coves,
    Chart chart,
    double strayKm,
    List<Berth> berths) {
  /** A circle on the chart. */
  record Berth(Point centre, double radius) {}

  /** Returns whether it is certain that a box holds no legal water. */
  boolean isForbidden(double minX, double minY, double maxX, double maxY) {
    ShoreIndex shore = possible.get().shore();
    if (shore.contains(minX, minY) || shore.meets(minX, minY, maxX, maxY)) {
      return false;
    }
    // The chart shrinks no length, so a true circle of this radius holds the box.
    return coves.isEmpty()
        || !coves.mayHoldWater(
            chart.toPosition((minX + maxX) / 2, (minY + maxY) / 2),
            Math.hypot(maxX - minX, maxY - minY) / 2);
  }

  /** Returns a box round all the water that the start can reach. A cove leads to no other. */
  Box startExtent() {
    return coves.including(possible.get().startExtent(), chart);
  }
}
