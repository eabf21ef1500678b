package transit.engine.evaluate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Route;
import transit.engine.audit.SailedLeg;
import transit.engine.run.PreparedScenario;
import transit.engine.surface.Surface;
import transit.support.current.Water;
import transit.support.geometry.Segment;
import transit.support.speeds.Speeds;

/**
 * Chooses one speed for each leg where a leg's cost depends on when it is sailed. A later arrival
 * can then be the better one, so the quietest way to each waypoint is kept for each span of time.
 */
final class TimedSpeeds {
  /** About this many legs are integrated in all, unless that leaves too few spans. */
  private static final int MOST_INTEGRALS = 4000;

  private static final int LEAST_SPANS = 8;

  private final PreparedScenario prepared;
  private final Route route;
  private final Speeds speeds;
  private final Optional<Water> water;

  /** A way to a waypoint, with how many of its legs cannot be sailed or are too short. */
  private record Arrival(
      double hours, double exposure, int faults, double speed, @Nullable Arrival before) {}

  TimedSpeeds(PreparedScenario prepared, Route route) {
    this.prepared = prepared;
    this.route = route;
    speeds = prepared.models().speeds();
    water = Water.of(prepared.scenario());
  }

  /** Returns the route with the best speeds found; the fastest, if none are on time. */
  Route oneForEachLeg() {
    int legs = route.waypoints().size() - 1;
    int spans = Math.max(LEAST_SPANS, MOST_INTEGRALS / (legs * speeds.count()));
    List<Arrival> arrivals = List.of(new Arrival(0, 0, 0, 0, null));
    for (int leg = 0; leg < legs; leg++) {
      List<Arrival> next = new ArrayList<>();
      for (Arrival from : arrivals) {
        extend(from, leg, next);
      }
      arrivals = thinned(next, spans);
    }
    Deque<Double> chosen = new ArrayDeque<>();
    Arrival arrival = Collections.min(arrivals, Comparator.comparingDouble(Arrival::exposure));
    for (; arrival.before() != null; arrival = arrival.before()) {
      chosen.addFirst(arrival.speed());
    }
    return route.toBuilder().speeds(List.copyOf(chosen)).build();
  }

  private void extend(Arrival from, int leg, List<Arrival> next) {
    Point begins = route.waypoints().get(leg);
    double hold = route.holds().isEmpty() ? 0 : route.holds().get(leg);
    if (hold > 0) {
      SailedLeg held = SailedLeg.holding(begins, hold, 0, from.hours());
      int index = prepared.scenario().speeds().contains(0.0) ? speeds.count() : 0;
      next.add(
          new Arrival(
              from.hours() + hold,
              from.exposure() + exposure(held, index),
              from.faults(),
              0,
              from));
      return;
    }
    Surface.Line line = prepared.geography().surface().line(begins, route.waypoints().get(leg + 1));
    for (int speed = 0; speed < speeds.count(); speed++) {
      SailedLeg sailed = SailedLeg.of(line, speeds.get(speed), from.hours(), water);
      boolean faulty =
          sailed.stalledKm().isPresent() || sailed.hours() < prepared.scenario().minLegTime();
      next.add(
          new Arrival(
              from.hours() + sailed.hours(),
              from.exposure() + exposure(sailed, speed),
              from.faults() + (faulty ? 1 : 0),
              speeds.get(speed),
              from));
    }
  }

  private double exposure(SailedLeg leg, int speed) {
    return prepared.integral().between(leg, new double[] {0, leg.line().lengthKm()}, speed)[0];
  }

  /**
   * Keeps, of those with the fewest faults, the earliest and the quietest of each span that is on
   * time.
   */
  private List<Arrival> thinned(List<Arrival> arrivals, int spans) {
    int fewest = arrivals.stream().mapToInt(Arrival::faults).min().orElseThrow();
    arrivals.removeIf(arrival -> arrival.faults() > fewest);
    arrivals.sort(Comparator.comparingDouble(Arrival::hours));
    double first = arrivals.get(0).hours();
    double last =
        Math.min(prepared.scenario().timeLimit(), arrivals.get(arrivals.size() - 1).hours());
    Map<Integer, Arrival> bySpan = new TreeMap<>(Map.of(-1, arrivals.get(0)));
    for (Arrival arrival : arrivals.subList(1, arrivals.size())) {
      if (arrival.hours() <= last) {
        bySpan.merge(
            (int) (spans * Segment.share(arrival.hours() - first, last - first)),
            arrival,
            (kept, other) -> other.exposure() < kept.exposure() ? other : kept);
      }
    }
    return List.copyOf(bySpan.values());
  }
}
