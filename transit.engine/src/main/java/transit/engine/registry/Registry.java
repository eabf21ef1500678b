package transit.engine.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import transit.api.Availability;
import transit.api.Feature;
import transit.api.Provider;
import transit.api.ProviderInfo;
import transit.support.provider.SettingDeclarations;

/** The providers installed now. They are told apart by identity, never by id. Thread-safe. */
public final class Registry {
  private final List<Registration> installed = new ArrayList<>();
  private volatile Providers snapshot = new Providers(List.of());

  public synchronized void add(Registration registration) {
    installed.add(registration);
    snapshot = new Providers(installed);
  }

  /** Installs an instance whose class carries {@link Provider}, and returns its registration. */
  public synchronized Registration add(Object provider, int ranking) {
    Provider label = provider.getClass().getAnnotation(Provider.class);
    for (ExtensionPoint point : ExtensionPoint.values()) {
      if (label != null && point.type().isInstance(provider)) {
        ProviderInfo info =
            withSettings(
                ProviderInfo.builder(point.kind(), label.id())
                    .description(label.description())
                    .version("0.0.0")
                    .ranking(ranking),
                List.of(label.settings()));
        Registration.Declaration declaration =
            new Registration.Declaration(
                Arrays.stream(label.handles()).map(Feature::name).toList(),
                List.of(label.extensions()),
                provider instanceof Availability,
                installed.size());
        Registration registration = new Registration(info, declaration, () -> provider);
        add(registration);
        return registration;
      }
    }
    throw new IllegalArgumentException(
        provider.getClass().getName() + " must carry @Provider and implement an extension point");
  }

  /** Removes a provider, and trips the stop condition of every run that is using it. */
  public synchronized void withdraw(Registration registration) {
    registration.withdraw();
    installed.remove(registration);
    snapshot = new Providers(installed);
  }

  public Providers snapshot() {
    return snapshot;
  }

  /** A provider whose declarations cannot be read is unavailable, and says why. */
  static ProviderInfo withSettings(ProviderInfo.Builder info, List<String> declarations) {
    List<ProviderInfo.DeclaredSetting> settings = new ArrayList<>();
    try {
      for (String declaration : declarations) {
        settings.add(SettingDeclarations.parse(declaration));
      }
    } catch (IllegalArgumentException e) {
      info.unavailableReason(String.valueOf(e.getMessage()));
    }
    return info.settings(settings).build();
  }
}
