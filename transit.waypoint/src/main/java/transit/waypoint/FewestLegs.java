package transit.waypoint;

import transit.api.problem.Track;

/**
 * Finds the fewest legs that come close to a fine line. The loss falls as the square of their
 * number.
 */
final class FewestLegs {
  /** How much worse than the best route a plan may be, for the sake of fewer legs. */
  static final double TOLERANCE = 5e-4;

  /** Polishing typically removes this share of the chords' excess. */
  private static final double POLISHED_AWAY = 0.08;

  /**
   * A waypoint that saves less than this share of the tolerance, divided among all, is of no use.
   */
  private static final double USELESS = 0.2;

  /** With many legs, the search ends when the count is known to this share. */
  private static final double COUNT_PRECISION = 0.03;

  /** If polishing leaves less than this share, the chords were cutting into something steep. */
  private static final double MISLEADING = 0.5;

  /**
   * Chords are then allowed an excess of this share of the score, since polishing will lift them
   * clear.
   */
  private static final double STEEP_EXCESS = 0.3;

  /** And they may be this many times as long as those first chosen, which bounds the work. */
  private static final int STEEP_SPAN = 12;

  /** After this many predictions have missed, the count is found by bisection. */
  private static final int PREDICTIONS = 3;

  /** If the chords need this many times the legs allowed, the search for the fewest is in vain. */
  private static final int OUT_OF_REACH = 2;

  /** Edits are tried only on routes with so few legs that one more matters. */
  private static final int FEW = 12;

  private final Descent descent;
  private final TrackEvaluator voyage;

  FewestLegs(Descent descent) {
    this.descent = descent;
    voyage = descent.voyage;
  }

  /** Returns a route close to the fine line, or else the best that polishing reached. */
  ScoredTrack approach(ScoredTrack line) {
    Track fine = new TrackSpeeds(voyage, line.track(), TrackEvaluator.FINE_SAMPLING).track();
    ScoredTrack whole = voyage.rate(fine, line.price());
    ScoredTrack target = new ScoredTrack(fine, whole.score(), line.price(), 0);
    double allowed = TOLERANCE * target.score();
    Chords chords = thinned(voyage, fine, line.price(), USELESS * allowed / fine.legs());
    WaypointSelection breakpoints =
        new WaypointSelection(chords.track, chords.upTo(allowed / 2, fine.legs(), false));
    int tooFew = breakpoints.fewestLegs(Double.POSITIVE_INFINITY) - 1;
    int enough = breakpoints.mostLegs() + 1;
    ScoredTrack found = null;
    int legs = breakpoints.fewestLegs(allowed / (1 - POLISHED_AWAY));
    ScoredTrack closest =
        voyage.rate(
            new TrackSpeeds(
                    voyage, breakpoints.choose(legs).orElse(fine), TrackEvaluator.FINE_SAMPLING)
                .track(),
            line.price());
    if (legs / OUT_OF_REACH > voyage.maxLegs) {
      return closest;
    }
    for (int tries = 1;
        enough - tooFew > Math.max(1, COUNT_PRECISION * legs) && !descent.context.shouldStop();
        tries++) {
      ScoredTrack tried =
          descent.polish(breakpoints.choose(legs).orElse(chords.track), line.price());
      closest = closest.orBetter(tried);
      if (!tried.isLegal() && voyage.minLegTime > 0 && found == null) {
        break;
      }
      target = target.orBetter(tried);
      if (tried.isWithin(target, TOLERANCE)) {
        found = tried;
        enough = legs;
      } else {
        tooFew = legs;
      }
      double kept =
          (tried.score() - target.score()) / Math.max(breakpoints.excess(legs), 1e-3 * allowed);
      if (tries == 1 && found != null && kept < MISLEADING && legs > FEW) {
        breakpoints =
            new WaypointSelection(
                chords.track,
                chords.upTo(
                    STEEP_EXCESS * target.score(),
                    STEEP_SPAN * breakpoints.mostLegs() / legs,
                    false));
        tooFew = breakpoints.fewestLegs(Double.POSITIVE_INFINITY) - 1;
      }
      boolean predictable = tried.isLegal() && tries <= PREDICTIONS && kept >= MISLEADING;
      int predicted =
          predictable
              ? breakpoints.fewestLegs(allowed / kept)
              : Math.min(2 * legs, (int) Math.sqrt(Math.max(1, tooFew) * (double) enough));
      if (predictable && enough == legs && predicted >= legs && legs > FEW) {
        break;
      }
      legs = Math.max(tooFew + 1, Math.min(enough - 1, predicted));
    }
    if (found == null) {
      return descent.context.shouldStop() ? closest : closest.orBetter(whole);
    }
    return (found.legs() <= FEW || voyage.obstructed) ? shorten(found, target) : found;
  }

  /** Drops legs one at a time for as long as the route stays close to a target. */
  ScoredTrack shorten(ScoredTrack route, ScoredTrack target) {
    ScoredTrack shortest = route;
    for (boolean dropped = true; dropped && !descent.context.shouldStop(); ) {
      dropped = false;
      for (Track shorter : new TrackEdits(voyage).shorter(shortest, 2)) {
        ScoredTrack tried = descent.polish(shorter, shortest.price());
        if (tried.isWithin(target, TOLERANCE)) {
          shortest = tried;
          dropped = true;
          break;
        }
      }
    }
    return shortest;
  }

  /** Returns the chords of a track that has lost every waypoint worth no more than an excess. */
  static Chords thinned(TrackEvaluator voyage, Track track, double price, double excess) {
    Chords chords = new Chords(voyage, track, price);
    for (Track thinner = chords.thinned(excess);
        thinner.legs() < chords.track.legs();
        thinner = chords.thinned(excess)) {
      chords = new Chords(voyage, thinner, price);
    }
    return chords;
  }
}
