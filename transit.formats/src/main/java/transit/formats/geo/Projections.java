package transit.formats.geo;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;
import transit.support.text.Suggestions;

/**
 * The projections that agree with PROJ, as {@code bench/crs/sweep.py} shows. Most are Proj4J's.
 * Where that is wrong, the formulas are from Snyder, Map Projections: A Working Manual (1987).
 */
final class Projections {
  /** PROJ draws these on a sphere of the ellipsoid's greater radius. */
  private static final Set<String> SPHERICAL =
      Set.of(
          "gnom", "moll", "robin", "gall", "eck1", "eck2", "eck4", "eck5", "eck6", "hammer",
          "aitoff", "goode", "crast", "collg", "kav5", "wag4", "wag5", "qua_aut", "fouc", "hatano",
          "putp4p", "putp5", "putp5p", "weren");

  private static final double RIGHT_ANGLE = Math.PI / 2;

  /** Angles this close, in radians, are the same. */
  private static final double SAME = 1e-9;

  /** The angle of the Krovak projection's cone, which Proj4J has built in. */
  private static final double KROVAK_AZIMUTH = Math.toRadians(30.28813975);

  private final ProjString parameters;
  private final Ellipsoid ellipsoid;
  private final double radius;
  private final double es;

  /** The coefficients of the length of a meridian. */
  private final double[] series;

  Projections(ProjString parameters, Ellipsoid ellipsoid) {
    this.parameters = parameters;
    this.ellipsoid = ellipsoid;
    radius = ellipsoid.getA();
    es = ellipsoid.getEccentricitySquared();
    series = ProjectionMath.enfn(es);
  }

  /** Returns a value of {@code +proj}, or throws {@link IllegalArgumentException}. */
  ProjectionFormula named(String name) {
    return switch (name) {
      case "utm" -> transverseMercator(0, 0.9996);
      case "tmerc", "etmerc" -> transverseMercator(origin(), parameters.scale());
      case "merc" -> of(library(name, 0), cylinderScale());
      case "cea" -> equalAreaCylinder();
      case "webmerc" -> of(onSphere(library("merc", 0)), 1);
      case "ups" -> stereographic(parameters.flag("south") ? -RIGHT_ANGLE : RIGHT_ANGLE, 0.994);
      case "stere" -> stereographic(origin(), parameters.scale());
      case "sterea", "somerc" -> of(library(name, origin()), parameters.scale());
      case "laea", "aeqd", "cass" -> of(library(name, origin()), 1);
      case "lcc" -> lambertConic();
      case "aea" -> of(cone(name, origin(), parameters.angle("lat_2", 0)), 1);
      case "omerc" -> obliqueMercator();
      case "krovak" -> krovak();
      case "nzmg" -> newZealand();
      case "eqc" -> equirectangular();
      case "eqdc" -> equidistantConic();
      case "poly" -> polyconic();
      case "ortho" -> orthographic();
      case "sinu" -> byFormula(0, at -> metres(at.x * parallel(at.y), meridian(at.y)));
      default -> {
        if (!SPHERICAL.contains(name)) {
          throw new IllegalArgumentException(
              "the projection " + Suggestions.quote(name) + " is not supported");
        }
        yield of(onSphere(library(name, name.equals("gnom") ? origin() : 0)), 1);
      }
    };
  }

  private double origin() {
    return parameters.angle("lat_0", 0);
  }

  /** The extended series holds far from the central meridian, but has no form for a sphere. */
  private ProjectionFormula transverseMercator(double origin, double scale) {
    return of(library(es == 0 ? "tmerc" : "etmerc", origin), scale);
  }

  /** Proj4J overlooks the latitude of true scale, which takes the place of a scale factor. */
  private double cylinderScale() {
    double scale = parameters.scale();
    return parameters.has("lat_ts") ? parallel(parameters.angle("lat_ts", 0)) : scale;
  }

  private ProjectionFormula equalAreaCylinder() {
    double scale = cylinderScale();
    ProjectionFormula plain = of(library("cea", 0), 1);
    return byFormula(
        0,
        at -> {
          ProjCoordinate point = plain.forward().apply(at);
          return new ProjCoordinate(point.x * scale, point.y / scale);
        });
  }

