package transit.formats.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.sensors.ModelChoice;
import transit.formats.sensors.SensorFile;
import transit.formats.sensors.SensorKeys;
import transit.formats.sensors.TrackFile;
import transit.formats.text.ReaderNotes;
import transit.formats.tracks.ScenarioClock;

/** Reads the entries of a scenario's {@code sensors}. */
final class SensorReader {
  static final List<String> KEYS =
      List.of("at", "track", "model", "name", "facing", "settings", "active", "period");

  private final Scenario outline;
  private final Positions positions;
  private final DataReaders readers;
  private final ReaderNotes notes;

  SensorReader(Scenario outline, DataReaders readers, ReaderNotes notes) {
    this.outline = outline;
    this.readers = readers;
    this.notes = notes;
    positions = new Positions(outline.geographic());
  }

  /** Returns whether an entry takes its sensors from a file: a list, or tracks. */
  static boolean namesFile(Json entry) {
    return entry.has("file") || (entry.has("track") && !entry.get("track").isArray());
  }

  List<Sensor> read(Json entry) {
    if (entry.has("file") && !entry.has("track")) {
      return SensorFile.read(
          DataFiles.existing(entry.get("file"), ""), entry, outline, readers, notes);
    }
    boolean placed = entry.has("at") || entry.has("track");
    for (String key : entry.has("track") ? TrackFile.KEYS : List.<String>of()) {
      if (entry.has(key)) {
        throw entry
            .get(key)
            .error(
                "this key goes inside the track, as in \"track\": {\"file\": ..., \"where\": ...}");
      }
    }
    entry.allowOnly(placed ? KEYS : Stream.concat(KEYS.stream(), Stream.of("file")).toList());
    if (entry.has("at") && entry.has("track")) {
      throw entry.get("at").error("a sensor with a \"track\" has no \"at\"; drop one of them");
    }
    Point at = entry.has("track") ? outline.start() : positions.point(entry.get("at"));
    Sensor.Builder sensor =
        SensorKeys.read(entry, at, ModelChoice.of(entry, outline), outline)
            .name(entry.has("name") ? entry.get("name").label() : "");
    if (namesFile(entry)) {
      Json source =
          entry.get("track").isText() ? entry.get("track").under("file") : entry.get("track");
      source.allowOnly(TrackFile.KEYS);
      return TrackFile.read(
          DataFiles.existing(source.get("file"), ""),
          source,
          sensor.build(),
          outline,
          readers,
          notes);
    }
    entry.find("track").ifPresent(track -> sensor.track(fixes(track)));
    return List.of(sensor.build());
  }

  private List<Sensor.Fix> fixes(Json track) {
    if (track.elements().isEmpty()) {
      throw track.error("a track needs at least one fix, such as {\"time\": 0, \"at\": [4, 5]}");
    }
    ScenarioClock clock = new ScenarioClock(outline.departure());
    List<Sensor.Fix> fixes = new ArrayList<>();
    for (Json fix : track.elements()) {
      fix.allowOnly(List.of("time", "at"));
      fixes.add(new Sensor.Fix(clock.hours(fix.get("time")), positions.point(fix.get("at"))));
    }
    return fixes;
  }
}
