package transit.report.scene;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Joins sensors' fields on a grid, which is coarsened to fit an amount of work.
 *
 * <p>Many sensors with long tails can afford only a coarse grid, on which a node that chanced to
 * lie at a sensor would spread its peak over a whole cell. So that grid takes each sensor to be
 * flat within one cell of it, and a finer grid puts the peaks back.
 *
 * @param viewsheds gives the ring round what a sensor sees; no points if nothing hides from it
 * @param work the evaluations that one grid may take
 */
record FieldBuilder(
    List<SensorField> sensors, Function<SensorField, Coordinate[]> viewsheds, double work) {
  /** Returns the grid over a box, given the chance that all other sensors miss. */
  FieldGrid grid(Envelope box, double finest, DoubleBinaryOperator missSoFar) {
    List<SensorField> near =
        sensors.stream()
            .filter(sensor -> sensor.footprint(Double.POSITIVE_INFINITY).intersects(box))
            .toList();
    List<Coordinate[]> seen = near.stream().map(viewsheds).toList();
    double cell = affordableCell(near, box, Double.POSITIVE_INFINITY);
    double flatKm = cell > 2 * finest ? cell : 0;
    FieldGrid tails =
        new FieldGrid(box, Math.max(cell, finest), flatKm == 0 ? missSoFar : (x, y) -> 1);
    for (int i = 0; i < near.size(); i++) {
      SensorField sensor = near.get(i);
      tails.multiply(
          sensor.footprint(Double.POSITIVE_INFINITY),
          seen.get(i),
          (x, y) -> sensor.miss(x, y, flatKm));
    }
    if (flatKm == 0) {
      return tails;
    }
    FieldGrid peaks =
        new FieldGrid(
            box,
            Math.max(affordableCell(near, box, flatKm), finest),
            (x, y) -> tails.miss(x, y) * missSoFar.applyAsDouble(x, y));
    for (int i = 0; i < near.size(); i++) {
      SensorField sensor = near.get(i);
      peaks.multiply(
          sensor.footprint(flatKm),
          seen.get(i),
          (x, y) -> sensor.miss(x, y, 0) / Math.max(Double.MIN_NORMAL, sensor.miss(x, y, flatKm)));
    }
    return peaks;
  }

  /** Returns the size of cell at which each sensor can be worked out up to a range. */
  private double affordableCell(List<SensorField> near, Envelope box, double withinKm) {
    double area = 0;
    for (SensorField sensor : near) {
      area += sensor.footprint(withinKm).intersection(box).getArea();
    }
    return Math.sqrt(area / work);
  }
}
