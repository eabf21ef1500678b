package transit.formats.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import net.sf.geographiclib.Constants;
import transit.api.Point;
import transit.support.geodesy.GeodesicArc;
import transit.support.geometry.Angles;

/** A way in which another program joins two positions, where a plan means the geodesic. */
enum Join {
  /** At a constant course, as chart plotters do: straight on Mercator's chart. */
  RHUMB_LINE {
    @Override
    double latitude(double from, double to, double share) {
      return fromIsometric(isometric(from) + share * (isometric(to) - isometric(from)));
    }
  },
  /** Straight in longitude and latitude, as RFC 7946 has it. */
  MAP_LINE {
    @Override
    double latitude(double from, double to, double share) {
      return from + share * (to - from);
    }
  };

  /** Lines this close are the same; the planner keeps farther than this from every area. */
  static final double SAME_KM = 1e-5;

  /** Ends the halving of a leg that runs over a pole, where no other line follows it. */
  private static final int MOST_HALVINGS = 24;

  private static final double ECCENTRICITY = Math.sqrt(Constants.WGS84_f * (2 - Constants.WGS84_f));

  /** Each round gains a factor of e², so these reach full precision. */
  private static final int LATITUDE_ROUNDS = 8;

  abstract double latitude(double from, double to, double share);

  /** Returns the position a share of the way along this line between a geodesic's ends. */
  Point at(GeodesicArc arc, double share) {
    Point from = arc.from();
    Point to = arc.to();
    return new Point(
        Angles.signed(from.x() + share * Angles.signed(to.x() - from.x())),
        latitude(from.y(), to.y(), share));
  }

  /** Returns about the most that this line parts from a geodesic. */
  double gapKm(GeodesicArc arc) {
    // Across the equator the two meet in the middle and part on either side.
    double gap = 0;
    for (int quarter = 1; quarter < 4; quarter++) {
      gap = Math.max(gap, arc.offsetKm(at(arc, quarter / 4.0)));
    }
    return gap;
  }

  /**
   * Returns positions on this line, after its first, such that geodesics between them follow it.
   */
  List<Point> follow(GeodesicArc arc, double withinKm) {
    int pieces = (int) Math.ceil(Math.sqrt(gapKm(arc) / withinKm));
    List<Point> positions = new ArrayList<>();
    for (int piece = 1; piece < pieces; piece++) {
      positions.add(at(arc, (double) piece / pieces));
    }
    positions.add(arc.to());
    return positions;
  }

  /**
   * Returns the shares of a geodesic at which to add points, so that joining them in this way stays
   * within a distance of it and is legal wherever the geodesic is.
   */
  List<Double> shares(GeodesicArc arc, double withinKm, BiPredicate<Point, Point> legal) {
    List<Double> shares = new ArrayList<>();
    halve(arc, 0, 1, piece -> needsHalving(piece, withinKm, legal), shares);
    return shares;
  }

  private static void halve(
      GeodesicArc arc, double from, double to, Predicate<GeodesicArc> needed, List<Double> shares) {
    if (to - from > Math.scalb(1.0, -MOST_HALVINGS)
        && needed.test(new GeodesicArc(arc.at(from), arc.at(to)))) {
      double middle = (from + to) / 2;
      halve(arc, from, middle, needed, shares);
      shares.add(middle);
      halve(arc, middle, to, needed, shares);
    }
  }

  private boolean needsHalving(GeodesicArc arc, double withinKm, BiPredicate<Point, Point> legal) {
    double gap = gapKm(arc);
    return gap > withinKm
        || (gap > SAME_KM && legal.test(arc.from(), arc.to()) && !isLegal(arc, legal));
  }

  private boolean isLegal(GeodesicArc arc, BiPredicate<Point, Point> legal) {
    Point from = arc.from();
    for (Point to : follow(arc, SAME_KM)) {
      if (!legal.test(from, to)) {
        return false;
      }
      from = to;
    }
    return true;
  }

  private static double isometric(double degrees) {
    double latitude = Math.toRadians(degrees);
    return Math.signum(degrees) * Math.log(Math.tan(Math.PI / 4 + Math.abs(latitude) / 2))
        - flatteningTerm(latitude);
  }

  private static double fromIsometric(double isometric) {
    double latitude = 0;
    for (int round = 0; round < LATITUDE_ROUNDS; round++) {
      latitude = Math.atan(Math.sinh(isometric + flatteningTerm(latitude)));
    }
    return Math.toDegrees(latitude);
  }

  private static double flatteningTerm(double latitude) {
    double sine = ECCENTRICITY * Math.sin(latitude);
    return ECCENTRICITY / 2 * Math.log((1 + sine) / (1 - sine));
  }
}
