package transit.view.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.support.geometry.Angles;
import transit.support.text.Suggestions;

/** The changes that the map can make to a scenario. One that cannot be made is bad input. */
public final class ScenarioChanges {
  private ScenarioChanges() {}

  public static UnaryOperator<Scenario> moveStart(Point to) {
    return scenario -> scenario.toBuilder().start(end(to, scenario)).build();
  }

  public static UnaryOperator<Scenario> moveGoal(Point to) {
    return scenario -> scenario.toBuilder().goal(end(to, scenario)).build();
  }

  /** Moves a sensor, or the first fix of its track and the other fixes with it. */
  public static UnaryOperator<Scenario> moveSensor(int index, Point to) {
    return scenario -> {
      List<Sensor> sensors = sensorsWith(index, scenario);
      Sensor old = sensors.get(index);
      List<Sensor.Fix> track =
          old.track().stream()
              .map(fix -> new Sensor.Fix(fix.time(), carried(fix.at(), old.at(), to, scenario)))
              .toList();
      sensors.set(index, old.toBuilder().at(position(to, scenario)).track(track).build());
      return scenario.toBuilder().sensors(sensors).build();
    };
  }

  /** Turns a sensor that has a facing, to some compass degrees. */
  public static UnaryOperator<Scenario> turnSensor(int index, double facing) {
    return scenario -> {
      List<Sensor> sensors = sensorsWith(index, scenario);
      if (sensors.get(index).facing().isEmpty()) {
        throw new InputException("sensor " + (index + 1) + " has no facing to turn");
      }
      sensors.set(index, sensors.get(index).toBuilder().facing(Angles.compass(facing)).build());
      return scenario.toBuilder().sensors(sensors).build();
    };
  }

  /** Adds a sensor with one of the scenario's models, or with a new model of one of some types. */
  public static UnaryOperator<Scenario> addSensor(Point at, String model, List<String> types) {
    return scenario -> {
      Map<String, ModelSpec> models = new LinkedHashMap<>(scenario.models());
      if (!models.containsKey(model) && !types.contains(model)) {
        throw new InputException(Suggestions.unknown("model", model, models.keySet()));
      }
      models.putIfAbsent(model, ModelSpec.builder(model).build());
      List<Sensor> sensors = new ArrayList<>(scenario.sensors());
      // A model may need a facing or settings, so the new sensor takes those of the last like it.
      Sensor.Builder added = Sensor.builder(position(at, scenario), model);
      sensors.stream()
          .filter(sensor -> sensor.model().equals(model))
          .reduce((first, second) -> second)
          .ifPresent(
              like -> {
                like.facing().ifPresent(added::facing);
                added.settings(like.settings());
              });
      sensors.add(added.build());
      return scenario.toBuilder().models(models).sensors(sensors).build();
    };
  }

  public static UnaryOperator<Scenario> dropSensor(int index) {
    return scenario -> {
      List<Sensor> sensors = sensorsWith(index, scenario);
      sensors.remove(index);
      return scenario.toBuilder().sensors(sensors).build();
    };
  }

  public static UnaryOperator<Scenario> addArea(List<Point> corners) {
    return scenario -> {
      List<NoGoArea> areas = new ArrayList<>(scenario.noGo());
      areas.add(NoGoArea.builder(List.of(new Polygon(corners, List.of()))).build());
      return scenario.toBuilder().noGo(areas).build();
    };
  }

  /** Drops the last area that holds a position, of those that the scenario itself spells out. */
  public static UnaryOperator<Scenario> dropArea(Point at) {
    return scenario -> {
      List<NoGoArea> areas = new ArrayList<>(scenario.noGo());
      areas.remove(areaAt(at, scenario));
      return scenario.toBuilder().noGo(areas).build();
    };
  }

  /** Makes the last area that holds a position opaque, or clear again if it was. */
  public static UnaryOperator<Scenario> toggleOpaque(Point at) {
    return scenario -> {
      List<NoGoArea> areas = new ArrayList<>(scenario.noGo());
      for (int i = areas.size() - 1; i >= 0; i--) {
        NoGoArea area = areas.get(i);
        if (forbids(area, at, scenario)) {
          // A file may give many areas, but is one entry of the scenario.
          areas.replaceAll(
              other ->
                  other.equals(area)
                          || (!area.source().isEmpty() && other.source().equals(area.source()))
                      ? withOpaque(other, !area.opaque())
                      : other);
          return scenario.toBuilder().noGo(areas).build();
        }
      }
      throw new InputException("there is no no-go area here");
    };
  }

