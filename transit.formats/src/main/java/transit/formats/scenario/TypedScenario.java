package transit.formats.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import transit.api.Current;
import transit.api.NoGoArea;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;

/**
 * A scenario as it was typed, and what each part was read as. It is attached to the scenario's
 * origin, so that edits keep what they leave alone and need not read its data files again.
 *
 * @param outline the scenario without its sensors, its areas and its current
 * @param current none or one
 */
record TypedScenario(
    Json top,
    Scenario outline,
    List<Entry<Sensor>> sensors,
    List<Entry<NoGoArea>> areas,
    List<Entry<Current>> current) {

  /**
   * An entry of {@code sensors} or {@code noGo}, or the {@code current}, with all that reading it
   * gave.
   *
   * @param needs what else in the scenario the values depend on
   */
  record Entry<T>(
      Json typed, Object needs, List<T> values, List<String> notes, List<String> warnings) {}

  static Optional<TypedScenario> of(Scenario scenario) {
    return scenario.origin().attachment(TypedScenario.class);
  }

  /** Reads the entries, but for those of data files that an earlier scenario has read alike. */
  static TypedScenario read(
      Json top,
      Scenario outline,
      @Nullable TypedScenario earlier,
      ReaderNotes notes,
      Function<Json, List<Sensor>> sensorReader,
      Function<Json, List<NoGoArea>> areaReader,
      Function<Json, List<Current>> currentReader) {
    List<Entry<Sensor>> sensorFiles = earlier == null ? List.of() : ofFiles(earlier.sensors);
    List<Entry<Sensor>> sensors = new ArrayList<>();
    // A model's settings say which columns of a list count, and the voyage what to note of a track.
    Map<String, Object> models = new HashMap<>();
    outline.models().forEach((name, model) -> models.put(name, model.settings()));
    Object listNeeds = List.of(outline.geographic(), outline.departure(), models);
    Object trackNeeds =
        List.of(
            outline.geographic(),
            outline.departure(),
            models.keySet(),
            outline.delay(),
            outline.timeLimit());
    for (Json entry : top.get("sensors").elements()) {
      Object needs = entry.has("track") ? trackNeeds : listNeeds;
      sensors.add(entry(entry, needs, sensorFiles, notes, () -> sensorReader.apply(entry)));
    }
    List<Entry<NoGoArea>> areaFiles = earlier == null ? List.of() : ofFiles(earlier.areas);
    List<Entry<NoGoArea>> areas = new ArrayList<>();
    for (Json entry : top.elements("noGo")) {
      // Of a large depth grid, only the part in the region is read.
      Object needs = List.of(outline.geographic(), entry.has("bathymetry") ? outline.region() : "");
      areas.add(entry(entry, needs, areaFiles, notes, () -> areaReader.apply(entry)));
    }
    List<Entry<Current>> currentFile = earlier == null ? List.of() : ofFiles(earlier.current);
    Object currentNeeds = List.of(outline.geographic(), outline.departure(), outline.region());
    List<Entry<Current>> current =
        top.find("current").stream()
            .map(
                entry ->
                    entry(
                        entry, currentNeeds, currentFile, notes, () -> currentReader.apply(entry)))
            .toList();
    return new TypedScenario(top, outline, sensors, areas, current);
  }

  /** Returns the outline with its sensors, its areas and its current. */
  Scenario.Builder toBuilder() {
    Scenario.Builder whole = outline.toBuilder().sensors(values(sensors)).noGo(values(areas));
    values(current).forEach(whole::current);
    return whole;
  }

  static <T> List<T> values(List<Entry<T>> entries) {
    List<T> values = new ArrayList<>();
    for (Entry<T> entry : entries) {
      values.addAll(entry.values());
    }
    return values;
  }

  private static <T> List<Entry<T>> ofFiles(List<Entry<T>> entries) {
    return entries.stream().filter(entry -> mayNameFile(entry.typed())).toList();
  }

  private static boolean mayNameFile(Json entry) {
    return SensorReader.namesFile(entry) || entry.has("bathymetry") || entry.has("safeWater");
  }

  private static <T> Entry<T> entry(
      Json typed, Object needs, List<Entry<T>> known, ReaderNotes notes, Supplier<List<T>> reader) {
    if (!mayNameFile(typed)) {
      return new Entry<>(typed, needs, reader.get(), List.of(), List.of());
    }
    for (Entry<T> entry : known) {
      if (entry.needs().equals(needs) && entry.typed().value().equals(typed.value())) {
        entry.notes().forEach(notes::add);
        entry.warnings().forEach(notes::warn);
        return entry;
      }
    }
    int noted = notes.notes().size();
    int warned = notes.warnings().size();
    List<T> values = reader.get();
    return new Entry<>(
        typed, needs, values, from(noted, notes.notes()), from(warned, notes.warnings()));
  }

  private static List<String> from(int first, List<String> lines) {
    return lines.subList(first, lines.size());
  }
}
