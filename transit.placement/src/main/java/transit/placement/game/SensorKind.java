package transit.placement.game;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.detection.Coverage;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.RangeModel;
import transit.api.problem.Problem;
import transit.api.problem.Space;
import transit.placement.sites.Site;
import transit.support.geometry.Angles;
import transit.support.geometry.Segment;
import transit.support.motion.SensorMotion;
import transit.support.numerics.Vectors;
import transit.support.text.Units;

/**
 * What a kind of sensor would see of a route from any site, by asking its model. This only guides
 * the search; every figure that is reported is the planner's. Thread-safe.
 */
final class SensorKind {
  private static final String FIELD_OF_VIEW = "fieldOfView";
  private static final double ALL_ROUND = 360;

  /** The pieces of a route across an edge, a beam or the width; and the most across the width. */
  private static final int PIECES = 4;

  private static final int MOST_PIECES = 32;

  /** The step, in degrees of latitude, by which north is found on the chart. */
  private static final double NORTH_STEP = 1e-4;

  private final Sensor sensor;
  private final Scenario scenario;
  private final Space space;
  private final Coverage field;
  private final DetectionModel model;
  private final Set<Dependence> dependences;
  private final SensorMotion schedule;
  private final double fieldOfView;
  private final boolean hidden;
  private final double[] speeds;
  private final double[] reaches;
  private final RangeTable[] tables;
  private final double reachKm;
  private final double widthKm;

  /** Takes a sensor, its model with its own settings, and the scenario without it. */
  SensorKind(Sensor sensor, DetectionModel model, Problem problem, Coverage field) {
    this.model = model;
    this.sensor = sensor;
    this.field = field;
    scenario = problem.scenario();
    space = problem.space();
    schedule = new SensorMotion(sensor, scenario);
    ModelSpec spec = Objects.requireNonNull(scenario.models().get(sensor.model()));
    Map<String, Object> settings = new HashMap<>(spec.settings());
    settings.putAll(sensor.settings());
    Object view = settings.get(FIELD_OF_VIEW);
    fieldOfView = view == null ? ALL_ROUND : Units.parse(view, Unit.DEGREES);
    hidden =
        !Objects.equals(settings.get("overLand"), true)
            && scenario.noGo().stream().anyMatch(NoGoArea::opaque);
    dependences = model.dependsOn();
    double spanKm = 2 * Segment.distance(space.bounds().min(), space.bounds().max());
    speeds = scenario.speeds().stream().mapToDouble(Double::doubleValue).toArray();
    reaches = Arrays.stream(speeds).map(speed -> Math.min(model.reachKm(speed), spanKm)).toArray();
    reachKm = Vectors.largest(reaches);
    tables = new RangeTable[speeds.length];
    Arrays.setAll(tables, this::lookingAhead);
    double widest = Arrays.stream(tables).mapToDouble(RangeTable::widthKm).max().orElse(0);
    widthKm = Math.min(widest > 0 ? widest : reachKm > 0 ? reachKm : spanKm, spanKm / 8);
  }

  /** Returns whether two sensors differ only in where they stand and look, and in name. */
  static boolean isSameKind(Sensor a, Sensor b) {
    return a.model().equals(b.model())
        && a.settings().equals(b.settings())
        && a.active().equals(b.active())
        && a.period().equals(b.period());
  }

  /** Whether its facing matters. */
  boolean faces() {
    return fieldOfView < ALL_ROUND || dependences.contains(Dependence.RELATIVE_BEARING);
  }

  double fieldOfView() {
    return fieldOfView;
  }

  /** The range beyond which it detects nothing on this chart. */
  double reachKm() {
    return reachKm;
  }

  /** How far it detects well, which is the scale of every step and spacing. */
  double widthKm() {
    return widthKm;
  }

  /** The length of the pieces of a route that it needs: the sharper its edges, the shorter. */
  double pieceKm() {
    double edge = Arrays.stream(tables).mapToDouble(RangeTable::edgeKm).min().orElseThrow();
    double beam = widthKm * Math.toRadians(fieldOfView);
    return Vectors.clamp(Math.min(edge, beam) / PIECES, widthKm / MOST_PIECES, widthKm / PIECES);
  }

  /** Returns the sensor at a site. */
  View from(Site site) {
    return new View(site);
  }

  /** For a model of more than range, the table serves only to tell its width. */
  private RangeTable lookingAhead(int speed) {
    Sensor north = sensor.toBuilder().facing(0).build();
    return new RangeTable(
        model instanceof RangeModel curve
            ? km -> curve.probability(Math.min(km, reaches[speed]), speeds[speed])
            : km ->
                model.probability(
                    Encounter.of(Math.min(km, reaches[speed]), 0, 90, speeds[speed])
                        .withSensor(north)
                        .withPositions(north.at(), north.at())),
        Math.max(reaches[speed], Double.MIN_NORMAL));
  }

