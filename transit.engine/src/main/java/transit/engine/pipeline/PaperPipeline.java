package transit.engine.pipeline;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import transit.api.Pipeline;
import transit.api.PlanOptions;
import transit.api.Provider;
import transit.api.ProviderKind;

/** The method of Caccetta, Loosen and Rehbock (2007). */
@Component(service = Pipeline.class)
@Provider(id = "paper", description = "The method of Caccetta, Loosen and Rehbock")
public final class PaperPipeline implements Pipeline {
  @Override
  public Map<ProviderKind, String> providers() {
    return Map.of(
        ProviderKind.DISCRETIZER, "grid",
        ProviderKind.CSPP, "alpha-sweep",
        ProviderKind.REFINER, "cpet",
        ProviderKind.NLP, "line-search",
        ProviderKind.BOUND, PlanOptions.NONE);
  }
}
