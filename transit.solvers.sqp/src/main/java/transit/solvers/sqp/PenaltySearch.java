package transit.solvers.sqp;

import org.jspecify.annotations.Nullable;

/**
 * Backtracks on an exact penalty function. Where curved constraints spoil a step, Fletcher's (1982)
 * second-order correction is tried first, so that the last steps are not cut short.
 */
final class PenaltySearch implements StepSearch {
  private final ExactPenalty merit;

  PenaltySearch(BoundedProgram program) {
    merit = new ExactPenalty(program.rows());
  }

  @Override
  public @Nullable Step search(Line line) {
    Direction direction = line.direction();
    merit.follow(direction.multipliers());
    double before = merit.at(line.from().point());
    double slope = merit.slope(line);
    double length = line.firstLength();
    while (line.isWorthTrying(length)) {
      TrialPoint trial = line.at(length, direction);
      double after = merit.at(trial);
      Step step = null;
      if (Line.isSufficient(after, before, slope, length)) {
        step = line.accept(trial, length, direction);
      } else if (trial.isFinite() && merit.mightBeMended(trial, before)) {
        step = correctedStep(line, trial, length, before, slope);
      }
      if (step != null) {
        return step;
      }
      length = Line.shorten(length, slope, after - before);
    }
    return null;
  }

  private @Nullable Step correctedStep(
      Line line, TrialPoint spoilt, double length, double before, double slope) {
    double[] bending = line.bending(spoilt, length, line.direction());
    Direction corrected = line.corrected(bending, new double[bending.length]);
    if (corrected == null) {
      return null;
    }
    TrialPoint trial = line.at(length, corrected);
    boolean better = Line.isSufficient(merit.at(trial), before, slope, length);
    return better ? line.accept(trial, length, corrected) : null;
  }

  @Override
  public void reset() {
    merit.reset();
  }
}
