package transit.waypoint;

import transit.api.problem.Track;

/**
 * A track with what it costs.
 *
 * @param score the exposure, plus a trifle for each hour so that the faster of two equals wins
 * @param price the score that one more hour of limit would save
 * @param fault how far it is from keeping its limits on time, as a share of them; 0 if it does
 */
record ScoredTrack(Track track, double score, double price, double fault)
    implements Comparable<ScoredTrack> {
  boolean isLegal() {
    return fault == 0;
  }

  int legs() {
    return track.legs();
  }

  /** Returns whether this is better than another by more than a share. */
  boolean beats(ScoredTrack other, double share) {
    return (isLegal() && other.isLegal())
        ? score < other.score * (1 - share)
        : fault < other.fault * (1 - share);
  }

  /** Returns whether this is legal, and worse than another by no more than a share. */
  boolean isWithin(ScoredTrack other, double share) {
    return isLegal() && !other.beats(this, share);
  }

  ScoredTrack orBetter(ScoredTrack other) {
    return other.compareTo(this) < 0 ? other : this;
  }

  @Override
  public int compareTo(ScoredTrack other) {
    return fault == other.fault
        ? Double.compare(score, other.score)
        : Double.compare(fault, other.fault);
  }
}
