package transit.engine.freespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import transit.api.Context;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.problem.Space;
import transit.engine.chart.Chart;
import transit.engine.chart.ChartExtent;
import transit.engine.surface.Box;
import transit.engine.surface.Surface;
import transit.support.current.FairCurrent;

/**
 * Where a scenario takes place: its surface, its chart, and where on them a route may go. Costly
 * parts are made when first needed. Thread-safe.
 *
 * <p>The {@link Space} errs towards safety, so finding no way in it proves nothing. Proofs come
 * from {@link #blockage} and {@link #leastDistanceKm}, which err the other way.
 */
public final class Geography {
  /** Holds every longitude, with room on both sides so that no leg is near an edge. */
  private static final Box WORLD = new Box(-190, -91, 190, 91);

  private final Scenario given;

  /** The same, with the water for which the current has no data as one more no-go area. */
  private final Scenario scenario;

  private final Context context;
  private final double reachKm;
  private final double directKm;
  private final GroundMessages messages;
  private final ChartWindow window;
  private final ReachabilityProofs proofs;
  private final OpaqueAreas opaque;
  private final Lazy<Charted> charted = new Lazy<>(this::chooseChart);
  private final Lazy<Ground> world = new Lazy<>(this::makeWorld);

  /** The window that providers search, and its navigable part. */
  private record Charted(ChartWindow window, Space space) {}

  private Geography(Scenario given, Context context) {
    this.given = given;
    List<NoGoArea> areas = new ArrayList<>(given.noGo());
    CurrentCoverage.noGo(given).ifPresent(areas::add);
    scenario = areas.size() > given.noGo().size() ? given.toBuilder().noGo(areas).build() : given;
    this.context = context;
    messages = new GroundMessages(scenario);
    reachKm = FairCurrent.topGroundSpeed(scenario) * scenario.timeLimit();
    window = new ChartWindow(scenario, scenario.start(), scenario.goal(), reachKm);
    directKm = window.surface().distance(scenario.start(), scenario.goal());
    proofs = new ReachabilityProofs(scenario, window, context);
    opaque = new OpaqueAreas(scenario);
  }

  /** Returns the geography of a scenario. On the Earth, its space depends on the time limit. */
  public static Geography of(Scenario scenario, Context context) {
    Geography given = new Geography(scenario, context);
    if (scenario.snapEnds() == 0) {
      return given;
    }
    Point start = given.snapped("start", scenario.start());
    Point goal = given.snapped("goal", scenario.goal());
    return start.equals(scenario.start()) && goal.equals(scenario.goal())
        ? given
        : new Geography(scenario.toBuilder().start(start).goal(goal).build(), context);
  }

  /** The scenario, with its ends where {@code snapEnds} has moved them. */
  public Scenario scenario() {
    return given;
  }

  public OpaqueAreas opaque() {
    return opaque;
  }

  public Surface surface() {
    return window.surface();
  }

  public Chart chart() {
    return mayLeaveChart() ? charted.get().window().chart() : window.chart();
  }

  /** Returns the space, or throws {@link InputException} if the ends do not fit on one chart. */
  public Space space() {
    return charted.get().space();
  }

  /**
   * Whether the space's bounds hold every route that is on time. They may not on the Earth, if the
   * time limit lets a route leave the chart; a lower bound is then no proof.
   */
  public boolean holdsEveryRoute() {
    return window.coveredKm() >= reachKm || (!isOpen() && holdsAllWater(charted.get().window()));
  }

  private static boolean holdsAllWater(ChartWindow shown) {
    return shown.box().surrounds(shown.freeSpace().startExtent());
  }

  /** Returns why no route can be found, if the only ways that may be on time leave every chart. */
  public Optional<String> chartLimit() {
    return mayLeaveChart() && !holdsEveryRoute() && wayKm(charted.get()) > reachKm
        ? Optional.of(
            "any way that is on time would pass the edge of the chart, which shows less than a hemisphere; plan the voyage in parts, through a position on the way round")
        : Optional.empty();
  }

  private boolean mayLeaveChart() {
    return !isOpen() && fitsChart() && window.coveredKm() < reachKm;
  }

  /** Returns the rule that a true leg breaks, as words to follow "leg 3", such as "enters …". */
  public Optional<String> trespass(Point from, Point to) {
    if (!scenario.geographic() && !(isInRegion(from) && isInRegion(to))) {
      return Optional.of("leaves the region");
    }
    return fault(from, to).map(messages::trespass);
  }

