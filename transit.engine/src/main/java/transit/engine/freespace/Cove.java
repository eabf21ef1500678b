package transit.engine.freespace;

import java.util.List;
import transit.api.Point;
import transit.engine.surface.Box;
import transit.engine.surface.Ellipsoid;
import transit.support.geometry.Segment;

/**
 * The water between a run of a ring's edges, its shore, and the chord that joins the run's ends,
 * its mouth. The land is on the shore's left. Immutable.
 *
 * <p>A cove is small, so it is measured on a flat map of its own, in km along the mouth and inland
 * from it.
 */
final class Cove {
  /** A cove has no flat map if lengths on it would be wrong by more than this share. */
  private static final double MOST_DISTORTION = 0.05;

  private final double[] ring;
  private final int first;
  private final int last;
  private final double marginKm;
  private final boolean geographic;
  private final double kmPerX;
  private final double kmPerY;
  private final double mouthKm;
  private final double eastward;
  private final double northward;
  private final Box box;

  /** Takes a ring as x and y by turns. The last vertex may be one past its end, for the first. */
  Cove(double[] ring, int first, int last, double marginKm, boolean geographic) {
    this.ring = ring;
    this.first = first;
    this.last = last;
    this.marginKm = marginKm;
    this.geographic = geographic;
    kmPerX = geographic ? Ellipsoid.kmPerDegreeEast(y(first)) : 1;
    kmPerY = geographic ? Ellipsoid.kmPerDegreeNorth(y(first)) : 1;
    double east = (x(last) - x(first)) * kmPerX;
    double north = (y(last) - y(first)) * kmPerY;
    mouthKm = Math.sqrt(east * east + north * north);
    eastward = east / mouthKm;
    northward = north / mouthKm;
    double minX = x(first);
    double minY = y(first);
    double maxX = minX;
    double maxY = minY;
    for (int vertex = first + 1; vertex <= last; vertex++) {
      minX = Math.min(minX, x(vertex));
      minY = Math.min(minY, y(vertex));
      maxX = Math.max(maxX, x(vertex));
      maxY = Math.max(maxY, y(vertex));
    }
    box = new Box(minX, minY, maxX, maxY);
  }

  double mouthKm() {
    return mouthKm;
  }

  /** The greater side of the box round it. */
  double sizeKm() {
    return Math.max(box.width() * kmPerX, box.height() * kmPerY);
  }

  /** Returns a box that holds all within a distance of it, its margin included. */
  Box within(double km) {
    double reach = marginKm + km;
    return geographic ? Ellipsoid.grow(box, reach) : box.grown(reach, reach);
  }

  /** Returns whether the flat map is good for the cove and all within a distance of it. */
  boolean isFlatWithin(double km) {
    return mouthKm > 0 && distortion(km) <= MOST_DISTORTION;
  }

  /**
   * Returns whether the shore keeps to the land's side of the mouth, so that the two enclose water.
   */
  boolean isBehindMouth() {
    for (int vertex = first + 1; vertex < last; vertex++) {
      if (Segment.side(x(first), y(first), x(last), y(last), x(vertex), y(vertex)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns a box round the approach: the rectangle that the mouth sweeps so far out to sea. */
  Box approach(double outKm) {
    double outX = outKm * northward / kmPerX;
    double outY = -outKm * eastward / kmPerY;
    return Box.around(
            List.of(
                new Point(x(first), y(first)),
                new Point(x(last), y(last)),
                new Point(x(first) + outX, y(first) + outY),
                new Point(x(last) + outX, y(last) + outY)))
        .grown(JtsAreas.PLUG, JtsAreas.PLUG);
  }

  /** Returns whether an edge meets the approach, or all but touches it. */
  boolean isInApproach(double[] edges, int at, double outKm) {
    double touchKm = JtsAreas.PLUG * kmPerY;
    return EdgeTree.edgeMeetsBox(
        along(edges[at], edges[at + 1]),
        inland(edges[at], edges[at + 1]),
        along(edges[at + 2], edges[at + 3]),
        inland(edges[at + 2], edges[at + 3]),
        -touchKm,
        -outKm,
        mouthKm + touchKm,
        touchKm);
  }

  /**
   * Returns whether a circle may hold water that is legal, but is not once the cove is filled in.
   * Such water lies in the cove or within the margin in front of its mouth, and is clear of the
   * shore's margin.
   */
  boolean mayHoldWater(double x, double y, double radiusKm) {
    double nearKm = 2 * (marginKm + radiusKm);
    if (!isFlatWithin(nearKm)) {
      return true;
    }
    double doubtKm =
        radiusKm + JtsAreas.PLUG * kmPerY + distortion(nearKm) * (marginKm + radiusKm + sizeKm());
    double along = along(x, y);
    double inland = inland(x, y);
    double shoreKm = Double.POSITIVE_INFINITY;
    boolean inside = false;
    double fromAlong = 0;
    double fromInland = 0;
    for (int vertex = first + 1; vertex <= last; vertex++) {
      double toAlong = along(x(vertex), y(vertex));
      double toInland = inland(x(vertex), y(vertex));
      shoreKm =
          Math.min(
              shoreKm, Segment.distance(fromAlong, fromInland, toAlong, toInland, along, inland));
      // Counts the crossings of a ray that runs straight inland.
      if ((fromAlong > along) != (toAlong > along)) {
        inside ^=
            fromInland + (along - fromAlong) / (toAlong - fromAlong) * (toInland - fromInland)
                > inland;
      }
      fromAlong = toAlong;
      fromInland = toInland;
    }
    boolean inFront =
        along >= -doubtKm
            && along <= mouthKm + doubtKm
            && inland <= doubtKm
            && inland >= -marginKm - doubtKm;
    return shoreKm + doubtKm >= marginKm
        && (inFront || shoreKm <= doubtKm || (inside && inland > 0));
  }

  /**
   * The most by which a length on the flat map is wrong, as a share, within a distance of the cove.
   * For each radian of latitude, the scale east changes by its tangent, and both scales by under
   * 0.02 for the flattening; twice that covers the terms of higher order.
   */
  private double distortion(double km) {
    if (!geographic) {
      return 0;
    }
    double tangent = Math.abs(Math.tan(Math.toRadians(y(first))));
    return 2 * (tangent + 0.02) * (sizeKm() + km) / Ellipsoid.LEAST_RADIUS_KM;
  }

  private double along(double x, double y) {
    return (x - x(first)) * kmPerX * eastward + (y - y(first)) * kmPerY * northward;
  }

  private double inland(double x, double y) {
    return (y - y(first)) * kmPerY * eastward - (x - x(first)) * kmPerX * northward;
  }

  private double x(int vertex) {
    return ring[2 * vertex == ring.length ? 0 : 2 * vertex];
  }

  private double y(int vertex) {
    return ring[2 * vertex == ring.length ? 1 : 2 * vertex + 1];
  }
}
