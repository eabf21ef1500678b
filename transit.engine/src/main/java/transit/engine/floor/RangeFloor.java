package transit.engine.floor;

import transit.engine.floor.Patch.Vector;

/** The floor of a standing sensor, from its model's lines in the range. */
record RangeFloor(Vector at, ModelFloor floor) implements SensorFloor {
  @Override
  public double level(Patch patch, int speed) {
    double chordKm = patch.centre.distance(at);
    return floor.level(chordKm - patch.radiusKm, chordKm + patch.radiusKm, speed);
  }

  /**
   * A step d from the centre changes the chord c by between n·d and n·d + |d|² / 2c, where n points
   * away from the sensor. That turns a line in the chord into a plane on the patch.
   */
  @Override
  public void addTo(Patch patch, PlaneProduct[] products) {
    double radiusKm = Patch.roundedUp(patch.radiusKm);
    Vector away = patch.centre.minus(at);
    double chordKm = Math.sqrt(away.dot(away));
    ModelFloor.Lines lines = floor.lines(chordKm, radiusKm);
    // The lines are level where the patch may hold the sensor.
    double perKm = 1 / Math.max(chordKm, radiusKm);
    double east = away.dot(patch.east) * perKm;
    double north = away.dot(patch.north) * perKm;
    double mostKm = patch.slackKm + 0.5 * radiusKm * radiusKm * perKm;
    for (int speed = 0; speed < products.length; speed++) {
      double slope = lines.slope(speed);
      double bulge = slope * (slope < 0 ? mostKm : -patch.slackKm);
      products[speed].add(
          lines.level(speed), lines.height(chordKm, speed) + bulge, slope * east, slope * north);
      products[speed].loosen(lines.looseness(speed) - bulge);
    }
  }

  @Override
  public double peak(Patch patch, int speed) {
    double chordKm = patch.centre.distance(at);
    ModelFloor.Lines lines = floor.lines(chordKm, Patch.roundedUp(patch.radiusKm));
    return lines.height(chordKm, speed) + lines.looseness(speed);
  }
}
