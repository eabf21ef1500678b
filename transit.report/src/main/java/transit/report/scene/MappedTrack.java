package transit.report.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.support.motion.SensorMotion;

/**
 * The part of a sensor's track that it follows while a scene lasts; all of one that repeats.
 *
 * @param sensor its index
 * @param fixes points of the map, each with its time on the sensor's own clock as z
 */
@SuppressWarnings("ArrayRecordComponent") // Lines are arrays in JTS; tracks are never compared.
public record MappedTrack(int sensor, Coordinate[] fixes) {
  /** More fixes would make a page heavy; finer detail is dropped until they fit. */
  private static final int MOST_FIXES = 30_000;

  /** The finest detail kept, as a part of the size of the view. */
  private static final double FINEST = 1e-5;

  /** Returns the tracks of the sensors that move, for some hours from when the route begins. */
  static List<MappedTrack> of(
      Scenario scenario, double hours, MapProjection projection, double viewKm) {
    List<MappedTrack> tracks = new ArrayList<>();
    for (int i = 0; i < scenario.sensors().size(); i++) {
      Sensor sensor = scenario.sensors().get(i);
      if (SensorMotion.moves(sensor)) {
        tracks.add(new MappedTrack(i, mapped(followed(sensor, scenario, hours), projection)));
      }
    }
    return withinBudget(tracks, FINEST * viewKm);
  }

  private static List<Sensor.Fix> followed(Sensor sensor, Scenario scenario, double hours) {
    if (sensor.period().isPresent()) {
      return sensor.track();
    }
    SensorMotion motion = new SensorMotion(sensor, scenario);
    double begins = scenario.delay();
    List<Sensor.Fix> fixes = new ArrayList<>(List.of(new Sensor.Fix(begins, motion.at(0))));
    sensor.track().stream()
        .filter(fix -> fix.time() > begins && fix.time() < begins + hours)
        .forEach(fixes::add);
    fixes.add(new Sensor.Fix(begins + hours, motion.at(hours)));
    return fixes;
  }

  private static Coordinate[] mapped(List<Sensor.Fix> fixes, MapProjection projection) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 1; i < fixes.size(); i++) {
      Sensor.Fix from = fixes.get(i - 1);
      Sensor.Fix to = fixes.get(i);
      Coordinate[] leg = projection.leg(from.at(), to.at());
      for (int k = i == 1 ? 0 : 1; k < leg.length; k++) {
        double time = from.time() + (to.time() - from.time()) * k / (leg.length - 1);
        points.add(new Coordinate(leg[k].x, leg[k].y, time));
      }
    }
    return points.toArray(Coordinate[]::new);
  }

  private static List<MappedTrack> withinBudget(List<MappedTrack> tracks, double tolerance) {
    List<MappedTrack> simpler = tracks.stream().map(track -> track.simplified(tolerance)).toList();
    long spare = simpler.stream().mapToLong(track -> track.fixes.length - 2).sum();
    return spare <= MOST_FIXES ? simpler : withinBudget(simpler, 3 * tolerance);
  }

  /** Douglas and Peucker's method, with the distance between positions at the same time. */
  private MappedTrack simplified(double tolerance) {
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(fixes.length - 1);
    for (int from = 0; from < fixes.length - 1; ) {
      int to = kept.nextSetBit(from + 1);
      int farthest = from;
      double most = tolerance;
      for (int i = from + 1; i < to; i++) {
        double share = (fixes[i].z - fixes[from].z) / (fixes[to].z - fixes[from].z);
        double error = fixes[i].distance(new LineSegment(fixes[from], fixes[to]).pointAlong(share));
        farthest = error > most ? i : farthest;
        most = Math.max(most, error);
      }
      kept.set(farthest);
      from = farthest == from ? to : from;
    }
    return new MappedTrack(
        sensor, kept.stream().mapToObj(i -> fixes[i]).toArray(Coordinate[]::new));
  }
}
