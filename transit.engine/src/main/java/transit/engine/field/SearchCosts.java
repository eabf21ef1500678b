package transit.engine.field;

import transit.api.problem.Field;
import transit.api.problem.LegCosts;
import transit.api.problem.Space;

/** The cost of a leg as providers see it. */
public record SearchCosts(TravelTimes times, Space space, Field field, boolean isSymmetric)
    implements LegCosts {
  @Override
  public boolean variesInTime() {
    return false;
  }

  @Override
  public double hours(
      double fromX, double fromY, double toX, double toY, int speed, double startTime) {
    return times.hours(space.length(fromX, fromY, toX, toY), speed);
  }

  @Override
  public double hoursGivenLength(
      double km, double fromX, double fromY, double toX, double toY, int speed, double startTime) {
    return times.hours(km, speed);
  }

  @Override
  public void measure(
      int count,
      double[] ends,
      int[] legSpeeds,
      double[] startTimes,
      int[] samples,
      int order,
      double[] exposure,
      double[] duration) {
    field.measure(count, ends, legSpeeds, samples, order, exposure, duration);
  }

  @Override
  public double leastHours(double km, int speed) {
    return times.leastHours(km, speed);
  }

  @Override
  public double reachKm(double hours, int speed) {
    return times.reachKm(hours, speed);
  }
}