  /**
   * Returns the name of one of the user's no-go areas that a line passes through, margins aside.
   */
  public Optional<String> areaEntered(Point from, Point to) {
    return fault(from, to)
        .filter(fault -> fault.marginKm() == 0)
        .map(TrespassCheck.Fault::name)
        .filter(
            name ->
                !name.equals(ForbiddenGeometry.OUTSIDE) && !name.contains(CurrentCoverage.NAME));
  }

  /** Returns a proven reason why there is no way from the start to the goal, in any time. */
  public Optional<String> blockage() {
    if (isOpen()) {
      return Optional.empty();
    }
    return stranded("start", scenario.start())
        .or(() -> stranded("goal", scenario.goal()))
        .or(() -> fitsChart() ? proofs.wall() : Optional.empty());
  }

  /**
   * Returns a length that no legal route goes below, whatever the time limit. It is the shortest
   * way's on a plane with no margins, and a little less otherwise. It takes a search of its own, so
   * ask only if the space's shortest way is late or missing.
   */
  public double leastDistanceKm() {
    return isOpen() || !fitsChart() ? directKm : Math.max(directKm, proofs.leastDistanceKm());
  }

  private boolean isOpen() {
    return scenario.noGo().isEmpty() && !(scenario.geographic() && scenario.region().isPresent());
  }

  private boolean fitsChart() {
    return !scenario.geographic() || directKm <= ChartExtent.LONGEST_CROSSING_KM;
  }

  private boolean isInRegion(Point point) {
    return window.box().grown(OpenSpace.EDGE_KM, OpenSpace.EDGE_KM).contains(point.x(), point.y());
  }

  private Optional<TrespassCheck.Fault> fault(Point from, Point to) {
    if (isOpen()) {
      return Optional.empty();
    }
    Surface.Line line = surface().line(from, to);
    boolean covered =
        !scenario.geographic()
            || (fitsChart() && window.ground().covers(line, ChartWindow.widestMarginKm(scenario)));
    return (covered ? window.ground() : world.get()).check(line);
  }

  private Optional<String> stranded(String end, Point position) {
    return fault(position, position)
        .map(fault -> messages.stranded(end, fault, NearestWater.to(position, scenario)));
  }

  /**
   * Returns where an end is, once moved to open water if it is near enough, and warns of a move.
   */
  private Point snapped(String end, Point position) {
    if (fault(position, position).isEmpty()) {
      return position;
    }
    Optional<NearestWater> water =
        NearestWater.to(position, scenario).filter(near -> near.km() <= scenario.snapEnds());
    water.ifPresent(near -> context.warn(messages.moved(end, near)));
    return water.map(NearestWater::at).orElse(position);
  }

  private Ground makeWorld() {
    return new Ground(scenario, surface(), WORLD, directKm);
  }

  /** If the chart between the ends shows no way on time, one to either side of them may. */
  private Charted chooseChart() {
    Charted best = new Charted(window, makeSpace(window));
    if (mayLeaveChart() && wayKm(best) > reachKm && !holdsAllWater(window)) {
      for (ChartWindow aside : window.toEitherSide()) {
        Charted other = context.shouldStop() ? best : new Charted(aside, makeSpace(aside));
        best = wayKm(other) < wayKm(best) ? other : best;
      }
    }
    return best;
  }

  /** Returns the length of the shortest way on a chart; infinite if there is none. */
  private static double wayKm(Charted charted) {
    List<Point> way = charted.space().shortestWay();
    double km = way.isEmpty() ? Double.POSITIVE_INFINITY : 0;
    for (int i = 1; i < way.size(); i++) {
      km +=
          charted
              .space()
              .length(way.get(i - 1).x(), way.get(i - 1).y(), way.get(i).x(), way.get(i).y());
    }
    return km;
  }

  private Space makeSpace(ChartWindow shown) {
    if (!fitsChart()) {
      throw scenario
          .origin()
          .error(
              "goal",
              "is "
                  + messages.length(directKm)
                  + " from the start, and one plan spans at most "
                  + messages.length(ChartExtent.LONGEST_CROSSING_KM)
                  + "; plan the voyage in parts");
    }
    Chart chart = shown.chart();
    Point start = chart.toChart(scenario.start());
    Point goal = chart.toChart(scenario.goal());
    if (isOpen()) {
      return new OpenSpace(chart, shown.box(), start, goal);
    }
    FreeSpace freeSpace = shown.freeSpace();
    Box bounds = shown.box();
    if (scenario.geographic() && freeSpace.safe().isJoined()) {
      bounds = freeSpace.startExtent().within(bounds);
    }
    return new CoastalSpace(
        chart, bounds, start, goal, freeSpace, (from, to) -> fault(from, to).isEmpty(), context);
  }
}
