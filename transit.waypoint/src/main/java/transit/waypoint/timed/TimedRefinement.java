package transit.waypoint.timed;

import java.util.List;
import java.util.Optional;
import transit.api.Point;
import transit.api.problem.Track;
import transit.api.refine.RefinerResult;
import transit.support.geometry.Segment;
import transit.support.geometry.TrackGeometry;
import transit.waypoint.nlp.Descent;
import transit.waypoint.nlp.TimedStep;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.Timetable;
import transit.waypoint.track.TrackEvaluator;

/**
 * Refines seeds whose costs vary in time. Where a route need not be exposed at all, the fastest
 * such is found by continuation: the weight on time starts large and falls, with exposure as a
 * penalty.
 */
public final class TimedRefinement {
  /** An hour first weighs this share of the mean probability on the shortest way. */
  private static final double FIRST_WEIGHT = 1e-2;

  private static final double WEIGHT_DIVISOR = 20;
  private static final int MOST_STAGES = 3;

  /** A line whose exposure is under this share of its score only grazes the field. */
  private static final double GRAZING = 2e-3;

  /** A grazing route is carried on by these multiples of its last move away from the field. */
  private static final double[] OVERSHOOTS = {0, 1, 4, 16};

  private static final TimedStep.Aim AWAY = new TimedStep.Aim(1e-4, true, 1e-4);

  private final Descent descent;

  public TimedRefinement(Descent descent) {
    this.descent = descent;
  }

  public RefinerResult refine(List<Track> seeds) {
    TrackEvaluator evaluator = descent.evaluator;
    boolean unexposed = evaluator.exposure(seeds.get(0)) == 0;
    Optional<ScoredTrack> route = unexposed ? fastestUnexposed(seeds) : Optional.empty();
    // A line whose exposure is no more than the weight of its time is better left to continuation.
    TimedDescent timed =
        new TimedDescent(descent, unexposed ? 0 : 2 * evaluator.timeWeight * evaluator.limit);
    List<ScoredTrack> lines = route.isPresent() ? List.of() : new TimedMultistart(timed).run(seeds);
    if (!lines.isEmpty()) {
      if (timed.isGoodEnough(lines.get(0))) {
        route =
            fastestUnexposed(
                lines.stream().filter(timed::isGoodEnough).map(ScoredTrack::track).toList());
      }
      descent.context.progress("choosing legs");
      route = route.or(() -> new TimedLegs(timed).choose(lines));
    }
    RefinerResult.Builder result = descent.effort.report(descent.context);
    route.ifPresent(
        best -> result.track(best.track()).switches(Timetable.legsWithHolds(best.track()) - 1));
    return result
        .alternatives(
            lines.stream().skip(1).filter(ScoredTrack::isLegal).map(ScoredTrack::track).toList())
        .build();
  }

  private Optional<ScoredTrack> fastestUnexposed(List<Track> seeds) {
    Timetable shortest = new Timetable(descent.evaluator, descent.evaluator.fastest());
    double probability = shortest.exposure() / shortest.end();
    double weight = FIRST_WEIGHT * (probability > 0 && probability <= 1 ? probability : 1);
    List<Track> lines = seeds;
    for (int stage = 0; stage < MOST_STAGES; stage++, weight /= WEIGHT_DIVISOR) {
      TimedDescent weighted = new TimedDescent(descent.withTimeWeight(weight), 0);
      List<ScoredTrack> ways = new TimedMultistart(weighted).run(lines);
      if (ways.isEmpty() || weighted.shouldStop()) {
        break;
      }
      if (weighted.evaluator.exposure(ways.get(0).track()) <= GRAZING * ways.get(0).score()) {
        Descent firmer = descent.withTimeWeight(weight / WEIGHT_DIVISOR);
        Optional<ScoredTrack> route =
            new TimedLegs(weighted).choose(ways).flatMap(grazing -> cleared(firmer, grazing));
        if (route.isPresent()) {
          return route;
        }
      }
      // The best may have left a way that is unexposed for one that is only faster.
      lines = List.of(ways.get(0).track(), seeds.get(0));
    }
    return Optional.empty();
  }

  /** A smaller weight moves a route nearly out of the field, and extrapolation wholly. */
  private static Optional<ScoredTrack> cleared(Descent firmer, ScoredTrack grazing) {
    TrackEvaluator evaluator = firmer.evaluator;
    Timetable before = new Timetable(evaluator, grazing.track());
    if (before.exposure() == 0) {
      return Optional.of(grazing);
    }
    Track after = TimedStep.from(firmer, before, 0, AWAY).timetable().track;
    for (double overshoot : OVERSHOOTS) {
      Itinerary beyond = new Itinerary(after);
      for (int i = 0; i < after.legs(); i++) {
        Point was = TrackGeometry.waypoint(before.track, i);
        beyond
            .move(i, Segment.between(was, TrackGeometry.waypoint(after, i), 1 + overshoot))
            .holdLonger(i, overshoot * (after.hold(i) - before.track.hold(i)));
      }
      Timetable tried = new Timetable(evaluator, beyond.track());
      if (tried.exposure() == 0 && tried.score(0, 0).isLegal() && isClear(evaluator, tried.track)) {
        return Optional.of(tried.score(0, 0));
      }
    }
    return Optional.empty();
  }

  private static boolean isClear(TrackEvaluator evaluator, Track track) {
    for (int i = 0; i < track.legs(); i++) {
      if (!evaluator.space.isClear(track.x(i), track.y(i), track.x(i + 1), track.y(i + 1))) {
        return false;
      }
    }
    return true;
  }
}
