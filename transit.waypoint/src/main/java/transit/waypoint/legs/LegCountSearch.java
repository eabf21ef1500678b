package transit.waypoint.legs;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import transit.api.problem.Track;
import transit.waypoint.nlp.Descent;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.TrackEvaluator;
import transit.waypoint.track.TrackSpeeds;

/**
 * Searches for the least number of legs that comes within {@link Descent#legTolerance} of a fine
 * line. Each trial chooses waypoints by dynamic programming and polishes them. The count is
 * bracketed; the chords' excess predicts the next trial, and bisection takes over when it misses.
 * One instance serves one search.
 */
final class LegCountSearch {

  /**
   * A waypoint that saves less than this share of the tolerance, divided among all, is of no use.
   */
  private static final double USELESS = 0.2;

  /** No chord is tried that takes more than such a share of the tolerance. Long ones are dear. */
  private static final double MANY_LEGS_SHARE = 0.1;

  private static final double FEW_LEGS_SHARE = 0.5;

  /** With many legs, the search ends when the count is known to this share. */
  private static final double COUNT_PRECISION = 0.15;

  /** If polishing leaves less than this share, the chords were cutting into a steep field. */
  private static final double MISLEADING = 0.5;

  /** Chords may then have an excess of this share of the score, since polishing will remove it. */
  private static final double STEEP_EXCESS = 0.3;

  /** And they may be this many times as long as those first chosen, which bounds the work. */
  private static final int STEEP_SPAN = 12;

  /** After this many predictions have missed, the count is found by bisection. */
  private static final int PREDICTIONS = 3;

  /** If the chords need this many times the legs allowed, the search is skipped. */
  private static final int OUT_OF_REACH = 2;

  /** With so few legs, one more matters. */
  static final int FEW = 12;

  private final Descent descent;
  private final TrackEvaluator evaluator;
  private final ScoredTrack fine;
  private final double allowedExcess;
  private final Chords chords;
  private final int firstCount;

  private WaypointSelection selection;
  private int tooFew;
  private int enough;
  private ScoredTrack target;
  private @Nullable ScoredTrack bestTrial;
  private @Nullable ScoredTrack found;

  LegCountSearch(Descent descent, ScoredTrack line) {
    this.descent = descent;
    evaluator = descent.evaluator;
    fine = withBestSpeeds(line.track(), line.price());
    // In a current, speeds that are chosen by measured durations may be a little late.
    double late = evaluator.inCurrent ? fine.violation() * evaluator.limit : 0;
    double priced = fine.score() + (Double.isFinite(late) ? fine.price() * late : 0);
    target = new ScoredTrack(fine.track(), priced, fine.price(), 0);
    allowedExcess = descent.legTolerance * fine.score();
    chords =
        Chords.ofThinned(
            evaluator, fine.track(), fine.price(), USELESS * allowedExcess / fine.legs());
    selection = selectionUpTo(MANY_LEGS_SHARE);
    if (selection.fewestLegs(allowedExcess) <= FEW) {
      selection = selectionUpTo(FEW_LEGS_SHARE);
    }
    tooFew = selection.fewestLegs(Double.POSITIVE_INFINITY) - 1;
    enough = selection.mostLegs() + 1;
    firstCount = selection.fewestLegs(allowedExcess);
  }

  /** Returns the route with fewest legs that came within the tolerance, if any did. */
  Optional<ScoredTrack> run() {
    int legs = firstCount;
    for (int trial = 1; !isOutOfReach() && isOpen(legs); trial++) {
      ScoredTrack tried = polish(legs);
      if (!tried.isLegal() && evaluator.minLegTime > 0 && found == null) {
        break;
      }
      narrow(legs, tried);
      double excessLeft =
          (tried.score() - target.score()) / Math.max(selection.excess(legs), 1e-3 * allowedExcess);
      if (trial == 1 && found != null && excessLeft < MISLEADING && legs > FEW) {
        admitLongerChords(legs);
      }
      boolean predictable = tried.isLegal() && trial <= PREDICTIONS && excessLeft >= MISLEADING;
      int next = predictable ? selection.fewestLegs(allowedExcess / excessLeft) : bisected(legs);
      if (predictable && enough == legs && next >= (1 - COUNT_PRECISION) * legs && legs > FEW) {
        break;
      }
      legs = Math.max(tooFew + 1, Math.min(enough - 1, next));
    }
    return Optional.ofNullable(found);
  }

  /** The score to come near: the fine line's, or that of a trial that beat it. */
  ScoredTrack target() {
    return target;
  }

  /** Returns the best route to hand, after a search that found none within the tolerance. */
  ScoredTrack fallback() {
    ScoredTrack best =
        withBestSpeeds(selection.choose(firstCount).orElse(fine.track()), fine.price());
    if (bestTrial != null) {
      best = best.orBetter(bestTrial);
    }
    return (isOutOfReach() || descent.context.shouldStop()) ? best : best.orBetter(fine);
  }

  private WaypointSelection selectionUpTo(double share) {
    return new WaypointSelection(
        chords.track, chords.upTo(share * allowedExcess, fine.legs(), false));
  }

  private boolean isOutOfReach() {
    return firstCount / OUT_OF_REACH > evaluator.maxLegs;
  }

  private boolean isOpen(int legs) {
    return enough - tooFew > Math.max(1, COUNT_PRECISION * legs) && !descent.context.shouldStop();
  }

  private ScoredTrack polish(int legs) {
    ScoredTrack tried = descent.polish(selection.choose(legs).orElse(chords.track), fine.price());
    bestTrial = bestTrial == null ? tried : bestTrial.orBetter(tried);
    return tried;
  }

  private void narrow(int legs, ScoredTrack tried) {
    target = target.orBetter(tried);
    if (tried.isWithin(target, descent.legTolerance)) {
      found = tried;
      enough = legs;
    } else {
      tooFew = legs;
    }
  }

  private void admitLongerChords(int legs) {
    int longestSpan = STEEP_SPAN * selection.mostLegs() / legs;
    selection =
        new WaypointSelection(
            chords.track, chords.upTo(STEEP_EXCESS * target.score(), longestSpan, false));
    tooFew = selection.fewestLegs(Double.POSITIVE_INFINITY) - 1;
  }

  /** The loss falls as a power of the count, so the bracket is halved at its geometric mean. */
  private int bisected(int legs) {
    return Math.min(2 * legs, (int) Math.sqrt(Math.max(1, tooFew) * (double) enough));
  }

  private ScoredTrack withBestSpeeds(Track line, double price) {
    return evaluator.score(
        new TrackSpeeds(evaluator, line, TrackEvaluator.FINE_SAMPLING).track(), price);
  }
}
