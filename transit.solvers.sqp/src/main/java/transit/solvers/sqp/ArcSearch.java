package transit.solvers.sqp;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Searches along an arc that stays inside the inequalities, after Panier and Tits (1993). The
 * straight step is bent by second-order corrections that aim a little inside each limit. The merit
 * is the objective itself, plus an exact penalty on any equalities.
 *
 * <p>The nonmonotone search (Bonnans, Panier, Tits and Zhou, 1992) asks only for a gain on the
 * worst of the last few iterates, and so takes more full steps.
 */
final class ArcSearch implements StepSearch {
  /** Inequalities are kept to this: those that leave no interior can be met only to rounding. */
  static final double KEPT = 1e-11;

  /** Each correction gains an order of accuracy; if these are too few, the step is too long. */
  private static final int CORRECTIONS = 4;

  private final BoundedProgram program;
  private final ExactPenalty merit;
  private final int memory;
  private final ArrayDeque<TrialPoint> recent = new ArrayDeque<>();

  /** Compares each trial with the worst of the last {@code memory} iterates. */
  ArcSearch(BoundedProgram program, int memory) {
    this.program = program;
    this.memory = memory;
    merit = new ExactPenalty(program.rows());
  }

  @Override
  public boolean canStartFrom(TrialPoint point) {
    for (int row = 0; row < program.rows(); row++) {
      if (!program.isEquality(row) && point.violations()[row] > KEPT) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Step search(Line line) {
    merit.follow(line.direction().multipliers());
    if (recent.size() == memory) {
      recent.removeFirst();
    }
    recent.addLast(line.from().point());
    double reference = Double.NEGATIVE_INFINITY;
    for (TrialPoint point : recent) {
      reference = Math.max(reference, merit.at(point));
    }
    for (double length = line.firstLength(); line.isWorthTrying(length); length /= 2) {
      Step step = stepOnArc(line, length, reference);
      if (step != null) {
        return step;
      }
    }
    return null;
  }

  private @Nullable Step stepOnArc(Line line, double length, double reference) {
    double slope = merit.slope(line);
    Direction along = line.direction();
    double[] lastBending = null;
    for (int corrections = 0; along != null; corrections++) {
      TrialPoint trial = line.at(length, along);
      if (!trial.isFinite()) {
        return null;
      }
      boolean inside = canStartFrom(trial);
      if (inside && Line.isSufficient(merit.at(trial), reference, slope, length)) {
        return line.accept(trial, length, along);
      }
      boolean hopeless = !merit.mightBeMended(trial, reference);
      if (hopeless || corrections == CORRECTIONS || (inside && corrections > 0)) {
        return null;
      }
      // The next correction should miss by less than the last, so that miss is margin enough.
      double[] bending = line.bending(trial, length, along);
      double[] margins = new double[bending.length];
      for (int row = 0; lastBending != null && row < margins.length; row++) {
        margins[row] = Math.abs(bending[row] - lastBending[row]);
      }
      along = line.corrected(bending, margins);
      lastBending = bending;
    }
    return null;
  }

  @Override
  public void reset() {
    merit.reset();
    recent.clear();
  }
}
