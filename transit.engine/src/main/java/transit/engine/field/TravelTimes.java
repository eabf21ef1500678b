package transit.engine.field;

import transit.api.problem.LegCosts;

/**
 * How long sailing takes: the part of a leg's cost that needs no field, and so is known before one
 * is built. A speed is an index. Immutable.
 */
public final class TravelTimes {
  private final double[] speeds;
  private final double fairCurrent;

  /** Takes speeds in km/h, rising, for still water. */
  public TravelTimes(double[] speeds) {
    this(speeds, 0);
  }

  /** Takes also the most that a current adds to them. */
  public TravelTimes(double[] speeds, double fairCurrent) {
    this.fairCurrent = fairCurrent;
    this.speeds = speeds.clone();
  }

  /** The index of the top speed. */
  public int topSpeed() {
    return speeds.length - 1;
  }

  /** Returns the duration of a leg of some true length, in still water. */
  public double hours(double km, int speed) {
    return km / speeds[speed];
  }

  /** See {@link LegCosts#leastHours}. */
  public double leastHours(double km, int speed) {
    return km / (speeds[speed] + fairCurrent);
  }

  /** See {@link LegCosts#reachKm}. */
  public double reachKm(double hours, int speed) {
    return (speeds[speed] + fairCurrent) * hours;
  }
}
