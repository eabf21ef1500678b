package transit.shell.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import transit.api.Provider;
import transit.support.osgi.BundleRelease;
import transit.support.osgi.ServiceLabels;

/**
 * Says how the running bundles have changed since it last looked, whether through a plugins folder
 * or by hand. Not thread-safe.
 */
final class PluginNews {
  private final BundleContext bundles;
  private final Predicate<Bundle> isPlugin;
  private List<Running> known;
  private Set<String> warned = Set.of();

  /** A bundle that is updated keeps its id, but not its time. */
  private record Running(long id, long modified, BundleRelease release) {}

  PluginNews(BundleContext bundles, Predicate<Bundle> isPlugin) {
    this.isPlugin = isPlugin;
    this.bundles = bundles;
    known = running();
  }

  /** Returns a line for each plugin that was loaded, replaced or removed. */
  List<String> changes() {
    List<Running> now = running();
    List<Running> gone = new ArrayList<>(known);
    gone.removeAll(now);
    List<String> lines = new ArrayList<>();
    for (Running come : now) {
      if (!known.contains(come)) {
        Optional<Running> earlier =
            gone.stream()
                .filter(old -> old.release().name().equals(come.release().name()))
                .findFirst();
        earlier.ifPresent(gone::remove);
        lines.add(
            earlier
                    .map(
                        old ->
                            "plugin replaced: " + old.release() + " by " + come.release().version())
                    .orElse("plugin loaded: " + come.release())
                + offers(come));
      }
    }
    gone.forEach(old -> lines.add("plugin removed: " + old.release()));
    known = now;
    return lines;
  }

  /** Returns a warning, once, for each two bundles of which one hides what the other offers. */
  List<String> rivalries() {
    Map<String, List<ServiceReference<?>>> byOffer = new TreeMap<>();
    for (Bundle bundle : bundles.getBundles()) {
      for (ServiceReference<?> service : providers(bundle)) {
        byOffer
            .computeIfAbsent(
                ServiceLabels.texts(service, Constants.OBJECTCLASS).stream()
                        .filter(type -> type.matches("transit\\.api\\.(?!Availability).*"))
                        .toList()
                    + ServiceLabels.id(service),
                none -> new ArrayList<>())
            .add(service);
      }
    }
    Map<String, Set<String>> hidden = new LinkedHashMap<>();
    byOffer
        .values()
        .forEach(
            rivals ->
                BundleRelease.inUse(rivals)
                    .ifPresent(
                        used -> {
                          for (ServiceReference<?> rival : rivals) {
                            if (isMistake(used, rival)) {
                              hidden
                                  .computeIfAbsent(
                                      BundleRelease.of(used.getBundle())
                                          + " is in use, not "
                                          + BundleRelease.of(rival.getBundle()),
                                      none -> new LinkedHashSet<>())
                                  .add(ServiceLabels.id(used));
                            }
                          }
                        }));
    List<String> warnings = new ArrayList<>();
    hidden.forEach(
        (which, ids) ->
            warnings.add("two bundles provide " + String.join(", ", ids) + ": " + which));
    Set<String> earlier = warned;
    warned = Set.copyOf(warnings);
    warnings.removeAll(earlier);
    return warnings;
  }

  /** A plugin that outranks one of the installation's own providers means to. */
  private boolean isMistake(ServiceReference<?> used, ServiceReference<?> rival) {
    Bundle hidden = rival.getBundle();
    return hidden != null && !hidden.equals(used.getBundle()) && isPlugin.test(hidden);
  }

  private String offers(Running running) {
    Bundle bundle = bundles.getBundle(running.id());
    List<String> ids =
        (bundle == null ? List.<ServiceReference<?>>of() : providers(bundle))
            .stream().map(ServiceLabels::id).distinct().sorted().toList();
    return ids.isEmpty() ? "" : ", with " + String.join(", ", ids);
  }

  private static List<ServiceReference<?>> providers(Bundle bundle) {
    try {
      ServiceReference<?>[] services = bundle.getRegisteredServices();
      return services == null
          ? List.of()
          : List.of(services).stream()
              .filter(service -> service.getProperty(Provider.PREFIX_ + "id") != null)
              .toList();
    } catch (IllegalStateException justUninstalled) {
      return List.of();
    }
  }

  private List<Running> running() {
    List<Running> running = new ArrayList<>();
    for (Bundle bundle : bundles.getBundles()) {
      if (bundle.getState() == Bundle.ACTIVE
          && bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID) {
        running.add(
            new Running(bundle.getBundleId(), bundle.getLastModified(), BundleRelease.of(bundle)));
      }
    }
    return running;
  }
}
