package transit.bound;

import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Feature;
import transit.api.Outcome;
import transit.api.Provider;
import transit.api.bound.BoundRequest;
import transit.api.bound.BoundResult;
import transit.api.bound.LowerBound;
import transit.bound.proof.Checker;

/**
 * The lower bound {@code mesh}: a price on time, and a checked potential on a mesh, which rises no
 * faster than any route's cost. It holds for every path, of any shape; docs/methods/bound.md gives
 * the proof.
 */
@Component(service = LowerBound.class)
@Provider(
    id = "mesh",
    description =
        "Proves a bound for all routes, with a checked certificate on a mesh that it refines",
    handles = {
      Feature.NO_GO_AREAS,
      Feature.EARTH,
      Feature.DIRECTIONAL_MODELS,
      Feature.SHADOWS,
      Feature.MAX_LEGS,
      Feature.MIN_LEG_TIME,
      Feature.SHADOWS,
      Feature.CURRENTS,
      Feature.TIME_VARYING,
      Feature.HOLDING
    })
public final class MeshBound implements LowerBound {
  /** The audit's exposure is true to 1e-6; a bound that exceeds it by more than this is false. */
  private static final double CONTRADICTION = 1e-5;

  @Override
  public BoundResult bound(BoundRequest request, Context context) {
    if (request.incumbent().exposure() <= 0) {
      return BoundResult.builder(Outcome.SOLVED).value(0).build();
    }
    MeshRefinement refinement = new MeshRefinement(request, context);
    try {
      return result(request, refinement.run(), refinement);
    } catch (Checker.Rejected e) {
      return BoundResult.builder(Outcome.FAILED)
          .value(refinement.proven())
          .message(String.valueOf(e.getMessage()))
          .build();
    }
  }

  private static BoundResult result(
      BoundRequest request, Outcome outcome, MeshRefinement refinement) {
    double exposure = request.incumbent().exposure();
    if (refinement.proven() > exposure * (1 + CONTRADICTION)) {
      return BoundResult.builder(Outcome.FAILED)
          .message(
              "the bound came out above the route's exposure, so a detection model's interval bound is false")
          .build();
    }
    double value = Math.min(exposure, refinement.proven());
    return BoundResult.builder(outcome)
        .value(value)
        .message(GapExplanation.of(request, outcome, 1 - value / exposure, refinement.cells()))
        .build();
  }
}
