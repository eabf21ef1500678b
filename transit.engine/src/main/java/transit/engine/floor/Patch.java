package transit.engine.floor;

import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.engine.chart.Chart;
import transit.engine.freespace.Geography;
import transit.engine.surface.Box;
import transit.engine.surface.Surface;

/**
 * Where a box of the chart lies in the space of {@link Surface#embed}: within {@code slackKm} of
 * the parallelogram centre + s·east + t·north, for s and t from -1 to 1, and within {@code
 * radiusKm} of the centre. Not thread-safe.
 */
final class Patch {
  /**
   * Bounds the second derivatives of the way from the chart to the Earth, per km. A central
   * projection's are at most 1.16 over the Earth's radius; this is twice that.
   */
  static final double MOST_BENDING = 2.32 / 6335;

  /** Covers the error of the way from the chart to the Earth and back. */
  static final double PROJECTION_ERROR_KM = 1e-8;

  /** Covers the rounding of a position, relative to its coordinates. */
  private static final double ROUNDING = 1e-14;

  /**
   * The low bits of a radius that are rounded up, so that patches of nearly one size share lines.
   */
  private static final long FINE_BITS = (1L << 47) - 1;

  final Box box;
  final Vector centre;
  final Vector east;
  final Vector north;
  final double slackKm;
  final double radiusKm;
  private final Chart chart;
  private final Surface surface;
  private @Nullable PatchCompass compass;
  private Patch[] parts = {};

  Patch(Box box, Chart chart, Surface surface) {
    this.box = box;
    this.chart = chart;
    this.surface = surface;
    double halfWidth = 0.5 * box.width();
    double halfHeight = 0.5 * box.height();
    double x = box.minX() + halfWidth;
    double y = box.minY() + halfHeight;
    double squared = halfWidth * halfWidth + halfHeight * halfHeight;
    if (chart.isFlat()) {
      centre = new Vector(x, y, 0);
      east = new Vector(halfWidth, 0, 0);
      north = new Vector(0, halfHeight, 0);
      slackKm = ROUNDING * (Math.abs(x) + Math.abs(y) + halfWidth + halfHeight);
      radiusKm = Math.sqrt(squared) + slackKm;
    } else {
      centre = Vector.at(chart.toPosition(x, y), surface);
      east = Vector.at(chart.toPosition(x + halfWidth, y), surface).minus(centre);
      north = Vector.at(chart.toPosition(x, y + halfHeight), surface).minus(centre);
      slackKm = MOST_BENDING * squared + PROJECTION_ERROR_KM;
      radiusKm =
          Math.sqrt(east.dot(east) + north.dot(north) + 2 * Math.abs(east.dot(north))) + slackKm;
    }
  }

  static Patch wholeChart(Geography geography) {
    return new Patch(Box.of(geography.space().bounds()), geography.chart(), geography.surface());
  }

  /** Returns a radius that is above 0, and no more than 3% above the one given. */
  static double roundedUp(double radiusKm) {
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(Math.max(radiusKm, 1e-12)) | FINE_BITS) + 1);
  }

  PatchCompass compass() {
    if (compass == null) {
      compass = new PatchCompass(this, chart, surface);
    }
    return compass;
  }

  /** Returns equal parts, so many along each side, by rows from the south-west. */
  Patch[] parts(int across) {
    if (parts.length != across * across) {
      parts = new Patch[across * across];
      double width = box.width() / across;
      double height = box.height() / across;
      double rounding = ROUNDING * box.magnitude();
      for (int part = 0; part < parts.length; part++) {
        int row = part / across;
        double x = box.minX() + (part % across) * width;
        double y = box.minY() + row * height;
        parts[part] =
            new Patch(
                new Box(x, y, x + width, y + height).grown(rounding, rounding), chart, surface);
      }
    }
    return parts;
  }

  /** A point or a step, in km. */
  record Vector(double x, double y, double z) {
    static Vector at(Point position, Surface surface) {
      double[] xyz = new double[3];
      surface.embed(position, xyz);
      return new Vector(xyz[0], xyz[1], xyz[2]);
    }

    Vector minus(Vector other) {
      return new Vector(x - other.x, y - other.y, z - other.z);
    }

    double dot(Vector other) {
      return x * other.x + y * other.y + z * other.z;
    }

    double distance(Vector other) {
      Vector step = minus(other);
      return Math.sqrt(step.dot(step));
    }
  }
}
