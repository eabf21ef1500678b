package transit.report.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.support.geometry.Angles;

/** Chooses the part of the world that a map shows. */
final class Framing {
  /** A region is shown whole unless it is this many times larger than the routes. */
  private static final double WHOLE_REGION = 3;

  /** Sensors and other ways round are shown if they lie within this part of the routes' size. */
  private static final double NEARBY = 0.4;

  /** A coast within this many sizes of the view is shown, to this part of that size inland. */
  private static final double NEAR_COAST = 1;

  private static final double COAST_SHOWN = 0.3;

  private static final double PADDING = 0.08;
  private static final double REGION_PADDING = 0.025;

  /** The size of a view of a single point, in km. */
  private static final double POINT_VIEW_KM = 2;

  /** A reader may zoom out to at least and at most so many times the first view. */
  private static final double LEAST_EXTENT = 4;

  private static final double MOST_EXTENT = 12;

  /** Farther out than this, a map of the Earth is mostly distortion. */
  private static final double EARTH_EXTENT_KM = 26_000;

  private Framing() {}

  /** Returns the projection centred on the routes. */
  static MapProjection projection(List<Plan> plans) {
    Scenario scenario = plans.get(0).scenario();
    MapProjection rough = MapProjection.about(scenario.start(), scenario.geographic());
    Coordinate[] direct = rough.leg(scenario.start(), scenario.goal());
    Coordinate halfway = direct[direct.length / 2];
    rough = MapProjection.about(rough.toPosition(halfway.x, halfway.y), scenario.geographic());
    Coordinate middle = view(plans, rough).centre();
    Point centre = rough.toPosition(middle.x, middle.y);
    return MapProjection.about(
        scenario.geographic() ? new Point(Angles.signed(centre.x()), centre.y()) : centre,
        scenario.geographic());
  }

  /** Returns the box that holds the routes, and the sensors and other ways round near them. */
  static Envelope view(List<Plan> plans, MapProjection projection) {
    Scenario scenario = plans.get(0).scenario();
    Envelope view = new Envelope();
    for (Plan plan : plans) {
      view.expandToInclude(projection.toMap(plan.scenario().start()));
      view.expandToInclude(projection.toMap(plan.scenario().goal()));
      view.expandToInclude(box(plan.route(), projection));
    }
    Optional<Envelope> region = region(scenario, projection);
    if (region.isPresent() && region.get().maxExtent() <= WHOLE_REGION * view.maxExtent()) {
      view.expandToInclude(region.get());
      view.expandBy(REGION_PADDING * view.maxExtent());
      return view;
    }
    Envelope nearby = new Envelope(view);
    nearby.expandBy(NEARBY * view.maxExtent());
    Stream.concat(
            plans.stream()
                .flatMap(plan -> plan.alternatives().stream())
                .map(r -> box(r, projection)),
            plans.stream()
                .flatMap(plan -> plan.scenario().sensors().stream())
                .map(sensor -> new Envelope(projection.toMap(sensor.at()))))
        .filter(nearby::covers)
        .forEach(view::expandToInclude);
    view.expandBy(view.maxExtent() > 0 ? PADDING * view.maxExtent() : POINT_VIEW_KM / 2);
    return view;
  }

  /** Returns a view that is widened to the nearest coast, if it shows none and one is near. */
  static Envelope withCoast(Envelope view, List<MappedArea> areas) {
    List<Coordinate[]> land =
        areas.stream()
            .filter(area -> area.kind() == MappedArea.Kind.LAND)
            .flatMap(area -> area.rings().stream())
            .toList();
    Envelope wider = new Envelope(view);
    if (Lines.clip(land, view).isEmpty()) {
      land.stream()
          .flatMap(Arrays::stream)
          .map(Envelope::new)
          .min(Comparator.comparingDouble(view::distance))
          .filter(coast -> view.distance(coast) < NEAR_COAST * view.maxExtent())
          .ifPresent(
              coast -> {
                coast.expandBy(COAST_SHOWN * view.maxExtent());
                wider.expandToInclude(coast);
              });
    }
    return wider;
  }

  /** Returns the square that a reader may pan and zoom over. */
  static Envelope extent(List<Plan> plans, MapProjection projection) {
    Scenario scenario = plans.get(0).scenario();
    Envelope view = view(plans, projection);
    Envelope all = region(scenario, projection).orElseGet(Envelope::new);
    scenario.sensors().forEach(sensor -> all.expandToInclude(projection.toMap(sensor.at())));
    double size = view.maxExtent();
    double side = Math.min(MOST_EXTENT * size, Math.max(LEAST_EXTENT * size, 3 * all.maxExtent()));
    if (scenario.geographic()) {
      side = Math.max(size, Math.min(side, EARTH_EXTENT_KM));
    }
    Envelope extent = new Envelope(view.centre());
    extent.expandBy(side / 2);
    return extent;
  }

  static Optional<Envelope> region(Scenario scenario, MapProjection projection) {
    return scenario
        .region()
        .map(
            r -> CoordinateArrays.envelope(Lines.through(MappedArea.corners(r), projection::edge)));
  }

  private static Envelope box(Route route, MapProjection projection) {
    return CoordinateArrays.envelope(Lines.through(route.waypoints(), projection::leg));
  }
}
