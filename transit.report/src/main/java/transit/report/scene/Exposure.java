package transit.report.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import transit.api.detection.DetectionModel;
import transit.api.detection.RangeModel;

/**
 * The probability of detection along a route, and each sensor's share of the exposure.
 *
 * <p>At each moment the probability P is shared in proportion to the sensors' hazards −ln(1 − p),
 * which add as independent chances do. So the shares sum to the whole, and equal sensors share
 * equally.
 */
public final class Exposure {
  /** The fewest samples along a route. */
  private static final int SAMPLES = 800;

  /** A step as a part of the distance to the nearest sensor: near one, the field changes fast. */
  private static final double STEP_BY_RANGE = 0.04;

  /** The shortest step, as a part of the longest. */
  private static final double LEAST_STEP = 1e-4;

  /** Keeps the hazard of a certain detection finite. */
  private static final double MOST_PROBABILITY = 1 - 1e-9;

  /** Detail finer than this part of a chart's width and height is not drawn. */
  private static final double DRAWN_DETAIL = 5e-4;

  private final MapProjection projection;

  private final List<Double> speeds;
  private final double longestStep;
  private final List<Share> shares;
  private final List<Coordinate> curve = new ArrayList<>();

  Exposure(Scene scene, DetectionField field, List<MappedLeg> stretches) {
    projection = scene.projection();
    speeds = scene.speeds();

    longestStep = stretches.stream().mapToDouble(s -> s.leg().distance()).sum() / SAMPLES;
    shares = scene.sites().stream().map(site -> new Share(site, field)).toList();
    for (MappedLeg stretch : stretches) {
      Coordinate[] line = stretch.line();
      double hours = stretch.leg().duration() / (line.length - 1);
      for (int i = 1; i < line.length; i++) {
        sail(line[i - 1], line[i], stretch, stretch.begins() + (i - 1) * hours, hours);
      }
    }
  }

  /** The highest probability on the way. */
  public double peak() {
    return curve.stream().mapToDouble(point -> point.y).max().orElse(0);
  }

  /** The probability (y) against the time in hours (x), with the detail that a chart can show. */
  public Coordinate[] curve() {
    double hours = curve.get(curve.size() - 1).x;
    double stretch = peak() > 0 ? hours / peak() : 1;
    Coordinate[] square =
        curve.stream().map(p -> new Coordinate(p.x, p.y * stretch)).toArray(Coordinate[]::new);
    return Arrays.stream(Lines.simplify(square, DRAWN_DETAIL * hours))
        .map(p -> new Coordinate(p.x, p.y / stretch))
        .toArray(Coordinate[]::new);
  }

  /** The sensors, costliest first, and then nearest first. */
  public List<Share> shares() {
    return shares.stream()
        .sorted(Comparator.comparing(Share::hours).reversed().thenComparing(Share::closestKm))
        .toList();
  }

  /** The exposure that the shares sum to, in hours: the plan's, but for the error of sampling. */
  public double hours() {
    return shares.stream().mapToDouble(Share::hours).sum();
  }

  /** Integrates along a straight piece of a leg by the midpoint rule. */
  private void sail(
      Coordinate from, Coordinate to, MappedLeg stretch, double begins, double hours) {
    List<Share> inReach = new ArrayList<>();
    double scale = projection.scale(from.x, from.y);
    for (Share share : shares) {
      double apart = Distance.pointToSegment(share.site.at(), from, to);
      share.pass(apart / Math.sqrt(scale * share.site.scale()), stretch.speed(), from, to);
      if (apart <= share.reachOnMap) {
        inReach.add(share);
      }
    }
    double length = from.distance(to);
    double heading = Math.toDegrees(Math.atan2(to.x - from.x, to.y - from.y));
    double speed = stretch.leg().speed();
    curve.add(new Coordinate(begins, sample(inReach, from, heading, speed, 0)));
    double done = 0;
    while (done < 1) {
      double part = Math.min(1 - done, step(inReach, along(from, to, done)) / length);
      double middle = done + part / 2;
      double p = sample(inReach, along(from, to, middle), heading, speed, part * hours);
      curve.add(new Coordinate(begins + middle * hours, p));
      done += part;
    }
    curve.add(new Coordinate(begins + hours, sample(inReach, to, heading, speed, 0)));
  }

  private static Coordinate along(Coordinate from, Coordinate to, double part) {
    return new Coordinate(from.x + part * (to.x - from.x), from.y + part * (to.y - from.y));
  }

  private double step(List<Share> inReach, Coordinate at) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Share share : inReach) {
      nearest = Math.min(nearest, share.site.rangeKm(at.x, at.y, 1));
    }
    double step = Math.min(longestStep, STEP_BY_RANGE * nearest);
    return Math.max(step, LEAST_STEP * longestStep);
  }

  /** Returns the probability at a point, and shares out the exposure of some hours spent there. */
  private double sample(
      List<Share> inReach, Coordinate at, double heading, double speed, double hours) {
    double scale = projection.scale(at.x, at.y);
    double[] hazards = new double[inReach.size()];
    double total = 0;
    for (int i = 0; i < hazards.length; i++) {
      double p = probability(inReach.get(i), at, scale, heading, speed);
      hazards[i] = -Math.log1p(-Math.min(p, MOST_PROBABILITY));
      total += hazards[i];
    }
    double any = -Math.expm1(-total);
    for (int i = 0; i < hazards.length && total > 0; i++) {
      inReach.get(i).hours += any * hours * hazards[i] / total;
    }
    return any;
  }

  /** A model knows only the scenario's speeds, so any other is interpolated between them. */
  private double probability(
      Share share, Coordinate at, double scale, double heading, double speed) {
    double km = share.site.rangeKm(at.x, at.y, scale);
    double direction = share.model instanceof RangeModel ? 0 : share.site.direction(at.x, at.y);
    double bearing = (direction - share.site.north() + 720) % 360;
    double aspect = (direction - heading + 720) % 360 - 180;
    int upper = 0;
    while (upper < speeds.size() - 1 && speeds.get(upper) < speed) {
      upper++;
    }
    double fast = speeds.get(upper);
    double p = new Sighting(km, bearing, aspect, fast).by(share.model);
    if (upper == 0 || speed >= fast) {
      return p;
    }
    double slow = speeds.get(upper - 1);
    double quieter = new Sighting(km, bearing, aspect, slow).by(share.model);
    return quieter + (p - quieter) * (speed - slow) / (fast - slow);
  }

  /** What one sensor costs, and how near the route comes to it. */
  public static final class Share {
    private final MappedSensor site;
    private final DetectionModel model;
    private final double reachOnMap;
    private double hours;
    private double closestKm = Double.POSITIVE_INFINITY;
    private Coordinate closest;
    private int speed;

    private Share(MappedSensor site, DetectionField field) {
      this.site = site;
      model = field.model(site.model());
      reachOnMap = field.footprint(site, field.reachKm(site)).getWidth() / 2;
      closest = site.at();
    }

    private void pass(double km, int atSpeed, Coordinate from, Coordinate to) {
      if (km < closestKm) {
        closestKm = km;
        speed = atSpeed;
        closest = new LineSegment(from, to).closestPoint(site.at());
      }
    }

    public MappedSensor site() {
      return site;
    }

    /** Its part of the exposure. */
    public double hours() {
      return hours;
    }

    public double closestKm() {
      return closestKm;
    }

    /** The point of the route that is nearest to it. */
    public Coordinate closest() {
      return closest;
    }

    /** The index of the speed at that point. */
    public int speed() {
      return speed;
    }
  }
}
