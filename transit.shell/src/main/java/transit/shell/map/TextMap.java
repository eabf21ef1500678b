package transit.shell.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import transit.api.Leg;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.SensorShare;
import transit.api.problem.Problem;
import transit.shell.host.Screen;
import transit.shell.text.PlanText;
import transit.shell.text.RouteSamples;
import transit.support.current.Water;
import transit.support.geometry.Angles;
import transit.support.motion.SensorMotion;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.Text;

/** Draws a plan in ASCII. Each thing has characters of its own, so colour only helps. */
public final class TextMap {
  /** The lines that the border, the title, the key and the next prompt take. */
  private static final int OTHER_LINES = 8;

  private static final int FEWEST_ROWS = 16;

  /** The least probability of each shade, as a share of the highest on the map. */
  private static final double[] LEVELS = {0.1, 0.4, 0.7};

  /** A field that is nowhere stronger than this is left blank. */
  private static final double FAINTEST = 1e-6;

  private static final String SHADES = ".:=";
  private static final char LAND = '#';
  private static final char OPAQUE = '%';
  private static final char NO_CURRENT = '?';
  private static final char SENSOR = '@';
  private static final char ASLEEP = 'o';
  private static final char TRACK = '+';
  private static final char HOLD = 'H';
  private static final char VESSEL = 'V';
  private static final char ROUTE = '*';

  /** Enough points for a geodesic to bend, and more than a leg has cells. */
  private static final int STEPS_PER_LEG = Screen.WIDEST;

  private static final int STEPS_PER_TRACK = 4 * Screen.WIDEST;

  private final Plan plan;
  private final Scenario scenario;
  private final Screen screen;
  private final MapFrame frame;
  private final char[] cells;

  /** The hours from the start at which what changes is drawn. */
  private final double hours;

  private final List<String> key = new ArrayList<>();
  private final List<String> fieldKey = new ArrayList<>();

  /** Takes the problem whose field is to be drawn, if it could be made. */
  public TextMap(Plan plan, Optional<Problem> problem, Screen screen) {
    this.plan = plan;
    this.screen = screen;
    scenario = plan.scenario();
    List<Point> track = track();
    frame =
        new MapFrame(
            scenario,
            track,
            screen.columns() - 2,
            Math.max(FEWEST_ROWS, screen.rows() - OTHER_LINES));
    cells = new char[frame.rows() * frame.columns()];
    Arrays.fill(cells, ' ');
    key.addAll(List.of("S start", "G goal"));
    key.addAll(plan.legs().isEmpty() ? List.of() : List.of(ROUTE + " route"));
    key.addAll(numbersLegs() ? List.of("1 end of leg 1") : List.of());
    key.addAll(scenario.sensors().isEmpty() ? List.of() : List.of(SENSOR + " sensor"));
    hours = moment(plan);
    problem.ifPresent(this::drawField);
    Water.of(scenario).ifPresent(this::drawCurrent);
    drawAreas(scenario.noGo().stream().filter(area -> !area.opaque()).toList(), LAND, "no-go");
    drawAreas(scenario.noGo().stream().filter(NoGoArea::opaque).toList(), OPAQUE, "opaque");
    drawTracks();
    if (!plan.legs().isEmpty()) {
      track.forEach(point -> mark(point, ROUTE));
      clearBesideRoute();
    }
    for (int leg = 1; numbersLegs() && leg < plan.legs().size(); leg++) {
      mark(plan.legs().get(leg).from(), Character.forDigit(leg, 10));
    }
    drawSensors();
    mark(scenario.start(), 'S');
    mark(scenario.goal(), 'G');
    drawHolds();
  }

  /** Returns the closest approach of the costliest sensor that moves or sleeps; else the start. */
  private static double moment(Plan plan) {
    return IntStream.range(0, plan.shares().size())
        .filter(i -> SensorMotion.varies(plan.scenario().sensors().get(i)))
        .mapToObj(plan.shares()::get)
        .max(
            Comparator.comparingDouble(SensorShare::exposure)
                .thenComparingDouble(share -> -share.closestDistance()))
        .map(SensorShare::closestTime)
        .orElse(0.0);
  }

  private void drawAreas(List<NoGoArea> areas, char mark, String name) {
    LandCells.of(areas, frame).stream().forEach(cell -> cells[cell] = mark);
    key.addAll(areas.isEmpty() ? List.of() : List.of(mark + " " + name));
  }

