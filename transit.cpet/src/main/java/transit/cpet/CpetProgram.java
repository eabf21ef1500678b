package transit.cpet;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import transit.api.Region;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.Sparsity;
import transit.api.problem.LegCosts;
import transit.api.problem.Problem;

/**
 * The transformed problem. The variables are the heading and the scaled duration of each leg in
 * turn; the constraints are the total time and then the fences. Headings have no bounds, since the
 * paper's 0 and 2π make a false wall at due east.
 */
final class CpetProgram implements NlpProblem {
  /** The limit is met to 1e-8 of itself, so aiming this much earlier is on time. */
  static final double EARLY = 2e-8;

  /** A unit of duration moves the route about as far as a radian of heading does. */
  private static final double DURATION_UNITS = 12;

  /** The first guess's objective is scaled to this, so that the first steps are of a fair size. */
  private static final double OBJECTIVE_SIZE = 3;

  /** What to minimise: a weighted sum of exposure and duration, within a time limit. */
  record Aim(double exposureWeight, double durationWeight, double limitHours) {}

  private final LegCosts legCosts;
  private final Controls guess;
  private final List<PathConstraint> fences;
  private final ProblemScales scales;
  private final Aim aim;
  private final double[] kmPerUnit;
  private final double longestKm;
  private final double timeWeight;
  private final double objectiveWeight;

  CpetProgram(
      Problem problem, Controls guess, List<PathConstraint> fences, ProblemScales scales, Aim aim) {
    legCosts = problem.legCosts();
    this.guess = guess;
    this.fences = fences;
    this.scales = scales;
    this.aim = aim;
    ShootingTrajectory first = measure(guess, 0);
    double hours = first.total(0, 1);

    kmPerUnit = new double[guess.legs()];
    Arrays.setAll(kmPerUnit, leg -> legCosts.reachKm(hours, guess.speeds()[leg]) / DURATION_UNITS);
    Region box = problem.space().bounds();
    longestKm = 2 * Math.hypot(box.max().x() - box.min().x(), box.max().y() - box.min().y());
    timeWeight = 100 / hours;
    double objective = first.total(aim.exposureWeight(), aim.durationWeight());
    objectiveWeight = objective > 0 ? OBJECTIVE_SIZE / objective : 1;
  }

  @Override
  public double[] start() {
    double[] start = new double[2 * guess.legs()];
    for (int leg = 0; leg < guess.legs(); leg++) {
      start[2 * leg] = guess.headings()[leg];
      start[2 * leg + 1] = guess.lengthsKm()[leg] / kmPerUnit[leg];
    }
    return start;
  }

  @Override
  public double[] lower() {
    double[] lower = new double[2 * guess.legs()];
    Arrays.setAll(lower, i -> i % 2 == 0 ? Double.NEGATIVE_INFINITY : 0);
    return lower;
  }

  @Override
  public double[] upper() {
    double[] upper = new double[2 * guess.legs()];
    Arrays.setAll(upper, i -> i % 2 == 0 ? Double.POSITIVE_INFINITY : longestKm / kmPerUnit[i / 2]);
    return upper;
  }

  @Override
  public double[] constraintLower() {
    return rows(Double.NEGATIVE_INFINITY, PathConstraint::leastKm);
  }

  @Override
  public double[] constraintUpper() {
    return rows(aim.limitHours() * (1 - EARLY), PathConstraint::greatestKm);
  }

  private double[] rows(double hours, ToDoubleFunction<PathConstraint> km) {
    double[] rows = new double[1 + fences.size()];
    rows[0] = timeWeight * hours;
    for (int i = 0; i < fences.size(); i++) {
      rows[1 + i] = km.applyAsDouble(fences.get(i)) / scales.fenceKm();
    }
    return rows;
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    ShootingTrajectory voyage = measure(controls(x), 0);
    double[] rows = rows(voyage.total(0, 1), fence -> fence.distanceKm(voyage));
    System.arraycopy(rows, 0, constraints, 0, rows.length);
    return objectiveWeight * voyage.total(aim.exposureWeight(), aim.durationWeight());
  }

