package transit.api.problem;

import java.util.Arrays;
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

  /** The numbers for each leg that {@link #expandInTime} gives. */
  int TIMED_STRIDE = 21;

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
   * arguments are those of {@link Field#measure}. A leg that cannot be sailed, or only just, has an
   * infinite exposure and duration. In a current, durations are close to those of {@link #hours},
   * but not the same.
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
   * As {@link #measure} at order 2, with the starting time as a fifth variable after the four ends.
   * So each leg has its value, five derivatives, and a lower triangle of fifteen by rows.
   */
  default void expandInTime(
      int count,
      double[] ends,
      int[] speeds,
      double[] startTimes,
      int[] samples,
      double[] exposure,
      double[] duration) {
    int steady = Field.SECOND_ORDER_STRIDE;
    int first = Field.FIRST_ORDER_STRIDE;
    measure(count, ends, speeds, startTimes, samples, 2, exposure, duration);
    for (double[] terms : new double[][] {exposure, duration}) {
      for (int leg = count - 1; leg >= 0; leg--) {
        int at = TIMED_STRIDE * leg;
        System.arraycopy(terms, steady * leg + first, terms, at + first + 1, steady - first);
        System.arraycopy(terms, steady * leg, terms, at, first);
        terms[at + first] = 0;
        Arrays.fill(terms, at + steady + 1, at + TIMED_STRIDE, 0);
      }
    }
  }

  /**
   * Measures the exposure of holding position, for a problem with {@link
   * transit.api.Feature#HOLDING}. It is laid out as {@link Field#measure} does it.
   *
   * @param holds x, y, the starting time and the duration of each; derivatives are by these four
   * @param headings where each bow points, as for {@link Field#probabilities}. It stays as the leg
   *     before left it
   */
  default void measureHolds(
      int count, double[] holds, double[] headings, int[] samples, int order, double[] exposure) {
    throw new UnsupportedOperationException("this problem does not allow holding position");
  }

  /**
   * Returns how many samples resolve the current, and the sensors that move or sleep, on a leg or a
   * hold that lasts about so many hours. The rest of the field may need more: see {@link
   * Field#resolutionKm}.
   */
  default int samples(
      double fromX, double fromY, double toX, double toY, double startTime, double hours) {
    return 1;
  }

  /**
   * Fills the current at a point at each of some times, in true km/h: its part along the chart's x
   * axis and its part along the y axis, by turns.
   */
  default void current(double x, double y, double[] hours, double[] out) {
    Arrays.fill(out, 0, 2 * hours.length, 0);
  }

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
