package transit.solvers.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import transit.api.nlp.Sparsity;
import transit.support.numerics.SparseJacobian;
import transit.support.numerics.Vectors;

/**
 * Minimises g·d + ½·dᵀ·B·d with limits on d and on A·d, by the dual active-set method of Goldfarb
 * and Idnani (1983). Each solve starts from the constraints that were active in the last.
 *
 * <p>Constraints are indexed as in {@link Limits}: first the bounds, then the rows.
 */
final class DualQp {
  /** A normal whose free part is this much shorter than itself depends on the active ones. */
  private static final double DEPENDENCE = 1e-10;

  /** A violation this much smaller than the terms of its row is rounding. */
  private static final double ROUNDING = 1e-14;

  /** The method takes about a step for each active constraint; this many each means a cycle. */
  private static final int STEPS_PER_CONSTRAINT = 10;

  /** An active constraint: sign·a·d ≥ sign·limit, so the sign is 1 at a lower limit. */
  private static final class Active {
    final int index;
    final int sign;
    double imageLength;
    double multiplier;

    Active(int index, int sign) {
      this.index = index;
      this.sign = sign;
    }
  }

  private final ActiveFactors factors;
  private final List<Active> active = new ArrayList<>();
  private final int variables;
  private final double negligible;
  private final BooleanSupplier stop;

  private SparseJacobian rows = SparseJacobian.shaped(Sparsity.dense(0, 0), 0);
  private Limits limits = new Limits(new double[0], new double[0]);
  private double[] gradient = new double[0];
  private double[] step = new double[0];
  private boolean[] settled = new boolean[0];

  /**
   * Works on the Hessian's factor in place.
   *
   * @param negligible a violation that may remain where constraints depend on each other
   */
  DualQp(InverseHessian hessian, double negligible, BooleanSupplier stop) {
    factors = new ActiveFactors(hessian.columns());
    variables = hessian.columns().length;
    this.negligible = negligible;
    this.stop = stop;
  }

  /** Returns the solution, or null if the constraints conflict or it was told to stop. */
  @Nullable Direction solve(double[] gradient, SparseJacobian rows, Limits limits) {
    this.gradient = gradient;
    this.rows = rows;
    this.limits = limits;
    List<Active> guess = new ArrayList<>(active);
    active.clear();
    factors.clear();
    settled = new boolean[limits.lower().length];
    for (Active constraint : guess) {
      if (constraint.index < variables) {
        assumeActive(constraint);
      }
    }
    for (int index = 0; index < settled.length; index++) {
      if (limits.isEquality(index)) {
        assumeActive(new Active(index, 1));
      }
    }
    for (Active constraint : guess) {
      assumeActive(constraint);
    }
    return solveAgain(limits);
  }

  /** Solves the last QP with other limits, reusing its factors. */
  @Nullable Direction solveAgain(Limits limits) {
    this.limits = limits;
    Arrays.fill(settled, false);
    active.forEach(constraint -> settled[constraint.index] = true);
    do {
      solveOnActiveSet();
    } while (releaseWrongSigns());
    int added = 0;
    for (Active worst = mostViolated(); worst != null; worst = mostViolated()) {
      if (++added > STEPS_PER_CONSTRAINT * settled.length || stop.getAsBoolean() || !meet(worst)) {
        return null;
      }
    }
    if (added > 0) {
      // Steps from a distant unconstrained minimum leave rounding that a direct solve does not.
      solveOnActiveSet();
    }
    return Double.isFinite(Vectors.largest(step)) ? direction() : null;
  }

  private void assumeActive(Active constraint) {
    if (!settled[constraint.index] && !stop.getAsBoolean()) {
      double[] image = image(constraint);
      if (!isDependent(constraint, image)) {
        activate(constraint, image);
      }
    }
  }

  /** Finds the step and the multipliers with the active constraints held as equalities. */
  private void solveOnActiveSet() {
    double[] image = factors.image(gradient);
    step = new double[variables];
    factors.addFreeMove(step, -1, image);
    // The second pass is iterative refinement.
    for (int pass = 0; pass < 2; pass++) {
      double[] shortfalls = new double[active.size()];
      for (int j = 0; j < shortfalls.length; j++) {
        shortfalls[j] = shortfall(active.get(j));
      }
      double[] weights = factors.solveTransposed(shortfalls);
      factors.addActiveMove(step, weights);
      for (int j = 0; j < weights.length; j++) {
        image[j] += weights[j];
      }
    }
    double[] multipliers = factors.solve(image);
    for (int j = 0; j < multipliers.length; j++) {
      active.get(j).multiplier = multipliers[j];
    }
  }

