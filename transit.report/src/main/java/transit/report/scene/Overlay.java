package transit.report.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import transit.api.Context;
import transit.api.Difference;
import transit.api.InputException;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Polygon;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.problem.Problems;
import transit.support.geometry.Sight;
import transit.support.text.Figures;

/**
 * The earlier plan of a difference, to draw over the later one.
 *
 * @param route its route, if it has one
 * @param curve its probability against time; empty without a route or without its models
 * @param former where its sensors and ends stood, of those that have moved or gone
 * @param added the sensors that only the later plan has
 * @param traces a line from each former place to the new one, and the dropped areas and tracks
 * @param figures rows of a name, the figure before, the figure after and the change
 */
@SuppressWarnings("ArrayRecordComponent") // Lines are arrays in JTS; overlays are never compared.
public record Overlay(
    List<Coordinate[]> route,
    Coordinate[] curve,
    List<Coordinate> former,
    List<Coordinate> added,
    List<Coordinate[]> traces,
    List<List<String>> figures,
    List<Difference.Change> changes) {
  /** The headings of {@link #figures}. */
  public static final List<String> HEADINGS = List.of("", "Before", "After", "Change");

  static Overlay of(Difference difference, Scene scene, Problems problems) {
    MapProjection projection = scene.projection();
    Scenario before = difference.before().scenario();
    List<MappedSensor> earlier = MappedSensor.of(before, projection);
    Map<String, Coordinate> arrived = new HashMap<>();
    List<Coordinate> added = new ArrayList<>();
    for (MappedSensor sensor : elsewhere(scene.sensors(), earlier)) {
      arrived.put(sensor.label(), sensor.at());
      added.add(sensor.at());
    }
    List<Coordinate> former = new ArrayList<>();
    List<Coordinate[]> traces = new ArrayList<>(droppedAreas(before, scene));
    traces.addAll(droppedTracks(difference.before(), scene));
    for (MappedSensor sensor : elsewhere(earlier, scene.sensors())) {
      former.add(sensor.at());
      Coordinate now = arrived.remove(sensor.label());
      if (now != null) {
        added.remove(now);
        traces.add(new Coordinate[] {sensor.at(), now});
      }
    }
    for (Coordinate[] end :
        List.of(
            projection.leg(before.start(), scene.scenario().start()),
            projection.leg(before.goal(), scene.scenario().goal()))) {
      if (!end[0].equals2D(end[end.length - 1])) {
        former.add(end[0]);
        traces.add(end);
      }
    }
    return new Overlay(
        MappedPlan.lines(List.of(difference.before().route()), projection),
        curve(difference.before(), problems),
        former,
        added,
        traces,
        figures(difference, scene.quantities()),
        difference.changes());
  }

  /** Returns the sensors that stand where none of some others does. */
  private static List<MappedSensor> elsewhere(
      List<MappedSensor> sensors, List<MappedSensor> others) {
    Set<Coordinate> taken = others.stream().map(MappedSensor::at).collect(Collectors.toSet());
    return sensors.stream().filter(sensor -> !taken.contains(sensor.at())).toList();
  }

  private static List<Coordinate[]> droppedAreas(Scenario before, Scene scene) {
    Set<Polygon> kept =
        scene.scenario().noGo().stream()
            .flatMap(area -> area.polygons().stream())
            .collect(Collectors.toSet());
    List<Polygon> dropped =
        before.noGo().stream()
            .map(NoGoArea::polygons)
            .flatMap(List::stream)
            .filter(polygon -> !kept.contains(polygon))
            .toList();
    return MappedArea.outlines(dropped, scene);
  }

  private static List<Coordinate[]> droppedTracks(Plan before, Scene scene) {
    Set<List<Sensor.Fix>> kept =
        scene.scenario().sensors().stream().map(Sensor::track).collect(Collectors.toSet());
    return MappedTrack.of(
            before.scenario(), Scene.duration(before), scene.projection(), scene.view().maxExtent())
        .stream()
        .filter(track -> !kept.contains(before.scenario().sensors().get(track.sensor()).track()))
        .map(MappedTrack::fixes)
        .toList();
  }

  private static Coordinate[] curve(Plan plan, Problems problems) {
    if (plan.time() == 0) {
      return new Coordinate[0];
    }
    Scenario open = Sight.only(plan.scenario());
    try {
      return MappedExposure.forChart(
          problems.probabilitiesAlong(open, plan.route(), Context.quiet()));
    } catch (InputException modelsMissing) {
      return new Coordinate[0];
    }
  }

  private static List<List<String>> figures(Difference difference, Quantities quantities) {
    return List.of(
        row("Exposure", difference, Plan::exposure, quantities::time),
        row("Time", difference, Plan::time, quantities::time),
        row("Distance", difference, Plan::distance, quantities::length),
        row("Legs", difference, plan -> plan.legs().size(), Captions::number));
  }

  private static List<String> row(
      String name,
      Difference difference,
      ToDoubleFunction<Plan> figure,
      DoubleFunction<String> text) {
    boolean foundBefore = difference.before().status() == Plan.Status.FOUND;
    boolean foundAfter = difference.after().status() == Plan.Status.FOUND;
    double before = figure.applyAsDouble(difference.before());
    double after = figure.applyAsDouble(difference.after());
    String change = "";
    if (foundBefore && foundAfter && text.apply(before).equals(text.apply(after))) {
      change = "none";
    } else if (foundBefore && foundAfter && before > 0) {
      change = (after > before ? "+" : "−") + Figures.percent(Math.abs(after / before - 1));
    }
    return List.of(
        name,
        foundBefore ? text.apply(before) : "no route",
        foundAfter ? text.apply(after) : "no route",
        change);
  }
}
