package transit.placement;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.format.Grid;
import transit.support.geometry.Angles;
import transit.support.numerics.Vectors;

/**
 * The cells of a map of coverage, which fill its box exactly and are about square on the ground.
 *
 * @param box on the Earth its longitudes rise, so they may run past 180
 */
record CoverageFrame(Region box, int columns, int rows, boolean geographic) {
  /** The cells along the longer side, unless a cell's size is given or the field is finer. */
  private static final int USUAL_SIDE = 500;

  /** The most that a fine field raises that to. */
  private static final int FINEST_SIDE = 2000;

  /** They take 4 bytes each. */
  private static final long MOST_CELLS = 50_000_000;

  private static final double KM_PER_DEGREE = 111.2;

  /** A box round sensors of unlimited reach has this share of its size as a margin. */
  private static final double MARGIN = 0.25;

  /**
   * Frames the region or, if there is none, the ends and the sensors.
   *
   * @param reachKm that of the farthest-seeing sensor
   * @param resolutionKm a spacing that resolves the field
   */
  static CoverageFrame of(
      Scenario scenario, OptionalDouble cellKm, double reachKm, double resolutionKm) {
    Region box = scenario.region().orElseGet(() -> around(scenario, reachKm));
    if (scenario.geographic() && box.max().x() < box.min().x()) {
      box = new Region(box.min(), new Point(box.max().x() + 360, box.max().y()));
    }
    double width = box.max().x() - box.min().x();
    double height = box.max().y() - box.min().y();
    if (scenario.geographic()) {
      width *= KM_PER_DEGREE * Math.cos(Math.toRadians((box.min().y() + box.max().y()) / 2));
      height *= KM_PER_DEGREE;
    }
    double longer = Math.max(width, height);
    double cell =
        cellKm.orElse(Vectors.clamp(resolutionKm, longer / FINEST_SIDE, longer / USUAL_SIDE));
    double columns = Math.max(1, Math.rint(width / cell));
    double rows = Math.max(1, Math.rint(height / cell));
    if (columns * rows > MOST_CELLS) {
      throw new InputException(
          "",
          "--cell",
          "makes over "
              + MOST_CELLS / 1_000_000
              + " million cells; give larger ones, or a smaller region");
    }
    return new CoverageFrame(box, (int) columns, (int) rows, scenario.geographic());
  }

  Grid.Placement placement() {
    return new Grid.Placement(
        box.min().x(),
        (box.max().x() - box.min().x()) / columns,
        0,
        box.max().y(),
        0,
        (box.min().y() - box.max().y()) / rows);
  }

  Point centre(int column, int row) {
    Point at = placement().coordinates(column + 0.5, row + 0.5);
    return geographic ? new Point(Angles.signed(at.x()), at.y()) : at;
  }

  private static Region around(Scenario scenario, double reachKm) {
    List<Point> points = new ArrayList<>(List.of(scenario.start(), scenario.goal()));
    for (Sensor sensor : scenario.sensors()) {
      points.add(sensor.at());
      sensor.track().forEach(fix -> points.add(fix.at()));
    }
    DoubleSummaryStatistics x =
        points.stream()
            .mapToDouble(at -> Angles.near(at.x(), scenario.start().x()))
            .summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    double shrink = Math.cos(Math.toRadians(Math.max(-y.getMin(), y.getMax())));
    double size = Math.max((x.getMax() - x.getMin()) * shrink, y.getMax() - y.getMin());
    double margin =
        reachKm > 0 && Double.isFinite(reachKm)
            ? 1.1 * reachKm / KM_PER_DEGREE
            : MARGIN * Math.max(size, 1 / KM_PER_DEGREE);
    double half = Math.min(180, (x.getMax() - x.getMin()) / 2 + margin / shrink);
    double west = half == 180 ? -180 : Angles.signed((x.getMin() + x.getMax()) / 2 - half);
    return new Region(
        new Point(west, Math.max(-90, y.getMin() - margin)),
        new Point(west + 2 * half, Math.min(90, y.getMax() + margin)));
  }
}
