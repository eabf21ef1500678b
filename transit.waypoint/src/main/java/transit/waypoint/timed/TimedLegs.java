package transit.waypoint.timed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import transit.api.problem.Track;
import transit.support.numerics.Parallel;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.Timetable;
import transit.waypoint.track.TrackEvaluator;

/**
 * Gives a fine line in space and time as few legs as it needs, or as many as it may have. Batches
 * of the cheapest {@link Shortcuts} are taken, each followed by polishing.
 */
final class TimedLegs {
  /** One batch drops at most one leg in so many. */
  private static final int BATCH = 3;

  /** Polishing typically leaves this share of a batch's excess. */
  private static final double LEFT_BY_POLISH = 0.5;

  /** The search ends when a batch of less than this share of the legs would have to be tried. */
  private static final double COUNT_PRECISION = 0.04;

  /** A batch that fails has often shifted the times too far, so that is made so much dearer. */
  private static final double MORE_CAUTION = 5;

  /** With so few legs, each edit is worth several trials. */
  private static final int FEW = 12;

  private static final int TRIALS = 3;

  /** Under limits on legs, so many ways round are cut down. */
  private static final int MOST_WAYS = 5;

  /** A route that takes more samples than this can afford only a few trials. */
  private static final int EXPENSIVE_SAMPLES = 800;

  private static final double FULLNESS = 0.9;

  private static final double LEAST_GAIN = 1e-4;

  private final TimedDescent descent;
  private final TrackEvaluator evaluator;

  TimedLegs(TimedDescent descent) {
    this.descent = descent;
    evaluator = descent.evaluator;
  }

  /** Returns the best route from some lines, best first, that keeps every limit. */
  Optional<ScoredTrack> choose(List<ScoredTrack> lines) {
    if (!lines.get(0).isLegal()) {
      return Optional.empty();
    }
    boolean expensive = isExpensive(lines.get(0));
    ScoredTrack thin = fewest(lines.get(0), TimedDescent.FINE);
    if (count(thin) <= evaluator.maxLegs) {
      ScoredTrack asItIs = new Timetable(evaluator, thin.track()).score(thin.price());
      ScoredTrack exact = asItIs.isLegal() ? asItIs : polish(thin.track(), thin);
      if (exact.isLegal() && exact.isWithin(thin, descent.descent.legTolerance + LEAST_GAIN)) {
        return Optional.of(exact);
      }
    }
    List<ScoredTrack> starts = new ArrayList<>(List.of(thin));
    lines.stream()
        .filter(ScoredTrack::isLegal)
        .skip(1)
        .limit(expensive ? 1 : MOST_WAYS - 1)
        .forEach(starts::add);
    if (evaluator.fastest().legs() > 0) {
      // It is the quickest to keep the limits, should the search be stopped.
      starts.add(0, new Timetable(evaluator, evaluator.fastest()).score(thin.price()));
    }
    return Parallel.map(
            starts.size(), descent.descent.context.threads(), i -> limited(starts.get(i)))
        .stream()
        .filter(route -> count(route) <= evaluator.maxLegs && Double.isFinite(route.score()))
        .min(Comparator.naturalOrder())
        .map(this::edited)
        .filter(ScoredTrack::isLegal)
        .map(best -> fewest(best, TimedDescent.EXACT));
  }

  /**
   * Drops legs for as long as the route stays within the tolerance of the best that it has been.
   */
  private ScoredTrack fewest(ScoredTrack line, TimedDescent.Accuracy accuracy) {
    double tolerance = descent.descent.legTolerance;
    ScoredTrack target = line;
    ScoredTrack route = new IdleStretches(descent).straightened(line, accuracy);
    int batch = Math.max(1, count(route) / BATCH);
    double caution = 1;
    while (batch >= Math.max(1, COUNT_PRECISION * count(route)) && !descent.shouldStop()) {
      double allowed = target.score() * (1 + tolerance) - route.score();
      Itinerary shorter =
          new Shortcuts(descent, route, caution).together(batch, allowed / LEFT_BY_POLISH);
      int dropped = count(route) - shorter.count();
      ScoredTrack tried = dropped > 0 ? descent.polish(shorter, route.price(), accuracy) : route;
      if (dropped > 0 && tried.isWithin(target, tolerance)) {
        route = tried;
        target = target.orBetter(tried);
      } else {
        batch = dropped / 2;
        caution *= MORE_CAUTION;
      }
    }
    return new IdleStretches(descent).straightened(route, accuracy);
  }

