package transit.support.current;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;

/** A scenario's current, by the hours since the route began. Thread-safe. */
public final class Water {
  private static final double MILLISECONDS_PER_HOUR = 3.6e6;

  private final CurrentField field;

  /** The field's own hours when the route begins. */
  private final double offset;

  private final double[] times;

  private Water(CurrentField field, Scenario scenario) {
    this.field = field;
    Optional<Instant> epoch = field.epoch();
    Optional<Instant> departure = scenario.departure();
    offset =
        scenario.delay()
            + (epoch.isPresent() && departure.isPresent()
                ? Duration.between(epoch.get(), departure.get()).toMillis() / MILLISECONDS_PER_HOUR
                : 0);
    double[] own = field.times();
    times =
        own.length < 2 ? new double[0] : Arrays.stream(own).map(time -> time - offset).toArray();
  }

  /**
   * Returns the scenario's water, unless it is still. With no departure, hours count from the
   * epoch.
   */
  public static Optional<Water> of(Scenario scenario) {
    return scenario
        .current()
        .filter(current -> !current.field().equals(CurrentField.uniform(0, 0)))
        .map(it -> it.missing() == Current.Missing.NO_GO ? it.field().continued() : it.field())
        .map(field -> new Water(field, scenario));
  }

  /**
   * Returns the speed over the ground on a straight leg, given the current's parts along it and
   * across it; 0 if the vessel cannot keep on it and make way.
   */
  public static double groundSpeed(double speed, double along, double across) {
    double room = speed * speed - across * across;
    return room >= 0 ? Math.max(0, along + Math.sqrt(room)) : 0;
  }

  public boolean isSteady() {
    return times.length == 0;
  }

  /** As {@link CurrentField#times}. */
  public double[] times() {
    return times.clone();
  }

  /** As {@link CurrentField#velocity}. */
  public void velocity(double x, double y, double hours, double[] eastAndNorth) {
    field.velocity(x, y, hours + offset, eastAndNorth);
  }

  /** As {@link CurrentField#limits}. */
  public void limits(Region box, double fromHours, double toHours, double[] limits) {
    field.limits(box, fromHours + offset, toHours + offset, limits);
  }

  /** Returns a speed that the water never exceeds in a box between two times. */
  public double mostSpeed(Region box, double fromHours, double toHours) {
    double[] limits = new double[4];
    limits(box, fromHours, toHours, limits);
    return Math.hypot(Math.max(-limits[0], limits[2]), Math.max(-limits[1], limits[3]));
  }

  /** As {@link CurrentField#coverage}. */
  public Optional<List<Polygon>> coverage(Region window, double fromHours, double toHours) {
    return field.coverage(window, fromHours + offset, toHours + offset);
  }

  /** As {@link CurrentField#resolutionKm}. */
  public double resolutionKm() {
    return field.resolutionKm();
  }
}
