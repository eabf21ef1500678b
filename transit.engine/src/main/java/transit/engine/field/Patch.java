package transit.engine.field;

import transit.api.Point;
import transit.engine.chart.Chart;
import transit.engine.surface.Surface;

/**
 * Where a box of the chart lies in the space of {@link Surface#embed}: within {@code slackKm} of
 * the parallelogram centre + s·east + t·north, for s and t from -1 to 1, and within {@code
 * radiusKm} of the centre.
 */
record Patch(Vector centre, Vector east, Vector north, double slackKm, double radiusKm) {
  /**
   * Bounds the second derivatives of the way from the chart to the Earth, per km. A central
   * projection's are at most 1.16 over the Earth's radius; this is twice that.
   */
  private static final double MOST_BENDING = 2.32 / 6335;

  /** Covers the rounding of a position, relative to its coordinates. */
  private static final double ROUNDING = 1e-14;

  /** Covers the error of the way from the chart to the Earth and back. */
  private static final double PROJECTION_ERROR_KM = 1e-8;

  /** Returns the patch of one of some boxes, each given as min x, min y, max x and max y. */
  static Patch of(double[] boxes, int box, Chart chart, Surface surface) {
    double halfWidth = 0.5 * (boxes[4 * box + 2] - boxes[4 * box]);
    double halfHeight = 0.5 * (boxes[4 * box + 3] - boxes[4 * box + 1]);
    double x = boxes[4 * box] + halfWidth;
    double y = boxes[4 * box + 1] + halfHeight;
    double squared = halfWidth * halfWidth + halfHeight * halfHeight;
    if (chart.isFlat()) {
      double slackKm = ROUNDING * (Math.abs(x) + Math.abs(y) + halfWidth + halfHeight);
      return new Patch(
          new Vector(x, y, 0),
          new Vector(halfWidth, 0, 0),
          new Vector(0, halfHeight, 0),
          slackKm,
          Math.sqrt(squared) + slackKm);
    }
    Vector centre = Vector.at(chart.toPosition(x, y), surface);
    Vector east = Vector.at(chart.toPosition(x + halfWidth, y), surface).minus(centre);
    Vector north = Vector.at(chart.toPosition(x, y + halfHeight), surface).minus(centre);
    double slackKm = MOST_BENDING * squared + PROJECTION_ERROR_KM;
    double cornerKm = Math.sqrt(east.dot(east) + north.dot(north) + 2 * Math.abs(east.dot(north)));
    return new Patch(centre, east, north, slackKm, cornerKm + slackKm);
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
