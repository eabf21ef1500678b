package transit.formats.sensors;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.formats.tracks.ScenarioClock;
import transit.support.text.Figures;

/** Sorts the rows of a track's file into vessels, each with its fixes in order of time. */
final class Reports {
  /** The most that AIS can report, 102.2 knots, in km/h. */
  private static final double FASTEST = 189.3;

  /** A shorter jump may be no more than the error of a position or of a time. */
  private static final double LEAST_JUMP_KM = 1;

  /** What AIS sends for a latitude and a longitude that are not available. */
  private static final Map<String, Pattern> NOT_AVAILABLE =
      Map.of("lat", Pattern.compile("91([.,]0*)?"), "lon", Pattern.compile("181([.,]0*)?"));

  private final Listing listing;
  private final PointFile file;
  private final Scenario scenario;
  private final VesselColumn vessels;
  private final TimeColumn times;
  private final List<Integer> conflicts = new ArrayList<>();
  private final List<Integer> jumps = new ArrayList<>();
  private int repeats;
  private boolean unsorted;

  /** A vessel's name, which may be empty, and its fixes. */
  record Vessel(String name, List<Sensor.Fix> track) {}

  private record Report(int row, Point at) {}

  Reports(PointFile file, Scenario scenario) {
    this.file = file;
    this.scenario = scenario;
    listing = file.listing();
    times = new TimeColumn(listing);
    vessels = new VesselColumn(listing);
  }

  /** Returns the vessels in the order in which they first appear, and notes what was found. */
  List<Vessel> vessels() {
    List<Report> reports = usable();
    IntToDoubleFunction hours = clock(reports);
    Map<String, List<Report>> byVessel = new LinkedHashMap<>();
    for (Report report : reports) {
      byVessel
          .computeIfAbsent(vessels.identity(report.row()), vessel -> new ArrayList<>())
          .add(report);
    }
    Map<String, String> names = names(byVessel);
    List<Vessel> found = new ArrayList<>();
    byVessel.forEach(
        (vessel, own) ->
            found.add(new Vessel(names.getOrDefault(vessel, vessel), track(own, hours))));
    report(found);
    return found;
  }

  private List<Report> usable() {
    List<Report> reports = new ArrayList<>();
    List<Integer> unplaced = new ArrayList<>();
    List<Integer> untimed = new ArrayList<>();
    List<Integer> anonymous = new ArrayList<>();
    for (int row : listing.keptRows()) {
      List<Point> at = isNotAvailable(row) ? List.of() : file.positions().apply(row);
      if (at.size() > 1) {
        throw listing.table().error(row, -1, "a fix must be one point");
      }
      // A receiver with no fix yet may give 0, 0.
      if (at.isEmpty()
          || (vessels.isAis()
              && scenario.geographic()
              && at.get(0).x() == 0
              && at.get(0).y() == 0)) {
        unplaced.add(row);
      } else if (times.isBlank(row)) {
        untimed.add(row);
      } else if (vessels.isKnown() && vessels.identity(row).isEmpty()) {
        anonymous.add(row);
      } else {
        reports.add(new Report(row, at.get(0)));
      }
    }
    if (reports.isEmpty()) {
      throw listing.headerError("no row gives both a position and a time");
    }
    listing.warnOfRows(unplaced, "with no position");
    listing.warnOfRows(untimed, "with no time");
    listing.warnOfRows(anonymous, "with no vessel");
    return reports;
  }