  private ProjectionFormula stereographic(double origin, double scale) {
    Projection projection = library("stere", origin);
    if (Math.abs(Math.abs(origin) - RIGHT_ANGLE) > SAME) {
      // Proj4J's equatorial case is wrong, and its oblique one holds a hair from there.
      projection.setProjectionLatitude(Math.abs(origin) < SAME ? SAME : origin);
      return of(projection, scale);
    }
    double trueScale = Math.abs(parameters.angle("lat_ts", RIGHT_ANGLE));
    projection.setTrueScaleLatitude(trueScale);
    if (RIGHT_ANGLE - trueScale > SAME && scale != 1) {
      throw new IllegalArgumentException("it gives both +lat_ts and a scale factor");
    }
    return of(projection, scale);
  }

  private ProjectionFormula lambertConic() {
    double first = parameters.angle("lat_1", 0);
    double second = parameters.angle("lat_2", first);
    double origin = origin();
    if (!parameters.has("lat_2") && Math.abs(origin - first) > SAME) {
      // Versions of PROJ differ on what this means.
      throw new IllegalArgumentException(
          "the projection lcc needs +lat_2, or +lat_0 equal to +lat_1");
    }
    // Proj4J takes a second parallel of 0 as absent.
    return of(cone("lcc", origin, second == 0 ? Double.MIN_NORMAL : second), parameters.scale());
  }

  private Projection cone(String name, double origin, double second) {
    Projection projection = library(name, origin);
    projection.setProjectionLatitude1(firstParallel(second));
    projection.setProjectionLatitude2(second);
    return projection;
  }

  private double firstParallel(double second) {
    double first = parameters.angle("lat_1", 0);
    if (Math.abs(first + second) < SAME) {
      throw new IllegalArgumentException("+lat_1 and +lat_2 give no cone");
    }
    return first;
  }

  private ProjectionFormula obliqueMercator() {
    if (!parameters.has("alpha")) {
      throw new IllegalArgumentException("the projection omerc is supported only with +alpha");
    }
    double azimuth = parameters.angle("alpha", 0);
    double rotation = parameters.angle("gamma", azimuth);
    boolean fromCentre = !parameters.flag("no_uoff") && !parameters.flag("no_off");
    if (fromCentre && Math.abs(azimuth - RIGHT_ANGLE) + Math.abs(rotation - RIGHT_ANGLE) < SAME) {
      return named("somerc");
    }
    if (Math.cos(azimuth) < SAME) {
      throw parameters.invalid("alpha");
    }
    Projection projection = library("omerc", origin());
    projection.setLonC(0);
    projection.setAlpha(azimuth);
    projection.setGamma(rotation);
    // Proj4J misplaces the centre when the azimuth and the rotation differ.
    projection.setNoUoff(true);
    ProjectionFormula natural = of(projection, parameters.scale());
    return fromCentre
        ? from(natural.forward().apply(new ProjCoordinate(0, origin())), natural)
        : natural;
  }

  private ProjectionFormula krovak() {
    if (Math.abs(parameters.angle("alpha", KROVAK_AZIMUTH) - KROVAK_AZIMUTH) > SAME) {
      throw parameters.invalid("alpha");
    }
    if (!parameters.has("lat_0")
        || !parameters.has("lon_0")
        || parameters.number("x_0", 0) != 0
        || parameters.number("y_0", 0) != 0) {
      throw new IllegalArgumentException(
          "the projection krovak needs +lat_0 and +lon_0, and no false origin");
    }
    // Proj4J's inverse may never end.
    ProjectionFormula whole =
        of(
            library("krovak", origin()),
            parameters.positive("k_0", parameters.positive("k", 0.9999)));
    return byFormula(origin(), whole.forward());
  }

  /** Proj4J has this one's origin built in. */
  private ProjectionFormula newZealand() {
    if (Math.abs(origin() - Math.toRadians(-41)) > SAME
        || Math.abs(parameters.angle("lon_0", 0) - Math.toRadians(173)) > SAME
        || parameters.number("x_0", 0) != 2_510_000
        || parameters.number("y_0", 0) != 6_023_150
        || radius != Ellipsoid.INTERNATIONAL.getA()) {
      throw new IllegalArgumentException(
          "the projection nzmg is supported only as EPSG:27200 has it");
    }
    Projection projection = library("nzmg", origin());
    projection.initialize();
    projection.setProjectionLongitude(0);
    ProjectionFormula whole =
        byFormula(origin(), at -> projection.projectRadians(at, new ProjCoordinate()));
    return new ProjectionFormula(
        from(whole.forward().apply(new ProjCoordinate(0, origin())), whole).forward(),
        whole.guess());
  }

