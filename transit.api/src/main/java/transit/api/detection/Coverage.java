package transit.api.detection;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import transit.api.Point;

/**
 * What a scenario's sensors truly detect, as the audit sees it. Positions are the scenario's, and
 * hours count from when the route begins. Thread-safe.
 */
@ProviderType
public interface Coverage {
  /**
   * Returns the probability that any sensor or background model detects a vessel.
   *
   * @param speed in km/h; the nearest of the scenario's speeds counts
   * @param heading of its bow, in compass degrees
   */
  double probability(Point vessel, double speed, double heading, double hours);

  /**
   * Returns whether no opaque area hides one position from a sensor at another, whether or not one
   * is there.
   */
  boolean sees(Point sensor, Point vessel);

  /**
   * Returns the model of one of the scenario's sensors, with its own settings; else as {@link
   * transit.api.problem.Problems#models}. The background models are numbered on after the sensors.
   */
  DetectionModel model(int sensor);

  /**
   * Returns the degrees, centred on its facing, within which a sensor detects; 360 for all round.
   */
  double fieldOfView(int sensor);

  /** Returns whether opaque areas hide nothing from a sensor. */
  boolean seesOverLand(int sensor);

  /**
   * Returns the ring round what one of the scenario's sensors sees out to some range; empty if it
   * has no field of view, and no opaque area is near that could hide anything from it.
   */
  List<Point> viewshed(int sensor, double hours, double km);
}
