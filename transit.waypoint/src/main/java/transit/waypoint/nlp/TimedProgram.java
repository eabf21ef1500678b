package transit.waypoint.nlp;

import java.util.Arrays;
import java.util.stream.IntStream;
import transit.api.nlp.NlpProblem;
import transit.api.nlp.SecondDerivatives;
import transit.api.nlp.Sparsity;
import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Track;
import transit.support.geometry.TrackGeometry;
import transit.support.numerics.SparsityBuilder;
import transit.waypoint.track.Timetable;
import transit.waypoint.track.TrackEvaluator;

/**
 * Least score over a track's waypoints, holds and times of departure, by multiple shooting: the
 * times are variables, so the Hessian is banded. Constraint i says that leg i ends when the next
 * hold or leg begins, or for the last leg, within the limit. Then come the least time of each leg,
 * if asked for, the first departure, and the corridor.
 */
final class TimedProgram implements NlpProblem, SecondDerivatives {
  private static final int LEG = LegCosts.TIMED_STRIDE;
  private static final int HOLD = Field.SECOND_ORDER_STRIDE;

  /** Where the lower triangle begins in the expansion of a leg, and in that of a hold. */
  private static final int LEG_TRIANGLE = 6;

  private static final int HOLD_TRIANGLE = Field.FIRST_ORDER_STRIDE;

  /** One program may lengthen a hold by this many units of time. */
  private static final double HOLD_GROWTH = 2;

  /** Legs are joined by constraints of this many units for a unit of time. */
  private static final double JOINT_SCALE = 1;

  private final TrackEvaluator evaluator;
  private final VariableLayout layout;
  private final Timetable from;
  private final ClearanceConstraints clearances;
  private final int legs;
  private final int timedLegs;
  private final double deadline;
  private final double leastHours;

  /** The hours in one unit of a variable of time. */
  private final double unit;

  private final double scoreScale;
  private final double timeScale;

  /** The waypoints that have holds. */
  private final int[] held;

  /** Where the bow points in each. One program does not feel how its moves turn it. */
  private final double[] bows;

  private final LinearArguments[] legArguments;
  private final LinearArguments[] holdArguments;
  private final double[] x;
  private final double[] y;
  private final double[] exposure;
  private final double[] duration;
  private final double[] holdExposure;
  private double[] expandedAt = {};

  TimedProgram(
      TrackEvaluator evaluator,
      VariableLayout layout,
      Timetable from,
      boolean timed,
      TrackProgram.Margins margins) {
    this.evaluator = evaluator;
    this.layout = layout;
    this.from = from;
    Track track = layout.track;
    clearances = new ClearanceConstraints(layout, margins.shore());
    legs = track.legs();
    timedLegs = timed && evaluator.minLegTime > 0 ? legs : 0;
    deadline = evaluator.limit * (1 - margins.time());
    leastHours = timedLegs > 0 ? evaluator.minLegTime + evaluator.limit * margins.time() / legs : 0;
    unit = from.meanHours();
    scoreScale = legs / from.score(0).score();
    timeScale = JOINT_SCALE / unit;
    held = IntStream.range(0, legs).filter(waypoint -> track.hold(waypoint) > 0).toArray();
    bows = Arrays.stream(held).mapToDouble(at -> TrackGeometry.bow(track, at)).toArray();
    legArguments = new LinearArguments[legs];
    Arrays.setAll(legArguments, this::ofLeg);
    holdArguments = new LinearArguments[held.length];
    Arrays.setAll(holdArguments, i -> ofHold(held[i]));
    x = new double[legs + 1];
    y = new double[legs + 1];
    exposure = new double[LEG * legs];
    duration = new double[LEG * legs];
    holdExposure = new double[HOLD * held.length];
  }

  /** Returns the score that one more hour of limit is worth, from a backend's multipliers. */
  double price(double[] multipliers) {
    return Math.max(0, multipliers[legs - 1]) * timeScale / scoreScale;
  }

  /** Returns the hours of each waypoint's hold. */
  double[] holds(double[] variables) {
    double[] holds = new double[legs];
    for (int i = 0; i < held.length; i++) {
      holds[held[i]] = Math.max(0, holdArguments[i].at(variables)[3]);
    }
    return holds;
  }

  boolean isAtMoveLimit(double[] variables) {
    return layout.isAtMoveLimit(variables)
        || Arrays.stream(held).anyMatch(at -> variables[layout.hold(at)] > 0.9 * HOLD_GROWTH);
  }

