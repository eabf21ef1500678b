package transit.waypoint;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Provider;
import transit.api.refine.Refiner;
import transit.api.refine.RefinerRequest;
import transit.api.refine.RefinerResult;
import transit.support.numerics.Tolerances;
import transit.waypoint.legs.FewestLegs;
import transit.waypoint.legs.LimitedLegs;
import transit.waypoint.nlp.BackendEffort;
import transit.waypoint.nlp.Descent;
import transit.waypoint.timed.TimedRefinement;
import transit.waypoint.track.ScoredTrack;
import transit.waypoint.track.TrackEvaluator;
import transit.waypoint.track.TrackSpeeds;

/**
 * Refines every seed as a polyline with its speeds relaxed, then gives the winner exact speeds and
 * as few legs as it needs, or as many as it may have.
 */
@Component(service = Refiner.class)
@Provider(
    id = "waypoint",
    description = "Moves waypoints from coarse to fine, then chooses speeds and the fewest legs",
    handles = {
      Feature.NO_GO_AREAS,
      Feature.EARTH,
      Feature.DIRECTIONAL_MODELS,
      Feature.SHADOWS,
      Feature.CURRENTS,
      Feature.TIME_VARYING,
      Feature.HOLDING,
      Feature.MAX_LEGS,
      Feature.MIN_LEG_TIME,
      Feature.LEG_TOLERANCE
    })
public final class WaypointRefiner implements Refiner {

  @Override
  public RefinerResult refine(RefinerRequest request, Context context) {
    TrackEvaluator unweighted = new TrackEvaluator(request.problem(), 0);
    double seedExposure = unweighted.exposure(request.seeds().get(0));
    TrackEvaluator evaluator =
        new TrackEvaluator(request.problem(), TimeTieBreak.smallWeight(unweighted, seedExposure));
    Descent descent =
        new Descent(
            evaluator,
            request.tolerance().orElse(Tolerances.WORTH_FEWER_LEGS),
            request.backend(),
            context,
            new BackendEffort());
    TimeTieBreak tieBreak = new TimeTieBreak(descent);
    context.progress("refining " + request.seeds().size() + " ways round");
    if (evaluator.legCosts.variesInTime()) {
      return new TimedRefinement(descent).refine(request.seeds());
    }
    Optional<ScoredTrack> route =
        seedExposure == 0 ? tieBreak.fastestUnexposed(request.seeds()) : Optional.empty();
    List<ScoredTrack> lines =
        route.isPresent() ? List.of() : new CoarseToFineMultistart(descent).run(request.seeds());
    if (route.isEmpty() && seedExposure > 0 && tieBreak.isNearlyUnexposed(lines.get(0))) {
      route = tieBreak.fastestUnexposed(lines.stream().map(ScoredTrack::track).toList());
    }
    context.progress("choosing legs");
    Optional<ScoredTrack> found = route.or(() -> chooseLegs(NarrowingRamps.of(descent, lines)));
    RefinerResult.Builder result = descent.effort.report(context);
    found.ifPresent(best -> result.track(best.track()).switches(best.legs() - 1));
    return result
        .alternatives(
            lines.stream()
                .skip(1)
                .filter(ScoredTrack::isLegal)
                .map(line -> new TrackSpeeds(evaluator, line.track(), 1).track())
                .toList())
        .build();
  }

  private static Optional<ScoredTrack> chooseLegs(NarrowingRamps.Narrowed narrowed) {
    Descent descent = narrowed.descent();
    List<ScoredTrack> lines = narrowed.lines();
    ScoredTrack unlimited =
        new TimeTieBreak(descent)
            .shortened(lines.get(0))
            .orElseGet(() -> new FewestLegs(descent).approach(lines.get(0)));
    return new LimitedLegs(descent).search(unlimited, lines);
  }
}
