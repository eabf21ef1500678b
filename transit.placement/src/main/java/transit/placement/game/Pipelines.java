package transit.placement.game;

import java.util.LinkedHashMap;
import java.util.Map;
import transit.api.PlanOptions;
import transit.api.ProviderKind;

/** Shortens the user's pipeline. */
public final class Pipelines {
  private Pipelines() {}

  /** Returns options that leave out the refiner or the bound. */
  public static PlanOptions without(ProviderKind stage, PlanOptions options) {
    Map<ProviderKind, String> providers = new LinkedHashMap<>(options.providers());
    providers.put(stage, PlanOptions.NONE);
    PlanOptions.Builder shorter = options.toBuilder().providers(providers);
    return (stage == ProviderKind.BOUND ? shorter.noGap() : shorter).build();
  }
}