  private boolean isNotAvailable(int row) {
    if (vessels.isAis()) {
      for (Map.Entry<Integer, String> use : listing.roles().entrySet()) {
        Pattern mark = NOT_AVAILABLE.get(use.getValue());
        if (mark != null && mark.matcher(listing.table().text(row, use.getKey())).matches()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns what gives a row's hours from the departure. */
  private IntToDoubleFunction clock(List<Report> reports) {
    Optional<Double> start =
        listing.entry().find("start").map(new ScenarioClock(scenario.departure())::hours);
    if (!times.isDated()) {
      double first =
          reports.stream().mapToDouble(report -> times.hours(report.row())).min().orElseThrow();
      listing.note(times.describe());
      return row -> start.isPresent() ? start.get() + (times.hours(row) - first) : times.hours(row);
    }
    List<Instant> moments = reports.stream().map(report -> times.moment(report.row())).toList();
    Instant first = Collections.min(moments);
    String span =
        "from "
            + Figures.after(first, 0)
            + " to "
            + Figures.after(Collections.max(moments), 0)
            + " UTC";
    if (start.isEmpty() && scenario.departure().isEmpty()) {
      throw listing
          .entry()
          .get("file")
          .error(
              "its fixes are "
                  + span
                  + "; give the scenario a \"departure\", or the track a \"start\" in hours");
    }
    listing.note(times.describe() + "; they run " + span);
    ScenarioClock clock =
        new ScenarioClock(start.isPresent() ? Optional.of(first) : scenario.departure());
    return row -> start.orElse(0.0) + clock.hours(times.moment(row));
  }

  /** Returns the names of the vessels that have one to themselves. */
  private Map<String, String> names(Map<String, List<Report>> byVessel) {
    Map<String, String> names = new HashMap<>();
    Map<String, Integer> bearers = new HashMap<>();
    byVessel.forEach(
        (vessel, own) ->
            own.stream()
                .map(report -> vessels.name(report.row()))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .ifPresent(
                    name -> {
                      names.put(vessel, name);
                      bearers.merge(name, 1, Integer::sum);
                    }));
    names.values().removeIf(name -> bearers.getOrDefault(name, 0) > 1);
    return names;
  }

  private List<Sensor.Fix> track(List<Report> reports, IntToDoubleFunction hours) {
    record Timed(int row, Sensor.Fix fix) {}
    List<Timed> given =
        reports.stream()
            .map(
                report ->
                    new Timed(
                        report.row(),
                        new Sensor.Fix(hours.applyAsDouble(report.row()), report.at())))
            .toList();
    List<Timed> sorted =
        given.stream().sorted(Comparator.comparingDouble(one -> one.fix().time())).toList();
    unsorted |= !sorted.equals(given);
    List<Sensor.Fix> track = new ArrayList<>(List.of(sorted.get(0).fix()));
    for (Timed next : sorted.subList(1, sorted.size())) {
      Sensor.Fix last = track.get(track.size() - 1);
      double elapsed = next.fix().time() - last.time();
      if (elapsed > 0) {
        track.add(next.fix());
        if (vessels.isAis()
            && Outliers.distance(last.at(), next.fix().at(), scenario.geographic())
                > Math.max(LEAST_JUMP_KM, FASTEST * elapsed)) {
          jumps.add(next.row());
        }
      } else if (last.at().equals(next.fix().at())) {
        repeats++;
      } else {
        conflicts.add(next.row());
      }
    }
    return track;
  }

  private void report(List<Vessel> found) {
    int fixes = found.stream().mapToInt(vessel -> vessel.track().size()).sum();
    listing.note(
        Figures.count(found.size(), "sensor")
            + (found.size() > 1 ? ", one for each " + vessels.header() + "," : "")
            + " with "
            + Figures.count(fixes, "point")
            + (unsorted ? ", put in order of time" : "")
            + (repeats > 0 ? ", besides " + Figures.count(repeats, "repeat") : ""));
    if (!conflicts.isEmpty()) {
      listing.warn(
          "left out "
              + Figures.count(conflicts.size(), "row")
              + " with the time of an earlier one but another position ("
              + listing.describe(conflicts)
              + ")"
              + (vessels.isKnown()
                  ? ""
                  : "; if there are several vessels, name their column, as \"columns\": {\"vessel\": ...}"));
    }
    if (!jumps.isEmpty()) {
      listing.warn(
          "kept "
              + Figures.count(jumps.size(), "row")
              + " to which a vessel jumps at over 102 kn ("
              + listing.describe(jumps)
              + "); check the positions");
    }
  }
}