  /** A fence depends on the legs before its waypoint, and a pivot on the next heading too. */
  @Override
  public Sparsity jacobianSparsity() {
    int[] widths = new int[1 + fences.size()];
    widths[0] = 2 * guess.legs();
    for (int i = 0; i < fences.size(); i++) {
      PathConstraint fence = fences.get(i);
      widths[1 + i] = 2 * fence.waypoint() + (fence instanceof PathConstraint.Pivot ? 1 : 0);
    }
    int[] rows = new int[Arrays.stream(widths).sum()];
    int[] columns = new int[rows.length];
    int entry = 0;
    for (int row = 0; row < widths.length; row++) {
      for (int column = 0; column < widths[row]; column++) {
        rows[entry] = row;
        columns[entry++] = column;
      }
    }
    return Sparsity.of(rows, columns);
  }

  @Override
  public void differentiate(double[] x, double[] gradient, double[] jacobian) {
    Controls controls = controls(x);
    ShootingTrajectory voyage = measure(controls, 1);
    voyage.differentiate(
        objectiveWeight * aim.exposureWeight(), objectiveWeight * aim.durationWeight(), gradient);
    voyage.differentiate(0, timeWeight, jacobian);
    for (int leg = 0; leg < guess.legs(); leg++) {
      gradient[2 * leg + 1] *= kmPerUnit[leg];
      jacobian[2 * leg + 1] *= kmPerUnit[leg];
    }
    int entry = x.length;
    for (PathConstraint fence : fences) {
      int waypoint = fence.waypoint();
      if (fence instanceof PathConstraint.Wall wall) {
        entry = chain(controls, voyage, waypoint, wall.normalX(), wall.normalY(), jacobian, entry);
      } else if (fence instanceof PathConstraint.Pivot pivot) {
        double byX = pivot.side() * voyage.sin(waypoint);
        double byY = -pivot.side() * voyage.cos(waypoint);
        entry = chain(controls, voyage, waypoint, byX, byY, jacobian, entry);
        jacobian[entry++] = pivot.byHeading(voyage) / scales.fenceKm();
      }
    }
  }

  /**
   * Writes the derivatives of a distance that depends on a waypoint, and returns the next entry.
   */
  private int chain(
      Controls controls,
      ShootingTrajectory voyage,
      int waypoint,
      double byX,
      double byY,
      double[] jacobian,
      int firstEntry) {
    double scaledX = byX / scales.fenceKm();
    double scaledY = byY / scales.fenceKm();
    int entry = firstEntry;
    for (int leg = 0; leg < waypoint; leg++) {
      jacobian[entry++] = controls.lengthsKm()[leg] * voyage.across(leg, scaledX, scaledY);
      jacobian[entry++] = kmPerUnit[leg] * voyage.along(leg, scaledX, scaledY);
    }
    return entry;
  }

  /** Returns the controls that the variables stand for. */
  Controls controls(double[] x) {
    double[] headings = new double[guess.legs()];
    double[] lengths = new double[guess.legs()];
    for (int leg = 0; leg < lengths.length; leg++) {
      headings[leg] = x[2 * leg];
      lengths[leg] = Math.min(longestKm, x[2 * leg + 1] * kmPerUnit[leg]);
    }
    return new Controls(guess.start(), guess.speeds(), headings, lengths);
  }

  /** Returns the largest violation of a constraint, in km or hours. */
  double constraintError(double[] x) {
    ShootingTrajectory voyage = measure(controls(x), 0);
    double error = Math.max(0, voyage.total(0, 1) - aim.limitHours());
    for (PathConstraint fence : fences) {
      double km = fence.distanceKm(voyage);
      error = Math.max(error, Math.max(fence.leastKm() - km, km - fence.greatestKm()));
    }
    return error;
  }

  private ShootingTrajectory measure(Controls controls, int order) {
    return new ShootingTrajectory(
        controls, legCosts, scales.panelKm(), scales.negligibleKm(), order);
  }
}
