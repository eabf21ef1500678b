package transit.engine.flow;

import transit.engine.chart.Chart;

/**
 * Axes in true km at a point of the chart, turned as little as can be from the chart's own: the
 * square root of its metric. Not thread-safe.
 */
final class LocalFrame {
  private final Chart chart;
  private final double[] root = {1, 0, 1};

  LocalFrame(Chart chart) {
    this.chart = chart;
  }

  void moveTo(double x, double y) {
    if (!chart.isFlat()) {
      chart.metric(x, y, root);
      double determinant = Math.sqrt(root[0] * root[2] - root[1] * root[1]);
      double trace = Math.sqrt(root[0] + root[2] + 2 * determinant);
      root[0] = (root[0] + determinant) / trace;
      root[1] /= trace;
      root[2] = (root[2] + determinant) / trace;
    }
  }

  /** Returns the first part of a step on the chart. */
  double x(double dx, double dy) {
    return root[0] * dx + root[1] * dy;
  }

  double y(double dx, double dy) {
    return root[1] * dx + root[2] * dy;
  }
}
