package transit.testkit;

import transit.api.Point;

/**
 * True lengths on a chart, as {@link transit.api.problem.Space#metric} gives them. The Earth's vary
 * from place to place; these stay the same, so that all is in closed form.
 */
record SampleMetric(double xx, double xy, double yy) {
  static final SampleMetric FLAT = new SampleMetric(1, 0, 1);

  /** A km east on the chart is truly 0.8, so a bound that trusts the chart is too high. */
  static final SampleMetric SHRUNK = new SampleMetric(0.64, 0.1, 0.81);

  /** A km east on the chart is truly 1.2, so a route that trusts the chart is late. */
  static final SampleMetric STRETCHED = new SampleMetric(1.44, -0.15, 1.1);

  double length(double dx, double dy) {
    return Math.sqrt(xx * dx * dx + 2 * xy * dx * dy + yy * dy * dy);
  }

  /** Returns an entry of the tensor; an axis is 0 for x and 1 for y. */
  double entry(int row, int column) {
    return row != column ? xy : row == 0 ? xx : yy;
  }

  /** Returns a step on the chart as true km east and north. */
  Point toTrue(Point step) {
    return new Point((xx * step.x() + xy * step.y()) / Math.sqrt(xx), northScale() * step.y());
  }

  /** The inverse of {@link #toTrue}. */
  Point toChart(Point km) {
    double y = km.y() / northScale();
    return new Point((km.x() * Math.sqrt(xx) - xy * y) / xx, y);
  }

  private double northScale() {
    return Math.sqrt(yy - xy * xy / xx);
  }
}
