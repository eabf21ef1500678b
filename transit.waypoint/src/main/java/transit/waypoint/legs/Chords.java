package transit.waypoint.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import transit.api.problem.Track;
import transit.support.geometry.TrackBuilder;
import transit.support.geometry.TrackGeometry;
import transit.waypoint.track.LegBatch;
import transit.waypoint.track.TrackEvaluator;

/**
 * The shortcuts between a fine track's waypoints, each with its excess: how much more it costs than
 * the stretch that it replaces, with time at a price.
 */
final class Chords {
  /**
   * A change in time costs this share of its price either way, which settles ties between speeds.
   */
  private static final double TIME_CHANGE_PENALTY = 0.02;

  /**
   * Chords from a waypoint are given up after this many in a row are blocked or have too much
   * excess.
   */
  private static final int MOST_MISSES = 3;

  /**
   * Under leg limits every chord is tried, so one as long as the track takes no more samples than
   * this.
   */
  private static final double MOST_TIMED_SAMPLES = 500;

  final Track track;

  private final TrackEvaluator evaluator;
  private final double price;
  private final double[] scoreUpTo;
  private final double[] timeUpTo;

  /** A leg between two of the track's waypoints. */
  record Chord(int from, int to, int speed, double excess) {}

  Chords(TrackEvaluator evaluator, Track track, double price) {
    this.evaluator = evaluator;
    this.track = track;
    this.price = price + evaluator.timeWeight;
    LegBatch legs = evaluator.measure(track);
    scoreUpTo = new double[track.legs() + 1];
    timeUpTo = new double[track.legs() + 1];
    for (int leg = 0; leg < track.legs(); leg++) {
      scoreUpTo[leg + 1] = scoreUpTo[leg] + legs.exposure[leg] + this.price * legs.duration[leg];
      timeUpTo[leg + 1] = timeUpTo[leg] + legs.duration[leg];
    }
  }

  /** Returns the chords of a track that has lost every waypoint worth no more than an excess. */
  static Chords ofThinned(TrackEvaluator evaluator, Track track, double price, double excess) {
    Chords chords = new Chords(evaluator, track, price);
    for (Track thinner = chords.thinned(excess);
        thinner.legs() < chords.track.legs();
        thinner = chords.thinned(excess)) {
      chords = new Chords(evaluator, thinner, price);
    }
    return chords;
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
                    && evaluator.isClear(track, chord.from(), chord.to()));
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
   * Returns the chords of one span at their best speeds; if timed, one under the least leg time is
   * penalised.
   */
  private List<Chord> spanning(int[] starts, int span, boolean timed) {
    double mostDensity =
        timed
            ? MOST_TIMED_SAMPLES * evaluator.resolutionKm / TrackGeometry.length(track)
            : TrackEvaluator.FINE_SAMPLING;
    LegBatch legs =
        new LegBatch(
            evaluator,
            starts.length * evaluator.speeds,
            0,
            Math.min(mostDensity, TrackEvaluator.FINE_SAMPLING));
    int[] firsts = new int[starts.length + 1];
    for (int i = 0; i < starts.length; i++) {
      int slowest = timed ? 0 : evaluator.speeds;
      int fastest = timed ? evaluator.speeds - 1 : 0;
      for (int leg = starts[i]; leg < starts[i] + span; leg++) {
        slowest = Math.min(slowest, track.speed(leg));
        fastest = Math.max(fastest, track.speed(leg));
      }
      for (int speed = slowest; speed <= fastest; speed++) {
        legs.add(track, starts[i], starts[i] + span, speed);
      }
      firsts[i + 1] = legs.count();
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
    if (Double.isInfinite(hours)) {
      return hours;
    }
    double excess =
        legs.exposure[index] + price * hours - (scoreUpTo[from + span] - scoreUpTo[from]);
    double scorePerHour = scoreUpTo[track.legs()] / timeUpTo[track.legs()];
    double shortLegPenalty = timed ? scorePerHour * Math.max(0, evaluator.minLegTime - hours) : 0;
    return excess
        + shortLegPenalty
        + TIME_CHANGE_PENALTY * price * Math.abs(hours - (timeUpTo[from + span] - timeUpTo[from]));
  }

  /**
   * Returns the track less every waypoint, of no two neighbours, that saves no more than an excess.
   */
  private Track thinned(double mostExcess) {
    List<Chord> removals = removals();
    TrackBuilder line = new TrackBuilder(track);
    for (int from = 0; from < track.legs(); from++) {
      boolean removed =
          from < removals.size()
              && removals.get(from).excess() <= mostExcess
              && evaluator.isClear(track, from, from + 2);
      int speed = removed ? removals.get(from++).speed() : track.speed(from);
      line.to(track.x(from + 1), track.y(from + 1), speed);
    }
    return line.track();
  }
}
