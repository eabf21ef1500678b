package transit.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import transit.api.Frontier;
import transit.api.Plan;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.report.drawing.Markup;
import transit.report.drawing.Pen;
import transit.report.figure.Palette;
import transit.report.scene.Captions;
import transit.report.scene.CloseUp;
import transit.report.scene.DetectionField;
import transit.report.scene.FrontierAxis;
import transit.report.scene.Lines;
import transit.report.scene.MapProjection;
import transit.report.scene.MappedArea;
import transit.report.scene.MappedCurrent;
import transit.report.scene.MappedExposure;
import transit.report.scene.MappedLeg;
import transit.report.scene.MappedPlan;
import transit.report.scene.MappedSensor;
import transit.report.scene.MappedTrack;
import transit.report.scene.MappedWaypoint;
import transit.report.scene.Overlay;
import transit.report.scene.RangeProfile;
import transit.report.scene.Scene;
import transit.support.text.Decimals;
import transit.support.text.DisplayUnit;

/** A scene as the page's script reads it. A line is an array of x and y by turns. */
final class SceneJson {
  /** Points are written to this many digits of the view's size: enough for the closest zoom. */
  private static final int MAP_DIGITS = 6;

  private static final int PROBABILITY_DIGITS = 4;
  private static final int TIME_DIGITS = 8;

  /** The nodes that the sampled models may have in all, and at one speed and time. */
  private static final double FIELD_NODES = 360_000;

  private static final double MOST_FIELD_NODES = 120_000;

  /** If the sampled models change in time, they are written for so many times. */
  private static final int FIELD_TIMES = 25;

  /** The same for each of the current's two parts, and the nodes across one of its features. */
  private static final double CURRENT_NODES = 90_000;

  private static final double MOST_CURRENT_NODES = 20_000;
  private static final double NODES_PER_FEATURE = 2;

  private final Scene scene;
  private final int places;

  private SceneJson(Scene scene) {
    this.scene = scene;
    places = MAP_DIGITS - (int) Math.floor(Math.log10(scene.view().maxExtent()));
  }

