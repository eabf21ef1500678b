package transit.formats.geo;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * A projection about its central meridian, between radians and metres. Its forward formula defines
 * it. The inverse is Newton's method on that, so a point is never put where it does not map back.
 *
 * @param forward from a longitude and a latitude to the map
 * @param guess from the map to where Newton's method starts
 */
record ProjectionFormula(
    UnaryOperator<ProjCoordinate> forward, UnaryOperator<ProjCoordinate> guess) {
  private static final double SETTLED_METRES = 1e-3;
  private static final int MOST_STEPS = 40;

  /** The step of the differences: about 60 cm. */
  private static final double STEP_RADIANS = 1e-7;

  /** No step is longer, since the first may start far from the point. */
  private static final double LONGEST_RADIANS = 0.3;

  /** Returns the longitude and the latitude of a point, unless it is off the map. */
  Optional<ProjCoordinate> inverse(double x, double y) {
    ProjCoordinate start = guess.apply(new ProjCoordinate(x, y));
    double lon = start.x;
    double lat = start.y;
    for (int step = 0; step < MOST_STEPS && Double.isFinite(lon + lat); step++) {
      lat = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, lat));
      ProjCoordinate at = forward.apply(new ProjCoordinate(lon, lat));
      double missX = x - at.x;
      double missY = y - at.y;
      if (missX * missX + missY * missY < SETTLED_METRES * SETTLED_METRES) {
        return Optional.of(new ProjCoordinate(lon, lat));
      }
      double up = Math.copySign(STEP_RADIANS, -lat);
      ProjCoordinate east = forward.apply(new ProjCoordinate(lon + STEP_RADIANS, lat));
      ProjCoordinate north = forward.apply(new ProjCoordinate(lon, lat + up));
      double area = (east.x - at.x) * (north.y - at.y) - (north.x - at.x) * (east.y - at.y);
      double byLon = STEP_RADIANS * (missX * (north.y - at.y) - missY * (north.x - at.x)) / area;
      double byLat = up * (missY * (east.x - at.x) - missX * (east.y - at.y)) / area;
      double share = Math.min(1, LONGEST_RADIANS / Math.hypot(byLon, byLat));
      lon += share * byLon;
      lat += share * byLat;
    }
    return Optional.empty();
  }
}
