package transit.api.problem;

import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import transit.api.Feature;
import transit.api.Point;
import transit.api.Scenario;

/**
 * A scenario as providers see it: on a flat chart, in km, where a leg is a straight line. For a
 * planar scenario the chart is the plane itself. Thread-safe.
 */
@ProviderType
public interface Problem {
  /** The scenario, for its limits. Its positions are not on the chart. */
  Scenario scenario();

  /** The start, on the chart. */
  Point start();

  /** The goal, on the chart. */
  Point goal();

  /**
   * The speeds under way in km/h, rising, so without 0. Everywhere else a speed is an index into
   * these.
   */
  double[] speeds();

  /** What this problem needs of a provider. */
  Set<Feature> features();

  /** Where a route may go. */
  Space space();

  /** How likely detection is there. */
  Field field();

  /**
   * What a leg costs. The default derives it from the speeds, the space and the field, in still
   * water.
   */
  default LegCosts legCosts() {
    return new DefaultLegCosts(this);
  }

  /** Returns the same problem with another {@link Field#shadowRampKm}, which is more than 0. */
  default Problem withShadowRamp(double km) {
    return this;
  }
}
