package transit.engine.sensors;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Sensor;
import transit.engine.chart.Chart;
import transit.engine.chart.GnomonicChart;
import transit.engine.freespace.Geography;
import transit.engine.freespace.OpaqueAreas;
import transit.engine.freespace.OpaqueEdges;
import transit.engine.sight.Viewshed;
import transit.engine.sight.Vision;
import transit.engine.surface.Box;
import transit.support.geometry.Segment;
import transit.support.motion.SensorMotion;
import transit.support.speeds.Speeds;

/** What each standing sensor sees, on the chart. Made when first needed. Thread-safe. */
public final class ChartSight {
  /** Sight is worked out this much beyond a reach, for its ramp. */
  private static final double BEYOND_REACH = 1.05;

  /** Covers the rounding of a viewshed, as a share of its reach. */
  private static final double ROUNDING = 1e-8;

  private final Sensors sensors;
  private final Geography geography;
  private final Chart chart;
  private final Box waters;
  private final boolean anyOpaque;
  private final double[] speeds;
  private final AtomicReferenceArray<View> views;
  private @Nullable OpaqueEdges edges;

  /**
   * A viewshed about a sensor's place on the chart, and how far a true line of sight may stray from
   * it.
   */
  public record View(Point at, Viewshed viewshed, double strayKm) {
    /** Returns whether it is certain that the sensor sees all the water in a box of the chart. */
    public boolean seesWhole(Box box) {
      return viewshed.seesWhole(
          new Box(
                  box.minX() - at.x(),
                  box.minY() - at.y(),
                  box.maxX() - at.x(),
                  box.maxY() - at.y())
              .grown(strayKm, strayKm));
    }

    /** Returns whether a box holds the sensor, or has a corner that it sees. */
    public boolean seesPart(Box box) {
      for (Point corner : box.corners()) {
        if (viewshed.sees(corner.x() - at.x(), corner.y() - at.y())) {
          return true;
        }
      }
      return box.contains(at.x(), at.y());
    }
  }

  public ChartSight(Sensors sensors, Geography geography) {
    this.sensors = sensors;
    this.geography = geography;
    chart = geography.chart();
    waters = Box.of(geography.space().bounds());
    anyOpaque = OpaqueAreas.areIn(geography.scenario());
    speeds = new Speeds(geography.scenario().speeds()).toArray();
    views = new AtomicReferenceArray<>(sensors.all().size());
  }

  /** Returns whether a sensor has a field of view, or an opaque area may hide something from it. */
  public boolean isLimited(int sensor) {
    Vision vision = sensors.modelOf(sensor).vision();
    return vision.isSector()
        || (vision.isLimited(anyOpaque)
            && (SensorMotion.moves(sensors.all().get(sensor)) || edges().meets(reached(sensor))));
  }

  /** Returns the view of a sensor from its first position. */
  public View of(int sensor) {
    View view = views.get(sensor);
    if (view == null) {
      view = look(sensor);
      views.set(sensor, view);
    }
    return view;
  }

  /** The edges of the opaque areas that lie between any sensor and the water, on the chart. */
  public synchronized OpaqueEdges edges() {
    if (edges == null) {
      edges = readEdges();
    }
    return edges;
  }

  private OpaqueEdges readEdges() {
    List<Point> ends = new ArrayList<>();
    for (int sensor = 0; sensor < sensors.all().size(); sensor++) {
      if (!sensors.modelOf(sensor).vision().overLand()) {
        Sensor looking = sensors.all().get(sensor);
        List<Point> places =
            looking.track().isEmpty()
                ? List.of(looking.at())
                : looking.track().stream().map(Sensor.Fix::at).toList();
        for (Point place : places) {
          Box box = reached(sensor, place);
          // A moving sensor may reach the water only between two fixes.
          if (box.meets(waters) || places.size() > 1) {
            box.corners().forEach(corner -> ends.add(chart.toPosition(corner.x(), corner.y())));
          }
        }
      }
    }
    ends.add(geography.scenario().start());
    OpaqueEdges found = geography.opaque().covering(geography.opaque().between(ends));
    return chart.isFlat() ? found : found.projected(chart::toChart);
  }

  private Box reached(int sensor) {
    return reached(sensor, sensors.all().get(sensor).at());
  }

  /**
   * Returns a box of the chart that holds every line of sight from a position to the water in
   * reach.
   */
  private Box reached(int sensor, Point position) {
    double reachKm = 0;
    for (double speed : speeds) {
      reachKm = Math.max(reachKm, sensors.modelOf(sensor).reachKm(speed));
    }
    ChartedSensor at = ChartedSensor.of(position, 0, geography, chart.toPosition(0, 0));
    double reach = BEYOND_REACH * at.onChart(ChartedSensor.span(reachKm, chart.isFlat()));
    return new Box(
        Math.max(at.x() - reach, Math.min(at.x(), waters.minX())),
        Math.max(at.y() - reach, Math.min(at.y(), waters.minY())),
        Math.min(at.x() + reach, Math.max(at.x(), waters.maxX())),
        Math.min(at.y() + reach, Math.max(at.y(), waters.maxY())));
  }

  private View look(int index) {
    Sensor sensor = sensors.all().get(index);
    Vision vision = sensors.modelOf(index).vision();
    Point at = chart.toChart(sensor.at());
    Box box = reached(index);
    double reach = 0;
    double stray = 0;
    for (Point corner : box.corners()) {
      reach = Math.max(reach, Segment.distance(at, corner));
      if (chart instanceof GnomonicChart curved) {
        // Near an end a line strays four times as fast as on the whole, and a shadow magnifies
        // that.
        stray = Math.max(stray, 8 * curved.stray(at.x(), at.y(), corner.x(), corner.y()));
      }
    }
    double[] near = anyOpaque && !vision.overLand() ? edges().within(box) : new double[0];
    for (int i = 0; i < near.length; i += 2) {
      near[i] -= at.x();
      near[i + 1] -= at.y();
    }
    double facing = sensor.facing().orElse(0);
    List<Point> sides =
        vision.isSector()
            ? List.of(
                direction(sensor.at(), facing + vision.fieldOfView() / 2),
                direction(sensor.at(), facing - vision.fieldOfView() / 2))
            : List.of();
    return new View(at, new Viewshed(near, sides, reach), stray + ROUNDING * reach);
  }

  /** Returns a compass bearing from a position as a direction on the chart. */
  private Point direction(Point from, double bearing) {
    if (chart.isFlat()) {
      return new Point(Math.sin(Math.toRadians(bearing)), Math.cos(Math.toRadians(bearing)));
    }
    Point behind = chart.toChart(geography.surface().towards(from, bearing + 180, 1));
    Point ahead = chart.toChart(geography.surface().towards(from, bearing, 1));
    return new Point(ahead.x() - behind.x(), ahead.y() - behind.y());
  }
}
