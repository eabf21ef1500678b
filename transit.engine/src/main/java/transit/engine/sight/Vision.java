package transit.engine.sight;

import transit.api.Sensor;
import transit.support.geometry.Angles;

/**
 * How a model's sight is limited.
 *
 * @param fieldOfView degrees, centred on a sensor's facing; 360 for all round
 * @param overLand whether opaque areas hide nothing from it
 */
public record Vision(double fieldOfView, boolean overLand) {
  /** All round, as far as the first opaque area. */
  public static final Vision ALL_ROUND = new Vision(360, false);

  public boolean isSector() {
    return fieldOfView < 360;
  }

  /** Returns whether anything limits it, in a scenario with or without opaque areas. */
  public boolean isLimited(boolean anyOpaque) {
    return isSector() || (anyOpaque && !overLand);
  }

  /** Returns whether a sensor looks along a compass bearing. */
  public boolean looksAlong(Sensor sensor, double bearing) {
    return !isSector()
        || Math.abs(Angles.signed(bearing - sensor.facing().orElse(0))) <= fieldOfView / 2;
  }
}
