package transit.api.problem;

import org.osgi.annotation.versioning.ProviderType;

/**
 * What a leg costs in time and in exposure. Ask here rather than divide a length by a speed, or
 * infer symmetry from the problem's features. Like the {@link Field}, it is made for searching, and
 * the audit has the last word.
 *
 * <p>Positions are on the chart, distances are true km, a speed is an index into {@link
 * Problem#speeds()}, and a starting time is in hours after the departure. Thread-safe.
 */
@ProviderType
public interface LegCosts {
  /** The starting times for {@link #measure} where costs do not vary in time. */
  double[] NO_START_TIMES = {};

  /**
   * Whether heading makes no difference, to the field or to the speed made good, so that a leg
   * costs the same both ways.
   */
  boolean isSymmetric();

  /** Whether a leg's cost depends on when it starts. If not, starting times are never read. */
  boolean variesInTime();

  /** Returns a leg's duration, as the audit will find it; infinite if it cannot be sailed. */
  double hours(double fromX, double fromY, double toX, double toY, int speed, double startTime);

  /**
   * Returns the duration of a leg whose true length, or an estimate of it, the caller has already.
   * On the Earth that is most of the work.
   */
  double hoursGivenLength(
      double km, double fromX, double fromY, double toX, double toY, int speed, double startTime);

  /**
   * Measures the exposure and the duration of legs, with derivatives by their ends. The other
   * arguments are those of {@link Field#measure}.
   *
   * @param startTimes when each leg starts, or {@link #NO_START_TIMES}
   */
  void measure(
      int count,
      double[] ends,
      int[] speeds,
      double[] startTimes,
      int[] samples,
      int order,
      double[] exposure,
      double[] duration);

  /**
   * Returns a time that no path of some length can beat at a speed, wherever and whenever it is
   * sailed. It is proportional to the length, and least at the top speed. A proof may rely on it.
   */
  double leastHours(double km, int speed);

  /**
   * Returns a length that no path at a speed can exceed in some time: the inverse of {@link
   * #leastHours}.
   */
  double reachKm(double hours, int speed);
}
