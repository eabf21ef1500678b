package transit.waypoint.timed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import transit.api.problem.Track;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.Timetable;
import transit.waypoint.track.TrackEvaluator;

/**
 * The edits that each leave a route with one leg or hold fewer, cheapest first. An edit's excess is
 * how much more its stretch then costs, with the time that it gains or loses at the local price.
 */
final class Shortcuts {
  /**
   * The price holds only for small changes: one of a mean leg costs this share of a leg's score.
   */
  private static final double SHIFT_PENALTY = 0.2;

  /** An edit between two waypoints, which it keeps. */
  private record Edit(int from, int to, Consumer<Itinerary> change, double excess) {}

  private final TimedDescent descent;
  private final TrackEvaluator evaluator;
  private final ScoredTrack route;
  private final Track track;
  private final Timetable timetable;
  private final double[] prices;
  private final double caution;
  private final List<Edit> edits = new ArrayList<>();

  /** The caution multiplies the penalty on shifts in time. */
  Shortcuts(TimedDescent descent, ScoredTrack route, double caution) {
    this.caution = caution;
    this.descent = descent;
    this.route = route;
    evaluator = descent.evaluator;
    track = route.track();
    timetable = new Timetable(evaluator, track);
    prices = timetable.prices(route.price());
    for (int waypoint = 0; waypoint < track.legs(); waypoint++) {
      if (track.hold(waypoint) > 0) {
        addUnholding(waypoint);
      }
      if (waypoint > 0 && descent.canJoin(track, waypoint - 1, waypoint + 1)) {
        addRemovals(waypoint);
      }
      if (waypoint > 0 && waypoint < track.legs() - 1 && evaluator.obstructed) {
        addCollapse(waypoint);
      }
    }
    edits.sort(Comparator.comparingDouble(Edit::excess));
  }

  /** Returns the tracks after each of the few cheapest edits alone. */
  List<Itinerary> singly(int most) {
    return edits.stream().limit(most).map(edit -> applied(List.of(edit))).toList();
  }

  /**
   * Returns the track after the cheapest edit, and as many more that do not overlap as a count and
   * a total excess allow.
   */
  Itinerary together(int most, double mostExcess) {
    List<Edit> chosen = new ArrayList<>();
    BitSet taken = new BitSet();
    double excess = 0;
    for (Edit edit : edits) {
      if (taken.get(edit.from(), edit.to()).isEmpty()) {
        excess += Math.max(0, edit.excess());
        if (chosen.size() == most || (excess > mostExcess && !chosen.isEmpty())) {
          break;
        }
        chosen.add(edit);
        taken.set(edit.from(), edit.to());
      }
    }
    return applied(chosen);
  }

  private Itinerary applied(List<Edit> chosen) {
    Itinerary edited = new Itinerary(timetable);
    chosen.stream()
        .sorted(Comparator.comparingInt(Edit::from).reversed())
        .forEach(edit -> edit.change().accept(edited));
    return edited;
  }

  /** A hold is dropped, or joins that of a neighbour. */
  private void addUnholding(int waypoint) {
    double hours = track.hold(waypoint);
    int from = Math.max(0, waypoint - 1);
    offer(from, waypoint + 1, edited -> edited.holdLonger(waypoint, -hours));
    for (int other : new int[] {from, waypoint + 1}) {
      if (other != waypoint && other < track.legs() && track.hold(other) > 0) {
        offer(
            from,
            waypoint + 1,
            edited -> edited.holdLonger(waypoint, -hours).holdLonger(other, hours));
      }
    }
  }

  private void addRemovals(int waypoint) {
    int from = waypoint - 1;
    int to = waypoint + 1;
    int slower = Math.min(track.speed(from), track.speed(waypoint));
    int faster = Math.max(track.speed(from), track.speed(waypoint));
    boolean nearerFrom = to == track.legs() || timetable.hours(from) < timetable.hours(waypoint);
    for (int speed = slower; speed <= faster; speed++) {
      int joined = speed;
      Consumer<Itinerary> removal =
          edited -> edited.speed(from, joined).remove(waypoint, nearerFrom ? from : to);
      double shift = offer(from, to, removal);
      // A hold beside it can take up the change in time.
      for (int end : new int[] {from, to}) {
        if (end < track.legs() && track.hold(end) > Math.max(0, shift)) {
          offer(
              from,
              to,
              removal.andThen(edited -> edited.holdLonger(Math.min(end, waypoint), -shift)));
        }
      }
    }
  }

  /** A leg is dropped by running its neighbours on until they meet, outside a headland. */
  private void addCollapse(int leg) {
    evaluator
        .meeting(track, leg)
        .ifPresent(
            corner ->
                offer(
                    leg - 1, leg + 2, edited -> edited.move(leg + 1, corner).remove(leg, leg + 1)));
  }

  /** Adds an edit if it can be sailed, and returns how much later its stretch then ends. */
  private double offer(int from, int to, Consumer<Itinerary> change) {
    Itinerary edited = new Itinerary(track);
    change.accept(edited);
    Track shorter = edited.track();
    int end = to - (track.legs() - shorter.legs());
    Timetable stretch = new Timetable(evaluator, shorter, from, end, timetable.arrival(from));
    if (!stretch.isSailable() || !descent.canJoin(shorter, from, from + 1)) {
      return Double.POSITIVE_INFINITY;
    }
    double replaced = timetable.holdExposure(to);
    double shortfall = shortfall(to < track.legs() ? track.hold(to) : 0);
    for (int leg = from; leg < to; leg++) {
      replaced += timetable.holdExposure(leg) + timetable.exposure(leg);
      shortfall += shortfall(track.hold(leg)) + shortfall(timetable.hours(leg));
    }
    double shift = stretch.end() - timetable.departure(to);
    double perHour = route.score() / timetable.end();
    double excess =
        stretch.exposure()
            - replaced
            + prices[to] * shift
            + caution * SHIFT_PENALTY * perHour * shift * shift / timetable.meanHours()
            + perHour * (stretch.shortfall() - shortfall);
    edits.add(new Edit(from, to, change, excess));
    return shift;
  }

  private double shortfall(double hours) {
    return hours > 0 ? Math.max(0, evaluator.minLegTime - hours) : 0;
  }
}
