package transit.cpet;

import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Feature;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.refine.Refiner;
import transit.api.refine.RefinerRequest;
import transit.api.refine.RefinerResult;

/**
 * The optimal-control stage of Caccetta, Loosen and Rehbock (2007). The control parameterization
 * enhancing transform fixes the number of legs and their speeds, and leaves each leg's heading and
 * duration to an NLP backend. It refines the first seed only.
 *
 * <p>The setting {@code legs} cuts the seed into at least so many legs, for more switching points.
 */
@Component(service = Refiner.class)
@Provider(
    id = "cpet",
    description =
        "The paper's optimal control: headings and durations of legs of alternating speed",
    handles = {
      Feature.NO_GO_AREAS,
      Feature.EARTH,
      Feature.DIRECTIONAL_MODELS,
      Feature.SHADOWS,
      Feature.CURRENTS,
      Feature.TIME_VARYING,
      Feature.HOLDING
    },
    settings =
        "legs (whole number from 1 to "
            + CpetSolve.MOST_LEGS
            + ") = 1: The least number of legs to start from")
public final class CpetRefiner implements Refiner {
  @Override
  public RefinerResult refine(RefinerRequest request, Context context) {
    return new CpetSolve(request, context, leastLegs(context)).run();
  }

  private static int leastLegs(Context context) {
    String text = context.setting("legs").orElse("1");
    int legs = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (legs < 1 || legs > CpetSolve.MOST_LEGS) {
      throw new InputException(
          "", "cpet.legs", "'" + text + "' is not a whole number from 1 to " + CpetSolve.MOST_LEGS);
    }
    return legs;
  }
}
