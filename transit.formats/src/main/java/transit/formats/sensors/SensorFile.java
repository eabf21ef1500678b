package transit.formats.sensors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.format.FeatureTable;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.text.ReaderNotes;
import transit.formats.tracks.GpxPoints;
import transit.support.table.Columns;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/**
 * Reads the sensors in a CSV file or a file of features, as an entry of a scenario's {@code
 * sensors} says.
 */
public final class SensorFile {
  /** The keys of such an entry. */
  public static final List<String> KEYS =
      List.of(
          "file",
          "model",
          "columns",
          "where",
          "on",
          "each",
          "dateOrder",
          "crs",
          "layer",
          "facing",
          "settings",
          "active",
          "period");

  /** The keys of its {@code columns}, besides the names of settings. */
  public static final List<String> ROLES =
      List.of(
          "station",
          "lat",
          "lon",
          "x",
          "y",
          "position",
          "model",
          "deployed",
          "recovered",
          "facing");

  /** The most that a scenario may have. */
  public static final int MOST_SENSORS = SensorLimit.MOST_SENSORS;

  /** A long file is first read this far, which leaves room for some rows that give no sensor. */
  private static final int FIRST_ROWS = MOST_SENSORS + MOST_SENSORS / 10;

  /** A column with more kinds than this is not one that sorts sensors from other things. */
  private static final int MOST_KINDS = 6;

  /** Sensors this much farther off than the vessel can sail are likelier misread than meant. */
  private static final double REMOTE_KM = 500;

  private final Listing listing;
  private final Scenario scenario;

  private SensorFile(Listing listing, Scenario scenario) {
    this.listing = listing;
    this.scenario = scenario;
  }

  /** Returns the sensors, and notes what was inferred. */
  public static List<Sensor> read(
      Path file, Json entry, Scenario scenario, DataReaders readers, ReaderNotes notes) {
    entry.allowOnly(KEYS);
    SettingColumns.checkNames(entry, scenario, ROLES);
    if (GpxPoints.isNamed(file) && !readers.claims(file, FeatureTable.class)) {
      throw entry
          .get("file")
          .error("for a sensor that moves, write \"track\" in place of \"file\"");
    }
    Optional<PointFile> first = firstRows(file, entry, scenario, readers);
    if (first.isPresent() && first.get().isCut()) {
      new SensorFile(first.get().listing(), scenario).refuseIfTooMany(first.get().positions());
      first = Optional.empty();
    }
    PointFile points =
        first.orElseGet(
            () -> PointFile.read(file, entry, scenario.geographic(), readers, new ReaderNotes()));
    List<Sensor> sensors = new SensorFile(points.listing(), scenario).sensors(points.positions());
    points.listing().notes().notes().forEach(notes::add);
    points.listing().notes().warnings().forEach(notes::warn);
    return sensors;
  }

  /** Returns nothing if they are at fault, since that may come of leaving out the rest. */
  private static Optional<PointFile> firstRows(
      Path file, Json entry, Scenario scenario, DataReaders readers) {
    try {
      return Optional.of(
          PointFile.read(
              file, entry, scenario.geographic(), readers, new ReaderNotes(), FIRST_ROWS));
    } catch (InputException forTheWholeFileToConfirm) {
      return Optional.empty();
    }
  }

  /** Later rows can only add sensors, so the first may settle that. They settle no other fault. */
  private void refuseIfTooMany(IntFunction<List<Point>> positions) {
    SensorLimit limit = null;
    try {
      limit = new SensorLimit(listing, Stations.candidates(listing));
      sites(positions, new Deployments(listing), limit);
    } catch (InputException fault) {
      if (limit != null && limit.isPassed()) {
        throw fault;
      }
    }
  }

