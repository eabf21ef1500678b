package transit.shell.gogo;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import transit.api.command.ConsoleCommand;
import transit.shell.host.CommandHost;
import transit.support.osgi.ServiceLabels;
import transit.support.text.ReservedWords;

/**
 * Offers every command to Gogo, under the scope {@code transit}, for as long as Gogo is there.
 * Until then this class is not loaded, so the bundle's imports of Gogo can be optional.
 */
@Component(
    service = {},
    reference = @Reference(name = "gogo", service = CommandProcessor.class))
public final class GogoAdapter {
  private final BundleContext bundles;
  private final Bridge foreignShells;
  private final ServiceRegistration<?> display;
  private final Map<ServiceReference<?>, String> names = new HashMap<>();
  private final Map<String, ServiceRegistration<?>> functions = new HashMap<>();

  @Activate
  public GogoAdapter(BundleContext bundles, @Reference CommandHost host) {
    this.bundles = bundles;
    foreignShells = new Bridge(host, () -> false);
    display = bundles.registerService(Converter.class, new Display(foreignShells), null);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  synchronized void addCommand(ServiceReference<ConsoleCommand> command) {
    String name = ServiceLabels.id(command);
    if (!name.equals("shell") && !ReservedWords.COMMANDS.contains(name)) {
      names.put(command, name);
      offer(name);
    }
  }

  synchronized void removeCommand(ServiceReference<ConsoleCommand> command) {
    String name = names.remove(command);
    if (name != null && !names.containsValue(name)) {
      Objects.requireNonNull(functions.remove(name)).unregister();
    }
  }

  @Deactivate
  synchronized void close() {
    functions.values().forEach(ServiceRegistration::unregister);
    functions.clear();
    names.clear();
    display.unregister();
  }

  private void offer(String name) {
    Function function =
        (gogo, arguments) ->
            (gogo.get(Bridge.VARIABLE) instanceof Bridge own ? own : foreignShells)
                .execute(name, arguments, gogo);
    if (!functions.containsKey(name)) {
      functions.put(name, GogoCommands.register(bundles, "transit", function, name));
    }
  }
}
