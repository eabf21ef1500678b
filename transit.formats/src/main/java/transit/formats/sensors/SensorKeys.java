package transit.formats.sensors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.formats.json.Json;
import transit.formats.tracks.ScenarioClock;

/** Reads the keys of an entry of {@code sensors} that hold for each sensor that it gives. */
public final class SensorKeys {
  private SensorKeys() {}

  /** Returns a sensor at a position with the entry's facing, settings and schedule. */
  public static Sensor.Builder read(Json entry, Point at, String model, Scenario scenario) {
    Sensor.Builder sensor = Sensor.builder(at, model);
    ScenarioClock clock = new ScenarioClock(scenario.departure());
    entry.find("facing").ifPresent(facing -> sensor.facing(facing.number(Unit.DEGREES)));
    entry.find("settings").ifPresent(settings -> sensor.settings(settings(settings)));
    entry.find("active").ifPresent(active -> sensor.active(intervals(active, clock)));
    entry.find("period").ifPresent(period -> sensor.period(period.number(Unit.HOURS)));
    return sensor;
  }

  private static Map<String, Object> settings(Json settings) {
    if (settings.has("type")) {
      throw settings.get("type").error("a sensor cannot change the type; give it another model");
    }
    return settings.values();
  }

  private static List<Sensor.Interval> intervals(Json active, ScenarioClock clock) {
    if (active.elements().isEmpty()) {
      throw active.error("give at least one [from, to]; without this key it always detects");
    }
    List<Sensor.Interval> intervals = new ArrayList<>();
    for (Json pair : active.elements()) {
      if (!pair.isArray() || pair.elements().size() != 2) {
        throw pair.error("expected [from, to], in a list such as [[0, 2], [5, 6]]");
      }
      List<Json> ends = pair.elements();
      intervals.add(new Sensor.Interval(clock.hours(ends.get(0)), clock.endHours(ends.get(1))));
    }
    return intervals;
  }
}
