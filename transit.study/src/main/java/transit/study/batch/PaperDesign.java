package transit.study.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Plan;
import transit.api.Planner;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.support.text.Decimals;

/**
 * The experiment of Caccetta, Loosen and Rehbock (2007), section 5. Each layout has four sensors at
 * random whole coordinates, and for each grid four time limits between that grid's fastest path and
 * its cheapest. The first set runs these with each SQP. The second keeps the coarsest grid's limits
 * and runs them on every grid with the SQP in the manner of NPSOL, and here with {@code best} too.
 */
final class PaperDesign {
  static final int MOST_LAYOUTS = 1000;
  static final List<Integer> GRIDS = List.of(20, 40, 60, 80);
  static final int COARSEST = 20;

  /** How far each limit lies from the fastest path's time to the cheapest's, in percent. */
  static final List<Integer> LOOSENESS = List.of(20, 40, 60, 80);

  static final List<String> BACKENDS = List.of("line-search", "feasible", "augmented");
  static final String SECOND_SET_BACKEND = "augmented";
  static final String BEST = "best --no-bound";

  private static final int SIDE_KM = 80;
  private static final int SENSORS = 4;
  private static final double SLOW = 8;
  private static final double FAST = 14;
  private static final double FASTEST_HOURS = 2 * SIDE_KM / FAST;

  /** Longer than any path on the finest grid that visits no node twice. */
  private static final double NO_LIMIT_HOURS = 1000;

  /** Limits fall exactly on grid paths' times, so they are rounded up lest rounding decide. */
  private static final double STEPS_PER_HOUR = 1e6;

  private final Planner planner;
  private final String timeout;
  private final String curves = resource("stand-in-curves.csv");
  private final Map<String, StudyPipeline> pipelines = new HashMap<>();
  private final Map<String, Double> cheapestHours = new ConcurrentHashMap<>();

  PaperDesign(Planner planner, String timeout) {
    this.planner = planner;
    this.timeout = timeout;
  }

  /** Returns the name of a problem, such as {@code layout07-t40-g20}. */
  static String scenario(String layout, int looseness, int limitGrid) {
    return layout + "-t" + looseness + "-g" + limitGrid;
  }

  /** Returns the layout in a problem's name. */
  static String layoutOf(String scenario) {
    return scenario.replaceFirst("-.*", "");
  }

  static String pipeline(int grid, String backend) {
    return "paper --grid " + grid + " --nlp " + backend + " --no-bound";
  }

  Study study(int seed, int layouts) {
    Random random = new Random(seed);
    ModelSpec sonar = sonar();
    List<StudyRun> runs = new ArrayList<>();
    for (int number = 1; number <= layouts; number++) {
      Scenario layout = layout(String.format(Locale.ROOT, "layout%02d", number), sonar, random);
      for (int looseness : LOOSENESS) {
        for (int grid : GRIDS) {
          for (String backend : BACKENDS) {
            runs.add(run(layout, looseness, grid, pipeline(grid, backend)));
          }
          if (grid != COARSEST) {
            runs.add(run(layout, looseness, COARSEST, pipeline(grid, SECOND_SET_BACKEND)));
          }
        }
        runs.add(run(layout, looseness, COARSEST, BEST));
      }
    }
    return new Study(Study.PAPER, Integer.toString(seed), runs);
  }

  private StudyRun run(Scenario layout, int looseness, int limitGrid, String label) {
    String name = scenario(layout.name(), looseness, limitGrid);
    String content =
        name
            + layout.sensors().stream()
                .map(sensor -> (int) sensor.at().x() + " " + (int) sensor.at().y())
                .toList()
            + curves;
    return StudyRun.of(
        name,
        content,
        pipelines.computeIfAbsent(label, text -> StudyPipeline.parse(text, timeout)),
        context ->
            layout.toBuilder()
                .name(name)
                .timeLimit(limit(layout, looseness, limitGrid, context))
                .build());
  }

  private double limit(Scenario layout, int looseness, int grid, Context context) {
    String key = layout.name() + " " + grid;
    Double cheapest = cheapestHours.get(key);
    if (cheapest == null) {
      cheapest = cheapestHours(layout, grid, context);
      cheapestHours.put(key, cheapest);
    }
    double hours = FASTEST_HOURS + looseness / 100.0 * (cheapest - FASTEST_HOURS);
    return Math.ceil(hours * STEPS_PER_HOUR + 0.01) / STEPS_PER_HOUR;
  }

  private double cheapestHours(Scenario layout, int grid, Context context) {
    String unrefined = "paper --grid " + grid + " --refiner none --no-bound";
    Plan plan = planner.plan(layout, StudyPipeline.parse(unrefined, "600").options(), context);
    if (plan.status() != Plan.Status.FOUND || context.shouldStop()) {
      throw new IllegalStateException("no time limit could be set: " + plan.message());
    }
    return plan.time();
  }

  private static Scenario layout(String name, ModelSpec sonar, Random random) {
    List<Sensor> sensors = new ArrayList<>();
    for (int sensor = 0; sensor < SENSORS; sensor++) {
      Point at = new Point(random.nextInt(SIDE_KM + 1), random.nextInt(SIDE_KM + 1));
      sensors.add(Sensor.builder(at, "sonar").build());
    }
    Point start = new Point(0, 0);
    Point goal = new Point(SIDE_KM, SIDE_KM);
    return Scenario.builder(start, goal, List.of(SLOW, FAST), NO_LIMIT_HOURS)
        .name(name)
        .region(new Region(start, goal))
        .models(Map.of("sonar", sonar))
        .sensors(sensors)
        .build();
  }

  /** The stand-ins for Hallam's unpublished curves: a direct lobe and two convergence zones. */
  private ModelSpec sonar() {
    Map<String, Object> probability = new LinkedHashMap<>();
    probability.put(Decimals.plain(SLOW), column(1));
    probability.put(Decimals.plain(FAST), column(2));
    return ModelSpec.builder("table")
        .settings(Map.of("interpolation", "spline", "range", column(0), "probability", probability))
        .build();
  }

  private List<Double> column(int index) {
    return curves.lines().skip(1).map(line -> Double.valueOf(line.split(",", -1)[index])).toList();
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(PaperDesign.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
