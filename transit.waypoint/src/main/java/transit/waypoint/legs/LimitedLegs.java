package transit.waypoint.legs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import transit.api.problem.Track;
import transit.support.geometry.TrackGeometry;
import transit.support.numerics.Parallel;
import transit.waypoint.nlp.Descent;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.TrackEvaluator;
import transit.waypoint.track.TrackSpeeds;

/**
 * The best route within the limits on legs. Each way round is cut down by dynamic programming, at
 * several prices of time, since the best for few legs may not be the best for many. The best few
 * then go through a local search that drops legs, splits them and changes their speeds.
 */
public final class LimitedLegs {
  private static final double[] PRICE_FACTORS = {1, 0.5, 2};

  /** Dynamic programming chooses among about this many waypoints, or four for each leg if more. */
  private static final int WAYPOINTS = 64;

  private static final int LEADERS = 3;

  /** A route further behind than this share, divided by its legs, will not catch up by edits. */
  private static final double ROUTE_CUTOFF = 0.3;

  /** Nor will a way round that is this share behind with any number of legs, likewise divided. */
  private static final double WAY_CUTOFF = 2;

  /**
   * A change of speed that adds more than this share of a leg's cost, divided by the legs, is not
   * tried.
   */
  private static final double EDIT_CUTOFF = 0.4;

  /** Edits are tried on this many legs at the most, the longest first. */
  private static final int LEGS_EDITED = 12;

  /** On a route longer than this, in resolutions, one leader gets one pass over a few legs. */
  private static final double EXPENSIVE_RESOLUTIONS = 2500;

  private static final int EXPENSIVE_LEGS_EDITED = 2;
  private static final int MOST_PASSES = 5;
  private static final double LEAST_GAIN = 5e-5;

  private final Descent descent;
  private final TrackEvaluator evaluator;
  private final TrackEdits edits;

  /** Whether the field is so fine beside the route that only a few edits can be afforded. */
  private final boolean expensive;

  public LimitedLegs(Descent descent) {
    this.descent = descent;
    evaluator = descent.evaluator;
    edits = new TrackEdits(evaluator);
    expensive =
        TrackGeometry.length(evaluator.fastest()) > EXPENSIVE_RESOLUTIONS * evaluator.resolutionKm;
  }

  /**
   * Returns the unlimited route if it keeps the limits, or else the best from some lines that does.
   */
  public Optional<ScoredTrack> search(ScoredTrack unlimited, List<ScoredTrack> ways) {
    if (evaluator.keepsLegLimits(unlimited)) {
      return Optional.of(unlimited);
    }
    List<ScoredTrack> lines =
        new ArrayList<>(
            ways.stream()
                .filter(
                    way ->
                        !ways.get(0)
                            .beats(way, WAY_CUTOFF / Math.min(evaluator.maxLegs, LEGS_EDITED)))
                .toList());
    ScoredTrack fastest = evaluator.score(evaluator.fastest(), unlimited.price());
    lines.add(fastest);
    int threads = descent.context.threads();
    List<ScoredTrack> starts =
        Parallel.map(lines.size(), threads, i -> cutDown(lines.get(i))).stream()
            .flatMap(List::stream)
            .sorted()
            .toList();
    List<ScoredTrack> leaders = new ArrayList<>();
    for (ScoredTrack start : starts) {
      boolean distinct =
          leaders.isEmpty() || leaders.get(leaders.size() - 1).beats(start, LEAST_GAIN);
      boolean close =
          !starts.get(0).isLegal() || start.isWithin(starts.get(0), ROUTE_CUTOFF / start.legs());
      if (distinct && close && leaders.size() < (expensive ? 1 : LEADERS)) {
        leaders.add(start);
      }
    }
    return Parallel.map(leaders.size(), threads, i -> edit(leaders.get(i))).stream()
        .filter(evaluator::keepsLegLimits)
        .min(Comparator.naturalOrder())
        .map(best -> new FewestLegs(descent).shorten(best, best))
        .or(
            () ->
                Optional.of(fastest)
                    .filter(route -> route.legs() > 0 && evaluator.keepsLegLimits(route)));
  }