  /** Drops legs until the limits are kept, and then for as long as that helps. */
  private ScoredTrack limited(ScoredTrack line) {
    ScoredTrack route = line;
    while (Double.isFinite(route.score()) && !descent.shouldStop()) {
      // The last leg too many is left for several trials.
      int surplus = count(route) - (int) Math.min(evaluator.maxLegs + 1.0, roomForLegs(route));
      int batch = Math.max(0, Math.min(surplus, Math.max(1, count(route) / BATCH)));
      Itinerary shorter =
          new Shortcuts(descent, route, 1).together(batch, Double.POSITIVE_INFINITY);
      if (shorter.count() == count(route)) {
        break;
      }
      route = descent.polish(shorter, route.price(), TimedDescent.COARSE);
    }
    route = count(route) > evaluator.maxLegs ? route : polish(route.track(), route);
    while (Double.isFinite(route.score()) && !descent.shouldStop()) {
      ScoredTrack from = route;
      boolean surplus = count(from) > evaluator.maxLegs;
      Optional<ScoredTrack> shorter =
          new Shortcuts(descent, from, 1)
              .singly(surplus && count(from) <= FEW ? TRIALS : 1).stream()
                  .map(edited -> descent.polish(edited, from.price(), TimedDescent.EXACT))
                  .min(Comparator.naturalOrder());
      if (shorter.isEmpty() || !(surplus || shorter.get().beats(from, LEAST_GAIN))) {
        break;
      }
      route = shorter.get();
    }
    return route;
  }

  private boolean isExpensive(ScoredTrack route) {
    return new Timetable(evaluator, route.track()).samples() > EXPENSIVE_SAMPLES;
  }

  /** Tries each leg of a short route at the next speeds, and split in two if there is room. */
  private ScoredTrack edited(ScoredTrack route) {
    ScoredTrack best = route;
    int few = isExpensive(route) ? FEW / 3 : FEW;
    for (int leg = 0; leg < best.legs() && count(best) <= few && !descent.shouldStop(); leg++) {
      Track track = best.track();
      List<Track> trials = new ArrayList<>();
      for (int speed = track.speed(leg) - 1; speed <= track.speed(leg) + 1; speed++) {
        if (speed >= 0 && speed < evaluator.speeds && speed != track.speed(leg)) {
          trials.add(new Itinerary(track).speed(leg, speed).track());
        }
        if (speed >= 0 && speed < evaluator.speeds && count(best) < evaluator.maxLegs) {
          trials.add(new Itinerary(track).split(leg, 0.5).speed(leg, speed).track());
        }
      }
      for (Track trial : trials) {
        ScoredTrack tried = evaluator.isClear(trial) ? polish(trial, best) : best;
        best = tried.beats(best, LEAST_GAIN) ? tried : best;
      }
    }
    return best;
  }

  /** Returns how many legs of the least time fit in a route, with some room to differ. */
  private double roomForLegs(ScoredTrack route) {
    return Math.max(
        1, FULLNESS * new Timetable(evaluator, route.track()).end() / evaluator.minLegTime);
  }

  private ScoredTrack polish(Track track, ScoredTrack like) {
    return descent.polish(track, like.price(), TimedDescent.EXACT);
  }

  private static int count(ScoredTrack route) {
    return Timetable.legsWithHolds(route.track());
  }
}
