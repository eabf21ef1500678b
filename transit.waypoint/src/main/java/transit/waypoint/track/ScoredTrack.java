package transit.waypoint.track;

import transit.api.problem.Track;

/**
 * A track with what it costs.
 *
 * @param score the exposure, plus a small weight on each hour so that the faster of two equals wins
 * @param price the score that one more hour of limit would save
 * @param violation how far it is from keeping its limits on time, as a share of them; 0 if it does
 */
public record ScoredTrack(Track track, double score, double price, double violation)
    implements Comparable<ScoredTrack> {
  public boolean isLegal() {
    return violation == 0;
  }

  public int legs() {
    return track.legs();
  }

  /** Returns whether this is better than another by more than a share. */
  public boolean beats(ScoredTrack other, double share) {
    return (isLegal() && other.isLegal())
        ? score < other.score * (1 - share)
        : violation < other.violation * (1 - share);
  }

  /** Returns whether this is legal, and worse than another by no more than a share. */
  public boolean isWithin(ScoredTrack other, double share) {
    return isLegal() && !other.beats(this, share);
  }

  public ScoredTrack orBetter(ScoredTrack other) {
    return other.compareTo(this) < 0 ? other : this;
  }

  @Override
  public int compareTo(ScoredTrack other) {
    return violation == other.violation
        ? Double.compare(score, other.score)
        : Double.compare(violation, other.violation);
  }
}
