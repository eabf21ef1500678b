package transit.placement;

/** Small scenarios, with apostrophes for quotes. */
final class Scenarios {
  /** Certain detection out to a radius. */
  static final String DISC = "{'type': 'constant', 'probability': 1, 'maxRange': %s%s}";

  /** From certain at the sensor to nothing at 8 km. */
  static final String CONE =
      "{'type': 'table', 'range': [0, 8], 'probability': {'10': [1, 0]}, 'interpolation': 'linear'}";

  private Scenarios() {}

  static String disc(double radius) {
    return DISC.formatted(radius, "");
  }

  /** A channel 60 km long, to be sailed down its middle at 10 km/h with time to spare. */
  static String channel(double width, String model, String more) {
    return """
        {'format': 'transit-scenario/1', 'region': {'min': [0, 0], 'max': [60, %s]},
         'start': [0, %s], 'goal': [60, %s], 'speeds': [10], 'timeLimit': 12,
         'models': {'m': %s}%s}
        """
        .formatted(
            width, width / 2, width / 2, model, more.isEmpty() ? ", 'sensors': []" : ", " + more);
  }

  /** Banks for {@link #strait}, 0.16° or 17.826 km apart. */
  static final String BANKS =
      """
   'sensors': [], 'noGo': [{'polygon': [[179, 59], [181, 59], [181, 59.92], [179, 59.92]]},
     {'polygon': [[179, 60.08], [181, 60.08], [181, 61], [179, 61]]}]""";

  /** A channel across the antimeridian at 60° N. */
  static String strait(String model, String more) {
    return """
        {'format': 'transit-scenario/1', 'crs': 'EPSG:4326',
         'region': {'min': [179.5, 59.91], 'max': [-179.5, 60.09]},
         'start': [179.52, 60], 'goal': [-179.52, 60], 'speeds': [10], 'timeLimit': 12,
         'models': {'m': %s}%s}
        """
        .formatted(model, more.isEmpty() ? ", 'sensors': []" : ", " + more);
  }

  /** The least exposure to discs spread evenly across a channel: the chord where two meet. */
  static double chordHours(int discs, double radius, double width) {
    return 2 * Math.sqrt(radius * radius - Math.pow(width / (2 * discs), 2)) / 10;
  }
}