  @Override
  public double[] start() {
    return new double[layout.count()];
  }

  @Override
  public double[] lower() {
    double[] lower = clearances.lower.clone();
    for (int waypoint : held) {
      lower[layout.hold(waypoint)] = (leastHours - layout.track.hold(waypoint)) / unit;
    }
    return lower;
  }

  @Override
  public double[] upper() {
    double[] upper = clearances.upper.clone();
    for (int waypoint : held) {
      upper[layout.hold(waypoint)] = HOLD_GROWTH + leastHours / unit;
    }
    return upper;
  }

  @Override
  public double[] constraintLower() {
    double[] lower = new double[firstClearance() + clearances.count()];
    lower[legs - 1] = Double.NEGATIVE_INFINITY;
    return lower;
  }

  @Override
  public double[] constraintUpper() {
    double[] upper = new double[firstClearance() + clearances.count()];
    Arrays.fill(upper, legs, legs + timedLegs, Double.POSITIVE_INFINITY);
    Arrays.fill(upper, firstClearance(), upper.length, Double.POSITIVE_INFINITY);
    return upper;
  }

  @Override
  public double evaluate(double[] variables, double[] constraints) {
    double[] exposures = new double[legs];
    double[] durations = new double[legs];
    double[] holds = new double[held.length];
    measure(variables, 0, exposures, durations, holds);
    double end = 0;
    for (int leg = 0; leg < legs; leg++) {
      double hours = durations[leg] + from.defect(leg);
      end = from.departure(leg) + unit * variables[layout.departure(leg)] + hours;
      constraints[leg] =
          timeScale * (end - (leg < legs - 1 ? arrival(leg + 1, variables) : deadline));
      if (leg < timedLegs) {
        constraints[legs + leg] = timeScale * (hours - leastHours);
      }
    }
    constraints[legs + timedLegs] = -timeScale * arrival(0, variables);
    layout.place(variables, x, y);
    clearances.evaluate(x, y, constraints, firstClearance());
    return scoreScale
        * (Arrays.stream(exposures).sum()
            + Arrays.stream(holds).sum()
            + evaluator.timeWeight * end);
  }

  @Override
  public Sparsity jacobianSparsity() {
    SparsityBuilder entries = new SparsityBuilder();
    for (int row = 0; row < legs + timedLegs; row++) {
      entries.addRow(row, layout.firsts[row % legs], lastVariable(row % legs) + 1);
    }
    entries.addRow(legs + timedLegs, 0, layout.departure(0) + 1);
    clearances.declare(entries, firstClearance());
    return entries.sparsity();
  }

  @Override
  public void differentiate(double[] variables, double[] gradient, double[] jacobian) {
    expandAt(variables);
    Arrays.fill(gradient, 0);
    Arrays.fill(jacobian, 0);
    for (int leg = 0; leg < legs; leg++) {
      legArguments[leg].addGradient(exposure, LEG * leg, scoreScale, gradient, 0);
    }
    for (int i = 0; i < held.length; i++) {
      holdArguments[i].addGradient(holdExposure, HOLD * i, scoreScale, gradient, 0);
    }
    double ofEnd = scoreScale * evaluator.timeWeight;
    legArguments[legs - 1].addGradient(duration, LEG * (legs - 1), ofEnd, gradient, 0);
    gradient[layout.departure(legs - 1)] += ofEnd * unit;
    int entry = 0;
    for (int row = 0; row < legs + timedLegs; row++) {
      int leg = row % legs;
      int offset = entry - layout.firsts[leg];
      legArguments[leg].addGradient(duration, LEG * leg, timeScale, jacobian, offset);
      if (row < legs) {
        jacobian[offset + layout.departure(leg)] += timeScale * unit;
      }
      if (row < legs - 1) {
        subtractArrival(leg + 1, jacobian, offset);
      }
      entry = offset + lastVariable(leg) + 1;
    }
    subtractArrival(0, jacobian, entry);
    layout.place(variables, x, y);
    clearances.differentiate(x, y, jacobian, entry + layout.departure(0) + 1);
  }

  @Override
  public Sparsity hessianSparsity() {
    SparsityBuilder entries = new SparsityBuilder();
    Arrays.stream(legArguments).forEach(leg -> leg.declareHessian(entries));
    Arrays.stream(holdArguments).forEach(hold -> hold.declareHessian(entries));
    return entries.sparsity();
  }

