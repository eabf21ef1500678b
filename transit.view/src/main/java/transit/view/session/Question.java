package transit.view.session;

import java.util.EnumMap;
import java.util.Map;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.api.Scenario;

/** What the planner is asked: a scenario, and the providers to plan it with. */
public record Question(Scenario scenario, PlanOptions options) {
  public Question with(Scenario changed) {
    return new Question(changed, options);
  }

  /** Returns this with another provider. An empty id leaves the choice to the pipeline. */
  public Question with(ProviderKind kind, String id) {
    if (kind == ProviderKind.PIPELINE) {
      return new Question(scenario, options.toBuilder().pipeline(id).build());
    }
    Map<ProviderKind, String> providers = new EnumMap<>(ProviderKind.class);
    providers.putAll(options.providers());
    providers.put(kind, id);
    providers.remove(kind, "");
    boolean unbounded = kind == ProviderKind.BOUND && id.equals(PlanOptions.NONE);
    PlanOptions.Builder changed = unbounded ? options.toBuilder().noGap() : options.toBuilder();
    return new Question(scenario, changed.providers(providers).build());
  }

  /** Returns the options that give the route soonest, by leaving out the lower bound. */
  public PlanOptions routeOnly() {
    return with(ProviderKind.BOUND, PlanOptions.NONE).options;
  }

  boolean wantsProof() {
    return !PlanOptions.NONE.equals(options.providers().get(ProviderKind.BOUND));
  }
}
