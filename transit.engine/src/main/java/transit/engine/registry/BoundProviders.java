package transit.engine.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import transit.api.Availability;
import transit.api.Provider;
import transit.api.ProviderInfo;
import transit.support.components.ComponentFaults;
import transit.support.osgi.BundleRelease;
import transit.support.osgi.ServiceLabels;

/**
 * Keeps a {@link Registry} in step with the services that the engine is bound to. It reads only
 * their properties; a service is got when a run first needs it, and released when it is withdrawn.
 * Thread-safe.
 */
public final class BoundProviders {
  private final BundleContext context;
  private final Registry registry;
  private final Map<ServiceReference<?>, List<Registration>> bound = new HashMap<>();

  public BoundProviders(BundleContext context, Registry registry) {
    this.context = context;
    this.registry = registry;
  }

  /** Adds a service under each extension point that it has, however often it is bound. */
  public synchronized void add(ServiceReference<?> service) {
    if (!bound.containsKey(service)) {
      bound.put(service, register(service));
    }
  }

  /** Takes up changed properties, with no moment at which the provider is absent. */
  public synchronized void update(ServiceReference<?> service) {
    List<Registration> earlier = bound.get(service);
    if (earlier != null) {
      bound.put(service, register(service));
      earlier.forEach(registry::withdraw);
    }
  }

  /** Withdraws a service and releases it. */
  public void remove(ServiceReference<?> service) {
    synchronized (this) {
      List<Registration> earlier = bound.remove(service);
      if (earlier != null) {
        earlier.forEach(registry::withdraw);
      }
    }
    // This may run the provider's own code, so no lock is held.
    context.ungetService(service);
  }

  private List<Registration> register(ServiceReference<?> service) {
    List<String> types = ServiceLabels.texts(service, Constants.OBJECTCLASS);
    Registration.Declaration declaration =
        new Registration.Declaration(
            ServiceLabels.texts(service, Provider.PREFIX_ + "handles"),
            ServiceLabels.texts(service, Provider.PREFIX_ + "extensions"),
            types.contains(Availability.class.getName()),
            service.getProperty(Constants.SERVICE_ID) instanceof Long id ? id : 0,
            Optional.of(BundleRelease.of(service.getBundle())));
    List<Registration> registrations = new ArrayList<>();
    for (ExtensionPoint point : ExtensionPoint.values()) {
      if (types.contains(point.type().getName())) {
        ProviderInfo info = info(point, service);
        Registration registration = new Registration(info, declaration, () -> start(service, info));
        registry.add(registration);
        registrations.add(registration);
      }
    }
    return registrations;
  }

  private @Nullable Object start(ServiceReference<?> service, ProviderInfo info) {
    Object started = context.getService(service);
    String cause = started == null ? ComponentFaults.whyNotStarted(context, service) : "";
    if (!cause.isEmpty()) {
      throw new ProviderFault(info, "it could not be started" + cause);
    }
    return started;
  }

  private static ProviderInfo info(ExtensionPoint point, ServiceReference<?> service) {
    Bundle bundle = service.getBundle();
    ProviderInfo.Builder info =
        ProviderInfo.builder(point.kind(), ServiceLabels.id(service))
            .description(ServiceLabels.description(service))
            .version(bundle == null ? "" : bundle.getVersion().toString())
            .ranking(service.getProperty(Constants.SERVICE_RANKING) instanceof Integer n ? n : 0);
    return Registry.withSettings(info, ServiceLabels.texts(service, Provider.PREFIX_ + "settings"));
  }
}
