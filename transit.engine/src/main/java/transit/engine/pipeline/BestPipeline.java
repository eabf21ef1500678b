package transit.engine.pipeline;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import transit.api.Pipeline;
import transit.api.Provider;
import transit.api.ProviderKind;

/** The default pipeline. It names no bound, so the one of highest ranking is used. */
@Component(service = Pipeline.class)
@Provider(id = "best", description = "The least exposure, with a proven lower bound")
public final class BestPipeline implements Pipeline {
  @Override
  public Map<ProviderKind, String> providers() {
    return Map.of(
        ProviderKind.DISCRETIZER, "lattice",
        ProviderKind.CSPP, "lagrangian",
        ProviderKind.REFINER, "waypoint",
        ProviderKind.NLP, "newton");
  }
}
