package transit.solvers.sqp;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import transit.support.numerics.Vectors;

/** The points along a QP's direction, with what every search does to them. */
final class Line {
  /** Below this share of the first length tried, the direction is of no use. */
  private static final double SHORTEST = 1e-10;

  /** No variable moves by more than this times 1 + |x|: far away the model means nothing. */
  private static final double STEP_LIMIT = 2;

  /** Armijo's rule: a step must gain this share of what the slope promises. */
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** Merits this close, relatively, differ only by rounding. */
  private static final double ROUNDING = 2e-15;

  private static final double LEAST_SHRINK = 0.5;
  private static final double MOST_SHRINK = 0.1;

  private final BoundedProgram program;
  private final DualQp qp;
  private final Iterate from;
  private final Direction direction;
  private final BooleanSupplier stop;
  private final double firstLength;

  Line(BoundedProgram program, DualQp qp, Iterate from, Direction direction, BooleanSupplier stop) {
    this.program = program;
    this.qp = qp;
    this.from = from;
    this.direction = direction;
    this.stop = stop;
    double reach = STEP_LIMIT * (1 + Vectors.largest(from.point().x()));
    firstLength = Math.min(1, reach / Vectors.largest(direction.step()));
  }

  Iterate from() {
    return from;
  }

  Direction direction() {
    return direction;
  }

  /** The objective's slope along the direction. */
  double objectiveSlope() {
    return Vectors.dot(from.gradient(), direction.step());
  }

  double firstLength() {
    return firstLength;
  }

  boolean isWorthTrying(double length) {
    return length > SHORTEST * firstLength && !stop.getAsBoolean();
  }

  TrialPoint at(double length, Direction along) {
    return program.evaluate(from.point().x(), length, along.step());
  }

  /** Returns the step to a point, or null if its derivatives are not finite. */
  @Nullable Step accept(TrialPoint point, double length, Direction along) {
    Iterate to = program.differentiate(point);
    return to == null ? null : new Step(to, along, length);
  }

  /** Returns by how much each constraint left its tangent on the way to a point, per length. */
  double[] bending(TrialPoint reached, double length, Direction along) {
    double[] bending = new double[program.rows()];
    for (int row = 0; row < bending.length; row++) {
      double change = reached.constraints()[row] - from.point().constraints()[row];
      bending[row] = change / length - from.jacobian().rowTimes(row, along.step());
    }
    return bending;
  }

  /**
   * Returns the direction with a second-order correction, or null if there is none to trust.
   *
   * @param margins how far inside its limits to aim each inequality
   */
  @Nullable Direction corrected(double[] bending, double[] margins) {
    Limits limits = program.stepLimits(from.point(), 0);
    for (int row = 0; row < bending.length; row++) {
      int index = program.variables() + row;
      double margin = Math.min(margins[row], (limits.upper()[index] - limits.lower()[index]) / 4);
      limits.lower()[index] += margin - bending[row];
      limits.upper()[index] += -margin - bending[row];
    }
    Direction corrected = qp.solveAgain(limits);
    if (corrected == null) {
      return null;
    }
    // A correction longer than the step is not of second order.
    double[] correction = corrected.step().clone();
    Vectors.add(correction, -1, direction.step());
    return Vectors.largest(correction) <= Vectors.largest(direction.step()) ? corrected : null;
  }

  /** Returns whether a merit has fallen enough below a reference. A NaN has not. */
  static boolean isSufficient(double merit, double reference, double slope, double length) {
    return merit
        <= reference + SUFFICIENT_DECREASE * length * slope + ROUNDING * Math.abs(reference);
  }

  /** Returns the next length to try: the least of a parabola through what is known, safeguarded. */
  static double shorten(double length, double slope, double meritChange) {
    double share = -0.5 * length * slope / (meritChange - length * slope);
    return length * (share > 0 ? Vectors.clamp(share, MOST_SHRINK, LEAST_SHRINK) : LEAST_SHRINK);
  }
}
