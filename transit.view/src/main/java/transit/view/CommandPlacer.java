package transit.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;
import transit.api.Context;
import transit.api.InputException;
import transit.api.PlanOptions;
import transit.api.Provider;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.command.ConsoleCommand;
import transit.support.text.Decimals;
import transit.support.text.Text;
import transit.view.session.Placer;
import transit.view.session.Question;

/** Places sensors by calling the command {@code place}, whichever bundle provides it. */
final class CommandPlacer implements Placer {
  private final BundleContext bundles;

  CommandPlacer(BundleContext bundles) {
    this.bundles = bundles;
  }

  @Override
  public boolean isInstalled() {
    return command().isPresent();
  }

  @Override
  public Scenario place(Question question, int count, String model, Context context) {
    List<Object> arguments =
        new ArrayList<>(List.of(question.scenario(), "--add=" + count, "--model=" + model));
    // The map proves the result itself.
    PlanOptions options = question.routeOnly();
    arguments.add("--pipeline=" + options.pipeline());
    options.providers().forEach((kind, id) -> arguments.add("--" + Text.words(kind) + "=" + id));
    options.grid().ifPresent(cells -> arguments.add("--grid=" + cells));
    options.settings().forEach((key, value) -> arguments.add("--set=" + key + "=" + value));
    arguments.add("--timeout=" + Decimals.plain(options.timeout().toNanos() / 1e9));
    arguments.add("--threads=" + context.threads());
    ServiceObjects<ConsoleCommand> instances =
        command()
            .map(bundles::getServiceObjects)
            .orElseThrow(() -> new InputException("the command place is not installed"));
    ConsoleCommand command = instances.getService();
    try (MapInvocation call = new MapInvocation(arguments, bundles, context)) {
      command.run(call);
      List<Sensor> sensors = call.plan().scenario().sensors();
      return question.scenario().toBuilder().sensors(sensors).build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      instances.ungetService(command);
    }
  }

  private Optional<ServiceReference<ConsoleCommand>> command() {
    try {
      return bundles
          .getServiceReferences(ConsoleCommand.class, "(" + Provider.PREFIX_ + "id=place)")
          .stream()
          .max(Comparator.naturalOrder());
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("the filter is a constant", e);
    }
  }
}
