package transit.formats.sensors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.sensors.Reports.Vessel;
import transit.formats.text.ReaderNotes;
import transit.formats.tracks.Fixes;
import transit.formats.tracks.ScenarioClock;
import transit.support.table.Columns;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/** Reads a sensor's {@code track} from a file: a sensor for each vessel in it. */
public final class TrackFile {
  /** The keys of such a track. */
  public static final List<String> KEYS =
      List.of(
          "file",
          "columns",
          "where",
          "timeZone",
          "dateOrder",
          "start",
          "until",
          "timeout",
          "crs",
          "layer");

  /** The keys of its {@code columns}. */
  public static final List<String> ROLES =
      List.of("vessel", "time", "date", "lat", "lon", "x", "y", "position");

  /** More fixes than this, some megabytes in a saved plan, are worth thinning. */
  private static final int MANY_FIXES = 20_000;

  /** In hours: AIS reports at least every three minutes, so a longer silence than this is news. */
  private static final double LONG_SILENCE = 10 / 60.0;

  private final Listing listing;
  private final Json source;
  private final Scenario scenario;
  private final Sensor shared;
  private final Sensor.Interval voyage;

  private TrackFile(Listing listing, Sensor shared, Scenario scenario) {
    this.listing = listing;
    this.shared = shared;
    this.scenario = scenario;
    source = listing.entry();
    voyage = new Sensor.Interval(scenario.delay(), scenario.delay() + scenario.timeLimit());
  }

  /**
   * Returns the sensors, and notes what was inferred.
   *
   * @param source the value of {@code track}, as an object
   * @param shared gives each sensor all but its track
   */
  public static List<Sensor> read(
      Path file,
      Json source,
      Sensor shared,
      Scenario scenario,
      DataReaders readers,
      ReaderNotes notes) {
    source.find("columns").ifPresent(columns -> columns.allowOnly(ROLES));
    PointFile points = PointFile.read(file, source, scenario.geographic(), readers, notes);
    return new TrackFile(points.listing(), shared, scenario)
        .sensors(new Reports(points, scenario).vessels());
  }

  private List<Sensor> sensors(List<Vessel> vessels) {
    listing.noteUnused();
    if (shared.period().isPresent()) {
      checkPeriod(vessels, shared.period().getAsDouble());
    } else {
      noteSilences(vessels);
    }
    boolean large = vessels.stream().mapToInt(vessel -> vessel.track().size()).sum() > MANY_FIXES;
    double until =
        source
            .find("until")
            .map(new ScenarioClock(scenario.departure())::endHours)
            .orElse(Double.POSITIVE_INFINITY);
    if (until < voyage.to() && shared.period().isEmpty()) {
      listing.warn(
          "\"until\" ends its tracks before the time limit; the sensors rest from then on");
    }
    List<Sensor> sensors = new ArrayList<>();
    for (Vessel vessel : vessels) {
      List<Sensor.Fix> track = Fixes.until(vessel.track(), until);
      Sensor.Builder sensor =
          shared.toBuilder()
              .name(name(vessel, vessels.size()))
              .track(large ? Fixes.needed(track) : track);
      if (!source.has("timeout")) {
        sensors.add(sensor.build());
      } else {
        List<Sensor.Interval> present = present(track);
        if (!present.isEmpty()) {
          sensors.add(sensor.active(present).build());
        }
      }
    }
    if (sensors.size() < vessels.size()) {
      listing.note(
          "left out "
              + Figures.count(vessels.size() - sensors.size(), "vessel")
              + " that would never be active");
    }
    if (large) {
      int kept = sensors.stream().mapToInt(sensor -> sensor.track().size()).sum();
      listing.note(
          "kept "
              + Figures.count(kept, "point")
              + ", without those before the departure or within a rest"
              + (kept > MANY_FIXES ? "; \"where\" and \"until\" can keep fewer" : ""));
    }
    return sensors;
  }

  private String name(Vessel vessel, int vessels) {
    if (shared.name().isEmpty()) {
      return vessel.name();
    }
    return vessels == 1 ? shared.name() : vessel.name() + " (" + shared.name() + ")";
  }

  /** Returns when a vessel is within the timeout of a fix, and is active. */
  private List<Sensor.Interval> present(List<Sensor.Fix> track) {
    double timeout = source.get("timeout").number(Unit.HOURS);
    if (timeout <= 0) {
      throw source.get("timeout").error("must be more than 0");
    }
    List<Sensor.Interval> always =
        List.of(new Sensor.Interval(0, shared.period().orElse(Double.POSITIVE_INFINITY)));
    return Fixes.overlap(
        Fixes.near(track, timeout), shared.active().isEmpty() ? always : shared.active());
  }

  private void checkPeriod(List<Vessel> vessels, double period) {
    double first = vessels.stream().mapToDouble(TrackFile::first).min().orElseThrow();
    double last = vessels.stream().mapToDouble(TrackFile::last).max().orElseThrow();
    if (first < 0 || (first > 0 && last > period && last - first <= period)) {
      throw source.error(
          "its fixes are from "
              + Figures.number(first)
              + " to "
              + Figures.number(last)
              + " h, but times repeat from 0 to the period; \"start\": 0 puts the first at 0");
    }
  }

  private void noteSilences(List<Vessel> vessels) {
    if (vessels.stream()
        .allMatch(vessel -> last(vessel) <= voyage.from() || first(vessel) >= voyage.to())) {
      listing.warn(
          "no vessel reports between the departure and the time limit; check the \"departure\" and the time zone");
    }
    if (source.has("timeout")) {
      return;
    }
    noteVessels(
        vessels,
        vessel -> first(vessel) > voyage.from() + LONG_SILENCE,
        "first reported well after the route begins, and so resting at the first point until then");
    noteVessels(
        vessels,
        vessel -> last(vessel) < voyage.to() - LONG_SILENCE,
        "last reported well before the time limit, and so resting at the last point from then on");
    if (Columns.matching(listing.table(), VesselColumn.MMSI).length > 0) {
      noteVessels(
          vessels,
          vessel -> Fixes.longestGap(vessel.track(), voyage) > LONG_SILENCE,
          "silent for over 10 min, and so moving straight across the gap");
    }
  }

  private void noteVessels(List<Vessel> vessels, Predicate<Vessel> test, String what) {
    List<String> names =
        vessels.stream().filter(test).map(vessel -> name(vessel, vessels.size())).toList();
    if (!names.isEmpty()) {
      listing.note(
          (vessels.size() == 1
                  ? "the vessel"
                  : Figures.count(names.size(), "vessel") + " (" + Suggestions.list(names) + ")")
              + (names.size() == 1 ? " is " : " are ")
              + what
              + "; with a \"timeout\" a silent vessel detects nothing");
    }
  }

  private static double first(Vessel vessel) {
    return vessel.track().get(0).time();
  }

  private static double last(Vessel vessel) {
    return vessel.track().get(vessel.track().size() - 1).time();
  }
}
