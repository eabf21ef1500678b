package transit.engine.chart;

import transit.api.Point;
import transit.engine.surface.Surface;

/** A flat picture of a {@link Surface}, in km, on which its lines are very nearly straight. */
public interface Chart {
  /** Whether the chart is the surface itself, so that its lengths are true. */
  boolean isFlat();

  Point toChart(Point position);

  Point toPosition(double x, double y);

  /** Returns a leg's true length to about 1e-7, smoothly in its ends and without iterating. */
  double quickLength(double fromX, double fromY, double toX, double toY);

  /** As {@link transit.api.problem.Space#metric}. */
  void metric(double x, double y, double[] tensor);
}
