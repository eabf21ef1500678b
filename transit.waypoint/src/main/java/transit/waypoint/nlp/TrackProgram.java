package transit.waypoint.nlp;

import java.util.Arrays;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.SecondDerivatives;
import transit.api.nlp.Sparsity;
import transit.support.numerics.SparsityBuilder;
import transit.waypoint.track.TrackEvaluator;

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
  private static final double CONSTRAINT_SCALE = 5;

  private final TrackEvaluator evaluator;
  private final VariableLayout layout;
  private final LegTerms terms;
  private final ClearanceConstraints clearances;
  private final Margins margins;
  private final int legs;
  private final int timedLegs;
  private final double scoreScale;
  private final double timeScale;
  private final double[] crossWeights;
  private final double[] defects;

  /**
   * How far to keep within the limits, so that a backend's tolerance does not break them.
   *
   * @param time as a share of the time limit, and of the least time on a leg
   * @param shore as a share of a leg's length
   */
  record Margins(double time, double shore) {}

  /**
   * Takes the score that the track has now, the samples for each resolution, and whether legs have
   * their true durations and a least time.
   */
  TrackProgram(
      TrackEvaluator evaluator,
      VariableLayout layout,
      double score,
      double density,
      boolean timed,
      Margins margins) {
    this.evaluator = evaluator;
    this.layout = layout;
    this.margins = margins;
    terms = new LegTerms(evaluator, layout, density);
    clearances = new ClearanceConstraints(layout, margins.shore());
    legs = layout.track.legs();
    timedLegs = timed && evaluator.minLegTime > 0 ? legs : 0;
    scoreScale = legs / score;
    timeScale = CONSTRAINT_SCALE * legs / evaluator.limit;
    crossWeights = new double[legs];
    defects = timed ? evaluator.defects(layout.track) : new double[legs];
  }

  double score(double objective) {
    return objective / scoreScale;
  }

  /** Returns the score that an hour is worth, from a backend's multipliers. */
  double price(double[] multipliers) {
    return Math.max(0, multipliers[0]) * timeScale / scoreScale;
  }

  @Override
  public double[] start() {
    return layout.start();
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
      double hours = terms.value(leg, 0, 1) + defects[leg];
      score += terms.value(leg, 1, evaluator.timeWeight);
      time += hours;
      if (leg < timedLegs) {
        constraints[1 + leg] = timeScale * (hours - evaluator.minLegTime * (1 + margins.time()));
      }
    }
    constraints[0] = timeScale * (time - evaluator.limit * (1 - margins.time()));
    clearances.evaluate(terms.x, terms.y, constraints, 1 + timedLegs);
    return scoreScale * score;
  }

  @Override
  public Sparsity jacobianSparsity() {
    SparsityBuilder entries = new SparsityBuilder();
    entries.addRow(0, 0, layout.count());
    for (int leg = 0; leg < timedLegs; leg++) {
      entries.addRow(1 + leg, layout.firsts[leg], layout.ends[leg + 1]);
    }
    clearances.declare(entries, 1 + timedLegs);
    return entries.sparsity();
  }

  @Override
  public void differentiate(double[] x, double[] gradient, double[] jacobian) {
    terms.expandAt(x);
    Arrays.fill(gradient, 0);
    Arrays.fill(jacobian, 0);
    int entry = layout.count();
    for (int leg = 0; leg < legs; leg++) {
      terms.addGradient(leg, scoreScale, scoreScale * evaluator.timeWeight, gradient, 0);
      terms.addGradient(leg, 0, timeScale, jacobian, 0);
      if (leg < timedLegs) {
        terms.addGradient(leg, 0, timeScale, jacobian, entry - layout.firsts[leg]);
        entry += layout.ends[leg + 1] - layout.firsts[leg];
      }
    }
    clearances.differentiate(terms.x, terms.y, jacobian, entry);
  }

  @Override
  public Sparsity hessianSparsity() {
    SparsityBuilder entries = new SparsityBuilder();
    for (int leg = 0; leg < legs; leg++) {
      for (int v = layout.firsts[leg]; v < layout.ends[leg + 1]; v++) {
        entries.addRow(v, layout.firsts[leg], v + 1);
      }
    }
    return entries.sparsity();
  }

  @Override
  public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] hessian) {
    terms.expandAt(x);
    clearances.crossWeights(multipliers, 1 + timedLegs, crossWeights);
    double ofExposure = objectiveWeight * scoreScale;
    for (int leg = 0, entry = 0; leg < legs; leg++) {
      double ofDuration =
          ofExposure * evaluator.timeWeight
              + timeScale * (multipliers[0] + (leg < timedLegs ? multipliers[1 + leg] : 0));
      entry = terms.hessian(leg, ofExposure, ofDuration, crossWeights[leg], hessian, entry);
    }
  }
}
