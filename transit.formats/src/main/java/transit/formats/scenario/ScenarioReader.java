package transit.formats.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Scenario;
import transit.api.Unit;
import transit.api.format.Documents;
import transit.formats.geo.Crs;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.formats.tracks.ScenarioClock;
import transit.support.text.Dates;
import transit.support.text.Suggestions;

/** Reads {@code transit-scenario/1}. The rules that span values are the API's, not this class's. */
final class ScenarioReader {
  static final String FORMAT = "transit-scenario/1";
  static final String EARTH = "EPSG:4326";
  static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "crs",
          "region",
          "start",
          "goal",
          "speeds",
          "timeLimit",
          "maxLegs",
          "minLegTime",
          "snapEnds",
          "lookInterval",
          "departure",
          "delay",
          "current",
          "models",
          "sensors",
          "background",
          "noGo",
          ModelFiles.KEY,
          "$schema");

  private final Json top;
  private final Positions positions;
  private final ReaderNotes notes;
  private final DataReaders readers;

  ScenarioReader(Json top, ReaderNotes notes, @Nullable Documents documents, Context context) {
    JsonFormat.checkFormat(top, FORMAT, KEYS);
    top.allowOnly(KEYS);
    this.top = top;
    this.notes = notes;
    readers = new DataReaders(documents, context, notes);
    positions = new Positions(top.has("crs") && isEarth(top.get("crs")));
  }

  /** Returns the scenario; if it is part of a saved plan, a lost no-go file is only a warning. */
  Scenario read(boolean saved) {
    return read(saved, null);
  }

  /** Returns the scenario, without reading again the data files that an earlier one has read. */
  Scenario read(boolean saved, @Nullable TypedScenario earlier) {
    // Built once without its data files, so that a slip is reported before they are read.
    Map<String, String> moved = ModelFiles.locate(top, notes);
    Scenario outline = outline(moved);

    SensorReader sensors = new SensorReader(outline, readers, notes);
    TypedScenario typed =
        TypedScenario.read(
            top,
            outline,
            earlier,
            notes,
            entry -> ModelFiles.restore(sensors.read(entry), moved),
            new NoGoReader(outline, readers, notes, saved)::read,
            entry -> CurrentReader.read(entry, outline, readers, notes, saved).stream().toList());
    // A plan's scenario is what a writer made of it, not what was typed.
    return typed.toBuilder()
        .models(
            ModelFiles.withKeysOf(TypedScenario.values(typed.sensors()), outline.models(), moved))
        .origin(saved ? outline.origin() : outline.origin().attach(typed))
        .notes(notes.notes())
        .warnings(notes.warnings())
        .build();
  }

  private Scenario outline(Map<String, String> moved) {
    ScenarioClock clock =
        new ScenarioClock(
            top.find("departure").map(time -> time.parsed(() -> Dates.parse(time.text())).first()));
    double delay = top.find("delay").map(clock::hours).orElse(0.0);
    Scenario.Builder builder =
        Scenario.builder(
                positions.point(top.get("start")),
                positions.point(top.get("goal")),
                top.get("speeds").elements().stream()
                    .map(speed -> speed.number(Unit.KILOMETRES_PER_HOUR))
                    .toList(),
                timeLimit(clock, delay))
            .geographic(positions.geographic())
            .delay(delay)
            .background(top.elements("background").stream().map(Json::label).toList())
            .models(models(moved))
            .units(TypedUnits.of(top, positions.geographic()))
            .origin(top.origin());
    top.find("name").ifPresent(name -> builder.name(name.label()));
    top.find("region").ifPresent(region -> builder.region(positions.region(region)));
    top.find("maxLegs").ifPresent(legs -> builder.maxLegs(legs.integer()));
    top.find("minLegTime").ifPresent(time -> builder.minLegTime(time.number(Unit.HOURS)));
    top.find("snapEnds").ifPresent(length -> builder.snapEnds(length.number(Unit.KILOMETRES)));
    top.find("lookInterval").ifPresent(time -> builder.lookInterval(time.number(Unit.HOURS)));
    clock.departure().ifPresent(builder::departure);
    return builder.build();
  }

  private Map<String, ModelSpec> models(Map<String, String> moved) {
    Map<String, ModelSpec> models = new LinkedHashMap<>();
    for (Map.Entry<String, Json> model : top.get("models").members().entrySet()) {
      String type = model.getValue().get("type").text();
      Map<String, Object> settings = model.getValue().values();
      settings.remove("type");
      models.put(model.getKey(), ModelFiles.restore(type, settings, moved));
    }
    return models;
  }

  /** A date is when to arrive by, so a delay leaves less time. */
  private double timeLimit(ScenarioClock clock, double delay) {
    Json limit = top.get("timeLimit");
    if (!ScenarioClock.isDate(limit)) {
      return limit.number(Unit.HOURS);
    }
    if (clock.endHours(limit) <= delay) {
      throw limit.error(
          "this is not later than the departure" + (delay > 0 ? " and its delay" : ""));
    }
    return clock.endHours(limit) - delay;
  }

  private static boolean isEarth(Json crs) {
    if (!Crs.namesWgs84(crs.label())) {
      throw crs.error(
          Suggestions.unknown("crs", crs.label(), List.of(EARTH))
              + " for longitude and latitude, or none for km on a plane; a data file may have a crs of its own");
    }
    return true;
  }
}
