package transit.solvers.sqp;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import transit.support.numerics.Vectors;

/**
 * Seeks a feasible point by the Levenberg–Marquardt method on the violations. Its QP gives each
 * violated constraint a slack, and so has a solution even where the linearisation has none.
 */
final class Restoration {
  private static final double FIRST_DAMPING = 1e-4;
  private static final double LEAST_DAMPING = 1e-14;

  /** With more damping than this the steps are lost in rounding. */
  private static final double MOST_DAMPING = 1e14;

  private static final double DAMPING_FACTOR = 8;

  /** A step must gain this share of what its model promises. */
  private static final double SUFFICIENT_GAIN = 0.1;

  /** A gain below this share of the violation means that the violation is at its least. */
  private static final double STATIONARY = 1e-9;

  /** A stationary point may be a saddle. It is left this many times before it is believed. */
  private static final int NUDGES = 2;

  private static final double NUDGE_SHARE = 0.01;

  /** A gradient smaller than this says nothing of its constraint's scale. */
  private static final double LEAST_ROW_SIZE = 1e-6;

  private final BoundedProgram program;
  private final BooleanSupplier stop;
  private final double[] rowScales;
  private Iterate current;
  private double damping = FIRST_DAMPING;
  private int nudges;

  Restoration(BoundedProgram program, Iterate from, BooleanSupplier stop) {
    this.program = program;
    this.stop = stop;
    current = from;
    rowScales = new double[program.rows()];
    for (int row = 0; row < rowScales.length; row++) {
      double size = from.jacobian().rowSize(row);
      rowScales[row] = size > LEAST_ROW_SIZE ? size : 1;
    }
  }

  Iterate current() {
    return current;
  }

  /** Takes a step, and returns false if no step nearby lessens the violation. */
  boolean advance() {
    double before = squaredViolation(current.point());
    for (; damping < MOST_DAMPING && !stop.getAsBoolean(); damping *= DAMPING_FACTOR) {
      Direction direction = dampedStep();
      if (direction == null) {
        continue;
      }
      double[] step = direction.step();
      double[] slacks = Arrays.copyOfRange(step, program.variables(), step.length);
      double promised = before - Vectors.dot(slacks, slacks);
      if (promised <= STATIONARY * before) {
        return false;
      }
      TrialPoint trial = program.evaluate(current.point().x(), 1, step);
      if (before - squaredViolation(trial) >= SUFFICIENT_GAIN * promised && moveTo(trial)) {
        damping = Math.max(LEAST_DAMPING, damping / DAMPING_FACTOR);
        return true;
      }
    }
    return false;
  }

  /** Moves a little, downhill in each variable, and returns false if that has been tried enough. */
  boolean nudge() {
    if (nudges == NUDGES) {
      return false;
    }
    Random uneven = new Random(nudges);
    double[] x = current.point().x();
    double[] step = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double size = (1 + Math.abs(x[i])) * (1 + uneven.nextDouble());
      step[i] = current.gradient()[i] > 0 ? -size : size;
    }
    damping = FIRST_DAMPING;
    // The second goes the other way, in case bounds blocked the first.
    return moveTo(program.evaluate(x, nudges++ == 0 ? NUDGE_SHARE : -NUDGE_SHARE, step));
  }

  private boolean moveTo(TrialPoint trial) {
    Iterate next = trial.isFinite() ? program.differentiate(trial) : null;
    if (next != null) {
      current = next;
    }
    return next != null;
  }

  /** Minimises damping·|d|² + |slacks|², keeping the constraints that already hold. */
  private @Nullable Direction dampedStep() {
    double[] slackWeights = new double[rowScales.length];
    int slacks = 0;
    for (int row = 0; row < rowScales.length; row++) {
      if (current.point().violations()[row] > 0) {
        slackWeights[row] = rowScales[row];
        slacks++;
      }
    }
    int variables = program.variables();
    InverseHessian weights = new InverseHessian(variables + slacks);
    for (int i = 0; i < variables; i++) {
      weights.columns()[i][i] = 1 / Math.sqrt(damping);
    }
    return new DualQp(weights, ArcSearch.KEPT, stop)
        .solve(
            new double[variables + slacks],
            current.jacobian().withSlacks(variables, slackWeights),
            program.stepLimits(current.point(), slacks));
  }

  private double squaredViolation(TrialPoint point) {
    double sum = 0;
    for (int row = 0; row < rowScales.length; row++) {
      double scaled = point.violations()[row] / rowScales[row];
      sum += scaled * scaled;
    }
    return sum;
  }
}
