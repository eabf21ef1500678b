package transit.support.geometry;

/** Arithmetic on longitudes, courses and bearings, in degrees. */
public final class Angles {
  private Angles() {}

  /** Returns an angle from -180 to 180. */
  public static double signed(double degrees) {
    return Math.IEEEremainder(degrees, 360);
  }

  /** Returns an angle as a compass course: at least 0 and below 360. */
  public static double compass(double degrees) {
    return degrees > 0 && degrees < 360 ? degrees : (degrees % 360 + 360) % 360;
  }

  /** Returns an angle, moved by whole turns to within 180 degrees of another. */
  public static double near(double degrees, double other) {
    return degrees - 360 * Math.rint((degrees - other) / 360);
  }
}
