package transit.engine.floor;

import transit.api.Point;
import transit.api.Region;
import transit.engine.chart.Chart;
import transit.engine.floor.Patch.Vector;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.engine.surface.Surface;

/**
 * Where a patch lies in the scenario's coordinates, and how the chart's directions lie to true ones
 * there. Immutable.
 *
 * <p>A short step d on the chart is the true step M·d, east and north, and M stays within {@code
 * error} of its value at the centre. As complex numbers M·d = a·d + b·d̄: a turn and a scaling, and
 * a distortion.
 */
final class PatchCompass {
  /** The least radius of curvature on WGS 84, rounded down. */
  private static final double TIGHTEST_RADIUS_KM = 6335;

  /** Directions are told only on patches of up to this radius, where arcs are nearly chords. */
  private static final double LARGEST_RADIUS_KM = 2000;

  private static final double ARC_PER_CHORD = 1.005;

  /** Up to this range the geodesics from a point are still spreading. */
  private static final double SPREADING_KM = 9000;

  /** The step of the differences that give M. */
  private static final double STEP_KM = 0.01;

  /** The position of the patch's centre. */
  final Point middle;

  /** Holds the patch, in the scenario's coordinates. */
  final Region region;

  /** No point of the patch is farther than this from the middle, over the surface. */
  final double radiusKm;

  private final boolean flat;

  /** M by rows. */
  private final double[] matrix = {1, 0, 0, 1};

  private final double error;
  private final double scale;
  private final double distortion;

  /** The most radians by which the local east, north and up turn over the patch. */
  private final double frameTurn;

  PatchCompass(Patch patch, Chart chart, Surface surface) {
    Box box = patch.box;
    double x = box.minX() + 0.5 * box.width();
    double y = box.minY() + 0.5 * box.height();
    middle = chart.toPosition(x, y);
    flat = chart.isFlat();
    if (flat) {
      region = box.toRegion();
      radiusKm = patch.radiusKm;
      frameTurn = 0;
    } else {
      boolean small = patch.radiusKm <= LARGEST_RADIUS_KM;
      radiusKm = (small ? ARC_PER_CHORD : 2) * patch.radiusKm;
      Box around =
          Ellipsoid.grow(new Box(middle.x(), middle.y(), middle.x(), middle.y()), radiusKm);
      region = around.toRegion();
      double latitude = Math.min(90, Math.max(-around.minY(), around.maxY()));
      frameTurn =
          small ? radiusKm / (TIGHTEST_RADIUS_KM * Math.cos(Math.toRadians(latitude))) : Math.PI;
      measure(0, Vector.at(chart.toPosition(x + STEP_KM, y), surface).minus(patch.centre));
      measure(1, Vector.at(chart.toPosition(x, y + STEP_KM), surface).minus(patch.centre));
    }
    scale = flat ? 1 : 0.5 * Math.hypot(matrix[0] + matrix[3], matrix[2] - matrix[1]);
    distortion = flat ? 0 : 0.5 * Math.hypot(matrix[0] - matrix[3], matrix[2] + matrix[1]);
    error =
        flat
            ? 0
            : Patch.MOST_BENDING * (0.5 * Math.hypot(box.width(), box.height()) + STEP_KM)
                + 4 * Patch.PROJECTION_ERROR_KM / STEP_KM
                + (scale + distortion) * frameTurn;
  }

  /** Returns the degrees to add to a course on the chart to get the true one. */
  double northOffset() {
    return flat ? 0 : -Math.toDegrees(Math.atan2(matrix[2] - matrix[1], matrix[0] + matrix[3]));
  }

  /**
   * Returns the most degrees by which an aspect is out, beyond the {@link #bearingSpread}, if it is
   * taken from the middle's direction to the sensor and a course with the {@link #northOffset}.
   */
  double courseSpread() {
    double sine = (distortion + error) / scale;
    return sine < 1 ? Math.min(180, Math.toDegrees(Math.asin(sine) + frameTurn)) : 180;
  }

  /**
   * Returns the most degrees by which the line to a sensor turns, at either end, as the vessel
   * moves so far from a point at some range. It turns by at most the distance moved over the
   * geodesic's reduced length.
   */
  double bearingSpread(double rangeKm, double movedKm) {
    double nearKm = rangeKm - movedKm;
    if (nearKm <= 0 || (!flat && rangeKm + movedKm > SPREADING_KM)) {
      return 180;
    }
    double reducedKm = flat ? nearKm : TIGHTEST_RADIUS_KM * Math.sin(nearKm / TIGHTEST_RADIUS_KM);
    return Math.min(180, Math.toDegrees(movedKm / reducedKm));
  }

  /**
   * Writes x, y and the radius of a disc that holds, on the chart and anywhere in the patch, every
   * true velocity in a disc.
   */
  void toChart(double east, double north, double radius, double[] out, int at) {
    double determinant = matrix[0] * matrix[3] - matrix[1] * matrix[2];
    double leastScale = scale - distortion - error;
    boolean known = leastScale > 0;
    out[at] = known ? (matrix[3] * east - matrix[1] * north) / determinant : 0;
    out[at + 1] = known ? (matrix[0] * north - matrix[2] * east) / determinant : 0;
    double speed = Math.sqrt(out[at] * out[at] + out[at + 1] * out[at + 1]);
    out[at + 2] = known ? (radius + error * speed) / leastScale : Double.POSITIVE_INFINITY;
  }

  /** Fills a column of M from the step in space that a step along an axis of the chart makes. */
  private void measure(int axis, Vector step) {
    double longitude = Math.toRadians(middle.x());
    double latitude = Math.toRadians(middle.y());
    double outward = step.x() * Math.cos(longitude) + step.y() * Math.sin(longitude);
    matrix[axis] = (step.y() * Math.cos(longitude) - step.x() * Math.sin(longitude)) / STEP_KM;
    matrix[2 + axis] = (step.z() * Math.cos(latitude) - outward * Math.sin(latitude)) / STEP_KM;
  }
}
