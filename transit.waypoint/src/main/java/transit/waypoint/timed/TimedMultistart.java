package transit.waypoint.timed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import transit.api.problem.Track;
import transit.support.numerics.Parallel;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.Timetable;
import transit.waypoint.track.TrackEvaluator;

/**
 * Multistart with successive mesh refinement, in space and time: every seed is refined as it is,
 * and those that stay near the best have their legs halved, level by level.
 */
final class TimedMultistart {
  /** No leg of a seed lasts more than the voyage divided by this. */
  private static final int LEAST_LEGS = 16;

  /** One way round may gain this share more than another from new speeds and holds. */
  private static final double COARSE_MARGIN = 0.03;

  /** Halving the legs removes three quarters of the error, so a third of this much is left. */
  private static final double FINAL_GAIN = 1.5e-3;

  /** Where stopping and going by turns pays, it pays ever more, and no one could sail it. */
  private static final int MOST_LEVELS = 3;

  /** No finer line makes up for being late by this share of the limit. */
  private static final double HOPELESS = 0.02;

  /** No more seeds are taken up once they need this many samples together. */
  private static final int MOST_SAMPLES = 8000;

  private static final int MOST_INSERTIONS = 2;
  private static final int MOST_RUNNING = 4;
  private static final int MOST_LEGS = 200;

  /** A line with this many times the legs that a route may have is fine enough. */
  private static final double FINER_THAN_ALLOWED = 6;

  /** A leg that lasts less than this share of the mean is not halved. */
  private static final double SHORT = 0.5;

  /** Nor is one that costs less than this share of the mean, with its time at the price. */
  private static final double IDLE = 0.02;

  private final TimedDescent descent;
  private final TrackEvaluator evaluator;

  TimedMultistart(TimedDescent descent) {
    this.descent = descent;
    evaluator = descent.evaluator;
  }

  /** Returns each way round that can be sailed, at the fineness that it reached, best first. */
  List<ScoredTrack> run(List<Track> seeds) {
    int threads = descent.descent.context.threads();
    List<Timetable> tried = affordable(seeds);
    List<ScoredTrack> ways =
        Parallel.map(tried.size(), threads, i -> coarse(tried.get(i))).stream().sorted().toList();
    if (ways.isEmpty() || descent.isGoodEnough(ways.get(0))) {
      return ways;
    }
    ways = advance(ways, COARSE_MARGIN, way -> withModes(way, TimedDescent.COARSE));
    double margin = COARSE_MARGIN / 2;
    double mostLegs = Math.min(MOST_LEGS, FINER_THAN_ALLOWED * evaluator.maxLegs);
    for (int level = 0; level < MOST_LEVELS && 2 * ways.get(0).legs() <= mostLegs; level++) {
      ScoredTrack leader = ways.get(0);
      if (descent.isGoodEnough(leader) || leader.violation() > HOPELESS) {
        break;
      }
      ways = advance(ways, margin, this::finer);
      if (!ways.get(0).beats(leader, FINAL_GAIN) || descent.shouldStop()) {
        break;
      }
      margin /= 4;
    }
    return ways;
  }

  /** Improves the ways within a share of the best, and ranks them all again. */
  private List<ScoredTrack> advance(
      List<ScoredTrack> ways, double margin, UnaryOperator<ScoredTrack> improve) {
    int running = 1;
    while (running < Math.min(ways.size(), MOST_RUNNING)
        && ways.get(running).isWithin(ways.get(0), margin)) {
      running++;
    }
    List<ScoredTrack> next = new ArrayList<>(ways.subList(running, ways.size()));
    next.addAll(
        Parallel.map(running, descent.descent.context.threads(), i -> improve.apply(ways.get(i))));
    return next.stream().sorted().toList();
  }

  /** Returns the seeds that can be sailed, best first, as far as the budget of samples goes. */
  private List<Timetable> affordable(List<Track> seeds) {
    List<Timetable> ranked =
        seeds.stream()
            .map(descent::sailable)
            .filter(Timetable::isSailable)
            .sorted(Comparator.comparing(seed -> seed.score(0, HOPELESS, false)))
            .toList();
    int count = 0;
    for (int samples = 0; count < ranked.size() && samples < MOST_SAMPLES; count++) {
      samples += ranked.get(count).samples();
    }
    return ranked.subList(0, count);
  }

  private ScoredTrack coarse(Timetable timetable) {
    Itinerary cut = new Itinerary(timetable.track);
    for (int leg = timetable.track.legs() - 1; leg >= 0; leg--) {
      for (int pieces = (int) Math.ceil(LEAST_LEGS * timetable.hours(leg) / timetable.end());
          pieces > 1;
          pieces--) {
        cut.split(leg, 1 - 1.0 / pieces);
      }
    }
    Timetable line = descent.tidied(descent.sailable(cut.track()));
    boolean open = line.isSailable() && evaluator.isClear(line.track);
    return descent.polish(open ? line.track : timetable.track, 0, TimedDescent.COARSE);
  }

  private ScoredTrack finer(ScoredTrack way) {
    Timetable timetable = descent.tidied(new Timetable(evaluator, way.track()));
    Itinerary halved = new Itinerary(timetable.track);
    double least = IDLE * way.score() / way.legs();
    for (int leg = timetable.track.legs() - 1; leg >= 0; leg--) {
      if (timetable.hours(leg) > SHORT * timetable.meanHours()
          && cost(timetable, way, leg) > least) {
        halved.split(leg, 0.5);
      }
    }
    Track line = evaluator.isClear(halved.track()) ? halved.track() : timetable.track;
    ScoredTrack fine = descent.polish(line, way.price(), TimedDescent.FINE);
    return Double.isFinite(fine.score()) ? withModes(fine, TimedDescent.FINE) : way;
  }

  private double cost(Timetable timetable, ScoredTrack way, int leg) {
    return timetable.exposure(leg) + (way.price() + evaluator.timeWeight) * timetable.hours(leg);
  }

  private ScoredTrack withModes(ScoredTrack way, TimedDescent.Accuracy accuracy) {
    ScoredTrack best = way;
    for (int round = 0; round < MOST_INSERTIONS && !descent.shouldStop(); round++) {
      ScoredTrack before = best;
      Optional<Itinerary> longer = new ModeInsertion(evaluator, before).improved();
      if (longer.isPresent()) {
        best = best.orBetter(descent.polish(longer.get(), before.price(), accuracy));
      }
      if (!best.beats(before, accuracy.gain())) {
        break;
      }
    }
    return best;
  }
}
