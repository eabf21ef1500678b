package transit.report.scene;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import net.sf.geographiclib.Constants;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.api.Point;
import transit.support.geodesy.GeodesicArc;

/**
 * The oblique stereographic projection of WGS 84, through a conformal sphere. It keeps a sensor's
 * reach round, and has no seam at the antimeridian or at a pole. The page's script repeats it.
 */
final class Stereographic implements MapProjection {
  private static final double ECCENTRICITY_SQUARED = Constants.WGS84_f * (2 - Constants.WGS84_f);

  /** A geodesic this long bends by a metre or so on the map. */
  private static final double LEG_STEP_KM = 20;

  /** The same for an edge, to some tens of metres. */
  private static final double EDGE_STEP_DEGREES = 0.25;

  /** Each round gains two digits of latitude. */
  private static final int INVERSE_ROUNDS = 4;

  private static final int WINDOW_SAMPLES = 32;

  private final Point centre;
  private final double sinCentre;
  private final double cosCentre;
  private final double diameterKm;

  Stereographic(Point centre) {
    this.centre = centre;
    double latitude = toRadians(centre.y());
    sinCentre = sin(latitude - flattening(latitude));
    cosCentre = cos(latitude - flattening(latitude));
    double sinSquared = sin(latitude) * sin(latitude);
    diameterKm = 2e-3 * Constants.WGS84_a * (1 - ECCENTRICITY_SQUARED / 2 * sinSquared);
  }

  /** Returns a latitude less its conformal latitude, to first order. */
  private static double flattening(double latitude) {
    return ECCENTRICITY_SQUARED / 2 * sin(2 * latitude);
  }

  @Override
  public Point centre() {
    return centre;
  }

  @Override
  public Coordinate toMap(Point position) {
    double latitude = toRadians(position.y()) - flattening(toRadians(position.y()));
    double longitude = toRadians(position.x() - centre.x());
    double towards = cos(latitude) * cos(longitude);
    // The antipode itself lies at infinity.
    double k = diameterKm / Math.max(1e-9, 1 + sinCentre * sin(latitude) + cosCentre * towards);
    return new Coordinate(
        k * cos(latitude) * sin(longitude), k * (cosCentre * sin(latitude) - sinCentre * towards));
  }

  @Override
  public Point toPosition(double x, double y) {
    double east = 2 * x / diameterKm;
    double north = 2 * y / diameterKm;
    double up = 2 - scale(x, y);
    double towards = cosCentre * up - sinCentre * north;
    double conformal = Math.atan2(sinCentre * up + cosCentre * north, Math.hypot(east, towards));
    double latitude = conformal;
    for (int round = 0; round < INVERSE_ROUNDS; round++) {
      latitude = conformal + flattening(latitude);
    }
    return new Point(centre.x() + toDegrees(Math.atan2(east, towards)), toDegrees(latitude));
  }

  @Override
  public double scale(double x, double y) {
    return 1 + (x * x + y * y) / (diameterKm * diameterKm);
  }

  @Override
  public double north(Point position) {
    Coordinate here = toMap(position);
    Coordinate ahead = toMap(new Point(position.x(), position.y() + 1e-5));
    return toDegrees(Math.atan2(ahead.x - here.x, ahead.y - here.y));
  }

  @Override
  public Coordinate[] leg(Point from, Point to) {
    GeodesicArc arc = new GeodesicArc(from, to);
    int steps = 1 + (int) (arc.lengthKm() / LEG_STEP_KM);
    Coordinate[] points = new Coordinate[steps + 1];
    for (int i = 0; i <= steps; i++) {
      points[i] = toMap(arc.at((double) i / steps));
    }
    return points;
  }

  @Override
  public Coordinate[] edge(Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    int steps = 1 + (int) (Math.hypot(dx, dy) / EDGE_STEP_DEGREES);
    Coordinate[] points = new Coordinate[steps + 1];
    for (int i = 0; i <= steps; i++) {
      points[i] = toMap(new Point(from.x() + dx * i / steps, from.y() + dy * i / steps));
    }
    return points;
  }

  @Override
  public Envelope window(Envelope box) {
    Envelope window = new Envelope();
    for (int i = 0; i <= WINDOW_SAMPLES; i++) {
      for (int j = 0; j <= WINDOW_SAMPLES; j++) {
        Point position =
            toPosition(
                box.getMinX() + box.getWidth() * i / WINDOW_SAMPLES,
                box.getMinY() + box.getHeight() * j / WINDOW_SAMPLES);
        window.expandToInclude(position.x(), position.y());
      }
    }
    window.expandBy(window.getWidth() / WINDOW_SAMPLES, window.getHeight() / WINDOW_SAMPLES);
    for (int pole : new int[] {-90, 90}) {
      if (box.contains(toMap(new Point(0, pole)))) {
        window.expandToInclude(centre.x() - 180, pole);
        window.expandToInclude(centre.x() + 180, pole);
      }
    }
    return window.intersection(new Envelope(centre.x() - 180, centre.x() + 180, -90, 90));
  }
}
