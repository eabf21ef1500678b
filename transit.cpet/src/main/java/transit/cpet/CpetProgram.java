package transit.cpet;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import transit.api.Region;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.Sparsity;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;
import transit.support.numerics.SparsityBuilder;

/**
 * The transformed problem. The variables are the heading and the scaled duration of each leg in
 * turn, and then of each hold; the constraints are the total time and then the path constraints.
 * Headings have no bounds, since the paper's 0 and 2π make a false wall at due east.
 */
final class CpetProgram implements NlpProblem {
  /** The limit is met to 1e-8 of itself, so aiming this much earlier is on time. */
  static final double EARLY = 2e-8;

  /** A unit of duration moves the route about as far as a radian of heading does. */
  private static final double DURATION_UNITS = 12;

  /** The first guess's objective is scaled to this, so that the first steps are of a fair size. */
  private static final double OBJECTIVE_SIZE = 3;

  /** What to minimise: a weighted sum of exposure and duration, within a time limit. */
  record Objective(double exposureWeight, double durationWeight, double limitHours) {}

  private final LegCosts legCosts;
  private final Controls guess;
  private final List<PathConstraint> pathConstraints;
  private final ProblemScales scales;
  private final Objective objective;
  private final double[] kmPerUnit;
  private final double hoursPerUnit;
  private final int variables;
  private final double longestKm;
  private final double timeWeight;
  private final double objectiveWeight;

  CpetProgram(
      Problem problem,
      Controls guess,
      List<PathConstraint> pathConstraints,
      ProblemScales scales,
      Objective objective) {
    legCosts = problem.legCosts();
    this.guess = guess;
    this.pathConstraints = pathConstraints;
    this.scales = scales;
    this.objective = objective;
    ShootingTrajectory first = measure(guess, 0);
    double hours = first.total(0, 1);

    kmPerUnit = new double[guess.legs()];
    Arrays.setAll(kmPerUnit, leg -> legCosts.reachKm(hours, guess.speeds()[leg]) / DURATION_UNITS);
    hoursPerUnit = hours / DURATION_UNITS;
    variables = 2 * guess.legs() + guess.holds().length;
    Region box = problem.space().bounds();
    longestKm = 2 * Math.hypot(box.max().x() - box.min().x(), box.max().y() - box.min().y());
    timeWeight = 100 / hours;
    double firstValue = first.total(objective.exposureWeight(), objective.durationWeight());
    objectiveWeight = firstValue > 0 ? OBJECTIVE_SIZE / firstValue : 1;
  }

  @Override
  public double[] start() {
    double[] start = new double[variables];
    for (int leg = 0; leg < guess.legs(); leg++) {
      start[2 * leg] = guess.headings()[leg];
      start[2 * leg + 1] = guess.lengthsKm()[leg] / kmPerUnit[leg];
    }
    for (int leg = 0; leg < guess.holds().length; leg++) {
      start[2 * guess.legs() + leg] = guess.hold(leg) / hoursPerUnit;
    }
    return start;
  }

  @Override
  public double[] lower() {
    double[] lower = new double[variables];
    Arrays.setAll(lower, i -> i % 2 == 0 && !isHold(i) ? Double.NEGATIVE_INFINITY : 0);
    return lower;
  }

  @Override
  public double[] upper() {
    double[] upper = new double[variables];
    Arrays.setAll(
        upper,
        i -> i % 2 == 0 || isHold(i) ? Double.POSITIVE_INFINITY : longestKm / kmPerUnit[i / 2]);
    return upper;
  }

  private boolean isHold(int variable) {
    return variable >= 2 * guess.legs();
  }

  @Override
  public double[] constraintLower() {
    return rows(Double.NEGATIVE_INFINITY, PathConstraint::leastKm);
  }

  @Override
  public double[] constraintUpper() {
    return rows(objective.limitHours() * (1 - EARLY), PathConstraint::greatestKm);
  }

  private double[] rows(double hours, ToDoubleFunction<PathConstraint> km) {
    double[] rows = new double[1 + pathConstraints.size()];
    rows[0] = timeWeight * hours;
    for (int i = 0; i < pathConstraints.size(); i++) {
      rows[1 + i] = km.applyAsDouble(pathConstraints.get(i)) / scales.constraintUnitKm();
    }
    return rows;
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    ShootingTrajectory trajectory = measure(controls(x), 0);
    double[] rows = rows(trajectory.total(0, 1), constraint -> constraint.distanceKm(trajectory));
    System.arraycopy(rows, 0, constraints, 0, rows.length);
    return objectiveWeight
        * trajectory.total(objective.exposureWeight(), objective.durationWeight());
  }