  private void drawCurrent(Water water) {
    CurrentArrows arrows = new CurrentArrows(water, frame, hours);
    arrows.drawOn(cells);
    if (arrows.strongest() > 0) {
      key.add(
          CurrentArrows.MARKS
              + " current, up to "
              + new Figures(scenario).speeds().text(arrows.strongest(), 2));
    }
    water
        .coverage(frame.region(), 0, scenario.timeLimit())
        .map(covered -> List.of(NoGoArea.builder(covered).inverted(true).build()))
        .filter(areas -> !LandCells.of(areas, frame).isEmpty())
        .ifPresent(areas -> drawAreas(areas, NO_CURRENT, "no current data"));
  }

  /** Draws where sensors go while the route lasts. */
  private void drawTracks() {
    double lasts = plan.legs().isEmpty() ? scenario.timeLimit() : plan.time();
    List<Sensor> moving = scenario.sensors().stream().filter(SensorMotion::moves).toList();
    for (Sensor sensor : moving) {
      SensorMotion motion = new SensorMotion(sensor, scenario);
      double span = Math.min(lasts, sensor.period().orElse(lasts));
      for (int step = 0; step <= STEPS_PER_TRACK; step++) {
        mark(motion.at(span * step / STEPS_PER_TRACK), TRACK);
      }
    }
    key.addAll(moving.isEmpty() ? List.of() : List.of(TRACK + " track"));
  }

  private void drawSensors() {
    boolean anyAsleep = false;
    for (Sensor sensor : scenario.sensors()) {
      SensorMotion motion = new SensorMotion(sensor, scenario);
      anyAsleep |= !motion.isActive(hours);
      mark(motion.at(hours), motion.isActive(hours) ? SENSOR : ASLEEP);
    }
    key.addAll(anyAsleep ? List.of(ASLEEP + " asleep") : List.of());
    if (hours > 0) {
      plan.shares().stream()
          .filter(share -> share.closestTime() == hours)
          .findFirst()
          .ifPresent(share -> mark(share.closestAt(), VESSEL));
      key.add(VESSEL + " vessel");
    }
    if (scenario.sensors().stream().anyMatch(SensorMotion::varies)
        || Water.of(scenario).filter(water -> !water.isSteady()).isPresent()) {
      key.add("as at " + Figures.clock(hours));
    }
  }

  /** A hold at the start leaves the start's own mark, and is told of in the key. */
  private void drawHolds() {
    List<Leg> holds = plan.legs().stream().filter(leg -> leg.speed() == 0).toList();
    for (Leg hold : holds) {
      boolean atStart = hold.from().equals(scenario.start());
      if (!atStart) {
        mark(hold.from(), HOLD);
      }
      key.add((atStart ? 'S' : HOLD) + " hold for " + Figures.clock(hold.duration()));
    }
  }

  /**
   * Returns the title, the map and its key, with escape sequences only if the screen has colour.
   */
  public List<String> lines() {
    Figures figures = new Figures(scenario);
    List<String> lines = new ArrayList<>();
    String title =
        (scenario.name().isEmpty() ? "" : scenario.name() + ": ")
            + PlanText.summary(plan)
            + (plan.legs().isEmpty() && !plan.message().isEmpty() ? ": " + plan.message() : "");
    lines.addAll(wrapped(List.of(title.split(" ", -1)), " "));
    String border = "+" + "-".repeat(frame.columns()) + "+";
    lines.add(border);
    for (int row = 0; row < frame.rows(); row++) {
      String text = new String(cells, row * frame.columns(), frame.columns());
      lines.add("|" + (screen.colour() ? coloured(text) : text) + "|");
    }
    lines.add(border);
    List<String> items = new ArrayList<>(key);
    items.add("north is up");
    items.add(figures.lengths().text(frame.widthKm(), 3) + " across");
    lines.addAll(wrapped(items, "  "));
    lines.addAll(wrapped(fieldKey, "  "));
    return lines;
  }

  /** Without colour, a route is lost among the shades unless it has a blank to each side. */
  private void clearBesideRoute() {
    for (int cell = 0; cell < cells.length; cell++) {
      int column = cell % frame.columns();
      boolean beside =
          (column > 0 && cells[cell - 1] == ROUTE)
              || (column < frame.columns() - 1 && cells[cell + 1] == ROUTE);
      if (beside && SHADES.indexOf(cells[cell]) >= 0) {
        cells[cell] = ' ';
      }
    }
  }

  private boolean numbersLegs() {
    return plan.legs().size() > 1 && plan.legs().size() <= 10;
  }

  /** Returns points all along the route, or with no route just its ends; longitudes do not jump. */
  private List<Point> track() {
    List<Point> track = new ArrayList<>(List.of(scenario.start()));
    List<Point> points =
        plan.legs().isEmpty() ? List.of(scenario.goal()) : RouteSamples.along(plan, STEPS_PER_LEG);
    points.forEach(point -> extend(track, point));
    return track;
  }

