package transit.waypoint.legs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import transit.api.problem.Track;
import transit.support.geometry.TrackBuilder;
import transit.waypoint.track.LegBatch;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.TrackEvaluator;

/** Small changes to a track's legs, each a first guess for polishing. All keep it clear. */
final class TrackEdits {
  private final TrackEvaluator evaluator;

  TrackEdits(TrackEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Returns the most promising tracks with one leg fewer. */
  List<Track> shorter(ScoredTrack route, int most) {
    Track track = route.track();
    List<Track> tracks = new ArrayList<>();
    for (Chords.Chord chord : new Chords(evaluator, track, route.price()).removals()) {
      if (evaluator.isClear(track, chord.from(), chord.to())) {
        tracks.add(
            new TrackBuilder(track)
                .follow(track, 1, chord.from())
                .to(track.x(chord.to()), track.y(chord.to()), chord.speed())
                .follow(track, chord.to() + 1, track.legs())
                .track());
      }
    }
    for (int leg = 1; evaluator.obstructed && leg < track.legs() - 1; leg++) {
      collapsed(track, leg).ifPresent(tracks::add);
    }
    double price = route.price() + evaluator.timeWeight;
    return tracks.stream()
        .map(shorter -> new ScoredTrack(shorter, priced(shorter, price), price, 0))
        .sorted()
        .limit(most)
        .map(ScoredTrack::track)
        .toList();
  }

  /** Returns the tracks with a leg split in two, its halves at its own speed or one at the next. */
  List<Track> split(Track track, int leg) {
    List<Track> tracks = new ArrayList<>();
    int own = track.speed(leg);
    tracks.add(split(track, leg, own, own));
    for (int other : neighbours(own)) {
      tracks.add(split(track, leg, other, own));
      tracks.add(split(track, leg, own, other));
    }
    return tracks.stream().filter(evaluator::isClear).toList();
  }

  /** Returns the tracks with a leg at the next speed up or down. */
  List<Track> atAdjacentSpeed(Track track, int leg) {
    return neighbours(track.speed(leg)).stream()
        .map(
            speed ->
                new TrackBuilder(track)
                    .follow(track, 1, leg)
                    .to(track.x(leg + 1), track.y(leg + 1), speed)
                    .follow(track, leg + 2, track.legs())
                    .track())
        .toList();
  }

  private List<Integer> neighbours(int speed) {
    return Stream.of(speed - 1, speed + 1)
        .filter(other -> other >= 0 && other < evaluator.speeds)
        .toList();
  }

  private static Track split(Track track, int leg, int first, int second) {
    return new TrackBuilder(track)
        .follow(track, 1, leg)
        .along(track, leg, 0.5, first)
        .to(track.x(leg + 1), track.y(leg + 1), second)
        .follow(track, leg + 2, track.legs())
        .track();
  }

  /** Drops a leg by running its neighbours on until they meet, which goes outside a headland. */
  private Optional<Track> collapsed(Track track, int leg) {
    return evaluator
        .meeting(track, leg)
        .map(
            corner ->
                new TrackBuilder(track)
                    .follow(track, 1, leg - 1)
                    .to(corner.x(), corner.y(), track.speed(leg - 1))
                    .follow(track, leg + 2, track.legs())
                    .track());
  }

  /** Returns the exposure plus the hours at a price. */
  double priced(Track track, double price) {
    LegBatch legs = evaluator.measure(track);
    return Arrays.stream(legs.exposure).sum() + price * Arrays.stream(legs.duration).sum();
  }
}