  /**
   * A path constraint depends on the legs before its waypoint, and a pivot on the next heading too.
   */
  @Override
  public Sparsity jacobianSparsity() {
    SparsityBuilder entries = new SparsityBuilder();
    entries.addRow(0, 0, variables);
    for (int i = 0; i < pathConstraints.size(); i++) {
      PathConstraint constraint = pathConstraints.get(i);
      entries.addRow(
          1 + i,
          0,
          2 * constraint.waypoint() + (constraint instanceof PathConstraint.Pivot ? 1 : 0));
    }
    return entries.sparsity();
  }

  @Override
  public void differentiate(double[] x, double[] gradient, double[] jacobian) {
    Controls controls = controls(x);
    ShootingTrajectory trajectory = measure(controls, 1);
    trajectory.differentiate(
        objectiveWeight * objective.exposureWeight(),
        objectiveWeight * objective.durationWeight(),
        gradient);
    trajectory.differentiate(0, timeWeight, jacobian);
    for (int leg = 0; leg < guess.legs(); leg++) {
      gradient[2 * leg + 1] *= kmPerUnit[leg];
      jacobian[2 * leg + 1] *= kmPerUnit[leg];
    }
    for (int hold = 2 * guess.legs(); hold < variables; hold++) {
      gradient[hold] *= hoursPerUnit;
      jacobian[hold] *= hoursPerUnit;
    }
    int entry = x.length;
    for (PathConstraint constraint : pathConstraints) {
      int waypoint = constraint.waypoint();
      if (constraint instanceof PathConstraint.Wall wall) {
        entry =
            chain(controls, trajectory, waypoint, wall.normalX(), wall.normalY(), jacobian, entry);
      } else if (constraint instanceof PathConstraint.Pivot pivot) {
        double byX = pivot.side() * trajectory.sin(waypoint);
        double byY = -pivot.side() * trajectory.cos(waypoint);
        entry = chain(controls, trajectory, waypoint, byX, byY, jacobian, entry);
        jacobian[entry++] = pivot.byHeading(trajectory) / scales.constraintUnitKm();
      }
    }
  }

  /**
   * Writes the derivatives of a distance that depends on a waypoint, and returns the next entry.
   */
  private int chain(
      Controls controls,
      ShootingTrajectory trajectory,
      int waypoint,
      double byX,
      double byY,
      double[] jacobian,
      int firstEntry) {
    double scaledX = byX / scales.constraintUnitKm();
    double scaledY = byY / scales.constraintUnitKm();
    int entry = firstEntry;
    for (int leg = 0; leg < waypoint; leg++) {
      jacobian[entry++] = controls.lengthsKm()[leg] * trajectory.across(leg, scaledX, scaledY);
      jacobian[entry++] = kmPerUnit[leg] * trajectory.along(leg, scaledX, scaledY);
    }
    return entry;
  }

  int variables() {
    return variables;
  }

  /** Returns the controls that the variables stand for. */
  Controls controls(double[] x) {
    double[] headings = new double[guess.legs()];
    double[] lengths = new double[guess.legs()];
    for (int leg = 0; leg < lengths.length; leg++) {
      headings[leg] = x[2 * leg];
      lengths[leg] = Math.min(longestKm, x[2 * leg + 1] * kmPerUnit[leg]);
    }
    double[] holds = new double[guess.holds().length];
    Arrays.setAll(holds, leg -> Math.max(0, x[2 * guess.legs() + leg]) * hoursPerUnit);
    return new Controls(guess.start(), guess.speeds(), headings, lengths, holds);
  }

  /** Returns the largest violation of a constraint, in km or hours. */
  double constraintError(double[] x) {
    ShootingTrajectory trajectory = measure(controls(x), 0);
    double error = Math.max(0, trajectory.total(0, 1) - objective.limitHours());
    for (PathConstraint constraint : pathConstraints) {
      double km = constraint.distanceKm(trajectory);
      error = Math.max(error, Math.max(constraint.leastKm() - km, km - constraint.greatestKm()));
    }
    return error;
  }

  private ShootingTrajectory measure(Controls controls, int order) {
    return new ShootingTrajectory(
        controls, legCosts, scales.panelKm(), scales.negligibleKm(), order);
  }
}
