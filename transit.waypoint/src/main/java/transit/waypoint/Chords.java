package transit.waypoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import transit.api.problem.Track;

/**
 * The shortcuts between a fine track's waypoints, each with its excess: how much more it costs than
 * the stretch that it replaces, with time at a price.
 */
final class Chords {
  /**
   * A change in time costs this share of its price either way, which settles ties between speeds.
   */
  private static final double STEADYING = 0.02;

  /** Chords from a waypoint are given up after this many in a row are blocked or too dear. */
  private static final int MOST_MISSES = 3;

  /**
   * Under leg limits every chord is tried, so one as long as the track takes no more samples than
   * this.
   */
  private static final double MOST_TIMED_SAMPLES = 500;

  final Track track;

  private final TrackEvaluator voyage;
  private final double price;
  private final double[] scoreUpTo;
  private final double[] timeUpTo;

  /** A leg between two of the track's waypoints. */
  record Chord(int from, int to, int speed, double excess) {}

  Chords(TrackEvaluator voyage, Track track, double price) {
    this.voyage = voyage;
    this.track = track;
    this.price = price + voyage.hourScore;
    LegBatch legs = voyage.measure(track);
    scoreUpTo = new double[track.legs() + 1];
    timeUpTo = new double[track.legs() + 1];
    for (int leg = 0; leg < track.legs(); leg++) {
      scoreUpTo[leg + 1] = scoreUpTo[leg] + legs.exposure[leg] + this.price * legs.duration[leg];
      timeUpTo[leg + 1] = timeUpTo[leg] + legs.duration[leg];
    }
  }

  /**
   * Returns the clear chords with no more than an excess, over no more than so many legs. Those
   * over one leg are always kept.
   */
  List<Chord> upTo(double mostExcess, int longestSpan, boolean timed) {
    List<Chord> chords = new ArrayList<>();
    int[] misses = new int[track.legs()];
    int mostMisses = Double.isFinite(mostExcess) ? MOST_MISSES : Integer.MAX_VALUE;
    int[] starts = IntStream.range(0, track.legs()).toArray();
    for (int span = 1; starts.length > 0 && span <= longestSpan; span++) {
      int left = 0;
      for (Chord chord : spanning(starts, span, timed)) {
        boolean kept =
            span == 1
                || (chord.excess() <= mostExcess
                    && voyage.isClear(track, chord.from(), chord.to()));
        misses[chord.from()] = kept ? 0 : misses[chord.from()] + 1;
        if (kept) {
          chords.add(chord);
        }
        if (misses[chord.from()] < mostMisses && chord.to() < track.legs()) {
          starts[left++] = chord.from();
        }
      }
      starts = Arrays.copyOf(starts, left);
    }
    return chords;
  }

  /** Returns the chord that would replace each inner waypoint, clear or not. */
  List<Chord> removals() {
    return spanning(IntStream.range(0, track.legs() - 1).toArray(), 2, false);
  }

  /**
   * Returns the chords of one span at their best speeds; if timed, one too brief is charged for it.
   */
  private List<Chord> spanning(int[] starts, int span, boolean timed) {
    double affordable =
        timed
            ? MOST_TIMED_SAMPLES * voyage.resolutionKm / TrackBuilder.length(track)
            : TrackEvaluator.FINE_SAMPLING;
    LegBatch legs =
        new LegBatch(
            voyage,
            starts.length * voyage.speeds,
            0,
            Math.min(affordable, TrackEvaluator.FINE_SAMPLING));
    int[] firsts = new int[starts.length + 1];
    for (int i = 0; i < starts.length; i++) {
      int slowest = timed ? 0 : voyage.speeds;
      int fastest = timed ? voyage.speeds - 1 : 0;
      for (int leg = starts[i]; leg < starts[i] + span; leg++) {
        slowest = Math.min(slowest, track.speed(leg));
        fastest = Math.max(fastest, track.speed(leg));
      }
      for (int speed = slowest; speed <= fastest; speed++) {
        legs.add(track, starts[i], starts[i] + span, speed);
      }
      firsts[i + 1] = legs.count;
    }
    legs.measure(0);
    List<Chord> chords = new ArrayList<>(starts.length);
    for (int i = 0; i < starts.length; i++) {
      int best = firsts[i];
      for (int k = best + 1; k < firsts[i + 1]; k++) {
        best =
            excess(legs, k, starts[i], span, timed) < excess(legs, best, starts[i], span, timed)
                ? k
                : best;
      }
      chords.add(
          new Chord(
              starts[i],
              starts[i] + span,
              legs.speeds[best],
              excess(legs, best, starts[i], span, timed)));
    }
    return chords;
  }

  private double excess(LegBatch legs, int index, int from, int span, boolean timed) {
    double hours = legs.duration[index];
    double excess =
        legs.exposure[index] + price * hours - (scoreUpTo[from + span] - scoreUpTo[from]);
    double scorePerHour = scoreUpTo[track.legs()] / timeUpTo[track.legs()];
    double brevity = timed ? scorePerHour * Math.max(0, voyage.minLegTime - hours) : 0;
    return excess
        + brevity
        + STEADYING * price * Math.abs(hours - (timeUpTo[from + span] - timeUpTo[from]));
  }

  /**
   * Returns the track less every waypoint, of no two neighbours, that saves no more than an excess.
   */
  Track thinned(double mostExcess) {
    List<Chord> removals = removals();
    TrackBuilder line = new TrackBuilder(track);
    for (int from = 0; from < track.legs(); from++) {
      boolean removed =
          from < removals.size()
              && removals.get(from).excess() <= mostExcess
              && voyage.isClear(track, from, from + 2);
      int speed = removed ? removals.get(from++).speed() : track.speed(from);
      line.to(track.x(from + 1), track.y(from + 1), speed);
    }
    return line.track();
  }
}
