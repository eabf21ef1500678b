package transit.engine.run;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import transit.api.Context;
import transit.api.Feature;
import transit.api.InputException;
import transit.api.Pipeline;
import transit.api.PlanOptions;
import transit.api.ProviderKind;
import transit.engine.pipeline.BestPipeline;
import transit.engine.registry.ExtensionPoint;
import transit.engine.registry.ProviderFault;
import transit.engine.registry.Providers;
import transit.engine.registry.Registration;
import transit.support.provider.SettingDeclarations;
import transit.support.text.Suggestions;

/** The providers that one run uses. Immutable. */
final class ChosenProviders {
  private static final List<ProviderKind> STAGES =
      List.of(
          ProviderKind.DISCRETIZER,
          ProviderKind.CSPP,
          ProviderKind.REFINER,
          ProviderKind.NLP,
          ProviderKind.BOUND);

  private final Map<ProviderKind, Registration> chosen = new EnumMap<>(ProviderKind.class);
  private final Providers providers;
  private final Set<Feature> features;
  private final Context context;

  /** Throws {@link InputException} for a choice that is unknown or cannot handle the scenario. */
  ChosenProviders(
      Providers providers, PlanOptions options, Set<Feature> features, Context context) {
    this.providers = providers;
    this.features = features;
    this.context = context;
    Map<ProviderKind, String> defaults =
        stagesOf(providers.choose(ProviderKind.PIPELINE, options.pipeline()));
    for (ProviderKind kind : STAGES) {
      String id = options.providers().get(kind);

      if (id != null && !(isOptional(kind) && id.equals(PlanOptions.NONE))) {
        take(providers.choose(kind, id));
      } else if (id == null && (kind != ProviderKind.NLP || has(ProviderKind.REFINER))) {
        boolean gapWanted = kind == ProviderKind.BOUND && options.gapPercent().isPresent();
        takeDefault(kind, gapWanted ? "" : defaults.getOrDefault(kind, ""));
      }
    }
    if (!options.settings().isEmpty()) {
      chosen
          .values()
          .forEach(provider -> SettingDeclarations.check(provider.info(), options.settings()));
    }
    if (options.gapPercent().isPresent() && !has(ProviderKind.BOUND)) {
      throw new InputException("a gap cannot be proven without a lower bound");
    }
    for (Feature feature : List.of(Feature.MAX_LEGS, Feature.MIN_LEG_TIME, Feature.LEG_TOLERANCE)) {
      if (features.contains(feature) && !has(ProviderKind.REFINER)) {
        throw new InputException(
            "the refiner \"none\" cannot handle " + describe(feature) + able(ProviderKind.REFINER));
      }
    }
  }

  boolean has(ProviderKind kind) {
    return chosen.containsKey(kind);
  }

  Registration get(ProviderKind kind) {
    return Objects.requireNonNull(chosen.get(kind));
  }

  private static Map<ProviderKind, String> stagesOf(Registration pipeline) {
    requireAvailable(pipeline);
    Pipeline started = pipeline.service(Pipeline.class);
    Map<ProviderKind, String> stages = new EnumMap<>(new BestPipeline().providers());
    try {
      stages.putAll(Map.copyOf(started.providers()));
    } catch (RuntimeException | LinkageError e) {
      throw new ProviderFault(pipeline.info(), ProviderFault.describe(e));
    }
    return stages;
  }

  private static boolean isOptional(ProviderKind kind) {
    return kind == ProviderKind.REFINER || kind == ProviderKind.BOUND;
  }

  /** An empty id stands for the highest ranking. */
  private void takeDefault(ProviderKind kind, String id) {
    if (isOptional(kind) && id.equals(PlanOptions.NONE)) {
      return;
    }
    Optional<Registration> named = providers.find(kind, id);
    if (named.isPresent()) {
      take(named.get());
      return;
    }
    String noun = ExtensionPoint.of(kind).noun();
    String missing = "the " + noun + " " + Suggestions.quote(id) + " is not installed";
    for (Registration other : providers.ranked(kind)) {
      if (unhandled(other).isEmpty() && other.unavailableReason().isEmpty()) {
        if (!id.isEmpty()) {
          context.warn(missing + ", so " + Suggestions.quote(other.id()) + " is used");
        }
        chosen.put(kind, other);
        return;
      }
    }
    if (kind == ProviderKind.BOUND) {
      context.warn("no lower bound that can handle this scenario is installed");
    } else if (kind == ProviderKind.REFINER || kind == ProviderKind.NLP) {
      context.warn(missing + ", so the route is not refined");
      chosen.remove(ProviderKind.REFINER);
    } else {
      throw new InputException(missing + ", nor any other that can handle this scenario");
    }
  }

  private void take(Registration provider) {
    ProviderKind kind = provider.info().kind();
    Optional<Feature> unhandled = unhandled(provider);
    if (unhandled.isPresent()) {
      throw new InputException(
          provider.name() + " cannot handle " + describe(unhandled.get()) + able(kind));
    }
    requireAvailable(provider);
    chosen.put(kind, provider);
  }

  private static void requireAvailable(Registration provider) {
    Optional<String> unavailable = provider.unavailableReason();
    if (unavailable.isPresent()) {
      throw new InputException(provider.name() + " is unavailable: " + unavailable.get());
    }
  }

  private Optional<Feature> unhandled(Registration provider) {
    for (Feature feature : features) {
      if (isAskedOf(provider.info().kind(), feature) && !provider.handles(feature)) {
        return Optional.of(feature);
      }
    }
    return Optional.empty();
  }

  private String able(ProviderKind kind) {
    Set<String> ids = new TreeSet<>();
    for (Registration provider : providers.ranked(kind)) {
      if (unhandled(provider).isEmpty()) {
        ids.add(provider.id());
      }
    }
    return ids.isEmpty() ? "; nor can any other" : "; valid here: " + Suggestions.list(ids);
  }

  private static boolean isAskedOf(ProviderKind kind, Feature feature) {
    boolean refinerOrBound = kind == ProviderKind.REFINER || kind == ProviderKind.BOUND;
    return switch (feature) {
      case NO_GO_AREAS, EARTH, DIRECTIONAL_MODELS, SHADOWS, CURRENTS, TIME_VARYING, HOLDING ->
          refinerOrBound || kind == ProviderKind.DISCRETIZER;
      case MAX_LEGS, MIN_LEG_TIME -> refinerOrBound;
      case LEG_TOLERANCE -> kind == ProviderKind.REFINER;
      case SEVERAL_RESOURCES -> kind == ProviderKind.CSPP;
    };
  }

  private static String describe(Feature feature) {
    return switch (feature) {
      case NO_GO_AREAS -> "no-go areas (noGo)";
      case EARTH -> "a scenario on the Earth (crs)";
      case DIRECTIONAL_MODELS -> "models that depend on bearing or aspect";
      case MAX_LEGS -> "a limit on the number of legs (maxLegs)";
      case MIN_LEG_TIME -> "a least time on each leg (minLegTime)";
      case LEG_TOLERANCE -> "a tolerance for fewer legs";
      case SEVERAL_RESOURCES -> "a network with several resources";
      case SHADOWS -> "shadows (opaque, fieldOfView)";
      case CURRENTS -> "moving water (current)";
      case TIME_VARYING -> "sensors, models or currents that change in time";
      case HOLDING -> "holding position (a speed of 0)";
    };
  }
}
