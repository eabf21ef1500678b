package transit.api.problem;

/**
 * A route on the chart: waypoints, and for each leg an index into the problem's speeds. Immutable.
 */
public final class Track {
  private final double[] x;
  private final double[] y;
  private final int[] speeds;
  private final double[] holds;

  private Track(double[] x, double[] y, int[] speeds, double[] holds) {
    this.holds = holds;
    this.x = x;
    this.y = y;
    this.speeds = speeds;
  }

  /** Returns the track through some waypoints, of which there is one more than there are speeds. */
  public static Track of(double[] x, double[] y, int[] speeds) {
    if (x.length != y.length || x.length != speeds.length + 1) {
      throw new IllegalArgumentException(
          x.length + " x and " + y.length + " y do not make " + speeds.length + " legs");
    }
    return new Track(x.clone(), y.clone(), speeds.clone(), new double[0]);
  }

  /** Returns the same track, with the hours for which it holds position before each leg. */
  public Track withHolds(double[] hours) {
    if (hours.length != legs()) {
      throw new IllegalArgumentException(hours.length + " holds do not fit " + legs() + " legs");
    }
    return new Track(x, y, speeds, hours.clone());
  }

  /**
   * Returns the hours for which it holds position before a leg. In the plan, a hold is a leg of its
   * own, and counts towards the limits on legs.
   */
  public double hold(int leg) {
    return holds.length == 0 ? 0 : holds[leg];
  }

  /** The number of legs. Leg i goes from waypoint i to waypoint i + 1. */
  public int legs() {
    return speeds.length;
  }

  public double x(int waypoint) {
    return x[waypoint];
  }

  public double y(int waypoint) {
    return y[waypoint];
  }

  /** Returns the index of a leg's speed. */
  public int speed(int leg) {
    return speeds[leg];
  }
}
