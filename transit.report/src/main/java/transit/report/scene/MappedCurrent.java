package transit.report.scene;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.api.Point;
import transit.support.current.Water;

/** A scenario's current on the map. Hours count from when its route begins. */
public final class MappedCurrent {
  /** A page carries the current at no more times than this. */
  private static final int MOST_TIMES = 49;

  /** The strongest current is looked for at so many points across the view. */
  private static final int PROBES = 32;

  private final Water water;
  private final MapProjection projection;
  private final double[] times;
  private final double strongest;

  MappedCurrent(Water water, Scene scene) {
    this.water = water;
    projection = scene.projection();
    double end = scene.hours();
    double[] own =
        DoubleStream.concat(
                DoubleStream.of(0, end),
                Arrays.stream(water.times()).filter(time -> time > 0 && time < end))
            .sorted()
            .toArray();
    times =
        water.isSteady()
            ? scene.moments(1)
            : own.length <= MOST_TIMES ? own : scene.moments(MOST_TIMES);
    strongest = Arrays.stream(times).map(hours -> strongest(scene.view(), hours)).max().orElse(0);
  }

  private double strongest(Envelope view, double hours) {
    double most = 0;
    for (int i = 0; i < PROBES; i++) {
      for (int j = 0; j < PROBES; j++) {
        Coordinate velocity =
            at(
                view.getMinX() + view.getWidth() * (i + 0.5) / PROBES,
                view.getMinY() + view.getHeight() * (j + 0.5) / PROBES,
                hours);
        most = Math.max(most, Math.hypot(velocity.x, velocity.y));
      }
    }
    return most;
  }

  /** Returns the velocity at a point, in km/h along the map's axes. */
  public Coordinate at(double x, double y, double hours) {
    Point position = projection.toPosition(x, y);
    double[] velocity = new double[2];
    water.velocity(position.x(), position.y(), hours, velocity);
    double north = Math.toRadians(projection.north(position));
    return new Coordinate(
        velocity[0] * Math.cos(north) + velocity[1] * Math.sin(north),
        velocity[1] * Math.cos(north) - velocity[0] * Math.sin(north));
  }

  /** The times, rising, between which it may be drawn as changing evenly; one if it is steady. */
  public double[] times() {
    return times.clone();
  }

  public boolean isSteady() {
    return water.isSteady();
  }

  /** Its highest speed in the view, in km/h, which the longest arrow stands for. */
  public double strongest() {
    return strongest;
  }

  /** The size of its smallest features. */
  public double resolutionKm() {
    return water.resolutionKm();
  }
}
