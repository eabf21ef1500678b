package transit.engine.field;

import transit.api.problem.LegCosts;

/**
 * How long sailing takes: the part of a leg's cost that needs no field, and so is known before one
 * is built. The water is still. A speed is an index. Immutable.
 */
public final class TravelTimes {
  private final double[] speeds;

  /** Takes speeds in km/h, rising. */
  public TravelTimes(double[] speeds) {
    this.speeds = speeds.clone();
  }

  /** The index of the top speed. */
  public int topSpeed() {
    return speeds.length - 1;
  }

  /** Returns the duration of a leg of some true length. */
  public double hours(double km, int speed) {
    return km / speeds[speed];
  }

  /** See {@link LegCosts#leastHours}. */
  public double leastHours(double km, int speed) {
    return hours(km, speed);
  }

  /** See {@link LegCosts#reachKm}. */
  public double reachKm(double hours, int speed) {
    return speeds[speed] * hours;
  }
}