  /** Drops the inequalities that pull the wrong way, and returns whether there were any. */
  private boolean releaseWrongSigns() {
    int before = active.size();
    for (int j = before - 1; j >= 0; j--) {
      if (active.get(j).multiplier < 0 && !limits.isEquality(active.get(j).index)) {
        release(j);
      }
    }
    return active.size() < before;
  }

  private @Nullable Active mostViolated() {
    double noise = ROUNDING * Vectors.largest(step);
    double worstDistance = noise;
    Active worst = null;
    for (int index = 0; index < settled.length; index++) {
      if (settled[index]) {
        continue;
      }
      double value = value(index);
      double below = limits.lower()[index] - value;
      double above = value - limits.upper()[index];
      if (below > 0 || above > 0) {
        double size = index < variables ? 1 : rows.rowSize(index - variables);
        double distance = Math.max(below, above) / size;
        if (distance > worstDistance) {
          worstDistance = distance;
          worst = new Active(index, below > 0 ? 1 : -1);
        }
      }
    }
    return worst;
  }

  /** Raises a constraint's multiplier until it is met, and returns false if it never can be. */
  private boolean meet(Active entering) {
    while (true) {
      double[] image = image(entering);
      boolean dependent = isDependent(entering, image);
      double shortfall = shortfall(entering);
      if (dependent && shortfall <= negligible) {
        settled[entering.index] = true;
        return true;
      }
      double[] rates = factors.solve(image);
      int leaving = firstToLeave(rates, entering.imageLength);
      if (dependent && leaving < 0) {
        return false;
      }
      double full = dependent ? Double.POSITIVE_INFINITY : shortfall / factors.freeSquare(image);
      double length =
          leaving < 0 ? full : Math.min(full, active.get(leaving).multiplier / rates[leaving]);
      if (!dependent) {
        factors.addFreeMove(step, length, image);
      }
      for (int j = 0; j < rates.length; j++) {
        active.get(j).multiplier -= length * rates[j];
      }
      entering.multiplier += length;
      if (leaving < 0 || length == full) {
        activate(entering, image);
        return true;
      }
      release(leaving);
    }
  }

  /** Returns the position of the inequality whose multiplier reaches 0 first, or -1. */
  private int firstToLeave(double[] rates, double enteringLength) {
    int leaving = -1;
    double soonest = Double.POSITIVE_INFINITY;
    for (int j = 0; j < rates.length; j++) {
      Active constraint = active.get(j);
      if (rates[j] * constraint.imageLength > DEPENDENCE * enteringLength
          && !limits.isEquality(constraint.index)
          && constraint.multiplier / rates[j] < soonest) {
        soonest = constraint.multiplier / rates[j];
        leaving = j;
      }
    }
    return leaving;
  }

  private double[] image(Active constraint) {
    double[] image;
    if (constraint.index < variables) {
      image = factors.imageOfAxis(constraint.index, constraint.sign);
    } else {
      double[] normal = new double[variables];
      rows.addRow(normal, constraint.sign, constraint.index - variables);
      image = factors.image(normal);
    }
    constraint.imageLength = Math.sqrt(Vectors.dot(image, image));
    return image;
  }

  private boolean isDependent(Active constraint, double[] image) {
    return !(Math.sqrt(factors.freeSquare(image)) > DEPENDENCE * constraint.imageLength);
  }

  private void activate(Active constraint, double[] image) {
    factors.append(image);
    if (constraint.index < variables) {
      factors.pin(constraint.index);
    }
    active.add(constraint);
    settled[constraint.index] = true;
  }

  private void release(int position) {
    factors.remove(position);
    settled[active.remove(position).index] = false;
  }

  private double value(int index) {
    return index < variables ? step[index] : rows.rowTimes(index - variables, step);
  }

  private double limit(Active constraint) {
    return (constraint.sign > 0 ? limits.lower() : limits.upper())[constraint.index];
  }

  private double shortfall(Active constraint) {
    return constraint.sign * (limit(constraint) - value(constraint.index));
  }

  private Direction direction() {
    double[] multipliers = new double[rows.rows()];
    double[] boundMultipliers = new double[variables];
    for (Active constraint : active) {
      boolean equality = limits.isEquality(constraint.index);
      double pull = equality ? constraint.multiplier : Math.max(0, constraint.multiplier);
      if (constraint.index < variables) {
        step[constraint.index] = limit(constraint);
        boundMultipliers[constraint.index] = -constraint.sign * pull;
      } else {
        multipliers[constraint.index - variables] = -constraint.sign * pull;
      }
    }
    return new Direction(step, multipliers, boundMultipliers);
  }
}