  @Override
  public void hessian(
      double[] variables, double objectiveWeight, double[] multipliers, double[] hessian) {
    expandAt(variables);
    double[] crossWeights = new double[legs];
    clearances.crossWeights(multipliers, firstClearance(), crossWeights);
    double ofExposure = objectiveWeight * scoreScale;
    double[] triangle = new double[LEG - LEG_TRIANGLE];
    int entry = 0;
    for (int leg = 0; leg < legs; leg++) {
      double ofDuration =
          timeScale * (multipliers[leg] + (leg < timedLegs ? multipliers[legs + leg] : 0))
              + (leg == legs - 1 ? ofExposure * evaluator.timeWeight : 0);
      for (int k = 0, at = LEG * leg + LEG_TRIANGLE; k < triangle.length; k++, at++) {
        triangle[k] = ofExposure * exposure[at] + ofDuration * duration[at];
      }
      triangle[LinearArguments.place(3, 0)] += crossWeights[leg];
      triangle[LinearArguments.place(2, 1)] -= crossWeights[leg];
      entry = legArguments[leg].hessian(triangle, hessian, entry);
    }
    for (int i = 0; i < held.length; i++) {
      for (int k = 0; k < HOLD - HOLD_TRIANGLE; k++) {
        triangle[k] = ofExposure * holdExposure[HOLD * i + HOLD_TRIANGLE + k];
      }
      entry = holdArguments[i].hessian(triangle, hessian, entry);
    }
  }

  private int firstClearance() {
    return legs + timedLegs + 1;
  }

  /** Returns the last variable of a leg's constraints. */
  private int lastVariable(int leg) {
    return leg < legs - 1 ? layout.departure(leg + 1) : layout.departure(leg);
  }

  private double arrival(int waypoint, double[] variables) {
    double longer = layout.track.hold(waypoint) > 0 ? variables[layout.hold(waypoint)] : 0;
    return from.arrival(waypoint) + unit * (variables[layout.departure(waypoint)] - longer);
  }

  private void subtractArrival(int waypoint, double[] jacobian, int offset) {
    jacobian[offset + layout.departure(waypoint)] -= timeScale * unit;
    if (layout.track.hold(waypoint) > 0) {
      jacobian[offset + layout.hold(waypoint)] += timeScale * unit;
    }
  }

  private LinearArguments ofLeg(int leg) {
    Track track = layout.track;
    LinearArguments arguments =
        new LinearArguments(
            track.x(leg), track.y(leg), track.x(leg + 1), track.y(leg + 1), from.departure(leg));
    arguments.addMoves(layout, leg, 0);
    arguments.add(layout.departure(leg), 3, 0, unit);
    arguments.addMoves(layout, leg + 1, 2);
    return arguments;
  }

  private LinearArguments ofHold(int waypoint) {
    Track track = layout.track;
    LinearArguments arguments =
        new LinearArguments(
            track.x(waypoint), track.y(waypoint), from.arrival(waypoint), track.hold(waypoint));
    arguments.addMoves(layout, waypoint, 0);
    arguments.add(layout.hold(waypoint), 2, -unit, unit);
    arguments.add(layout.departure(waypoint), 2, unit, 0);
    return arguments;
  }

  private void expandAt(double[] variables) {
    if (!Arrays.equals(expandedAt, variables)) {
      expandedAt = variables.clone();
      measure(variables, 2, exposure, duration, holdExposure);
    }
  }

  private void measure(
      double[] variables, int order, double[] ofLegs, double[] durations, double[] ofHolds) {
    double[] ends = new double[4 * legs];
    double[] starts = new double[legs];
    int[] speeds = new int[legs];
    int[] samples = new int[legs];
    for (int leg = 0; leg < legs; leg++) {
      double[] arguments = legArguments[leg].at(variables);
      System.arraycopy(arguments, 0, ends, 4 * leg, 4);
      starts[leg] = arguments[4];
      speeds[leg] = layout.track.speed(leg);
      samples[leg] = from.samples(leg);
    }
    if (order == 0) {
      evaluator.legCosts.measure(legs, ends, speeds, starts, samples, 0, ofLegs, durations);
    } else {
      evaluator.legCosts.expandInTime(legs, ends, speeds, starts, samples, ofLegs, durations);
    }
    for (int i = 0; i < held.length; i++) {
      System.arraycopy(holdArguments[i].at(variables), 0, ends, 4 * i, 4);
      samples[i] = from.holdSamples(held[i]);
    }
    if (held.length > 0) {
      evaluator.legCosts.measureHolds(held.length, ends, bows, samples, order, ofHolds);
    }
  }
}
