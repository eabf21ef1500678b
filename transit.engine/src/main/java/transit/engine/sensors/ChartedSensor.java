package transit.engine.sensors;

import transit.api.Point;
import transit.api.Region;
import transit.engine.chart.Chart;
import transit.engine.freespace.Geography;
import transit.engine.surface.Box;
import transit.engine.surface.Surface;

/**
 * A sensor on the chart.
 *
 * <p>On the Earth, one central projection maps on to another by a projective map. So a step d from
 * the sensor spans s = dᵀ·G·d / (1 + b·d)² on the chart that touches at the sensor, where G is the
 * metric there and b its tilt, and √s is R·tan(range / R). On a plane s is the squared range.
 *
 * @param north the chart direction of true north, in radians clockwise from the y axis
 */
public record ChartedSensor(
    int model,
    double x,
    double y,
    double xx,
    double xy,
    double yy,
    double tiltX,
    double tiltY,
    double north) {
  private static final double EARTH_RADIUS_KM = 6371;

  /**
   * A central chart is too stretched beyond this range to place a sensor, or to tell ranges apart.
   */
  private static final double CHARTED_KM = 9000;

  /** The horizon of a sensor's own chart, where 1 + b·d is 0, is kept this far off. */
  private static final double HORIZON = 1e-3;

  public static ChartedSensor of(Point position, int model, Geography geography, Point middle) {
    Chart chart = geography.chart();
    if (chart.isFlat()) {
      return new ChartedSensor(model, position.x(), position.y(), 1, 0, 1, 0, 0, 0);
    }
    Surface surface = geography.surface();
    boolean charted = surface.distance(middle, position) <= CHARTED_KM;
    Point place = charted ? position : surface.line(middle, position).at(CHARTED_KM);
    Point at = chart.toChart(place);
    Point southward = chart.toChart(new Point(place.x(), Math.max(-90, place.y() - 1e-4)));
    double north = Math.atan2(at.x() - southward.x(), at.y() - southward.y());
    double[] metric = new double[3];
    chart.metric(at.x(), at.y(), metric);
    // The determinant of G falls along d as (1 + b·d)^-6.
    double tiltX =
        (logDeterminant(chart, at.x() - 1, at.y()) - logDeterminant(chart, at.x() + 1, at.y()))
            / 12;
    double tiltY =
        (logDeterminant(chart, at.x(), at.y() - 1) - logDeterminant(chart, at.x(), at.y() + 1))
            / 12;
    return new ChartedSensor(
        model, at.x(), at.y(), metric[0], metric[1], metric[2], tiltX, tiltY, north);
  }

  /** Returns the range in km for a span, which is √s. */
  public static double rangeKm(double span, boolean flat) {
    return flat ? span : EARTH_RADIUS_KM * Math.atan(span / EARTH_RADIUS_KM);
  }

  /** Returns the span for a range in km. */
  public static double span(double rangeKm, boolean flat) {
    return flat
        ? rangeKm
        : EARTH_RADIUS_KM * Math.tan(Math.min(rangeKm, CHARTED_KM) / EARTH_RADIUS_KM);
  }

  /** Returns s for a point of the chart. */
  public double spanSquared(double pointX, double pointY, boolean flat) {
    double dx = pointX - x;
    double dy = pointY - y;
    if (flat) {
      return dx * dx + dy * dy;
    }
    double shrink = shrink(dx, dy);
    return shrink * shrink * (dx * (xx * dx + xy * dy) + dy * (xy * dx + yy * dy));
  }

  /** Returns s for the point of a box that is nearest on the chart. */
  public double spanSquared(Box box, boolean flat) {
    return spanSquared(
        x < box.minX() ? box.minX() : x > box.maxX() ? box.maxX() : x,
        y < box.minY() ? box.minY() : y > box.maxY() ? box.maxY() : y,
        flat);
  }

  /** Returns 1 / (1 + b·d). */
  public double shrink(double dx, double dy) {
    return 1 / Math.max(HORIZON, 1 + tiltX * dx + tiltY * dy);
  }

  /** Returns the farthest that a span can reach on the chart. */
  public double onChart(double span) {
    double leastEigenvalue = (xx + yy) / 2 - Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
    double room =
        Math.sqrt(leastEigenvalue)
            - (tiltX == 0 && tiltY == 0 ? 0 : span * Math.hypot(tiltX, tiltY));
    return room > 0 ? span / room : Double.POSITIVE_INFINITY;
  }

  /** Returns the greatest range to a corner of a box. */
  public double farthestKm(Region box, boolean flat) {
    double south =
        Math.max(
            spanSquared(box.min().x(), box.min().y(), flat),
            spanSquared(box.max().x(), box.min().y(), flat));
    double top =
        Math.max(
            spanSquared(box.min().x(), box.max().y(), flat),
            spanSquared(box.max().x(), box.max().y(), flat));
    return rangeKm(Math.sqrt(Math.max(south, top)), flat);
  }

  private static double logDeterminant(Chart chart, double x, double y) {
    double[] metric = new double[3];
    chart.metric(x, y, metric);
    return Math.log(metric[0] * metric[2] - metric[1] * metric[1]);
  }
}
