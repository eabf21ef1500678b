package transit.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import transit.api.command.Invocation;

/** A call of a command, as if in a shell, that keeps the results that are printed. Thread-safe. */
final class RecordedInvocation implements Invocation {
  private final List<Object> arguments;
  private final List<Object> services;
  private final boolean stopped;
  private final List<String> output = new CopyOnWriteArrayList<>();
  private final Map<String, Object> variables = new ConcurrentHashMap<>();

  RecordedInvocation(List<Object> arguments, List<Object> services, boolean stopped) {
    this.arguments = List.copyOf(arguments);
    this.services = services;
    this.stopped = stopped;
  }

  String output() {
    return String.join("", output);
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
  public void print(List<String> lines) {
    lines.forEach(line -> output.add(line + "\n"));
  }

  @Override
  public void printVerbatim(String text) {
    output.add(text);
  }

  @Override
  public void tell(String message) {}

  @Override
  public void progress(String status) {}

  @Override
  public boolean showsProgress() {
    return false;
  }

  @Override
  public boolean shouldStop() {
    return stopped;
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
    return services.stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("services() gives no " + type.getName()));
  }

  @Override
  public String version() {
    return "0.0.0";
  }
}
