package transit.waypoint.timed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import transit.api.Point;
import transit.api.problem.Track;
import transit.support.geometry.Segment;
import transit.support.geometry.TrackGeometry;
import transit.waypoint.track.Timetable;

/**
 * A track with holds, as a list to edit. It remembers when each waypoint was left, so that a
 * program can mend an edit where it was made, and need not begin with all that follows out of step.
 * Not thread-safe.
 */
final class Itinerary {
  /** A waypoint, the hours held there, and the speed and time of the leg that leaves it. */
  private record Stop(Point at, double hold, int speed, double departure) {}

  private final List<Stop> stops = new ArrayList<>();

  Itinerary(Timetable timetable) {
    this(timetable.track, timetable::departure);
  }

  /** For edits whose times do not matter. */
  Itinerary(Track track) {
    this(track, waypoint -> 0);
  }

  private Itinerary(Track track, IntToDoubleFunction departures) {
    for (int i = 0; i <= track.legs(); i++) {
      boolean goal = i == track.legs();
      Point at = TrackGeometry.waypoint(track, i);
      double departure = departures.applyAsDouble(i);
      stops.add(new Stop(at, goal ? 0 : track.hold(i), goal ? 0 : track.speed(i), departure));
    }
  }

  Itinerary speed(int leg, int speed) {
    Stop stop = stops.get(leg);
    stops.set(leg, new Stop(stop.at(), stop.hold(), speed, stop.departure()));
    return this;
  }

  /** Changes a hold by some hours. A hold at the goal is no part of the track. */
  Itinerary holdLonger(int waypoint, double hours) {
    Stop stop = stops.get(waypoint);
    double hold = Math.max(0, stop.hold() + hours);
    stops.set(waypoint, new Stop(stop.at(), hold, stop.speed(), stop.departure()));
    return this;
  }

  Itinerary move(int waypoint, Point to) {
    Stop stop = stops.get(waypoint);
    stops.set(waypoint, new Stop(to, stop.hold(), stop.speed(), stop.departure()));
    return this;
  }

  /** Drops a waypoint, and gives its hold to another. */
  Itinerary remove(int waypoint, int heir) {
    holdLonger(heir, stops.get(waypoint).hold());
    stops.remove(waypoint);
    return this;
  }

  /** Adds a waypoint at a share of the way along a leg. */
  Itinerary split(int leg, double share) {
    Stop from = stops.get(leg);
    Stop to = stops.get(leg + 1);
    double time = from.departure() + share * (to.departure() - to.hold() - from.departure());
    stops.add(leg + 1, new Stop(Segment.between(from.at(), to.at(), share), 0, from.speed(), time));
    return this;
  }

  /** When each leg began before the edits. */
  double[] departures() {
    return stops.stream().limit(stops.size() - 1L).mapToDouble(Stop::departure).toArray();
  }

  /** The legs that it has in a plan. */
  int count() {
    return Timetable.legsWithHolds(track());
  }

  Track track() {
    int legs = stops.size() - 1;
    double[] x = new double[legs + 1];
    double[] y = new double[legs + 1];
    int[] speeds = new int[legs];
    double[] holds = new double[legs];
    for (int i = 0; i <= legs; i++) {
      x[i] = stops.get(i).at().x();
      y[i] = stops.get(i).at().y();
      if (i < legs) {
        speeds[i] = stops.get(i).speed();
        holds[i] = stops.get(i).hold();
      }
    }
    return Track.of(x, y, speeds).withHolds(holds);
  }
}
