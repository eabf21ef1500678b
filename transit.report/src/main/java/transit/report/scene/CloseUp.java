package transit.report.scene;

import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * The place where a route passes its costliest sensor, if that sensor's field is too small to see.
 *
 * @param hours from the start to the closest approach
 * @param speed the index of the speed at which it passes
 */
public record CloseUp(MappedSensor sensor, Envelope view, double hours, int speed) {
  /** A field whose radius is a smaller part of the view is mostly hidden by the sensor's symbol. */
  private static final double TOO_SMALL = 0.025;

  /** A close-up is of use only if the route comes within this many of those radii. */
  private static final double NEAR_MISS = 12;

  /** Returns the close-up that a plan of a scene needs, if any. */
  public static Optional<CloseUp> of(Scene scene, MappedPlan plan) {
    if (plan.shares().isEmpty()) {
      return Optional.empty();
    }
    MappedExposure.Share share = plan.shares().get(0);
    double radius = scene.field().orElseThrow().visibleKm(share.sensor(), share.speed());
    if (radius >= TOO_SMALL * scene.view().maxExtent() || share.closestKm() >= NEAR_MISS * radius) {
      return Optional.empty();
    }
    Envelope view = new Envelope(LineSegment.midPoint(share.closest(), share.sensor().at()));
    view.expandBy(Math.max(4 * radius, 2 * share.closestKm()));
    return Optional.of(new CloseUp(share.sensor(), view, share.closestTime(), share.speed()));
  }
}
