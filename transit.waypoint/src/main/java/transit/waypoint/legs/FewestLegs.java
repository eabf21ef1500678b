package transit.waypoint.legs;

import java.util.Optional;
import transit.api.problem.Track;
import transit.waypoint.nlp.Descent;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.TrackEvaluator;

/** Finds the fewest legs that come close to a fine line. */
public final class FewestLegs {

  private final Descent descent;
  private final TrackEvaluator evaluator;

  public FewestLegs(Descent descent) {
    this.descent = descent;
    evaluator = descent.evaluator;
  }

  /** Returns a route close to the fine line, or else the best that polishing reached. */
  public ScoredTrack approach(ScoredTrack line) {
    LegCountSearch search = new LegCountSearch(descent, line);
    Optional<ScoredTrack> found = search.run();
    if (found.isEmpty()) {
      return search.fallback();
    }
    boolean worthEditing = found.get().legs() <= LegCountSearch.FEW || evaluator.obstructed;
    return worthEditing ? shorten(found.get(), search.target()) : found.get();
  }

  /** Drops legs one at a time for as long as the route stays close to a target. */
  ScoredTrack shorten(ScoredTrack route, ScoredTrack target) {
    ScoredTrack shortest = route;
    for (boolean dropped = true; dropped && !descent.context.shouldStop(); ) {
      dropped = false;
      for (Track shorter : new TrackEdits(evaluator).shorter(shortest, 2)) {
        ScoredTrack tried = descent.polish(shorter, shortest.price());
        if (tried.isWithin(target, descent.legTolerance)) {
          shortest = tried;
          dropped = true;
          break;
        }
      }
    }
    return shortest;
  }
}
