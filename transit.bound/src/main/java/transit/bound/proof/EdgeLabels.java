package transit.bound.proof;

import transit.api.Point;

/**
 * A certificate: for each edge of a mesh, a parabola that the cost between one end of the route and
 * each point of the edge is claimed never to go below. It is middle + slope·t + bend·t², for t from
 * -1/2 to 1/2. An infinite middle claims that the edge is out of reach. Not thread-safe.
 */
public final class EdgeLabels {
  private final StepCostBounds steps;
  private final Point origin;
  private final boolean fromStart;
  private final double[] numbers;

  /** Starts with every edge level and out of reach. */
  public EdgeLabels(StepCostBounds steps, Point origin) {
    this.steps = steps;
    this.origin = origin;
    fromStart = steps.mesh().isStart(origin);
    numbers = new double[3 * steps.mesh().edges()];
    for (int at = 0; at < numbers.length; at += 3) {
      numbers[at] = Double.POSITIVE_INFINITY;
    }
  }

  /** The mesh and the costs that the claim is about. */
  public StepCostBounds steps() {
    return steps;
  }

  /** The end of the route that costs are counted from. */
  public Point origin() {
    return origin;
  }

  boolean isFromStart() {
    return fromStart;
  }

  public double middle(int edge) {
    return numbers[3 * edge];
  }

  public double slope(int edge) {
    return numbers[3 * edge + 1];
  }

  public double bend(int edge) {
    return numbers[3 * edge + 2];
  }

  public void setMiddle(int edge, double middle) {
    numbers[3 * edge] = middle;
  }

  public void setShape(int edge, double slope, double bend) {
    numbers[3 * edge + 1] = slope;
    numbers[3 * edge + 2] = bend;
  }

  /** Returns the least value on an edge. */
  public double least(int edge) {
    return middle(edge) - dip(edge);
  }

  /** Returns how far an edge's values fall below its middle. */
  public double dip(int edge) {
    return -Quadratics.least(slope(edge), bend(edge));
  }

  /** Returns how far an edge's values rise above its middle. */
  double rise(int edge) {
    return -Quadratics.least(-slope(edge), -bend(edge));
  }
}
