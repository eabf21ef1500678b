package transit.shell.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import transit.api.Provider;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.api.command.ConsoleCommand;
import transit.shell.host.CommandRun;
import transit.support.command.Exit;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.components.ComponentFaults;
import transit.support.osgi.Bundles;
import transit.support.osgi.ServiceLabels;
import transit.support.provider.SettingDeclarations;
import transit.support.text.Text;
import transit.support.text.TextTable;

/** Lists the installed providers, and the bundles that could give more if they resolved. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "providers", description = "List the installed providers by kind.")
@Command(footer = {"  transit providers", "  transit providers nlp --plugins my-plugins"})
public final class ProvidersCommand extends TransitCommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "KIND",
      description =
          "Only these: detection, discretizer, cspp, refiner, nlp, bound, format, pipeline.")
  private List<ProviderKind> kinds = new ArrayList<>();

  private final BundleContext bundles;

  @Activate
  public ProvidersCommand(BundleContext bundles) {
    this.bundles = bundles;
  }

  @Override
  protected int execute(Session session) {
    List<Bundle> plugins =
        Stream.of(bundles.getBundles())
            .filter(
                bundle ->
                    session.invocation() instanceof CommandRun run
                        && run.host().plugins().isPlugin(bundle)
                        && bundle.getState() == Bundle.ACTIVE)
            .toList();
    Map<List<String>, String> failures = failures(plugins);
    TextTable table = new TextTable("lll");
    List<ProviderInfo> listed = new ArrayList<>();
    for (ProviderKind kind : kinds.isEmpty() ? List.of(ProviderKind.values()) : kinds) {
      table.row(Text.words(kind));
      Set<String> ids = new HashSet<>();
      for (ProviderInfo provider : session.planner().providers(kind)) {
        String outranked = ids.add(provider.id()) ? "" : " (not used: the one above outranks it)";
        table.row("  " + provider.id(), provider.version(), provider.description() + outranked);
        provider
            .unavailableReason()
            .ifPresent(reason -> table.row("", "", "unavailable: " + reason));
        Optional.ofNullable(
                failures.get(List.of(provider.id(), provider.version(), provider.description())))
            .ifPresent(cause -> table.row("", "", "cannot start" + cause));
        for (ProviderInfo.DeclaredSetting setting : provider.settings()) {
          table.row(
              "",
              "",
              "--set "
                  + SettingDeclarations.key(provider, setting)
                  + ": "
                  + SettingDeclarations.describe(setting));
        }
        listed.add(provider);
      }
    }
    session.console().print(table.lines());
    reportUnresolved(session);
    plugins.forEach(
        bundle -> ComponentFaults.idle(bundles, bundle).forEach(session.console()::warn));
    session.result(listed);
    return Exit.DONE;
  }

  /**
   * Tries to start the plugins' providers, and returns the causes by id, version and description.
   */
  private Map<List<String>, String> failures(List<Bundle> plugins) {
    Map<List<String>, String> failures = new HashMap<>();
    for (Bundle plugin : plugins) {
      for (ServiceReference<?> service :
          Objects.requireNonNullElse(plugin.getRegisteredServices(), new ServiceReference<?>[0])) {
        if (service.getProperty(Provider.PREFIX_ + "id") == null) {
          continue;
        }
        if (bundles.getService(service) == null) {
          failures.put(
              List.of(
                  ServiceLabels.id(service),
                  plugin.getVersion().toString(),
                  ServiceLabels.description(service)),
              ComponentFaults.whyNotStarted(bundles, service));
        } else {
          bundles.ungetService(service);
        }
      }
    }
    return failures;
  }

  private void reportUnresolved(Session session) {
    // On the command line the scan of the plugins folder has only just said so.
    if (session.returnsObjects()) {
      for (Bundle bundle : bundles.getBundles()) {
        List<String> lacking = Bundles.lacking(bundles, bundle);
        if (!lacking.isEmpty()) {
          session
              .console()
              .warn(
                  "bundle "
                      + bundle.getSymbolicName()
                      + " is not in use: it needs "
                      + String.join(", ", lacking));
        }
      }
    }
  }
}
