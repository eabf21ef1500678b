package transit.engine.chart;

import transit.api.Point;
import transit.engine.surface.Ellipsoid;
import transit.support.geometry.Angles;

/**
 * A gnomonic chart of the ellipsoid: the projection on to the tangent plane at a centre, from the
 * point (the eye) where the centre's normal meets the polar axis. Straight lines are plane sections
 * through the eye, so meridians are exactly straight and other geodesics very nearly so. It shows
 * less than a hemisphere. The y axis points north at the centre.
 *
 * <p>Space coordinates here have their origin at the Earth's centre, u in the centre's meridian
 * plane, v to the east and w along the polar axis.
 */
public final class GnomonicChart implements Chart {
  private static final double A = Ellipsoid.EQUATORIAL_RADIUS_KM;
  private static final double E2 = Ellipsoid.ECCENTRICITY_SQUARED;

  /** The ellipsoid is u² + v² + POLAR·w² = A². */
  private static final double POLAR = 1 / (1 - E2);

  /** One circular arc gives the length of a piece this long to 1e-8. */
  private static final double ARC_KM = 600;

  /** Keeps the work bounded near the horizon, where the chart's lengths grow without limit. */
  private static final int MOST_ARCS = 128;

  /** Positions on or beyond the horizon are drawn as if their cosine from the centre were this. */
  private static final double HORIZON_COSINE = 1e-3;

  private final double longitude;
  private final double sine;
  private final double cosine;
  private final double radius;
  private final double eye;

  public GnomonicChart(Point centre) {
    longitude = centre.x();
    sine = Math.sin(Math.toRadians(centre.y()));
    cosine = Math.cos(Math.toRadians(centre.y()));
    radius = Ellipsoid.normalRadiusKm(sine);
    eye = -E2 * radius * sine;
  }

  /** The distance from the eye to the chart. */
  double radiusKm() {
    return radius;
  }

  @Override
  public boolean isFlat() {
    return false;
  }

  @Override
  public Point toChart(Point position) {
    double[] p = new double[3];
    new Ellipsoid().embed(new Point(Angles.near(position.x() - longitude, 0), position.y()), p);
    double up = p[0] * cosine + (p[2] - eye) * sine;
    double north = (p[2] - eye) * cosine - p[0] * sine;
    if (up < HORIZON_COSINE * radius) {
      double direction = Math.atan2(north, p[1]);
      double far = radius / HORIZON_COSINE;
      return new Point(far * Math.cos(direction), far * Math.sin(direction));
    }
    return new Point(radius * p[1] / up, radius * north / up);
  }

  @Override
  public Point toPosition(double x, double y) {
    double t = stretch(x, y);
    double u = t * rayU(y);
    double v = t * x;
    double w = eye + t * rayW(y);
    return new Point(
        Angles.near(longitude + Math.toDegrees(Math.atan2(v, u)), 0),
        Math.toDegrees(Math.atan2(POLAR * w, Math.sqrt(u * u + v * v))));
  }

  @Override
  public double quickLength(double fromX, double fromY, double toX, double toY) {
    double dx = toX - fromX;
    double dy = toY - fromY;
    int arcs = (int) Math.min(MOST_ARCS, 1 + Math.sqrt(dx * dx + dy * dy) / ARC_KM);
    double t = stretch(fromX, fromY);
    double u = t * rayU(fromY);
    double v = t * fromX;
    double w = eye + t * rayW(fromY);
    double length = 0;
    for (int arc = 1; arc <= arcs; arc++) {
      double x = fromX + dx * arc / arcs;
      double y = fromY + dy * arc / arcs;
      t = stretch(x, y);
      double du = t * rayU(y) - u;
      double dv = t * x - v;
      double dw = eye + t * rayW(y) - w;
      length += arcLength(u + du / 2, v + dv / 2, w + dw / 2, du, dv, dw);
      u += du;
      v += dv;
      w += dw;
    }
    return length;
  }

  /** Returns the arc over a chord, from the surface's curvature above the chord's middle. */
  private static double arcLength(double u, double v, double w, double du, double dv, double dw) {
    double chord2 = du * du + dv * dv + dw * dw;
    if (chord2 == 0) {
      return 0;
    }
    double level2 = u * u + v * v;
    double normal2 = (level2 + POLAR * POLAR * w * w) * A * A / (level2 + POLAR * w * w);
    double bend = du * du + dv * dv + POLAR * dw * dw;
    double angle2 = bend * bend / (chord2 * normal2);
    // The series of 2·asin(angle / 2) / angle.
    return Math.sqrt(chord2) * (1 + angle2 * (1.0 / 24 + angle2 * (3.0 / 640 + angle2 * 5 / 7168)));
  }

  @Override
  public void metric(double x, double y, double[] tensor) {
    double t = stretch(x, y);
    double u = rayU(y);
    double w = rayW(y);
    // A step on the chart moves the ray; sliding along the ray brings it back to the surface.
    double normalW = POLAR * (eye / t + w);
    double along = u * u + x * x + normalW * w;
    double slideX = x / along;
    double slideY = (normalW * cosine - u * sine) / along;
    double ray2 = radius * radius + x * x + y * y;
    tensor[0] = t * t * (1 - 2 * slideX * x + slideX * slideX * ray2);
    tensor[1] = t * t * (slideX * slideY * ray2 - slideX * y - slideY * x);
    tensor[2] = t * t * (1 - 2 * slideY * y + slideY * slideY * ray2);
  }

  /**
   * Returns a factor by which no step's true length shrinks, from the middle of a box to anywhere
   * in it. On a sphere the logarithm of that length changes by at most min(3ρ/R, 1.5) / R for each
   * km, at a distance ρ from the centre; the flattening adds a few times e².
   */
  public double leastScale(double minX, double minY, double maxX, double maxY) {
    double farX = Math.max(-minX, maxX);
    double farY = Math.max(-minY, maxY);
    double far = Math.sqrt(farX * farX + farY * farY) / radius;
    double rate = (Math.min(3 * far, 1.5) + 4 * E2) / radius;
    double width = maxX - minX;
    double height = maxY - minY;
    return Math.exp(-rate * Math.sqrt(width * width + height * height) / 2);
  }

  /**
   * Returns the most that a geodesic strays on the chart from the straight line between its ends.
   * At an angle θ from the centre, the normal misses the eye by at most e²·R·θ, which bends a plane
   * section by e²·θ / R; a curve of length L so bent strays by an eighth of that times L².
   */
  public double stray(double fromX, double fromY, double toX, double toY) {
    double tangent2 =
        Math.max(fromX * fromX + fromY * fromY, toX * toX + toY * toY) / (radius * radius);
    double length2 = (toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY);
    double bend = E2 * Math.sqrt(tangent2) / Ellipsoid.LEAST_RADIUS_KM;
    // A seventh, not an eighth, covers the terms of higher order.
    return (1 + tangent2) * bend * length2 / 7;
  }

  private double rayU(double y) {
    return radius * cosine - y * sine;
  }

  private double rayW(double y) {
    return radius * sine + y * cosine;
  }

  /** Returns the multiple of the ray from the eye to a chart point that reaches the surface. */
  private double stretch(double x, double y) {
    double u = rayU(y);
    double w = rayW(y);
    double square = u * u + x * x + POLAR * w * w;
    double half = POLAR * eye * w;
    return (Math.sqrt(half * half + square * (A * A - POLAR * eye * eye)) - half) / square;
  }
}
