package transit.formats.routes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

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

  private static final int SPEED_DIGITS = 10;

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
    List<Waypoint> points = new ArrayList<>(voyage.waypoints());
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
      Waypoint point = points.get(index);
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
    xml.close().open("schedules").open("schedule", "id", "1", "name", "Transit").open("manual");
    for (int index = 0; index < points.size(); index++) {
      Waypoint point = points.get(index);
      List<String> attributes = new ArrayList<>(List.of("waypointId", Integer.toString(index + 1)));
      String event = index == 0 ? "etd" : "eta";
      ExportedRoute.time(voyage.plan(), point.hours())
          .ifPresent(time -> attributes.addAll(List.of(event, time)));
      if (point.speed() > 0) {
        attributes.addAll(
            List.of("speed", Decimals.significant(Figures.nautical(point.speed()), SPEED_DIGITS)));
      }
      xml.empty("scheduleElement", attributes.toArray(new String[0]));
    }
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
    Map<String, Double> speeds = speeds(file, route, context);
    String usual = geometry(route.first("waypoints", "defaultWaypoint", "leg"), "");
    RouteDraft draft = new RouteDraft();
    int added = 0;
    int unmarked = 0;
    for (Xml waypoint : route.all("waypoints", "waypoint")) {
      Point at =
          waypoint
              .first("position")
              .orElseThrow(() -> waypoint.error("has no <position>"))
              .position();
      Double given = speeds.get(waypoint.attribute("id"));
      OptionalDouble speed = given == null ? OptionalDouble.empty() : OptionalDouble.of(given);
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

  /** Returns the speeds in km/h by waypoint id, from the first schedule that gives any. */
  private static Map<String, Double> speeds(Path file, Xml route, Context context) {
    Map<String, Double> chosen = Map.of();
    for (Xml schedule : route.all("schedules", "schedule")) {
      Map<String, Double> speeds = speeds(schedule);
      if (chosen.isEmpty()) {
        chosen = speeds;
      } else if (!speeds.isEmpty() && !speeds.equals(chosen)) {
        context.warn(file + ": its schedules differ in their speeds; those of the first are used");
        break;
      }
    }
    return chosen;
  }

  private static Map<String, Double> speeds(Xml schedule) {
    Map<String, Double> speeds = new HashMap<>();
    for (String part : List.of("manual", "calculated")) {
      // Version 1.0 misspells the element.
      for (String name : List.of("scheduleElement", "sheduleElement")) {
        for (Xml element : schedule.all(part, name)) {
          double knots =
              element.attribute("speed").isEmpty() ? 0 : element.number("speed", 0, MOST_SPEED);
          if (knots > 0) {
            speeds.putIfAbsent(element.attribute("waypointId"), knots / Figures.nautical(1));
          }
        }
      }
    }
    return speeds;
  }
}
