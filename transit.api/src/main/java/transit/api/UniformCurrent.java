package transit.api;

/** One velocity everywhere, in km/h. */
record UniformCurrent(double east, double north) implements CurrentField {
  @Override
  public void velocity(double x, double y, double hours, double[] eastAndNorth) {
    eastAndNorth[0] = east;
    eastAndNorth[1] = north;
  }

  @Override
  public void limits(Region box, double fromHours, double toHours, double[] limits) {
    limits[0] = east;
    limits[1] = north;
    limits[2] = east;
    limits[3] = north;
  }

  @Override
  public double resolutionKm() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public String toString() {
    return Digits.of(east) + " km/h east, " + Digits.of(north) + " km/h north";
  }
}