  /** Returns JSON that is safe inside a script element. */
  static String of(Scene scene, boolean withAreas) {
    Map<String, Object> values = new SceneJson(scene).values();
    if (!withAreas) {
      values.remove("areas");
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      write(json, values);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private Map<String, Object> values() {
    Scenario scenario = scene.scenario();
    MapProjection projection = scene.projection();

    return object(
        "geographic",
        scenario.geographic(),
        "over",
        over(FrontierAxis.of(scene)),
        "units",
        object(
            "length", unit(scene.quantities().lengths()),
            "speed", unit(scene.quantities().speeds()),
            "time", unit(scene.quantities().times())),
        "overlay",
        scene.overlay().map(this::overlay).orElse(false),
        "centre",
        List.of(projection.centre().x(), projection.centre().y()),
        "view",
        box(scene.view()),
        "extent",
        box(scene.extent()),
        "start",
        line(projection.toMap(scenario.start())),
        "goal",
        line(projection.toMap(scenario.goal())),
        "speeds",
        IntStream.range(0, scene.speeds().size()).mapToObj(this::speed).toList(),
        "firstSpeed",
        scene.speedsByExposure().get(0),
        "bySpeed",
        scene.field().map(DetectionField::dependsOnSpeed).orElse(false),
        "levels",
        Palette.levels(scene.field().map(DetectionField::peak).orElse(1.0)),
        "colours",
        Palette.FIELD,
        "models",
        scene.field().map(DetectionField::models).orElse(List.of()).stream()
            .map(SceneJson::model)
            .toList(),
        "sampled",
        scene.field().filter(DetectionField::hasSampled).map(this::sampled).orElse(false),
        "edges",
        scene.field().map(DetectionField::hasEdges).orElse(false),
        "clock",
        scene.varies() || scene.current().isPresent() ? clock() : false,
        "current",
        scene.current().filter(current -> current.strongest() > 0).map(this::current).orElse(false),
        "sensors",
        sensors(),
        "areas",
        scene.areas().stream().map(this::area).toList(),
        "areaNames",
        scene.areaNames().entrySet().stream()
            .map(e -> object("name", e.getKey(), "at", line(e.getValue())))
            .toList(),
        "plans",
        scene.plans().stream().map(this::plan).toList());
  }

  private static Object unit(DisplayUnit unit) {
    return object("symbol", unit.symbol(), "worth", unit.worth());
  }

  private Object overlay(Overlay overlay) {
    return object(
        "colour", Markup.colour(Palette.EARLIER),
        "route", lines(overlay.route()),
        "curve", curve(overlay.curve()),
        "former", overlay.former().stream().map(point -> line(point)).toList(),
        "added", overlay.added().stream().map(point -> line(point)).toList(),
        "traces", lines(overlay.traces()));
  }

  private static Object curve(Coordinate[] curve) {
    return Arrays.stream(curve)
        .map(point -> List.of(digits(point.x, TIME_DIGITS), digits(point.y, PROBABILITY_DIGITS)))
        .toList();
  }

  private Object speed(int index) {
    Pen pen = Palette.speed(index, scene.speeds());
    return object(
        "label", scene.quantities().speed(scene.speeds().get(index)),
        "colour", Markup.colour(pen.colour()),
        "width", pen.width());
  }

  private Object clock() {
    Scenario scenario = scene.scenario();
    return object(
        "delay", scenario.delay(),
        "departure", scenario.departure().<Object>map(Instant::toEpochMilli).orElse(false),
        "movesField", scene.field().map(DetectionField::varies).orElse(false));
  }

  /** Returns the chance that the sampled models miss, for each speed or once for all. */
  private Object sampled(DetectionField field) {
    double[] times = scene.moments(field.sampledVaries() ? FIELD_TIMES : 1);
    int speeds = field.sampledDependsOnSpeed() ? scene.speeds().size() : 1;
    double nodes = Math.min(MOST_FIELD_NODES, FIELD_NODES / (speeds * times.length));
    double work = nodes / MOST_FIELD_NODES / 2;
    return IntStream.range(0, speeds)
        .mapToObj(
            speed ->
                GridJson.of(
                    scene,
                    times,
                    nodes,
                    0,
                    (box, cell, hours) -> field.sampled(box, speed, hours, cell, work)::miss))
        .toList();
  }

  private Object current(MappedCurrent current) {
    double[] times = current.times();
    double nodes = Math.min(MOST_CURRENT_NODES, CURRENT_NODES / times.length);
    // On the Earth even a uniform current turns across the map.
    double finest =
        Math.min(current.resolutionKm() / NODES_PER_FEATURE, scene.view().maxExtent() / 8);
    return object(
        "colour", Markup.colour(Palette.CURRENT),
        "strongest", current.strongest(),
        "x",
            GridJson.of(
                scene,
                times,
                nodes,
                finest,
                (box, cell, hours) -> (x, y) -> current.at(x, y, hours).x),
        "y",
            GridJson.of(
                scene,
                times,
                nodes,
                finest,
                (box, cell, hours) -> (x, y) -> current.at(x, y, hours).y));
  }

  private static Object model(DetectionField.Model model) {
    return object(
        "name", model.name(),
        "turns", model.profiles().get(0).turns(),
        "profiles", model.profiles().stream().map(SceneJson::profile).toList());
  }

  private static Object profile(RangeProfile profile) {
    List<List<Digits>> rows = new ArrayList<>();
    for (float[] row : profile.rows()) {
      rows.add(
          IntStream.range(0, row.length)
              .mapToObj(i -> digits(row[i], PROBABILITY_DIGITS))
              .toList());
    }
    return object("reach", digits(profile.reachKm(), MAP_DIGITS), "rows", rows);
  }

  /** Each is x, y, its label, the index of its model, north, and what else it has, if anything. */
  private Object sensors() {
    Map<Integer, MappedTrack> tracks = new HashMap<>();
    scene.tracks().forEach(track -> tracks.put(track.sensor(), track));
    List<Object> sensors = new ArrayList<>();
    for (MappedSensor sensor : scene.sensors()) {
      Map<String, Object> more = sight(sensor);
      more.putAll(timing(sensor, tracks.get(sensor.index())));
      List<Object> row =
          new ArrayList<>(
              List.of(
                  length(sensor.at().x),
                  length(sensor.at().y),
                  sensor.label(),
                  scene.field().map(field -> field.modelOf(sensor)).orElse(DetectionField.SAMPLED),
                  new Digits(Decimals.rounded(sensor.north(), 1))));
      row.addAll(more.isEmpty() ? List.of() : List.of(more));
      sensors.add(row);
    }
    return sensors;
  }

  private Map<String, Object> sight(MappedSensor mapped) {
    Map<String, Object> more = new LinkedHashMap<>();
    Sensor sensor = mapped.sensor();
    sensor.facing().ifPresent(facing -> more.put("facing", digits(facing, MAP_DIGITS)));
    if (!sensor.settings().isEmpty()) {
      more.put("settings", Captions.settings(sensor));
    }
    scene
        .field()
        .ifPresent(
            field -> {
              if (field.fieldOfView(mapped) < 360) {
                more.put("sector", digits(field.fieldOfView(mapped), MAP_DIGITS));
              }
              if (field.isShaded(mapped)) {
                more.put("shaded", true);
              }
              if (field.modelOf(mapped) == DetectionField.SAMPLED) {
                more.put("model", sensor.model());
              }
            });
    return more;
  }

  /** Times are on the sensor's own clock. The origin is where its whole track begins. */
  private Map<String, Object> timing(MappedSensor mapped, @Nullable MappedTrack track) {
    Map<String, Object> more = new LinkedHashMap<>();
    Sensor sensor = mapped.sensor();
    if (track != null) {
      more.put("origin", line(mapped.at()));
      more.put("track", line(track.fixes()));
      more.put(
          "times", Arrays.stream(track.fixes()).map(fix -> digits(fix.z, MAP_DIGITS)).toList());
    }
    if (!sensor.active().isEmpty()) {
      more.put(
          "active",
          sensor.active().stream()
              .map(
                  span -> List.of(digits(span.from(), TIME_DIGITS), digits(span.to(), TIME_DIGITS)))
              .toList());
    }
    sensor.period().ifPresent(period -> more.put("period", period));
    return more;
  }

  private Object area(MappedArea area) {
    return object(
        "fill",
        Markup.colour(Palette.fill(area.kind())),
        "outline",
        Markup.colour(Palette.outline(area.kind())),
        "opacity",
        Palette.opacity(area.kind()),
        "opaque",
        area.kind() == MappedArea.Kind.OPAQUE,
        "margin",
        area.marginKm(),
        "rings",
        lines(area.rings()));
  }

  private Object plan(MappedPlan mapped) {
    Plan plan = mapped.plan();
    Optional<MappedPlan> best = FrontierAxis.of(scene).best(scene.plans());

    return object(
        "found", plan.status() == Plan.Status.FOUND,
        "limit", FrontierAxis.of(scene).value(plan),
        "best", best.filter(mapped::equals).isPresent(),
        "begins", scene.lateness(plan),
        "hours", Scene.duration(plan),
        "passes",
            mapped.passes().stream().map(pass -> line(pass.sensor().at(), pass.closest())).toList(),
        "exposure", plan.exposure(),
        "bound", plan.lowerBound().orElse(-1),
        "legs", mapped.legs().stream().map(this::leg).toList(),
        "waypoints", mapped.waypoints().stream().map(this::waypoint).toList(),
        "closeUp", CloseUp.of(scene, mapped).map(closeUp -> box(closeUp.view())).orElse(false),
        "network", lines(mapped.network()),
        "alternatives", lines(mapped.alternatives()),
        "curve", curve(mapped.exposure().map(MappedExposure::curve).orElse(new Coordinate[0])));
  }

  private Object waypoint(MappedWaypoint waypoint) {
    return List.of(
        length(waypoint.at().x),
        length(waypoint.at().y),
        waypoint.number(),
        new Digits(Decimals.rounded(waypoint.outwards(), 2)));
  }

  private static Object over(FrontierAxis axis) {
    return object(
        "departures",
        axis.limit() == Frontier.Limit.DEPARTURE,
        "title",
        axis.title(),
        "heading",
        axis.heading(),
        "symbol",
        axis.symbol(),
        "worth",
        axis.worth());
  }

  private Object leg(MappedLeg mappedLeg) {
    return object(
        "speed", mappedLeg.speed(),
        "kmh", digits(mappedLeg.leg().speed(), MAP_DIGITS),
        "begins", digits(mappedLeg.begins(), TIME_DIGITS),
        "hours", digits(mappedLeg.leg().duration(), TIME_DIGITS),
        "km", digits(mappedLeg.leg().distance(), MAP_DIGITS),
        "progress",
            Arrays.stream(mappedLeg.progress())
                .mapToObj(share -> digits(share, PROBABILITY_DIGITS))
                .toList(),
        "line", line(mappedLeg.line()));
  }

  private Object box(Envelope box) {
    return line(Lines.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
  }

  private Object lines(List<Coordinate[]> lines) {
    return lines.stream().map(line -> line(line)).toList();
  }

  private Object line(Coordinate... points) {
    return Arrays.stream(points)
        .flatMap(point -> Stream.of(length(point.x), length(point.y)))
        .toList();
  }

  private Digits length(double km) {
    return new Digits(Decimals.rounded(km, places));
  }

  private static Digits digits(double value, int count) {
    String plain = Decimals.significant(value, count);
    return new Digits(Math.abs(value) < 1e-4 ? new BigDecimal(plain).toString() : plain);
  }

  /** Returns the object with names and values given by turns, in that order. */
  static Map<String, Object> object(Object... pairs) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      object.put((String) pairs[i], pairs[i + 1]);
    }
    return object;
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        json.writeFieldName((String) entry.getKey());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> array) {
      json.writeStartArray();
      for (Object element : array) {
        write(json, element);
      }
      json.writeEndArray();
    } else if (value instanceof Digits number) {
      json.writeNumber(number.text());
    } else {
      json.writeObject(value);
    }
  }

  /** A number, rounded already. */
  private record Digits(String text) {}
}
