package transit.cpet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Outcome;
import transit.api.Point;
import transit.api.Region;
import transit.api.nlp.NlpBackend;
import transit.api.nlp.NlpRequest;
import transit.api.nlp.NlpResult;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.api.refine.RefinerRequest;
import transit.api.refine.RefinerResult;
import transit.support.geometry.TrackGeometry;

/**
 * One run of the refiner. In still and open water it is one program. Among no-go areas it is a
 * series, each inside corridors round the legs that the last one left. In a current it is a series
 * too, since a heading that the current closes can end a program early.
 */
final class CpetSolve {
  /**
   * How far a waypoint may move in the first round, as a share of the route's length: a trust
   * region.
   */
  private static final double FIRST_REACH = 0.15;

  /** A round that is refused is tried again with this share of the reach. */
  private static final double REACH_SHRINK = 0.25;

  private static final int MOST_SHRINKS = 3;
  private static final int MOST_ROUNDS = 30;

  /** A round that gains less than this share is the last. */
  private static final double LEAST_GAIN = 1e-4;

  /** Corridors are soon rebuilt, so a program inside them gets fewer iterations. */
  private static final int CORRIDOR_ITERATIONS = 150;

  private static final int OPEN_WATER_ITERATIONS = 500;

  /** The program is dense, so a first guess with more legs than this is thinned. */
  static final int MOST_LEGS = 80;

  /**
   * The price of an hour where the route has no exposure, so that the fastest such route is sought.
   */
  private static final double TIE_BREAK = 1e-9;

  /** A route that is later than this share of the limit is not late by the program's error. */
  private static final double DURATION_ERROR = 0.01;

  private final Problem problem;
  private final NlpBackend backend;
  private final Context context;
  private final ProblemScales scales;
  private final FeasibilityRepair repair;
  private final boolean openWater;
  private final boolean current;
  private final int leastLegs;

  private EditableTrack route;
  private Outcome outcome = Outcome.SOLVED;
  private String message = "";
  private int iterations;
  private int switches;
  private double constraintError;

  CpetSolve(RefinerRequest request, Context context, int leastLegs) {
    problem = request.problem();
    backend = request.backend();
    this.context = context;
    this.leastLegs = leastLegs;
    route = new EditableTrack(problem, request.seeds().get(0));
    scales = ProblemScales.of(route, problem.field());
    current = problem.features().contains(Feature.CURRENTS);
    repair = new FeasibilityRepair(problem, scales);
    openWater =
        !problem.features().contains(Feature.NO_GO_AREAS)
            && !problem.features().contains(Feature.EARTH);
  }

  RefinerResult run() {
    if (scales.lengthKm() == 0) {
      return RefinerResult.builder(Outcome.SOLVED).track(route.track()).build();
    }
    route.tidy(scales.negligibleKm());
    if (isLate()) {
      route = repair.onTime(route).orElseGet(this::shortened);
    }
    if (isForced()) {
      end(Outcome.SOLVED, "only the straight line at the top speed is on time");
    } else if (!isLate()) {
      double price = cost(route, new CpetProgram.Objective(1, 0, 0)) > 0 ? 0 : TIE_BREAK;
      improve(new CpetProgram.Objective(1, price, problem.scenario().timeLimit()));
    } else if (outcome != Outcome.STOPPED) {
      end(Outcome.STALLED, "the first guess cannot be made on time");
    }
    RefinerResult.Builder result =
        RefinerResult.builder(outcome)
            .message(message)
            .iterations(iterations)
            .constraintError(constraintError)
            .switches(switches);
    return (isLate() ? result : result.track(route.track())).build();
  }

  private boolean isLate() {
    return route.hours() > problem.scenario().timeLimit();
  }

  /**
   * Returns whether the route is the fastest there is, and leaves less time than a program spares.
   */
  private boolean isForced() {
    boolean fastest =
        !current && route.legs() == 1 && route.speed(0) == problem.speeds().length - 1;
    return fastest
        && !isLate()
        && route.hours() >= problem.scenario().timeLimit() * (1 - 10 * CpetProgram.EARLY);
  }

  /** Minimises the time of a route that is late even at the top speed. */
  private EditableTrack shortened() {
    for (int leg = 0; leg < route.legs(); leg++) {
      route.setSpeed(leg, problem.speeds().length - 1);
      route.setHold(leg, 0);
    }
    improve(new CpetProgram.Objective(0, 1, Double.POSITIVE_INFINITY));
    return route;
  }

