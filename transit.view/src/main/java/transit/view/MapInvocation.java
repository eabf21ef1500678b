package transit.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.command.Invocation;

/** A call of a command by the map, which wants its plan and its warnings but none of its text. */
final class MapInvocation implements Invocation, AutoCloseable {
  private static final String WARNING = "warning: ";
  private static final String ERROR = "transit: ";

  private final List<Object> arguments;
  private final BundleContext bundles;
  private final Context context;
  private final Map<String, Object> variables = new ConcurrentHashMap<>();
  private final List<ServiceReference<?>> held = new CopyOnWriteArrayList<>();
  private volatile String error = "the command gave no plan";

  MapInvocation(List<Object> arguments, BundleContext bundles, Context context) {
    this.arguments = List.copyOf(arguments);
    this.bundles = bundles;
    this.context = context;
  }

  /** Returns the command's result, or throws the error that it told in place of one. */
  Plan plan() {
    if (variables.get("_") instanceof Plan plan) {
      return plan;
    }
    throw new InputException(error);
  }

  @Override
  public List<Object> arguments() {
    return arguments;
  }

  @Override
  public Path directory() {
    return Path.of("");
  }

  @Override
  public void print(List<String> lines) {}

  @Override
  public void printVerbatim(String text) {}

  @Override
  public void tell(String message) {
    if (message.startsWith(WARNING)) {
      context.warn(message.substring(WARNING.length()));
    } else if (message.startsWith(ERROR)) {
      error = message.substring(ERROR.length());
    }
  }

  @Override
  public void progress(String status) {
    context.progress(status);
  }

  @Override
  public boolean showsProgress() {
    return true;
  }

  @Override
  public boolean shouldStop() {
    return context.shouldStop();
  }

  @Override
  public boolean inShell() {
    return true;
  }

  @Override
  public void result(Object value) {
    setVariable("_", value);
  }

  @Override
  public Set<String> variableNames() {
    return Set.copyOf(variables.keySet());
  }

  @Override
  public Optional<Object> variable(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  @Override
  public void setVariable(String name, Object value) {
    variables.put(name, value);
  }

  @Override
  public <T> T service(Class<T> type) {
    ServiceReference<T> reference = bundles.getServiceReference(type);
    T service = reference == null ? null : bundles.getService(reference);
    if (service == null) {
      throw new IllegalStateException("no running bundle provides " + type.getSimpleName());
    }
    held.add(reference);
    return service;
  }

  @Override
  public String version() {
    return bundles.getBundle().getVersion().toString();
  }

  @Override
  public void close() {
    held.forEach(bundles::ungetService);
  }
}
