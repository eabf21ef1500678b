package transit.placement;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.format.FeatureTable;
import transit.api.format.ScenarioEditor;
import transit.api.format.Shape;
import transit.api.problem.Problem;
import transit.placement.sites.AllowedSites;
import transit.placement.sites.Areas;
import transit.support.command.Console;
import transit.support.command.Input;
import transit.support.command.Session;
import transit.support.text.Figures;

/** The options that say where sensors may go: a picocli mixin. */
final class SiteOptions {
  /** By default sensors keep off each end by this share of the distance between the two. */
  private static final double KEEP_OFF_SHARE = 0.2;

  @Option(
      names = "--keep-off",
      paramLabel = "LENGTH",
      description =
          "How far to keep from the start and the goal. Default: a fifth of the distance between them.")
  private @Nullable String keepOff;

  @Option(
      names = "--within",
      paramLabel = "FILE",
      description = "Only within the polygons, or along the lines, of a GIS file.")
  private @Nullable Path within;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "Only on the sites of a list: CSV, or the points of a GIS file.")
  private @Nullable Path sites;

  private @Nullable Areas areas;
  private List<Sensor> listed = List.of();
  private OptionalDouble keepOffKm = OptionalDouble.empty();

  List<Input> files() {
    return Stream.of(within, sites).filter(Objects::nonNull).map(Input::new).toList();
  }

  /** Reads the options and their files, so that bad input is refused before any work. */
  void read(Scenario scenario, String model, Session session, Context context) {
    if (keepOff != null) {
      keepOffKm = OptionalDouble.of(Quantity.atLeastZero("--keep-off", keepOff, Unit.KILOMETRES));
    }
    if (within != null) {
      areas = new Areas(shapes(within, scenario, session, context), scenario);
    }
    if (sites != null) {
      String entry = "{\"file\": " + quoted(sites) + ", \"model\": " + quoted(model) + "}";
      listed = borrow("sensors", entry, sites, scenario, session, context).sensors();
      if (listed.isEmpty()) {
        throw new InputException(sites.toString(), "", "lists no site");
      }
    }
  }

  /** Returns the rules on a problem's chart, for some number of sensors. */
  AllowedSites on(Problem problem, int sensors, Console console) {
    Point start = problem.start();
    Point goal = problem.goal();
    double km =
        keepOffKm.orElse(
            KEEP_OFF_SHARE * problem.space().length(start.x(), start.y(), goal.x(), goal.y()));
    AllowedSites allowed = new AllowedSites(problem, km, areas, listed);
    int offered = allowed.offered().size();
    String clear = new Figures(problem.scenario()).distance(km) + " from the start and the goal";
    if (sites != null && offered < listed.size()) {
      console.notes(
          List.of(
              sites.getFileName()
                  + ": left out "
                  + Figures.count(listed.size() - offered, "site")
                  + " that repeat another or are "
                  + (areas == null ? "" : "outside the areas or ")
                  + "under "
                  + clear));
    }
    if (sites != null && offered < sensors) {
      throw new InputException(
          sites.toString(),
          "",
          "has "
              + Figures.count(offered, "usable site")
              + ", too few for "
              + Figures.count(sensors, "sensor"));
    }
    if (within != null && offered == 0) {
      throw new InputException(
          within.toString(), "", "has no water that is " + clear + "; see --keep-off");
    }
    if (within != null && sites == null && allowed.isAshore()) {
      console.notes(
          List.of(
              within.getFileName() + ": a route can enter none of it, so the sites may be ashore"));
    }
    return allowed;
  }

  /** A scenario's reader places polygons from any coordinate system, but has no use for lines. */
  private static List<Shape> shapes(
      Path file, Scenario scenario, Session session, Context context) {
    if (session.documents().canRead(file, FeatureTable.class)) {
      FeatureTable table = session.documents().read(file, FeatureTable.class, context);
      List<Shape> shapes =
          IntStream.range(0, table.rows())
              .boxed()
              .flatMap(row -> table.shapes(row).stream())
              .toList();
      if (shapes.stream().anyMatch(shape -> shape.kind() != Shape.Kind.POLYGON)) {
        checkPlain(shapes, table, file, scenario);
        return shapes;
      }
    }
    List<Shape> polygons =
        borrow("noGo", "{\"file\": " + quoted(file) + "}", file, scenario, session, context)
            .noGo()
            .stream()
            .flatMap(area -> area.polygons().stream())
            .map(polygon -> Shape.polygon(polygon, ""))
            .toList();
    if (polygons.isEmpty()) {
      throw new InputException(file.toString(), "", "holds no polygon and no line");
    }
    return polygons;
  }

  private static void checkPlain(
      List<Shape> shapes, FeatureTable table, Path file, Scenario scenario) {
    String system = table.coordinateSystem();
    if (!system.isEmpty() && !(scenario.geographic() && system.matches("EPSG:4326|.*CRS84"))) {
      throw new InputException(
          file.toString(),
          "",
          scenario.geographic()
              ? "lines must be in plain WGS 84 degrees; convert it with ogr2ogr -t_srs EPSG:4326 lines.geojson"
              : "names a coordinate system, but the scenario is on a plane, in km");
    }
    for (Shape shape : shapes) {
      if (shape.kind() == Shape.Kind.POINT) {
        throw new InputException(
            file.toString(), shape.place(), "is a point; give single sites with --sites");
      }
      int needed = shape.kind() == Shape.Kind.LINE ? 2 : 3;
      if (Stream.concat(Stream.of(shape.points()), shape.holes().stream())
          .anyMatch(points -> new HashSet<>(points).size() < needed)) {
        throw new InputException(file.toString(), shape.place(), "has too few points");
      }
      if (scenario.geographic()
          && shape.points().stream().anyMatch(p -> Math.abs(p.y()) > 90 || Math.abs(p.x()) > 360)) {
        throw new InputException(
            file.toString(), shape.place(), "is not in degrees of longitude and latitude");
      }
    }
  }

  /** Reads a file as a scenario would, by making it the one entry of a list there. */
  private static Scenario borrow(
      String list, String entry, Path file, Scenario scenario, Session session, Context context) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file.toString(), "", Files.isDirectory(file) ? "it is a folder" : "no such file");
    }
    Scenario read =
        session
            .service(ScenarioEditor.class)
            .edit(scenario, List.of(list + "=[" + entry + "]"), context);
    read.warnings().stream().filter(w -> !scenario.warnings().contains(w)).forEach(context::warn);
    if (list.equals("sensors")) {
      session
          .console()
          .notes(read.notes().stream().filter(n -> !scenario.notes().contains(n)).toList());
    }
    return read;
  }

  private static String quoted(Path file) {
    return quoted(file.toAbsolutePath().toString());
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