  private void improve(CpetProgram.Objective objective) {
    double reachKm = openWater ? Double.POSITIVE_INFINITY : FIRST_REACH * scales.lengthKm();
    int shrinks = 0;
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      double before = cost(route, objective);
      if (Double.isInfinite(before)) {
        end(Outcome.STALLED, "the current all but forbids a leg of the route");
        return;
      }
      Optional<EditableTrack> found = solve(objective, reachKm);
      double gain =
          found.map(next -> 1 - cost(next, objective) / before).orElse(Double.NEGATIVE_INFINITY);
      if (gain > 0) {
        route = found.orElseThrow();
      }
      if (outcome == Outcome.STOPPED || outcome == Outcome.FAILED) {
        return;
      }
      if (gain > -LEAST_GAIN) {
        if ((openWater && !current) || gain < LEAST_GAIN) {
          return;
        }
      } else if (shrinks++ < MOST_SHRINKS) {
        reachKm = Math.min(FIRST_REACH * scales.lengthKm(), REACH_SHRINK * reachKm);
      } else {
        end(Outcome.STALLED, "the backend found no better legal route");
        return;
      }
      context.progress("refining: round " + (round + 1));
    }
    end(Outcome.LIMIT_REACHED, "still gaining after " + MOST_ROUNDS + " rounds");
  }

  /** Solves one program from the present route, and returns the answer if it can be made legal. */
  private Optional<EditableTrack> solve(CpetProgram.Objective objective, double reachKm) {
    EditableTrack guess = route.copy();
    guess.thin(MOST_LEGS, scales.negligibleKm());
    guess.subdivide(leastLegs);
    Optional<EditableTrack> found = solveFrom(guess, objective, reachKm);
    double limit = objective.limitHours();
    if (Double.isInfinite(limit)) {
      return found;
    }
    // In a current the program's durations are a little out, so it aims again, that much earlier.
    double lateHours = found.map(next -> next.hours() - limit).orElse(0.0);
    if (current && lateHours > 0 && lateHours < DURATION_ERROR * limit && !context.shouldStop()) {
      double aim = cost(found.orElseThrow(), new CpetProgram.Objective(0, 1, 0)) - 1.5 * lateHours;
      found =
          solveFrom(
              found.orElseThrow(),
              new CpetProgram.Objective(
                  objective.exposureWeight(), objective.durationWeight(), aim),
              reachKm);
    }
    return found.flatMap(repair::onTime);
  }

  /** Returns the answer of one program, joined to the goal. */
  private Optional<EditableTrack> solveFrom(
      EditableTrack guess, CpetProgram.Objective objective, double reachKm) {
    Controls controls =
        Controls.of(guess, problem.speeds().length, openWater ? 0 : scales.idleKm());
    if (current && Double.isInfinite(cost(controls, objective))) {
      // The true current may allow a leg that the program's own, smoother one does not.
      controls = Controls.of(guess);
      if (Double.isInfinite(cost(controls, objective))) {
        return Optional.empty();
      }
    }
    CpetProgram program =
        new CpetProgram(problem, controls, pathConstraints(controls, reachKm), scales, objective);
    NlpResult answer =
        backend.solve(
            NlpRequest.builder(program)
                .tolerance(ProblemScales.TOLERANCE)
                .maxIterations(openWater ? OPEN_WATER_ITERATIONS : CORRIDOR_ITERATIONS)
                .build(),
            context);
    iterations += answer.iterations();
    switches = Math.max(switches, controls.legs() - 1);
    double[] x = answer.x();
    if (x.length != program.variables() || !Arrays.stream(x).allMatch(Double::isFinite)) {
      end(Outcome.FAILED, "the backend's answer is not a finite value for each variable");
      return Optional.empty();
    }
    end(context.shouldStop() ? Outcome.STOPPED : answer.outcome(), answer.message());
    constraintError = program.constraintError(x);
    return repair.joined(program.controls(x).track()).filter(next -> Double.isFinite(next.hours()));
  }

  /**
   * Returns the path constraints: the goal, a box for each waypoint and a corridor for each leg.
   */
  private List<PathConstraint> pathConstraints(Controls controls, double reachKm) {
    List<PathConstraint> pathConstraints = new ArrayList<>();
    int legs = controls.legs();
    Point goal = problem.goal();
    pathConstraints.add(new PathConstraint.Wall(legs, 1, 0, goal.x(), goal.x()));
    pathConstraints.add(new PathConstraint.Wall(legs, 0, 1, goal.y(), goal.y()));
    Track guess = controls.track();
    Region box = problem.space().bounds();
    for (int waypoint = 1; waypoint < legs; waypoint++) {
      Point at = TrackGeometry.waypoint(guess, waypoint);
      pathConstraints.add(
          new PathConstraint.Wall(
              waypoint,
              1,
              0,
              Math.max(box.min().x(), at.x() - reachKm),
              Math.min(box.max().x(), at.x() + reachKm)));
      pathConstraints.add(
          new PathConstraint.Wall(
              waypoint,
              0,
              1,
              Math.max(box.min().y(), at.y() - reachKm),
              Math.min(box.max().y(), at.y() + reachKm)));
    }
    for (int leg = 0; !openWater && leg < legs; leg++) {
      pathConstraints.addAll(
          PathConstraint.corridor(guess, leg, problem.space(), reachKm, scales.clearanceKm()));
    }
    return pathConstraints;
  }

  private double cost(EditableTrack candidate, CpetProgram.Objective objective) {
    return cost(Controls.of(candidate), objective);
  }

  private double cost(Controls controls, CpetProgram.Objective objective) {
    return new ShootingTrajectory(
            controls, problem.legCosts(), scales.panelKm(), scales.negligibleKm(), 0)
        .total(objective.exposureWeight(), objective.durationWeight());
  }

  private void end(Outcome how, String why) {
    outcome = how;
    message = why;
  }
}
