package transit.waypoint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Provider;
import transit.api.refine.Refiner;
import transit.api.refine.RefinerRequest;
import transit.api.refine.RefinerResult;

/**
 * Refines every seed as a polyline with its speeds open, then gives the winner exact speeds and as
 * few legs as it needs, or as many as it may have.
 */
@Component(service = Refiner.class)
@Provider(
    id = "waypoint",
    description = "Moves waypoints from coarse to fine, then chooses speeds and the fewest legs",
    handles = {
      Feature.NO_GO_AREAS,
      Feature.EARTH,
      Feature.DIRECTIONAL_MODELS,
      Feature.MAX_LEGS,
      Feature.MIN_LEG_TIME
    })
public final class WaypointRefiner implements Refiner {
  /** The whole time limit scores this share of a route's exposure: enough to settle ties only. */
  private static final double TIE_SHARE = 1e-5;

  /** Where a seed is unseen, this share of the fastest route's exposure stands in for its own. */
  private static final double STAND_IN = 0.01;

  /** The shares, tried in turn, that a route's own time scores when it is pulled taut. */
  private static final double[] HURRY_SHARES = {0.06, 0.01};

  @Override
  public RefinerResult refine(RefinerRequest request, Context context) {
    TrackEvaluator plain = new TrackEvaluator(request.problem(), 0);
    double seedExposure = plain.rate(request.seeds().get(0), 0).score();
    double exposure = Math.max(seedExposure, STAND_IN * plain.rate(plain.fastest(), 0).score());
    TrackEvaluator voyage =
        new TrackEvaluator(
            request.problem(), (exposure > 0 ? TIE_SHARE * exposure : 1) / plain.limit);
    Descent descent = new Descent(voyage, request.backend(), context, new BackendEffort());
    context.progress("refining " + request.seeds().size() + " ways round");
    Optional<ScoredTrack> route =
        seedExposure == 0
            ? new ZeroExposureSearch(descent).search(request.seeds())
            : Optional.empty();
    List<ScoredTrack> lines =
        route.isPresent() ? List.of() : new CoarseToFineMultistart(descent).run(request.seeds());
    if (route.isEmpty() && seedExposure > 0 && isNearlyUnseen(voyage, lines.get(0))) {
      route =
          new ZeroExposureSearch(descent).search(lines.stream().map(ScoredTrack::track).toList());
    }
    context.progress("choosing legs");
    Optional<ScoredTrack> found = route.or(() -> chooseLegs(descent, lines));
    RefinerResult.Builder result = descent.effort.report(context);
    found.ifPresent(best -> result.track(best.track()).switches(best.legs() - 1));
    return result
        .alternatives(
            lines.stream()
                .skip(1)
                .filter(ScoredTrack::isLegal)
                .map(line -> new TrackSpeeds(voyage, line.track(), 1).track())
                .toList())
        .build();
  }

  /** Returns whether a line's exposure is less than what its hours score. */
  private static boolean isNearlyUnseen(TrackEvaluator voyage, ScoredTrack line) {
    return line.score() < 2 * voyage.hourScore * voyage.limit;
  }

  /**
   * Where a line with time to spare is out of all reach, a trifle for each hour is too weak to pull
   * it taut. This tries dearer hours, and keeps the result if it is no more exposed.
   */
  private static Optional<ScoredTrack> hurried(Descent descent, ScoredTrack line) {
    TrackEvaluator voyage = descent.voyage;
    TrackSpeeds speeds = new TrackSpeeds(voyage, line.track(), TrackEvaluator.FINE_SAMPLING);
    if (speeds.price() > 0
        || Arrays.stream(voyage.measure(speeds.track()).exposure)
            .allMatch(exposure -> exposure > 0)) {
      return Optional.empty();
    }
    for (double share : HURRY_SHARES) {
      Descent dear =
          descent.on(new TrackEvaluator(voyage.problem, share * line.score() / speeds.time()));
      ScoredTrack taut = new CoarseToFineMultistart(dear).run(List.of(line.track())).get(0);
      double exposure =
          new TrackSpeeds(dear.voyage, taut.track(), TrackEvaluator.FINE_SAMPLING).exposure();
      if (taut.isLegal() && exposure <= speeds.exposure() * (1 + FewestLegs.TOLERANCE / 2)) {
        return Optional.of(new FewestLegs(dear).approach(taut));
      }
    }
    return Optional.empty();
  }

  private static Optional<ScoredTrack> chooseLegs(Descent descent, List<ScoredTrack> lines) {
    ScoredTrack unlimited =
        hurried(descent, lines.get(0))
            .orElseGet(() -> new FewestLegs(descent).approach(lines.get(0)));
    return new LimitedLegs(descent).search(unlimited, lines);
  }
}