  private List<Sensor> sensors(IntFunction<List<Point>> positions) {
    ModelChoice models = new ModelChoice(listing, scenario);
    Deployments deployments = new Deployments(listing);
    List<SensorRow> sites =
        sites(positions, deployments, new SensorLimit(listing, Stations.candidates(listing)));
    if (listing.entry().has("on")) {
      sites = deployments.inWater(sites, listing.entry().get("on"));
    }
    Stations stations = new Stations(listing, deployments, sites, scenario.geographic());
    List<Sensor> sensors = new ArrayList<>();
    List<Integer> rows = new ArrayList<>();
    SensorLimit limit = new SensorLimit(listing, new int[0]);
    Sensor shared = SensorKeys.read(listing.entry(), scenario.start(), "", scenario).build();
    for (SensorRow site : stations.latest()) {
      limit.count(site);
      for (Point at : site.positions()) {
        sensors.add(
            shared.toBuilder()
                .at(at)
                .model(models.of(site.row()))
                .name(stations.name(site.row()))
                .build());
        rows.add(site.row());
      }
    }
    sensors = new SettingColumns(listing, scenario, sensors, rows).apply(ROLES);
    sensors = new FacingColumn(listing).apply(sensors, rows, scenario);
    noteKinds();
    listing.noteUnused();
    warnIfReports();
    warnOfOutliers(sensors, rows);
    warnIfRemote(sensors);
    return sensors;
  }

  private List<SensorRow> sites(
      IntFunction<List<Point>> positions, Deployments deployments, SensorLimit limit) {
    List<SensorRow> sites = new ArrayList<>();
    List<Integer> blank = new ArrayList<>();
    List<Integer> rows = listing.keptRows();
    IntPredicate inWater = listing.entry().find("on").map(deployments::inWater).orElse(row -> true);
    for (int row : rows) {
      List<Point> at = positions.apply(row);
      if (at.isEmpty()) {
        blank.add(row);
      } else {
        SensorRow site = new SensorRow(row, at);
        sites.add(site);
        if (inWater.test(row)) {
          limit.count(site);
        }
      }
    }
    if (sites.isEmpty()) {
      throw listing.headerError("the file gives no position");
    }
    listing.warnOfRows(blank, "with no position");
    return sites;
  }

  private void warnIfReports() {
    for (int column : Columns.matching(listing.table(), VesselColumn.MMSI)) {
      if (VesselColumn.repeats(listing.table(), column)) {
        listing.warn(
            "these look like AIS reports, but are read as sensors that stand; for sensors that move, write \"track\" in place of \"file\"");
      }
    }
  }

  /**
   * Lists often hold release sites and other instruments too; only the user can tell which count.
   */
  private void noteKinds() {
    if (listing.entry().has("where") || listing.named("model").isPresent()) {
      return;
    }
    for (int column : Columns.matching(listing.table(), "(instrument|sensor|device)?(type|kind)")) {
      List<String> kinds = Columns.values(listing.table(), column).distinct().toList();
      if (kinds.size() > 1 && kinds.size() <= MOST_KINDS) {
        listing.note(
            "every "
                + listing.quoted(column)
                + " counts ("
                + Suggestions.list(kinds)
                + "); \"where\" can choose among them");
      }
    }
  }

  private void warnOfOutliers(List<Sensor> sensors, List<Integer> rows) {
    Outliers.find(sensors.stream().map(Sensor::at).toList(), scenario.geographic())
        .forEach(
            (index, km) -> {
              String name = sensors.get(index).name();
              listing.warn(
                  listing.places().apply(rows.get(index))
                      + ": "
                      + (name.isEmpty() ? "the sensor" : Suggestions.quote(name))
                      + " is far from the rest ("
                      + Decimals.significant(km, 3)
                      + " km); check its position");
            });
  }

  private void warnIfRemote(List<Sensor> sensors) {
    double nearest =
        sensors.stream()
            .mapToDouble(
                sensor -> Outliers.distance(sensor.at(), scenario.start(), scenario.geographic()))
            .min()
            .orElse(0);
    if (nearest > Collections.max(scenario.speeds()) * scenario.timeLimit() + REMOTE_KM) {
      listing.warn(
          "its nearest sensor is "
              + Decimals.significant(nearest, 3)
              + " km from the start; check the order, signs and units of the coordinates");
    }
  }
}