  /** The sensor at one site, with the linear map from the chart to km east and north of it. */
  final class View {
    private final Site site;
    private final Sensor placed;
    private final double eastByX;
    private final double eastByY;
    private final double northByX;
    private final double northByY;

    private View(Site site) {
      this.site = site;
      placed = sensor.toBuilder().at(site.at()).facing(site.facing()).build();
      Point at = site.onChart();
      double[] metric = {1, 0, 1};
      double x = 0;
      double y = 1;
      if (scenario.geographic()) {
        space.metric(at.x(), at.y(), metric);
        double step = site.at().y() > 0 ? -NORTH_STEP : NORTH_STEP;
        Point along = space.toChart(new Point(site.at().x(), site.at().y() + step));
        x = (along.x() - at.x()) / step;
        y = (along.y() - at.y()) / step;
      }
      double length = Math.sqrt(metric[0] * x * x + 2 * metric[1] * x * y + metric[2] * y * y);
      double area = Math.sqrt(metric[0] * metric[2] - metric[1] * metric[1]);
      northByX = (metric[0] * x + metric[1] * y) / length;
      northByY = (metric[1] * x + metric[2] * y) / length;
      eastByX = area * y / length;
      eastByY = -area * x / length;
    }

    /** Returns the compass bearing of a point of the chart. */
    double bearing(double x, double y) {
      double dx = x - site.onChart().x();
      double dy = y - site.onChart().y();
      return Angles.compass(
          Math.toDegrees(Math.atan2(eastByX * dx + eastByY * dy, northByX * dx + northByY * dy)));
    }

    Glimpse of(SampledRoute route) {
      double near = reachKm + route.longest * SampledRoute.BLOCK / 2;
      int first = 0;
      while (first < route.pieces && isBlockBeyond(route, first, near)) {
        first += SampledRoute.BLOCK;
      }
      if (first >= route.pieces) {
        return Glimpse.NOTHING;
      }
      int last = (route.pieces - 1) / SampledRoute.BLOCK * SampledRoute.BLOCK;
      while (isBlockBeyond(route, last, near)) {
        last -= SampledRoute.BLOCK;
      }
      float[] seen = new float[Math.min(last + SampledRoute.BLOCK, route.pieces) - first];
      boolean byRange = model instanceof RangeModel;
      boolean restricted = hidden || fieldOfView < ALL_ROUND || SensorMotion.varies(sensor);
      double to = range(route.x[first], route.y[first]);
      for (int i = 0; i < seen.length; i++) {
        int piece = first + i;
        double from = to;
        to = range(route.x[piece + 1], route.y[piece + 1]);
        double probability =
            byRange ? tables[route.speed[piece]].mean(from, to) : askModel(route, piece);
        seen[i] =
            probability > 0 && restricted && !isInSight(route, piece) ? 0 : (float) probability;
      }
      return new Glimpse(first, seen);
    }

    private boolean isBlockBeyond(SampledRoute route, int first, double km) {
      int middle = Math.min(first + SampledRoute.BLOCK / 2, route.pieces);
      return !(range(route.x[middle], route.y[middle]) <= km);
    }

    private double range(double x, double y) {
      double dx = x - site.onChart().x();
      double dy = y - site.onChart().y();
      double east = eastByX * dx + eastByY * dy;
      double north = northByX * dx + northByY * dy;
      return Math.sqrt(east * east + north * north);
    }

    private double askModel(SampledRoute route, int piece) {
      Point vessel = route.onChart(piece);
      double km = range(vessel.x(), vessel.y());
      if (km > reaches[route.speed[piece]]) {
        return 0;
      }
      double bearing = bearing(vessel.x(), vessel.y());
      double aspect = Angles.signed(bearing + 180 - route.heading[piece]);
      return model.probability(
          Encounter.of(km, bearing, aspect, speeds[route.speed[piece]])
              .withSensor(placed)
              .withPositions(site.at(), route.middle[piece])
              .withTime(scenario.delay() + route.time[piece]));
    }

    private boolean isInSight(SampledRoute route, int piece) {
      if (fieldOfView < ALL_ROUND) {
        Point vessel = route.onChart(piece);
        double offAxis = Angles.signed(bearing(vessel.x(), vessel.y()) - site.facing());
        if (Math.abs(offAxis) > fieldOfView / 2) {
          return false;
        }
      }
      return schedule.isActive(route.time[piece])
          && (!hidden || field.sees(site.at(), route.middle[piece]));
    }
  }
}
