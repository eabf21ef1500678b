package transit.waypoint.timed;

import java.util.ArrayList;
import java.util.List;
import transit.api.Point;
import transit.api.problem.Track;
import transit.support.geometry.Segment;
import transit.support.geometry.TrackGeometry;

/** A track with holds, as a list to edit. Not thread-safe. */
final class Itinerary {
  /** A waypoint, the hours held there, and the speed of the leg that leaves it. */
  private record Stop(Point at, double hold, int speed) {}

  private final List<Stop> stops = new ArrayList<>();

  Itinerary(Track track) {
    for (int leg = 0; leg < track.legs(); leg++) {
      stops.add(new Stop(TrackGeometry.waypoint(track, leg), track.hold(leg), track.speed(leg)));
    }
    stops.add(new Stop(TrackGeometry.waypoint(track, track.legs()), 0, 0));
  }

  Itinerary speed(int leg, int speed) {
    stops.set(leg, new Stop(stops.get(leg).at(), stops.get(leg).hold(), speed));
    return this;
  }

  /** Changes a hold by some hours. A hold at the goal is no part of the track. */
  Itinerary holdLonger(int waypoint, double hours) {
    Stop stop = stops.get(waypoint);
    stops.set(waypoint, new Stop(stop.at(), Math.max(0, stop.hold() + hours), stop.speed()));
    return this;
  }

  Itinerary move(int waypoint, Point to) {
    stops.set(waypoint, new Stop(to, stops.get(waypoint).hold(), stops.get(waypoint).speed()));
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
    Point at = Segment.between(stops.get(leg).at(), stops.get(leg + 1).at(), share);
    stops.add(leg + 1, new Stop(at, 0, stops.get(leg).speed()));
    return this;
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
