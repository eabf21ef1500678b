package transit.solvers.interior;

import java.util.Arrays;
import transit.api.nlp.Sparsity;
import transit.support.numerics.SparseJacobian;

/**
 * The matrix H + Σ + JᵀDJ of a step, where Σ and D are the stiffnesses (the barriers' second
 * derivatives) of the bounds and the constraints. A constraint on a few neighbouring variables is
 * added into the band. One that would fill the band, or whose stiffness would swamp the rest in
 * rounding, borders it as a row of its own.
 */
final class NewtonSystem {
  /** A constraint may widen the band to this, or to the Hessian's own width. */
  private static final int NARROW = 24;

  /** More equalities than this are added into the band, since each border row costs a solve. */
  private static final int MOST_BORDERED_EQUALITIES = 48;

  /**
   * A bordered equality still adds this much to the band, which keeps its pivots from vanishing.
   */
  private static final double BAND_STIFFNESS = 1e3;

  private static final double FIRST_SHIFT = 1e-3;
  private static final double LEAST_SHIFT = 1e-20;
  private static final double MOST_SHIFT = 1e20;

  private final ScaledProgram program;
  private final SparseJacobian jacobian;
  private final LagrangianHessian curvature;
  private final Skyline matrix;
  private final int[] hessianPlaces;
  private final boolean[] narrow;

  /** Each constraint's row in the border, or 0 if it has none. */
  private final int[] borderRows;

  private final double[] bandStiffness;
  private final double[] solution;
  private double lastShift;

  NewtonSystem(ScaledProgram program, LagrangianHessian curvature) {
    this.program = program;
    jacobian = program.jacobian;
    this.curvature = curvature;
    int[] firstColumns = new int[program.variables + program.constraints];
    Arrays.setAll(firstColumns, row -> row);
    Sparsity hessian = curvature.sparsity;
    int width = NARROW;
    for (int entry = 0; entry < hessian.size(); entry++) {
      firstColumns[hessian.row(entry)] =
          Math.min(firstColumns[hessian.row(entry)], hessian.column(entry));
      width = Math.max(width, hessian.row(entry) - hessian.column(entry));
    }
    narrow = new boolean[program.constraints];
    borderRows = new int[program.constraints];
    int size = placeConstraints(firstColumns, width);
    matrix = new Skyline(Arrays.copyOf(firstColumns, size));
    hessianPlaces = new int[hessian.size()];
    for (int entry = 0; entry < hessianPlaces.length; entry++) {
      boolean fixed = program.isFixed(hessian.row(entry)) || program.isFixed(hessian.column(entry));
      hessianPlaces[entry] = fixed ? -1 : matrix.place(hessian.row(entry), hessian.column(entry));
    }
    bandStiffness = new double[program.constraints];
    solution = new double[size];
  }

  /** Factors the matrix, shifted if need be so that steps go downhill; false if nothing helps. */
  boolean factor(double[] boundStiffness, double[] stiffness, double damping) {
    assemble(boundStiffness, stiffness);
    if (matrix.factor(program.variables, damping)) {
      return true;
    }
    for (double shift = lastShift == 0 ? FIRST_SHIFT : Math.max(LEAST_SHIFT, lastShift / 4);
        shift < MOST_SHIFT;
        shift *= 4) {
      if (matrix.factor(program.variables, damping + shift)) {
        lastShift = shift;
        return true;
      }
    }
    return false;
  }

  /**
   * Fills the step against a gradient, and D·J·step, the change in each constraint's multiplier.
   */
  void solve(double[] gradient, double[] step, double[] multiplierSteps) {
    Arrays.fill(solution, 0);
    for (int i = 0; i < step.length; i++) {
      solution[i] = -gradient[i];
    }
    matrix.solve(solution);
    System.arraycopy(solution, 0, step, 0, step.length);
    for (int row = 0; row < multiplierSteps.length; row++) {
      multiplierSteps[row] =
          (narrow[row] ? bandStiffness[row] * jacobian.rowTimes(row, step) : 0)
              + (borderRows[row] > 0 ? solution[borderRows[row]] : 0);
    }
  }

  /** Widens the band or adds to the border for each constraint, and returns the matrix's size. */
  private int placeConstraints(int[] firstColumns, int width) {
    int size = program.variables;
    int equalities = 0;
    for (int row = 0; row < program.constraints; row++) {
      int first = program.variables;
      int last = 0;
      for (int entry = jacobian.rowStart(row); entry < jacobian.rowStart(row + 1); entry++) {
        first = Math.min(first, jacobian.column(entry));
        last = Math.max(last, jacobian.column(entry));
      }
      narrow[row] = last - first <= width;
      for (int entry = jacobian.rowStart(row);
          narrow[row] && entry < jacobian.rowStart(row + 1);
          entry++) {
        firstColumns[jacobian.column(entry)] =
            Math.min(firstColumns[jacobian.column(entry)], first);
      }
      boolean equality = program.constraintLower[row] == program.constraintUpper[row];
      if (!narrow[row] || (equality && ++equalities <= MOST_BORDERED_EQUALITIES)) {
        borderRows[row] = size;
        firstColumns[size++] = first;
      }
    }
    return size;
  }

  private void assemble(double[] boundStiffness, double[] stiffness) {
    matrix.clear();
    for (int entry = 0; entry < hessianPlaces.length; entry++) {
      if (hessianPlaces[entry] >= 0) {
        matrix.add(hessianPlaces[entry], curvature.values[entry]);
      }
    }
    for (int i = 0; i < program.variables; i++) {
      matrix.add(matrix.place(i, i), program.isFixed(i) ? 1 : boundStiffness[i]);
    }
    for (int row = 0; row < program.constraints; row++) {
      bandStiffness[row] =
          !narrow[row]
              ? 0
              : borderRows[row] > 0 ? Math.min(stiffness[row] / 2, BAND_STIFFNESS) : stiffness[row];
      if (narrow[row]) {
        addToBand(row);
      }
      if (borderRows[row] > 0) {
        addToBorder(row, stiffness[row] - bandStiffness[row]);
      }
    }
  }

  private void addToBand(int row) {
    for (int i = jacobian.rowStart(row); i < jacobian.rowStart(row + 1); i++) {
      double scaled = bandStiffness[row] * jacobian.value(i);
      for (int j = jacobian.rowStart(row); scaled != 0 && j < jacobian.rowStart(row + 1); j++) {
        if (jacobian.column(j) <= jacobian.column(i)) {
          matrix.add(
              matrix.place(jacobian.column(i), jacobian.column(j)), scaled * jacobian.value(j));
        }
      }
    }
  }

  private void addToBorder(int row, double stiffness) {
    for (int entry = jacobian.rowStart(row); entry < jacobian.rowStart(row + 1); entry++) {
      matrix.add(matrix.place(borderRows[row], jacobian.column(entry)), jacobian.value(entry));
    }
    matrix.add(matrix.place(borderRows[row], borderRows[row]), -1 / Math.max(stiffness, 1e-100));
  }
}