  private List<ScoredTrack> cutDown(ScoredTrack line) {
    Track fine = new TrackSpeeds(evaluator, line.track(), TrackEvaluator.FINE_SAMPLING).track();
    int wanted = (int) Math.max(WAYPOINTS, Math.min(400, 4L * evaluator.maxLegs));
    for (double excess = 1e-8 * line.score();
        fine.legs() > wanted && excess < line.score();
        excess *= 3) {
      fine = Chords.ofThinned(evaluator, fine, line.price(), excess).track;
    }
    List<ScoredTrack> routes = new ArrayList<>();
    for (double factor : PRICE_FACTORS) {
      if (factor == 1 || (!expensive && line.price() > 1e-3 * line.score() / evaluator.limit)) {
        cutDown(fine, factor * line.price()).ifPresent(routes::add);
      }
    }
    if (routes.stream().noneMatch(ScoredTrack::isLegal)) {
      cutDown(fine, 100 * (line.price() + line.score() / evaluator.limit)).ifPresent(routes::add);
    }
    return routes;
  }

  private Optional<ScoredTrack> cutDown(Track fine, double price) {
    if (descent.context.shouldStop()) {
      return Optional.empty();
    }
    WaypointSelection selection =
        new WaypointSelection(
            fine,
            new Chords(evaluator, fine, price).upTo(Double.POSITIVE_INFINITY, fine.legs(), true));
    int best = selection.fewestLegs(Double.POSITIVE_INFINITY);
    for (int legs = best + 1; legs <= Math.min(evaluator.maxLegs, selection.mostLegs()); legs++) {
      best = selection.excess(legs) < selection.excess(best) ? legs : best;
    }
    Optional<ScoredTrack> route = selection.choose(best).map(track -> descent.polish(track, price));
    // Chords cut corners, so at a headland they may need more legs than a wider route does.
    while (route.isPresent() && route.get().legs() > evaluator.maxLegs) {
      route = shorter(route.get(), 3);
    }
    return route;
  }

  private ScoredTrack edit(ScoredTrack start) {
    ScoredTrack best = start;
    for (int pass = 0; pass < (expensive ? 1 : MOST_PASSES); pass++) {
      ScoredTrack before = best;
      best = best.orBetter(shorter(best, 2).orElse(best));
      for (int leg : longestLegs(best.track())) {
        if (leg < best.legs() && !descent.context.shouldStop()) {
          best = edit(best, leg);
        }
      }
      if (!best.beats(before, LEAST_GAIN)) {
        break;
      }
    }
    return best;
  }

  private ScoredTrack edit(ScoredTrack route, int leg) {
    ScoredTrack best = route;
    double price = route.price() + evaluator.timeWeight;
    double most =
        (route.isLegal() && route.legs() > 2)
            ? edits.priced(route.track(), price) * (1 + EDIT_CUTOFF / route.legs() / route.legs())
            : Double.POSITIVE_INFINITY;
    Predicate<Track> promising = track -> edits.priced(track, price) <= most;
    for (Track atAdjacentSpeed :
        edits.atAdjacentSpeed(route.track(), leg).stream().filter(promising).toList()) {
      best = best.orBetter(descent.polish(atAdjacentSpeed, route.price()));
    }
    for (Track split : edits.split(route.track(), leg).stream().filter(promising).toList()) {
      ScoredTrack longer = descent.polish(split, route.price());
      if (longer.legs() <= evaluator.maxLegs) {
        best = best.orBetter(longer);
      }
      if ((longer.legs() > evaluator.maxLegs && longer.beats(best, LEAST_GAIN))
          || !longer.isLegal()) {
        best = best.orBetter(shorter(longer, 2).orElse(best));
      }
    }
    return best;
  }

  private Optional<ScoredTrack> shorter(ScoredTrack route, int tries) {
    return edits.shorter(route, tries).stream()
        .map(track -> descent.polish(track, route.price()))
        .min(Comparator.naturalOrder());
  }

  private List<Integer> longestLegs(Track track) {
    return IntStream.range(0, track.legs())
        .boxed()
        .sorted(Comparator.comparingDouble(leg -> -TrackGeometry.length(track, leg)))
        .limit(expensive ? EXPENSIVE_LEGS_EDITED : LEGS_EDITED)
        .toList();
  }
}
