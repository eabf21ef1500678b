package transit.waypoint;

import java.util.Arrays;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.SecondDerivatives;
import transit.api.nlp.Sparsity;

/**
 * Least score over a track's variables, scaled so that a leg scores about 1. Constraint 0 is the
 * time limit, the one full row; then come the least time of each leg, if asked for, and the
 * corridor.
 */
final class TrackProgram implements NlpProblem, SecondDerivatives {
  /**
   * The constraints on time count this many units for a typical leg, which keeps their multipliers
   * small.
   */
  private static final double STEEPNESS = 5;

  private final TrackEvaluator voyage;
  private final VariableLayout freedom;
  private final LegTerms terms;
  private final ClearanceConstraints clearances;
  private final Margins margins;
  private final int legs;
  private final int timedLegs;
  private final double scoreScale;
  private final double timeScale;
  private final double[] twists;

  /**
   * How far to keep within the limits, so that a backend's tolerance does not break them.
   *
   * @param time as a share of the time limit, and of the least time on a leg
   * @param shore as a share of a leg's length
   */
  record Margins(double time, double shore) {}

  /**
   * Takes the score that the track has now, the samples for each resolution, and whether legs have
   * a least time.
   */
  TrackProgram(
      TrackEvaluator voyage,
      VariableLayout freedom,
      double score,
      double density,
      boolean timed,
      Margins margins) {
    this.voyage = voyage;
    this.freedom = freedom;
    this.margins = margins;
    terms = new LegTerms(voyage, freedom, density);
    clearances = new ClearanceConstraints(freedom, margins.shore());
    legs = freedom.track.legs();
    timedLegs = timed && voyage.minLegTime > 0 ? legs : 0;
    scoreScale = legs / score;
    timeScale = STEEPNESS * legs / voyage.limit;
    twists = new double[legs];
  }

  /** Returns the score that an hour is worth, from a backend's multipliers. */
  double price(double[] multipliers) {
    return Math.max(0, multipliers[0]) * timeScale / scoreScale;
  }

  @Override
  public double[] start() {
    return freedom.start();
  }

  @Override
  public double[] lower() {
    return clearances.lower.clone();
  }

  @Override
  public double[] upper() {
    return clearances.upper.clone();
  }

  @Override
  public double[] constraintLower() {
    double[] lower = new double[1 + timedLegs + clearances.count()];
    lower[0] = Double.NEGATIVE_INFINITY;
    return lower;
  }

  @Override
  public double[] constraintUpper() {
    double[] upper = new double[1 + timedLegs + clearances.count()];
    Arrays.fill(upper, 1, upper.length, Double.POSITIVE_INFINITY);
    return upper;
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    terms.moveTo(x);
    double score = 0;
    double time = 0;
    for (int leg = 0; leg < legs; leg++) {
      double hours = terms.value(leg, 0, 1);
      score += terms.value(leg, 1, voyage.hourScore);
      time += hours;
      if (leg < timedLegs) {
        constraints[1 + leg] = timeScale * (hours - voyage.minLegTime * (1 + margins.time()));
      }
    }
    constraints[0] = timeScale * (time - voyage.limit * (1 - margins.time()));
    clearances.evaluate(terms.x, terms.y, constraints, 1 + timedLegs);
    return scoreScale * score;
  }

  @Override
  public Sparsity jacobianSparsity() {
    SparsityBuilder entries = new SparsityBuilder();
    entries.addRow(0, 0, freedom.count());
    for (int leg = 0; leg < timedLegs; leg++) {
      entries.addRow(1 + leg, freedom.firsts[leg], freedom.ends[leg + 1]);
    }
    clearances.declare(entries, 1 + timedLegs);
    return entries.sparsity();
  }

  @Override
  public void differentiate(double[] x, double[] gradient, double[] jacobian) {
    terms.expandAt(x);
    Arrays.fill(gradient, 0);
    Arrays.fill(jacobian, 0);
    int entry = freedom.count();
    for (int leg = 0; leg < legs; leg++) {
      terms.addGradient(leg, scoreScale, scoreScale * voyage.hourScore, gradient, 0);
      terms.addGradient(leg, 0, timeScale, jacobian, 0);
      if (leg < timedLegs) {
        terms.addGradient(leg, 0, timeScale, jacobian, entry - freedom.firsts[leg]);
        entry += freedom.ends[leg + 1] - freedom.firsts[leg];
      }
    }
    clearances.differentiate(terms.x, terms.y, jacobian, entry);
  }

  @Override
  public Sparsity hessianSparsity() {
    SparsityBuilder entries = new SparsityBuilder();
    for (int leg = 0; leg < legs; leg++) {
      for (int v = freedom.firsts[leg]; v < freedom.ends[leg + 1]; v++) {
        entries.addRow(v, freedom.firsts[leg], v + 1);
      }
    }
    return entries.sparsity();
  }

  @Override
  public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] hessian) {
    terms.expandAt(x);
    clearances.twists(multipliers, 1 + timedLegs, twists);
    double ofExposure = objectiveWeight * scoreScale;
    for (int leg = 0, entry = 0; leg < legs; leg++) {
      double ofDuration =
          ofExposure * voyage.hourScore
              + timeScale * (multipliers[0] + (leg < timedLegs ? multipliers[1 + leg] : 0));
      entry = terms.hessian(leg, ofExposure, ofDuration, twists[leg], hessian, entry);
    }
  }
}
