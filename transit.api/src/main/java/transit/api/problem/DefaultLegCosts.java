package transit.api.problem;

import transit.api.Feature;

/** The costs that a problem's speeds, space and field imply: still water, and a steady field. */
final class DefaultLegCosts implements LegCosts {
  private final Problem problem;
  private final double[] speeds;

  DefaultLegCosts(Problem problem) {
    this.problem = problem;
    speeds = problem.speeds();
  }

  @Override
  public boolean isSymmetric() {
    return !problem.features().contains(Feature.DIRECTIONAL_MODELS);
  }

  @Override
  public boolean variesInTime() {
    return false;
  }

  @Override
  public double hours(
      double fromX, double fromY, double toX, double toY, int speed, double startTime) {
    return problem.space().length(fromX, fromY, toX, toY) / speeds[speed];
  }

  @Override
  public double hoursGivenLength(
      double km, double fromX, double fromY, double toX, double toY, int speed, double startTime) {
    return km / speeds[speed];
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
    problem.field().measure(count, ends, legSpeeds, samples, order, exposure, duration);
  }

  @Override
  public double leastHours(double km, int speed) {
    return km / speeds[speed];
  }

  @Override
  public double reachKm(double hours, int speed) {
    return speeds[speed] * hours;
  }
}
