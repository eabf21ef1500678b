package transit.placement.sites;

import transit.api.Point;
import transit.api.Sensor;
import transit.api.problem.Space;
import transit.support.geometry.Angles;

/**
 * A place for a sensor, and the way that it looks there.
 *
 * @param at the position in the scenario's coordinates
 * @param onChart the same on the problem's chart
 * @param facing compass degrees; of no account to a model that looks all round
 * @param name its name in a list of sites, or an empty string
 */
public record Site(Point at, Point onChart, double facing, String name) {
  /** Returns the unnamed site at a point of the chart. */
  public static Site of(Point onChart, double facing, Space space) {
    return new Site(space.toPosition(onChart), onChart, Angles.compass(facing), "");
  }

  /** Returns the site of a sensor. */
  public static Site of(Sensor sensor, Space space) {
    return new Site(
        sensor.at(), space.toChart(sensor.at()), sensor.facing().orElse(0), sensor.name());
  }

  public Site facing(double degrees) {
    return new Site(at, onChart, Angles.compass(degrees), name);
  }
}
