package transit.api.problem;

import java.util.Arrays;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The probability of detection by any sensor, over the chart. But for its least values, it is made
 * for searching: fast, smooth and close, while the audit has the last word. Thread-safe.
 *
 * <p>But for those values, methods that take no time leave out the sensors that move or sleep, and
 * the models that depend on the time. They know of no current.
 */
@ProviderType
public interface Field {
  /** The numbers for each leg that {@link #measure} gives at order 2. */
  int SECOND_ORDER_STRIDE = 15;

  /** The numbers for each leg that {@link #measure} gives at order 1. */
  int FIRST_ORDER_STRIDE = 5;

  /** A spacing of samples that resolves the field's narrowest feature. */
  double resolutionKm();

  /**
   * Returns a spacing of samples that resolves the features in a box: infinite if the field is
   * level there. A feature too faint to matter beside the others is left out.
   */
  default double resolutionKm(double minX, double minY, double maxX, double maxY) {
    return resolutionKm();
  }

  /**
   * The width of the ramp into which each jump at the edge of a shadow is softened; 0 if there are
   * no shadows. A ramp lies on the dark side, so a route that keeps off it is truly hidden.
   */
  default double shadowRampKm() {
    return 0;
  }

  /**
   * Returns the edges of the shadows of standing sensors, as from x, from y, to x and to y for
   * each, with the dark side on their left. The resolution does not count them.
   */
  default double[] shadowEdges() {
    return new double[0];
  }

  /** Returns whether the probability anywhere in a box may depend on the vessel's heading. */
  default boolean dependsOnHeading(double minX, double minY, double maxX, double maxY) {
    return true;
  }

  /**
   * Fills {@code out[speed * count + i]} with the probability at each point and speed. Directional
   * models take the vessel to be on the heading given, in degrees clockwise from the chart's y
   * axis. If {@code out} has room for one more speed, and the problem has {@link
   * transit.api.Feature#HOLDING}, that is holding position.
   */
  void probabilities(int count, double[] x, double[] y, double heading, double[] out);

  /**
   * As {@link #probabilities}, for only the sensors that it leaves out, at some hours after the
   * route began.
   */
  default void varyingProbabilities(
      double hours, int count, double[] x, double[] y, double heading, double[] out) {
    Arrays.fill(out, 0);
  }

  /** As {@link #probabilities}, for every sensor, at some hours after the route began. */
  default void probabilitiesAt(
      double hours, int count, double[] x, double[] y, double heading, double[] out) {
    double[] varying = new double[out.length];
    varyingProbabilities(hours, count, x, y, heading, varying);
    probabilities(count, x, y, heading, out);
    for (int i = 0; i < out.length; i++) {
      out[i] += (1 - out[i]) * varying[i];
    }
  }

  /**
   * Measures legs, with derivatives up to an order. The results are smooth in the ends for as long
   * as the samples stay the same. Prefer {@link LegCosts#measure}, which takes starting times.
   *
   * @param ends from x, from y, to x and to y of each leg
   * @param speeds the speed of each leg
   * @param samples the least number of samples to take on each leg
   * @param order 0 for one value a leg; 1 adds its derivatives by the four ends; 2 adds the ten
   *     second derivatives, as the lower triangle by rows
   * @param exposure receives each leg's exposure, in hours
   * @param duration receives each leg's duration, in hours
   */
  void measure(
      int count,
      double[] ends,
      int[] speeds,
      int[] samples,
      int order,
      double[] exposure,
      double[] duration);

  /**
   * Fills {@code out[speed * count + i]} with a value that the true probability never goes below in
   * each box, on any heading, and at any time at which a route that is on time can be there. The
   * boxes are min x, min y, max x and max y for each.
   */
  void leastProbabilities(int count, double[] boxes, double[] out);

  /**
   * As {@link #leastProbabilities}, but gives a plane for each box, which is closer. From {@code
   * out[3 * (speed * count + i)]} stand its value at the centre, its rise from there to the side at
   * max x, and its rise to the side at max y. It is nowhere negative in the box.
   */
  default void leastPlanes(int count, double[] boxes, double[] out) {
    double[] levels = new double[out.length / 3];
    leastProbabilities(count, boxes, levels);
    for (int i = 0; i < levels.length; i++) {
      out[3 * i] = levels[i];
      out[3 * i + 1] = 0;
      out[3 * i + 2] = 0;
    }
  }

  /**
   * As {@link #leastPlanes(int, double[], double[])}, and fills {@code looseness[speed * count +
   * i]} with about how much higher the planes of far smaller boxes would reach in each box. That
   * tells where smaller boxes pay; it is an estimate, and no proof may rely on it. The default
   * looks only at each centre.
   */
  default void leastPlanes(int count, double[] boxes, double[] out, double[] looseness) {
    leastPlanes(count, boxes, out);
    double[] x = new double[count];
    double[] y = new double[count];
    Arrays.setAll(x, i -> 0.5 * (boxes[4 * i] + boxes[4 * i + 2]));
    Arrays.setAll(y, i -> 0.5 * (boxes[4 * i + 1] + boxes[4 * i + 3]));
    probabilities(count, x, y, 0, looseness);
    Arrays.setAll(looseness, i -> Math.max(0, looseness[i] - out[3 * i]));
  }

  /**
   * As {@link #leastPlanes(int, double[], double[])}, but for each of some headings through the
   * water, evenly spaced clockwise from the chart's y axis. On a heading between two of them the
   * probability is at least the mix of their planes, in the shares in which their unit vectors mix
   * to make it.
   *
   * @param headings a power of two, from 4 to 1024
   * @return for each box, the planes from {@code [3 * (speed * headings + heading)]}; or an empty
   *     array where they would be no closer than those for any heading
   */
  default double[][] leastPlanesByHeading(int count, double[] boxes, int headings) {
    return new double[count][0];
  }

  /**
   * Fills x, y and the radius of a disc for each box, in km of the chart an hour, that holds the
   * current there whenever a route can be. The radius is infinite if nothing is known.
   */
  default void currentLimits(int count, double[] boxes, double[] out) {
    Arrays.setAll(out, i -> i % 3 == 2 ? Double.POSITIVE_INFINITY : 0);
  }

  /** The names of the models that give no interval bounds, and so count as 0 in those values. */
  List<String> unboundedModels();
}