  private void extend(List<Point> track, Point next) {
    double last = track.get(track.size() - 1).x();
    track.add(
        scenario.geographic() ? new Point(last + Angles.signed(next.x() - last), next.y()) : next);
  }

  /** Draws the field at the speed, and on the heading, of the legs that carry most exposure. */
  private void drawField(Problem problem) {
    double[] speeds = problem.speeds();
    int speed = 0;
    for (int i = 1; i < speeds.length; i++) {
      speed = exposureAt(speeds[i]) > exposureAt(speeds[speed]) ? i : speed;
    }
    double[] probabilities;
    try {
      probabilities = probabilities(problem, speed);
    } catch (RuntimeException e) {
      fieldKey.add("the field is not drawn: " + e.getMessage());
      return;
    }
    double highest = Arrays.stream(probabilities).filter(Double::isFinite).max().orElse(0);
    if (highest < FAINTEST) {
      return;
    }
    fieldKey.add(
        "probability of detection at " + new Figures(scenario).speeds().text(speeds[speed]) + ":");
    for (int level = 0; level < LEVELS.length; level++) {
      String least = Decimals.significant(LEVELS[level] * highest, 1);
      fieldKey.add(SHADES.charAt(level) + " from " + least);
      double threshold = Double.parseDouble(least);
      for (int cell = 0; cell < cells.length; cell++) {
        cells[cell] = probabilities[cell] >= threshold ? SHADES.charAt(level) : cells[cell];
      }
    }
  }

  private double[] probabilities(Problem problem, int speed) {
    double[] x = new double[cells.length];
    double[] y = new double[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      int row = cell / frame.columns();
      Point charted =
          problem.space().toChart(frame.position(cell % frame.columns() + 0.5, row + 0.5));
      x[cell] = charted.x();
      y[cell] = charted.y();
    }
    double heading =
        plan.legs().stream()
            .max(Comparator.comparingDouble(Leg::exposure))
            .map(leg -> leg.steer().orElse(leg.heading()))
            .orElse(0.0);
    double[] all = new double[problem.speeds().length * cells.length];
    problem.field().probabilitiesAt(hours, cells.length, x, y, heading, all);
    return Arrays.copyOfRange(all, speed * cells.length, (speed + 1) * cells.length);
  }

  private double exposureAt(double speed) {
    return plan.legs().stream()
        .filter(leg -> leg.speed() == speed)
        .mapToDouble(Leg::exposure)
        .sum();
  }

  private void mark(Point position, char mark) {
    double row = frame.row(position.y());
    for (double turn : frame.turns()) {
      double column = frame.column(position.x() + turn);
      // What lies on the frame's edge, as the corners of a region do, is in its outermost cells.
      if (Math.abs(row - frame.rows() / 2.0) < frame.rows() / 2.0 + 0.01
          && Math.abs(column - frame.columns() / 2.0) < frame.columns() / 2.0 + 0.01) {
        cells[
                Math.min(frame.rows() - 1, (int) row) * frame.columns()
                    + Math.min(frame.columns() - 1, (int) column)] =
            mark;
      }
    }
  }

  private static String coloured(String row) {
    StringBuilder text = new StringBuilder();
    String style = "0";
    for (int i = 0; i < row.length(); i++) {
      String next = style(row.charAt(i));
      text.append(next.equals(style) ? "" : "\033[" + next + "m").append(row.charAt(i));
      style = next;
    }
    return text + (style.equals("0") ? "" : "\033[0m");
  }

  /** Only the eight basic colours, which a terminal's theme suits to its background. */
  private static String style(char cell) {
    return switch (cell) {
      case ' ' -> "0";
      case '.', ':' -> "0;34";
      case '=' -> "0;35";
      case LAND, OPAQUE, NO_CURRENT -> "0;33";
      case '>', '<', '^', 'v' -> "0;36";
      case TRACK, ASLEEP -> "0;31";
      case SENSOR -> "0;1;31";
      case ROUTE -> "0;1;32";
      default -> "0;1;7;32";
    };
  }

  private List<String> wrapped(List<String> items, String gap) {
    List<String> lines = new ArrayList<>();
    for (String item : items) {
      int last = lines.size() - 1;
      if (last >= 0
          && lines.get(last).length() + gap.length() + item.length() <= screen.columns()) {
        lines.set(last, lines.get(last) + gap + Text.harmless(item));
      } else if (item.length() > screen.columns() && item.contains(" ")) {
        lines.addAll(wrapped(List.of(item.split(" ", -1)), " "));
      } else {
        lines.add(Text.harmless(item));
      }
    }
    return lines;
  }
}
