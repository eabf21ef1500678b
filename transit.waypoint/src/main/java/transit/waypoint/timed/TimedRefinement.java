package transit.waypoint.timed;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import transit.api.problem.Track;
import transit.api.refine.RefinerResult;
import transit.waypoint.nlp.Descent;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.Timetable;
import transit.waypoint.track.TrackEvaluator;

/**
 * Refines seeds whose costs vary in time. Where a route need hardly be exposed at all, the weight
 * on time is too small beside the field for a backend to feel. The fastest such route is then found
 * by continuation: the weight starts large and falls, with exposure in the part of a penalty.
 */
public final class TimedRefinement {
  /** An hour first weighs these shares of the mean probability on the shortest way, in turn. */
  private static final double[] FIRST_WEIGHTS = {3e-3, 1e-4};

  private static final double WEIGHT_DIVISOR = 30;
  private static final int LATER_STAGES = 2;

  /** A line is nearly unexposed if its score is under this many times the weight of the limit. */
  private static final double NEARLY_UNEXPOSED = 20;

  /** A line whose exposure is under this share of its score only grazes the field. */
  private static final double GRAZING = 0.02;

  /** So many of those lines are worth the continuation. */
  private static final int MOST_UNEXPOSED = 3;

  /** The ramps of shadows are narrowed by this factor, so many times. */
  private static final double NARROWING = 5;

  private static final int NARROWINGS = 2;

  private final Descent descent;
  private final TrackEvaluator evaluator;

  public TimedRefinement(Descent descent) {
    this.descent = descent;
    evaluator = descent.evaluator;
  }

  public RefinerResult refine(List<Track> seeds) {
    TimedDescent timed =
        new TimedDescent(descent, NEARLY_UNEXPOSED * evaluator.timeWeight * evaluator.limit);
    List<ScoredTrack> lines = new TimedMultistart(timed).run(seeds);
    descent.context.progress("choosing legs");
    Optional<ScoredTrack> route = Optional.empty();
    if (!lines.isEmpty()) {
      route =
          timed.isGoodEnough(lines.get(0))
              ? fastestUnexposed(lines.stream().filter(timed::isGoodEnough).toList())
              : chooseLegs(lines);
    }
    RefinerResult.Builder result = descent.effort.report(descent.context);
    route.ifPresent(
        best -> result.track(best.track()).switches(Timetable.legsWithHolds(best.track()) - 1));
    return result
        .alternatives(
            lines.stream().skip(1).filter(ScoredTrack::isLegal).map(ScoredTrack::track).toList())
        .build();
  }

  /** A coarse line needs a wide ramp to feel a shadow, and keeps that far from its edge. */
  private Optional<ScoredTrack> chooseLegs(List<ScoredTrack> lines) {
    Optional<ScoredTrack> route = new TimedLegs(new TimedDescent(descent, 0)).choose(lines);
    double rampKm = evaluator.problem.field().shadowRampKm();
    for (int stage = 0; stage < NARROWINGS && rampKm > 0; stage++) {
      rampKm /= NARROWING;
      TimedDescent narrow = new TimedDescent(descent.withShadowRamp(rampKm), 0);
      route = route.map(wide -> narrow.polish(wide.track(), wide.price(), TimedDescent.EXACT));
    }
    return route;
  }

  /** If the limits on legs force some exposure, it is the least exposed route that was met. */
  private Optional<ScoredTrack> fastestUnexposed(List<ScoredTrack> lines) {
    List<Track> seeds = lines.stream().limit(MOST_UNEXPOSED).map(ScoredTrack::track).toList();
    Timetable shortest = new Timetable(evaluator, evaluator.fastest());
    double probability = shortest.exposure() / shortest.end();
    double typical = probability > 0 && probability <= 1 ? probability : 1;
    Optional<ScoredTrack> best = Optional.empty();
    for (double share : FIRST_WEIGHTS) {
      TimedDescent weighted = new TimedDescent(descent.withTimeWeight(share * typical), 0);
      List<ScoredTrack> ways = new TimedMultistart(weighted).run(seeds);
      Optional<ScoredTrack> route =
          ways.isEmpty()
              ? Optional.empty()
              : new TimedLegs(weighted).choose(ways).map(rough -> firmed(rough, share * typical));
      best = Stream.concat(best.stream(), route.stream()).min(Comparator.naturalOrder());
      // A smaller weight helps only if this one has traded the lines' quiet for time.
      if (ways.isEmpty()
          || weighted.shouldStop()
          || weighted.evaluator.exposure(ways.get(0).track()) < GRAZING * ways.get(0).score()) {
        break;
      }
    }
    return best;
  }

  /** Lowers the weight in stages, and then pushes the route out of the field if it can. */
  private ScoredTrack firmed(ScoredTrack rough, double firstWeight) {
    ScoredTrack route = rough;
    double weight = firstWeight;
    for (int stage = 0; stage <= LATER_STAGES; stage++) {
      Optional<Timetable> clear = new TimedGrazing(evaluator).pushClear(route.track());
      if (clear.isPresent()) {
        return clear.get().score(0);
      }
      weight /= WEIGHT_DIVISOR;
      if (stage < LATER_STAGES) {
        route =
            new TimedDescent(descent.withTimeWeight(weight), 0)
                .polish(route.track(), 0, TimedDescent.EXACT);
      }
    }
    return new Timetable(evaluator, route.track()).score(0);
  }
}
