package transit.formats.sensors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.format.FeatureTable;
import transit.api.format.Shape;
import transit.formats.geo.FeaturePlacement;
import transit.formats.geo.GeoJson;
import transit.formats.geo.UnreadFormats;
import transit.formats.json.DataReaders;
import transit.formats.json.Json;
import transit.formats.table.CsvTable;
import transit.formats.table.RowFilter;
import transit.formats.text.ReaderNotes;
import transit.formats.text.Utf8Text;
import transit.support.table.Columns;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.Suggestions;

/**
 * Reads the sensors in a CSV file or a file of features, as an entry of a scenario's {@code
 * sensors} says.
 */
public final class SensorFile {
  /** The keys of such an entry. */
  public static final List<String> KEYS =
      List.of("file", "model", "columns", "where", "on", "each", "dateOrder", "crs", "layer");

  /** The keys of its {@code columns}. */
  public static final List<String> ROLES =
      List.of("station", "lat", "lon", "x", "y", "position", "model", "deployed", "recovered");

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
    entry.find("columns").ifPresent(columns -> columns.allowOnly(ROLES));
    if (readers.claims(file, FeatureTable.class)) {
      return ofFeatures(
          file,
          entry,
          scenario,
          readers,
          notes,
          context -> GeoJson.parse(file, Utf8Text.read(file)));
    }
    UnreadFormats.refuse(file, entry);
    Utf8Text text = Utf8Text.read(file);
    if (text.beginsWith('{')) {
      return ofFeatures(
          file, entry, scenario, readers, notes, context -> GeoJson.parse(file, text));
    }
    if (!scenario.geographic() && entry.has("crs")) {
      throw entry.get("file").error(FeaturePlacement.NEEDS_EARTH);
    }
    if (entry.has("layer")) {
      throw entry.get("layer").error(file.getFileName() + " has no layers to choose from");
    }
    CsvTable table = CsvTable.parse(file, text.toString());
    Listing listing = new Listing(file, table, table::place, entry, notes);
    if (table.rows() == 0) {
      throw listing.headerError("there are no rows under the header");
    }
    return new SensorFile(listing, scenario)
        .sensors(PositionColumns.reader(listing, scenario.geographic()));
  }

  private static List<Sensor> ofFeatures(
      Path file,
      Json entry,
      Scenario scenario,
      DataReaders readers,
      ReaderNotes notes,
      Function<Context, FeatureTable> fallback) {
    FeatureTable features = readers.read(file, FeatureTable.class, entry, "layer", fallback);
    FeaturePlacement placement =
        new FeaturePlacement(file, features, entry, scenario.geographic(), notes);
    if (!placement.describe().isEmpty()) {
      notes.add(file, "positions from its points" + placement.describe());
    }
    return new SensorFile(new Listing(file, features, features::place, entry, notes), scenario)
        .sensors(row -> points(file, features.shapes(row), placement));
  }

  private static List<Point> points(Path file, List<Shape> shapes, FeaturePlacement placement) {
    List<Point> points = new ArrayList<>();
    for (Shape shape : shapes) {
      if (shape.kind() != Shape.Kind.POINT) {
        throw new InputException(
            file.toString(),
            shape.place(),
            "a sensor must be a Point, not a "
                + (shape.kind() == Shape.Kind.LINE ? "LineString" : "Polygon")
                + "; \"where\" can leave such features out");
      }
      points.add(placement.point(shape));
    }
    return List.copyOf(points);
  }

  private List<Sensor> sensors(IntFunction<List<Point>> positions) {
    ModelChoice models = new ModelChoice(listing, scenario);
    Deployments deployments = new Deployments(listing);
    List<SensorRow> sites = sites(positions, deployments);
    if (listing.entry().has("on")) {
      sites = deployments.inWater(sites, listing.entry().get("on"));
    }
    Stations stations = new Stations(listing, deployments, sites, scenario.geographic());
    List<Sensor> sensors = new ArrayList<>();
    List<Integer> rows = new ArrayList<>();
    SensorLimit limit = new SensorLimit(listing, new int[0]);
    for (SensorRow site : stations.latest()) {
      limit.count(site);
      for (Point at : site.positions()) {
        sensors.add(
            Sensor.builder(at, models.of(site.row())).name(stations.name(site.row())).build());
        rows.add(site.row());
      }
    }
    noteKinds();
    warnOfOutliers(sensors, rows);
    warnIfRemote(sensors);
    return sensors;
  }

  private List<SensorRow> sites(IntFunction<List<Point>> positions, Deployments deployments) {
    List<Integer> rows = RowFilter.rows(listing.table(), listing.entry());
    if (listing.entry().has("where")) {
      listing.note(
          "\"where\" keeps " + rows.size() + " of " + Figures.count(listing.table().rows(), "row"));
    }
    List<SensorRow> sites = new ArrayList<>();
    List<Integer> blank = new ArrayList<>();
    SensorLimit limit = new SensorLimit(listing, Stations.candidates(listing));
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
    if (!blank.isEmpty()) {
      listing.warn(
          "left out "
              + Figures.count(blank.size(), "row")
              + " with no position ("
              + listing.describe(blank)
              + ")");
    }
    return sites;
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
