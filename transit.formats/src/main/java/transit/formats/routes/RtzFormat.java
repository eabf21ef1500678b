package transit.formats.routes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import transit.api.Context;
import transit.api.Point;
import transit.api.Provider;
import transit.api.Route;
import transit.api.format.FileFormat;
import transit.api.problem.Problems;
import transit.formats.xml.Xml;
import transit.support.geodesy.GeodesicArc;
import transit.support.text.Figures;
import transit.support.text.Suggestions;
import transit.support.text.XmlOutput;

/**
 * RTZ, the route exchange format of IEC 61174: writes version 1.2, and reads 1.0 to 1.2. A leg and
 * a speed describe the way to their waypoint, and speeds are in knots. A leg is a rhumb line unless
 * it is marked otherwise, as the standard's samples imply.
 */
@Component(service = FileFormat.class)
@Provider(
    id = "rtz",
    description = "Writes a route and its schedule for an ECDIS as RTZ 1.2, and reads one",
    extensions = {"rtz"})
public final class RtzFormat extends RouteExportFormat {
  /** A rhumb line that is read is followed to within this. */
  private static final double RHUMB_KM = 0.05;

  /** Takes the service that says which legs are legal. */
  @Activate
  public RtzFormat(@Reference Problems problems) {
    super("RTZ", problems);
  }

  @Override
  void write(ExportedRoute voyage, OutputStream out) throws IOException {
    write(voyage, voyage.name(), out);
  }

  /** An ECDIS may refuse a file whose route has another name than the file. */
  @Override
  void write(ExportedRoute voyage, String fileStem, OutputStream out) throws IOException {
    List<RtzSchedule.Stop> points = new ArrayList<>(RtzSchedule.stops(voyage));
    if (points.size() == 1) {
      // The schema wants two waypoints, even of a route that is already there.
      points.add(points.get(0));
    }
    XmlOutput xml = new XmlOutput();
    xml.open("route", "version", "1.2", "xmlns", "http://www.cirm.org/RTZ/1/2");
    xml.empty(
        "routeInfo",
        "routeName",
        fileStem.isBlank() ? voyage.name() : fileStem,
        "routeAuthor",
        "Transit",
        "routeStatus",
        ExportedRoute.CAUTION,
        "optimizationMethod",
        "Least exposure");
    xml.open("waypoints");
    for (int index = 0; index < points.size(); index++) {
      Waypoint point = points.get(index).arrival();
      xml.open(
          "waypoint", "id", Integer.toString(index + 1), "revision", "0", "name", point.name());
      xml.empty(
          "position",
          "lat",
          ExportedRoute.degrees(point.at().y()),
          "lon",
          ExportedRoute.longitude(point.at()));
      if (index > 0) {
        xml.empty("leg", "geometryType", "Orthodrome");
      }
      xml.close();
    }
    RtzSchedule.write(voyage, points, xml.close());
    xml.writeTo(out);
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Route.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    return type.cast(route(file, Xml.read(file, "RTZ", "route"), context));
  }

  /** Returns the route under the top element of a file. */
  static Route route(Path file, Xml route, Context context) {
    RtzSchedule schedule = RtzSchedule.read(file, route, context);
    String usual = geometry(route.first("waypoints", "defaultWaypoint", "leg"), "");
    RouteDraft draft = new RouteDraft();
    int added = 0;
    int unmarked = 0;
    double stay = 0;
    for (Xml waypoint : route.all("waypoints", "waypoint")) {
      // A stay counts once the route goes on; one at its end is no part of the voyage.
      draft.hold(stay);
      stay = schedule.stayHours(waypoint.attribute("id"));
      Point at =
          waypoint
              .first("position")
              .orElseThrow(() -> waypoint.error("has no <position>"))
              .position();
      OptionalDouble speed = schedule.speed(waypoint.attribute("id"));
      String geometry = geometry(waypoint.first("leg"), usual);
      boolean rhumb = draft.size() > 0 && !geometry.equalsIgnoreCase("Orthodrome");
      unmarked += rhumb && geometry.isEmpty() ? 1 : 0;
      List<Point> way =
          rhumb ? Join.RHUMB_LINE.follow(new GeodesicArc(draft.last(), at), RHUMB_KM) : List.of(at);
      for (Point point : way) {
        draft.add(point, speed, Waypoint.namesAddedPoint(waypoint.attribute("name")));
      }
      added += way.size() - 1;
    }
    if (unmarked > 0) {
      context.warn(
          file
              + ": a rhumb line (Loxodrome) is assumed for "
              + Figures.count(unmarked, "leg")
              + " with no geometryType");
    }
    if (added > 0) {
      context.warn(
          file + ": " + added + " points were added, so that geodesic legs follow its rhumb lines");
    }
    String name = route.first("routeInfo").map(info -> info.attribute("routeName")).orElse("");
    return draft.build(file, name, context);
  }

  private static String geometry(Optional<Xml> leg, String fallback) {
    String type = leg.map(one -> one.attribute("geometryType")).orElse("");
    if (!type.matches("(?i)|Loxodrome|Orthodrome")) {
      throw leg.orElseThrow()
          .error(Suggestions.unknown("geometryType", type, List.of("Loxodrome", "Orthodrome")));
    }
    return type.isEmpty() ? fallback : type;
  }
}
