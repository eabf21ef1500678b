package transit.view.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Planner;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Sensor;

/**
 * What the map's lists offer.
 *
 * @param providers those of the stages and the pipelines, one for each id
 * @param modelTypes the detection providers that need no settings
 * @param exports the extensions in which a plan can be written
 */
public record Installed(
    List<ProviderInfo> providers, List<String> modelTypes, List<String> exports) {
  /** The kinds that the map lets its user choose, in the order of a run. */
  public static final List<ProviderKind> KINDS =
      List.of(
          ProviderKind.PIPELINE,
          ProviderKind.DISCRETIZER,
          ProviderKind.CSPP,
          ProviderKind.REFINER,
          ProviderKind.NLP,
          ProviderKind.BOUND);

  /** Asks the planner what is installed now. */
  public static Installed in(Planner planner, List<String> exports) {
    List<ProviderInfo> providers = new ArrayList<>();
    KINDS.forEach(kind -> providers.addAll(inUse(planner, kind)));
    List<String> types =
        inUse(planner, ProviderKind.DETECTION).stream()
            .map(ProviderInfo::id)
            .filter(type -> needsNoSettings(type, planner))
            .toList();
    return new Installed(providers, types, exports);
  }

  private static List<ProviderInfo> inUse(Planner planner, ProviderKind kind) {
    List<ProviderInfo> first = new ArrayList<>();
    for (ProviderInfo provider : planner.providers(kind)) {
      if (first.stream().noneMatch(other -> other.id().equals(provider.id()))) {
        first.add(provider);
      }
    }
    return first;
  }

  private static boolean needsNoSettings(String type, Planner planner) {
    Scenario blank = BlankScenario.create();
    Scenario trial =
        blank.toBuilder()
            .models(Map.of(type, ModelSpec.builder(type).build()))
            .sensors(List.of(Sensor.builder(blank.start(), type).build()))
            .build();
    try {
      planner.check(trial, Context.quiet());
      return true;
    } catch (RuntimeException unusable) {
      return false;
    }
  }
}
