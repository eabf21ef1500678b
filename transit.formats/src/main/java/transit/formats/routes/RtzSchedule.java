package transit.formats.routes;

import java.nio.file.Path;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Leg;
import transit.formats.xml.Xml;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.Suggestions;
import transit.support.text.XmlOutput;

/**
 * The schedule of an RTZ route. A hold is a stay at a waypoint. An ECDIS times a leg by its speed,
 * so that is over the ground; in a current, the speed through the water goes in an extension.
 */
final class RtzSchedule {
  private static final int SPEED_DIGITS = 10;

  /** A speed within this share of the one that was written has only been rounded since. */
  private static final double UNCHANGED = 0.01;

  private final Map<String, Double> speeds = new HashMap<>();
  private final Map<String, Double> stays = new HashMap<>();

  private RtzSchedule() {}

  /** A waypoint as it is reached and as it is left, and the hours between. */
  record Stop(Waypoint arrival, Waypoint departure, double stayHours) {}

  /** Returns a route's waypoints, with each hold as a stay. */
  static List<Stop> stops(ExportedRoute voyage) {
    List<Stop> stops = new ArrayList<>();
    for (Waypoint point : voyage.waypoints()) {
      if (point.endsHold()) {
        Stop last = stops.remove(stops.size() - 1);
        stops.add(
            new Stop(
                last.arrival(), point, last.stayHours() + point.leg().orElseThrow().duration()));
      } else {
        stops.add(new Stop(point, point, 0));
      }
    }
    return stops;
  }

  static void write(ExportedRoute voyage, List<Stop> stops, XmlOutput xml) {
    xml.open("schedules").open("schedule", "id", "1", "name", "Transit").open("manual");
    for (int index = 0; index < stops.size(); index++) {
      Stop stop = stops.get(index);
      boolean stays = stop.stayHours() > 0;
      List<String> attributes = new ArrayList<>(List.of("waypointId", Integer.toString(index + 1)));
      if (index > 0 || stays) {
        voyage.time(stop.arrival()).ifPresent(time -> attributes.addAll(List.of("eta", time)));
      }
      if (stays) {
        attributes.addAll(List.of("stay", duration(stop.stayHours())));
      }
      if (index == 0 || stays) {
        voyage.time(stop.departure()).ifPresent(time -> attributes.addAll(List.of("etd", time)));
      }
      writeElement(attributes, stop.arrival().leg(), xml);
    }
  }

  private static void writeElement(List<String> attributes, Optional<Leg> way, XmlOutput xml) {
    way.ifPresent(leg -> attributes.addAll(List.of("speed", groundKnots(leg))));
    if (way.isEmpty() || way.get().steer().isEmpty()) {
      xml.empty("scheduleElement", attributes.toArray(new String[0]));
      return;
    }
    Leg leg = way.get();
    attributes.addAll(List.of("Note", ExportedRoute.orders(leg)));
    xml.open("scheduleElement", attributes.toArray(new String[0])).open("extensions");
    xml.empty(
        "extension",
        "manufacturer",
        "Transit",
        "name",
        "throughWater",
        "speedKmh",
        Decimals.plain(leg.speed()),
        "groundKnots",
        groundKnots(leg));
    xml.close().close();
  }

  private static String groundKnots(Leg leg) {
    return Decimals.significant(Figures.nautical(ExportedRoute.groundSpeed(leg)), SPEED_DIGITS);
  }

  /** Rounds down, so that a route that is just in time reads back in time. */
  private static String duration(double hours) {
    return Duration.of((long) (hours * 3.6e9), ChronoUnit.MICROS).toString();
  }

  /** Returns the first schedule that gives any speed; failing that, the first. */
  static RtzSchedule read(Path file, Xml route, Context context) {
    List<RtzSchedule> all =
        route.all("schedules", "schedule").stream().map(RtzSchedule::read).toList();
    List<RtzSchedule> timed = all.stream().filter(one -> !one.speeds.isEmpty()).toList();
    if (timed.stream().anyMatch(other -> !other.speeds.equals(timed.get(0).speeds))) {
      context.warn(file + ": its schedules differ in their speeds; those of the first are used");
    }
    return (timed.isEmpty() ? all : timed).stream().findFirst().orElseGet(RtzSchedule::new);
  }

  private static RtzSchedule read(Xml schedule) {
    RtzSchedule read = new RtzSchedule();
    for (String part : List.of("manual", "calculated")) {
      // Version 1.0 misspells the element.
      for (String name : List.of("scheduleElement", "sheduleElement")) {
        for (Xml element : schedule.all(part, name)) {
          String id = element.attribute("waypointId");
          speed(element).ifPresent(speed -> read.speeds.putIfAbsent(id, speed));
          if (!element.attribute("stay").isEmpty()) {
            read.stays.putIfAbsent(id, stayHours(element));
          }
        }
      }
    }
    return read;
  }

  /** Returns the speed through the water on the way to a waypoint, in km/h. */
  OptionalDouble speed(String id) {
    Double speed = speeds.get(id);
    return speed == null ? OptionalDouble.empty() : OptionalDouble.of(speed);
  }

  double stayHours(String id) {
    return stays.getOrDefault(id, 0.0);
  }

  private static OptionalDouble speed(Xml element) {
    double knots = element.attribute("speed").isEmpty() ? 0 : speed(element, "speed");
    if (knots == 0) {
      return OptionalDouble.empty();
    }
    for (Xml extension : element.all("extensions", "extension")) {
      if (extension.attribute("manufacturer").equals("Transit")
          && extension.attribute("name").equals("throughWater")
          && Math.abs(speed(extension, "groundKnots") - knots) <= UNCHANGED * knots) {
        return OptionalDouble.of(speed(extension, "speedKmh"));
      }
    }
    return OptionalDouble.of(knots / Figures.nautical(1));
  }

  private static double speed(Xml element, String attribute) {
    return element.number(attribute, 0, RouteExportFormat.MOST_SPEED);
  }

  private static double stayHours(Xml element) {
    String stay = element.attribute("stay");
    InputException unreadable =
        element.error("stay must be a time such as PT1H30M, not " + Suggestions.quote(stay));
    // Some writers give hours and minutes as on a clock, or spell out zero years and months.
    String period =
        stay.replaceFirst("^(\\d+):(\\d\\d)$", "PT$1H$2M")
            .replaceFirst("^(\\d+):(\\d\\d):([\\d.]+)Z?$", "PT$1H$2M$3S")
            .replaceFirst("^P(0+Y)?(0+M)?", "P");
    Duration duration;
    try {
      duration = Duration.parse(period);
    } catch (DateTimeParseException e) {
      throw unreadable;
    }
    double hours = (duration.getSeconds() + duration.getNano() / 1e9) / 3600;
    if (hours < 0 || hours > RouteExportFormat.MOST_HOLD_HOURS) {
      throw unreadable;
    }
    return hours;
  }
}
