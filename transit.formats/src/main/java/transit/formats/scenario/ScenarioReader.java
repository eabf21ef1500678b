package transit.formats.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.format.Documents;
import transit.formats.geo.Crs;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.sensors.ModelChoice;
import transit.formats.sensors.SensorFile;
import transit.formats.text.Dates;
import transit.formats.text.ReaderNotes;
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
          "models",
          "sensors",
          "noGo",
          ModelFiles.KEY,
          "$schema");
  static final List<String> SENSOR_KEYS = List.of("at", "model", "name");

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
    Scenario outline = outline();

    NoGoReader reader = new NoGoReader(outline, readers, notes, saved);
    TypedScenario typed =
        TypedScenario.read(
            top, outline, earlier, notes, entry -> sensors(entry, outline), reader::read);
    // A plan's scenario is what a writer made of it, not what was typed.
    return typed.toBuilder()
        .origin(saved ? outline.origin() : outline.origin().attach(typed))
        .notes(notes.notes())
        .warnings(notes.warnings())
        .build();
  }

  private Scenario outline() {
    Scenario.Builder builder =
        Scenario.builder(
                positions.point(top.get("start")),
                positions.point(top.get("goal")),
                top.get("speeds").elements().stream()
                    .map(speed -> speed.number(Unit.KILOMETRES_PER_HOUR))
                    .toList(),
                top.get("timeLimit").number(Unit.HOURS))
            .geographic(positions.geographic())
            .models(models())
            .units(TypedUnits.of(top, positions.geographic()))
            .origin(top.origin());
    top.find("name").ifPresent(name -> builder.name(name.label()));
    top.find("region").ifPresent(region -> builder.region(positions.region(region)));
    top.find("maxLegs").ifPresent(legs -> builder.maxLegs(legs.integer()));
    top.find("minLegTime").ifPresent(time -> builder.minLegTime(time.number(Unit.HOURS)));
    top.find("snapEnds").ifPresent(length -> builder.snapEnds(length.number(Unit.KILOMETRES)));
    top.find("lookInterval").ifPresent(time -> builder.lookInterval(time.number(Unit.HOURS)));
    top.find("departure")
        .ifPresent(time -> builder.departure(time.parsed(() -> Dates.parse(time.text())).first()));
    return builder.build();
  }

  private Map<String, ModelSpec> models() {
    Map<String, String> moved = ModelFiles.locate(top, notes);
    Map<String, ModelSpec> models = new LinkedHashMap<>();
    for (Map.Entry<String, Json> model : top.get("models").members().entrySet()) {
      String type = model.getValue().get("type").text();
      Map<String, Object> settings = model.getValue().values();
      settings.remove("type");
      models.put(model.getKey(), ModelFiles.restore(type, settings, moved));
    }
    return models;
  }

  private List<Sensor> sensors(Json entry, Scenario outline) {
    if (entry.has("file")) {
      return SensorFile.read(
          DataFiles.existing(entry.get("file"), ""), entry, outline, readers, notes);
    }
    entry.allowOnly(entry.has("at") ? SENSOR_KEYS : List.of("at", "file", "model", "name"));
    Point at = positions.point(entry.get("at"));
    String name = entry.has("name") ? entry.get("name").label() : "";
    return List.of(Sensor.builder(at, ModelChoice.of(entry, outline)).name(name).build());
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