  /** An area from a file is saved as its entry, so that must change too. */
  private static NoGoArea withOpaque(NoGoArea area, boolean opaque) {
    Map<String, Object> source = new LinkedHashMap<>(area.source());
    source.remove("opaque");
    if (opaque && !source.isEmpty()) {
      source.put("opaque", true);
    }
    return area.toBuilder().opaque(opaque).source(source).build();
  }

  public static UnaryOperator<Scenario> timeLimit(double hours) {
    return scenario -> scenario.toBuilder().timeLimit(hours).build();
  }

  public static UnaryOperator<Scenario> maxLegs(int legs) {
    return scenario -> scenario.toBuilder().maxLegs(legs).build();
  }

  public static UnaryOperator<Scenario> anyLegs() {
    return scenario -> scenario.toBuilder().anyLegs().build();
  }

  private static List<Sensor> sensorsWith(int index, Scenario scenario) {
    if (index >= scenario.sensors().size()) {
      throw new InputException("there is no sensor " + (index + 1));
    }
    return new ArrayList<>(scenario.sensors());
  }

  /** The map's longitudes run on past the antimeridian. */
  private static Point position(Point at, Scenario scenario) {
    boolean past = scenario.geographic() && Math.abs(at.x()) > 180;
    return past ? new Point(Angles.signed(at.x()), at.y()) : at;
  }

  /**
   * Returns where a fix goes when another moves. On the Earth, distances east and west are kept.
   */
  private static Point carried(Point fix, Point from, Point to, Scenario scenario) {
    double y = rounded(to.y() + (fix.y() - from.y()));
    if (!scenario.geographic()) {
      return new Point(rounded(to.x() + (fix.x() - from.x())), y);
    }
    if (Math.abs(y) >= 90) {
      throw new InputException("the track cannot be moved over a pole");
    }
    double stretch = Math.cos(Math.toRadians(fix.y())) / Math.cos(Math.toRadians(y));
    return new Point(
        rounded(Angles.signed(to.x() + stretch * Angles.signed(fix.x() - from.x()))), y);
  }

  /** Keeps the noise of a sum out of the saved scenario. */
  private static double rounded(double coordinate) {
    return Math.rint(coordinate * 1e9) / 1e9;
  }

  /** An end that is dragged out of the region stays on its edge. */
  private static Point end(Point at, Scenario scenario) {
    if (scenario.region().isEmpty()) {
      return position(at, scenario);
    }
    Region region = scenario.region().orElseThrow();
    double west = region.min().x();
    double east = region.max().x() + (region.max().x() < west ? 360 : 0);
    double turns = scenario.geographic() ? Math.rint((at.x() - (west + east) / 2) / 360) : 0;
    double x = Math.max(west, Math.min(east, at.x() - 360 * turns));
    double y = Math.max(region.min().y(), Math.min(region.max().y(), at.y()));
    return position(new Point(x, y), scenario);
  }

  private static int areaAt(Point at, Scenario scenario) {
    boolean fixed = false;
    for (int i = scenario.noGo().size() - 1; i >= 0; i--) {
      NoGoArea area = scenario.noGo().get(i);
      boolean inside = forbids(area, at, scenario);
      if (inside && !area.inverted() && area.source().isEmpty()) {
        return i;
      }
      fixed |= inside;
    }
    throw new InputException(
        fixed
            ? "this area is a data file or the edge of the safe water; the edit command drops it"
            : "there is no sensor or no-go area here");
  }

  private static boolean forbids(NoGoArea area, Point at, Scenario scenario) {
    return area.inverted()
        != area.polygons().stream().anyMatch(polygon -> holds(polygon, at, scenario));
  }

  private static boolean holds(Polygon polygon, Point at, Scenario scenario) {
    return (scenario.geographic() ? Stream.of(-360, 0, 360) : Stream.of(0))
        .map(shift -> new Coordinate(at.x() + shift, at.y()))
        .anyMatch(
            point ->
                holds(polygon.ring(), point)
                    && polygon.holes().stream().noneMatch(hole -> holds(hole, point)));
  }

  private static boolean holds(List<Point> ring, Coordinate point) {
    return PointLocation.isInRing(
        point,
        Stream.concat(ring.stream(), Stream.of(ring.get(0)))
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new));
  }
}
