package transit.waypoint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import transit.api.Point;
import transit.api.problem.Problem;
import transit.api.problem.Track;
import transit.support.numerics.Tolerances;
import transit.waypoint.legs.FewestLegs;
import transit.waypoint.legs.LimitedLegs;
import transit.waypoint.nlp.Descent;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.TrackEvaluator;
import transit.waypoint.track.TrackSpeeds;

/**
 * Makes the faster of two equally exposed routes win, by minimising exposure plus a small weight
 * times duration. Where a route is out of every sensor's reach, that weight is too small for a
 * backend to shorten it. There the weight starts large and is lowered in stages: continuation, with
 * exposure in the part of a penalty.
 */
final class TimeTieBreak {
  /** The whole time limit weighs this share of a route's exposure: enough to settle ties only. */
  private static final double TIE_SHARE = 1e-5;

  /** A seed counts as having at least this share of the fastest route's exposure. */
  private static final double LEAST_EXPOSURE_SHARE = 0.01;

  /** For a route with some exposure, its duration weighs these shares of its score in turn. */
  private static final double[] SHORTENING_SHARES = {0.06, 0.01};

  /** A line that leaves less than this share of the limit has no time to spare. */
  private static final double LEAST_SPARE = 1e-3;

  /** For a route with none, an hour first weighs this share of the probability at a sensor. */
  private static final double FIRST_WEIGHT = 2e-3;

  private static final double WEIGHT_DIVISOR = 20;
  private static final int MOST_STAGES = 4;
  private static final int MOST_FAILED_REPAIRS = 2;

  /** A line whose exposure is under this share of its score only grazes the field. */
  private static final double GRAZING = 2e-4;

  private static final int SENSORS_SAMPLED = 16;

  private final Descent descent;
  private final TrackEvaluator evaluator;

  TimeTieBreak(Descent descent) {
    this.descent = descent;
    evaluator = descent.evaluator;
  }

  /** Returns the small weight of an hour, given an evaluator that weighs time at 0. */
  static double smallWeight(TrackEvaluator unweighted, double seedExposure) {
    double fastestExposure = unweighted.exposure(unweighted.fastest());
    double exposure =
        DoubleStream.of(seedExposure, LEAST_EXPOSURE_SHARE * fastestExposure)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return (exposure > 0 ? TIE_SHARE * exposure : 1) / unweighted.limit;
  }

  /** Returns whether a line's exposure is no more than about the weight of its time. */
  boolean isNearlyUnexposed(ScoredTrack line) {
    return line.score() < 2 * evaluator.timeWeight * evaluator.limit;
  }

  /**
   * Returns the fastest route with no exposure, if the seeds lead to one that keeps every limit.
   */
  Optional<ScoredTrack> fastestUnexposed(List<Track> seeds) {
    double weight = FIRST_WEIGHT * typicalProbability(evaluator.problem);
    List<Track> lines = seeds;
    int failedRepairs = 0;
    for (int stage = 0;
        stage < MOST_STAGES && weight > 0 && !descent.context.shouldStop();
        stage++, weight /= WEIGHT_DIVISOR) {
      Descent weighted = descent.withTimeWeight(weight);
      List<ScoredTrack> ways = new CoarseToFineMultistart(weighted).run(lines);
      ScoredTrack best = ways.get(0);
      if (new TrackSpeeds(weighted.evaluator, best.track(), 1).exposure()
          <= GRAZING * best.score()) {
        Optional<ScoredTrack> route =
            new LimitedLegs(weighted)
                .search(new FewestLegs(weighted).approach(best), ways)
                .flatMap(grazing -> new GrazingRepair(evaluator).pushClear(grazing.track()))
                .filter(evaluator::keepsLegLimits);
        if (route.isPresent() || ++failedRepairs == MOST_FAILED_REPAIRS) {
          return route;
        }
      }
      lines = ways.stream().map(ScoredTrack::track).toList();
    }
    return Optional.empty();
  }

  /** Shortens a line that has time to spare and some legs with no exposure, if that adds none. */
  Optional<ScoredTrack> shortened(ScoredTrack line) {
    TrackSpeeds speeds = new TrackSpeeds(evaluator, line.track(), TrackEvaluator.FINE_SAMPLING);
    if (speeds.time() > (1 - LEAST_SPARE) * evaluator.limit
        || Arrays.stream(evaluator.measure(speeds.track()).exposure)
            .allMatch(exposure -> exposure > 0)) {
      return Optional.empty();
    }
    for (double share : SHORTENING_SHARES) {
      Descent weighted = descent.withTimeWeight(share * line.score() / speeds.time());
      ScoredTrack shorter = new CoarseToFineMultistart(weighted).run(List.of(line.track())).get(0);
      double exposure =
          new TrackSpeeds(weighted.evaluator, shorter.track(), TrackEvaluator.FINE_SAMPLING)
              .exposure();
      if (shorter.isLegal()
          && exposure
              <= speeds.exposure()
                  * (1 + Math.min(descent.legTolerance, Tolerances.WORTH_FEWER_LEGS) / 2)) {
        return Optional.of(new FewestLegs(weighted).approach(shorter));
      }
    }
    return Optional.empty();
  }

  private static double typicalProbability(Problem problem) {
    List<Point> places =
        problem.scenario().sensors().stream()
            .limit(SENSORS_SAMPLED)
            .map(sensor -> problem.space().toChart(sensor.at()))
            .filter(place -> Double.isFinite(place.x() + place.y()))
            .toList();
    double[] probabilities = new double[places.size() * problem.speeds().length];
    problem
        .field()
        .probabilities(
            places.size(),
            places.stream().mapToDouble(Point::x).toArray(),
            places.stream().mapToDouble(Point::y).toArray(),
            0,
            probabilities);
    double mean = Arrays.stream(probabilities).average().orElse(0);
    return mean > 0 ? mean : 1;
  }
}