  private ProjectionFormula equirectangular() {
    double origin = origin();
    double scale = Math.cos(parameters.angle("lat_ts", 0));
    return new ProjectionFormula(
        at -> metres(scale * at.x, at.y - origin),
        at -> new ProjCoordinate(at.x / radius / scale, at.y / radius + origin));
  }

  private ProjectionFormula equidistantConic() {
    double origin = origin();
    double second = parameters.angle("lat_2", 0);
    double first = firstParallel(second);
    double cone =
        Math.abs(first - second) < SAME
            ? Math.sin(first)
            : (parallel(first) - parallel(second)) / (meridian(second) - meridian(first));
    double apex = parallel(first) / cone + meridian(first);
    double sign = Math.signum(cone);
    return new ProjectionFormula(
        at -> {
          double rho = apex - meridian(at.y);
          return metres(
              rho * Math.sin(cone * at.x), apex - meridian(origin) - rho * Math.cos(cone * at.x));
        },
        at -> {
          double x = sign * at.x / radius;
          double y = sign * (apex - meridian(origin) - at.y / radius);
          return new ProjCoordinate(Math.atan2(x, y) / cone, apex - sign * Math.hypot(x, y));
        });
  }

  private ProjectionFormula polyconic() {
    double origin = origin();
    return byFormula(
        origin,
        at -> {
          double sine = at.y == 0 ? Double.MIN_NORMAL : Math.sin(at.y);
          double rho = parallel(at.y) / sine;
          double half = Math.sin(at.x * sine / 2);
          return metres(
              rho * Math.sin(at.x * sine),
              meridian(at.y) - meridian(origin) + rho * half * half * 2);
        });
  }

  /** The ellipsoidal form is from IOGP Guidance Note 7-2. The far side is off the map. */
  private ProjectionFormula orthographic() {
    double sine = Math.sin(origin());
    double cosine = Math.cos(origin());
    return byFormula(
        origin(),
        at -> {
          boolean seen = sine * Math.sin(at.y) + cosine * Math.cos(at.y) * Math.cos(at.x) >= 0;
          double across = seen ? parallel(at.y) : Double.NaN;
          double up = (1 - es) * height(Math.sin(at.y)) + es * height(sine);
          return metres(across * Math.sin(at.x), up * cosine - across * sine * Math.cos(at.x));
        });
  }

  /** The radius of curvature in the prime vertical, times the sine of the latitude. */
  private double height(double sine) {
    return sine / Math.sqrt(1 - es * sine * sine);
  }

  /** The radius of a parallel, in the ellipsoid's greater radii. */
  private double parallel(double latitude) {
    return ProjectionMath.msfn(Math.sin(latitude), Math.cos(latitude), es);
  }

  /** The distance from the equator, in the ellipsoid's greater radii. */
  private double meridian(double latitude) {
    return ProjectionMath.mlfn(latitude, Math.sin(latitude), Math.cos(latitude), series);
  }

  private ProjCoordinate metres(double x, double y) {
    return new ProjCoordinate(radius * x, radius * y);
  }

  private Projection library(String name, double origin) {
    Projection projection = new Registry().getProjection(name);
    projection.setEllipsoid(ellipsoid);
    projection.setProjectionLatitude(origin);
    projection.setProjectionLongitude(0);
    return projection;
  }

  private Projection onSphere(Projection projection) {
    projection.setEllipsoid(new Ellipsoid("", radius, 0, ""));
    return projection;
  }

  private static ProjectionFormula of(Projection projection, double scale) {
    projection.initialize();
    UnaryOperator<ProjCoordinate> forward =
        at -> {
          ProjCoordinate unit = projection.projectRadians(at, new ProjCoordinate());
          return new ProjCoordinate(scale * unit.x, scale * unit.y);
        };
    return new ProjectionFormula(
        forward,
        at ->
            projection.inverseProjectRadians(
                new ProjCoordinate(at.x / scale, at.y / scale), new ProjCoordinate()));
  }

  private static ProjectionFormula byFormula(double origin, UnaryOperator<ProjCoordinate> forward) {
    return new ProjectionFormula(forward, at -> new ProjCoordinate(0, origin));
  }

  /** Returns a projection with its origin moved to a point of its map. */
  private static ProjectionFormula from(ProjCoordinate origin, ProjectionFormula projection) {
    return new ProjectionFormula(
        at -> {
          ProjCoordinate point = projection.forward().apply(at);
          return new ProjCoordinate(point.x - origin.x, point.y - origin.y);
        },
        at -> projection.guess().apply(new ProjCoordinate(at.x + origin.x, at.y + origin.y)));
  }
}
