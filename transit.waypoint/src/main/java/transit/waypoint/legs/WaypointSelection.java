package transit.waypoint.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import transit.api.problem.Track;
import transit.support.geometry.TrackBuilder;

/**
 * The best choice of a track's waypoints for each number of legs, by dynamic programming over
 * chords.
 */
final class WaypointSelection {
  private final Track track;
  private final Chords.Chord[] chords;
  private final List<int[]> lastChords = new ArrayList<>();
  private final List<Double> excesses = new ArrayList<>();
  private double[] reached;

  WaypointSelection(Track track, List<Chords.Chord> chords) {
    this.track = track;
    this.chords = chords.toArray(new Chords.Chord[0]);
    reached = new double[track.legs() + 1];
    Arrays.fill(reached, 1, reached.length, Double.POSITIVE_INFINITY);
  }

  /** The most legs that a choice can have. */
  int mostLegs() {
    return track.legs();
  }

  /**
   * Returns the least excess with just so many legs; infinite if the chords allow no such choice.
   */
  double excess(int legs) {
    while (excesses.size() < legs) {
      addLeg();
    }
    return excesses.get(legs - 1);
  }

  /**
   * Returns the fewest legs with a finite excess of no more than that given, or else the most legs.
   */
  int fewestLegs(double mostExcess) {
    int legs = 1;
    while (legs < mostLegs() && !(excess(legs) <= Math.min(mostExcess, Double.MAX_VALUE))) {
      legs++;
    }
    return legs;
  }

  /** Returns the best choice with just so many legs, if there is one. */
  Optional<Track> choose(int legs) {
    if (Double.isInfinite(excess(legs))) {
      return Optional.empty();
    }
    Chords.Chord[] path = new Chords.Chord[legs];
    for (int leg = legs - 1, at = track.legs(); leg >= 0; at = path[leg--].from()) {
      path[leg] = chords[lastChords.get(leg)[at]];
    }
    TrackBuilder line = new TrackBuilder(track);
    for (Chords.Chord chord : path) {
      line.to(track.x(chord.to()), track.y(chord.to()), chord.speed());
    }
    return Optional.of(line.track());
  }

  private void addLeg() {
    double[] next = new double[reached.length];
    Arrays.fill(next, Double.POSITIVE_INFINITY);
    int[] last = new int[reached.length];
    for (int i = 0; i < chords.length; i++) {
      double excess = reached[chords[i].from()] + chords[i].excess();
      if (excess < next[chords[i].to()]) {
        next[chords[i].to()] = excess;
        last[chords[i].to()] = i;
      }
    }
    reached = next;
    lastChords.add(last);
    excesses.add(next[track.legs()]);
  }
}
