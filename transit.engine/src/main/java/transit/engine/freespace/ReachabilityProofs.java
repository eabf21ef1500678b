package transit.engine.freespace;

import java.util.List;
import java.util.Optional;
import transit.api.Context;
import transit.api.Point;
import transit.api.Scenario;
import transit.engine.chart.Chart;
import transit.engine.surface.Box;

/**
 * What can be proven about the ways through a scenario's ground. It rests on the possible water,
 * never the safe, and looks farther afield for as long as the edge of a window could hide a way.
 */
final class ReachabilityProofs {
  /** Covers the error of the chart's lengths, and the little by which a geodesic is shorter. */
  private static final double EARTH_LENGTH_ERROR = 1e-6;

  private static final double GROWTH = 3;

  private final Scenario scenario;
  private final Context context;
  private final Lazy<Finding> finding;

  /**
   * The first window that joins the ends or walls one in, or else the widest there is; and a length
   * within which the windows before it left no way.
   */
  private record Finding(ChartWindow window, double ruledOutKm) {}

  ReachabilityProofs(Scenario scenario, ChartWindow first, Context context) {
    this.scenario = scenario;
    this.context = context;
    finding = new Lazy<>(() -> widenUntilTelling(first));
  }

  /** Returns why one end cannot be reached from the other, if that is certain. */
  Optional<String> wall() {
    return wall(finding.get().window());
  }

  /** Returns a length that no legal route goes below. */
  double leastDistanceKm() {
    ChartWindow window = finding.get().window();
    if (wall(window).isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    // A wider window is coarser and may lose a thin wall, so what a narrower one proved is kept.
    double least = finding.get().ruledOutKm();
    double length = shortest(window);
    if (length > window.coveredKm() && !window.isFull() && Double.isFinite(length)) {
      least = window.coveredKm();
      window = window.widened(length);
      length = shortest(window);
    }
    // A search that was cut short proves nothing.
    return context.shouldStop() ? 0 : Math.max(least, Math.min(length, window.coveredKm()));
  }

  private Finding widenUntilTelling(ChartWindow first) {
    ChartWindow window = first;
    double ruledOutKm = 0;
    while (!window.isFull()
        && !context.shouldStop()
        && !isJoined(window)
        && wall(window).isEmpty()) {
      ruledOutKm = window.coveredKm();
      window = window.widened(GROWTH * ruledOutKm);
    }
    return new Finding(window, ruledOutKm);
  }

  private static boolean isJoined(ChartWindow window) {
    return window.freeSpace().safe().isJoined() || window.possibleInDetail().isJoined();
  }

  private Optional<String> wall(ChartWindow window) {
    if (window.freeSpace().safe().isJoined()) {
      return Optional.empty();
    }
    // The ground knows seams exactly but not margins; the possible water is the other way about.
    ForbiddenGeometry ground = window.ground().detailed();
    boolean wraps = scenario.geographic() && ground.window().width() > 360;
    Optional<String> wall = wraps ? Optional.empty() : wall(ground.sea(), ground.window());
    return wall.or(() -> wall(window.possibleInDetail(), window.box()));
  }

  private Optional<String> wall(WaterBody sea, Box shown) {
    boolean startShut = !scenario.geographic() || shown.surrounds(sea.startExtent());
    boolean goalShut = !scenario.geographic() || shown.surrounds(sea.goalExtent());
    if (sea.isJoined() || !(startShut || goalShut)) {
      return Optional.empty();
    }
    String what = "no-go areas cut the goal off from the start";
    if (sea.startExtent().surrounds(sea.goalExtent()) || !startShut) {
      what = "the goal is walled in by no-go areas";
    } else if (sea.goalExtent().surrounds(sea.startExtent()) || !goalShut) {
      what = "the start is walled in by no-go areas";
    }
    return Optional.of(
        what + (ChartWindow.widestMarginKm(scenario) > 0 ? ", margins included" : ""));
  }

  private double shortest(ChartWindow window) {
    Chart chart = window.chart();
    WaterBody sea = window.possibleInDetail();
    if (!sea.isJoined()) {
      return Double.POSITIVE_INFINITY;
    }
    Point start = chart.toChart(scenario.start());
    Point goal = chart.toChart(scenario.goal());
    List<Point> way = ShortestWay.find(sea, chart, start, goal, context::shouldStop);
    double length = 0;
    for (int i = 1; i < way.size(); i++) {
      Point from = way.get(i - 1);
      Point to = way.get(i);
      length +=
          window
              .surface()
              .distance(chart.toPosition(from.x(), from.y()), chart.toPosition(to.x(), to.y()));
    }
    return chart.isFlat() ? length : length * (1 - EARTH_LENGTH_ERROR);
  }
}
