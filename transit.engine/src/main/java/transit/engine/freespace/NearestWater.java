package transit.engine.freespace;

import java.util.Comparator;
import java.util.Optional;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Unit;
import transit.engine.chart.Chart;
import transit.engine.surface.Box;
import transit.engine.surface.Surface;
import transit.support.text.DisplayUnit;

/**
 * The legal position nearest to one that is in forbidden ground, in few enough digits to be typed.
 *
 * @param km how far away it is
 */
record NearestWater(Point at, double km) {
  /** The first search covers routes this long, and each later one so many times as long. */
  private static final double FIRST_SEARCH_KM = 20;

  private static final double GROWTH = 3;

  /** Rounding may move the position by this share of its distance. */
  private static final double ROUNDING = 1e-4;

  /** A double holds no more decimals of a position than this. */
  private static final int MOST_PLACES = 12;

  private static final double KM_PER_DEGREE = 111;

  /** Returns the water nearest to a position, if there is any on a chart centred there. */
  static Optional<NearestWater> to(Point position, Scenario scenario) {
    ChartWindow window = new ChartWindow(scenario, position, position, FIRST_SEARCH_KM);
    while (true) {
      Chart chart = window.chart();
      Point point = chart.toChart(position);
      double[] metric = new double[3];
      chart.metric(point.x(), point.y(), metric);
      Optional<Point> nearest = window.freeSpace().safe().shore().nearest(point, metric);
      if (nearest.isPresent()) {
        Point water = chart.toPosition(nearest.get().x(), nearest.get().y());
        double km = window.surface().distance(position, water);
        if (2 * km <= window.coveredKm() || window.isFull()) {
          double unit = chart.isFlat() ? DisplayUnit.of(scenario, Unit.KILOMETRES).worth() : 1;
          Point typed =
              rounded(water, ROUNDING * km / (chart.isFlat() ? unit : KM_PER_DEGREE), unit, window);
          return Optional.of(new NearestWater(typed, window.surface().distance(position, typed)));
        }
      } else if (window.isFull()) {
        return Optional.empty();
      }
      window = window.widened(GROWTH * window.coveredKm());
    }
  }

  /**
   * Returns the nearest legal corner of the cell of decimals, of some unit, round a position on the
   * shore.
   */
  private static Point rounded(Point water, double step, double unit, ChartWindow window) {
    Surface surface = window.surface();
    for (double places = Math.max(0, Math.ceil(-Math.log10(step)));
        places <= MOST_PLACES;
        places++) {
      double scale = Math.pow(10, places) / unit;
      double x = water.x() * scale;
      double y = water.y() * scale;
      Optional<Point> legal =
          new Box(Math.floor(x), Math.floor(y), Math.ceil(x), Math.ceil(y))
              .corners().stream()
                  .map(corner -> new Point(corner.x() / scale, corner.y() / scale))
                  .filter(corner -> window.ground().check(surface.line(corner, corner)).isEmpty())
                  .min(Comparator.comparingDouble(corner -> surface.distance(water, corner)));
      if (legal.isPresent()) {
        return legal.get();
      }
    }
    return water;
  }
}
