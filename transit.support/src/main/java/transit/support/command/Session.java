package transit.support.command;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Planner;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.api.command.Invocation;
import transit.api.format.Documents;

/**
 * One run of one command: its {@link Invocation}, with what our commands commonly do. Thread-safe.
 */
public final class Session {
  private final Invocation invocation;
  private final Console console;

  public Session(Invocation invocation) {
    this.invocation = invocation;
    console = new Console(invocation);
  }

  public Invocation invocation() {
    return invocation;
  }

  public Console console() {
    return console;
  }

  public Planner planner() {
    return service(Planner.class);
  }

  public Documents documents() {
    return service(Documents.class);
  }

  /** Returns the ids of the installed providers of a kind. */
  public List<String> ids(ProviderKind kind) {
    return planner().providers(kind).stream().map(ProviderInfo::id).distinct().toList();
  }

  /** Returns the version of Transit. */
  public String version() {
    return invocation.version();
  }

  /** Returns the file that the user means by a name. */
  public Path path(String name) {
    if (name.isEmpty()) {
      throw new InputException("a file's name is empty");
    }
    try {
      return invocation.directory().resolve(name);
    } catch (InvalidPathException e) {
      throw new InputException(name, "", "not a valid name for a file: " + e.getReason());
    }
  }

  /** Returns a context that stops on Ctrl-C, shows progress, and prints each warning once. */
  public Context context(int threads) {
    Set<String> warned = ConcurrentHashMap.newKeySet();
    return Context.builder()
        .threads(threads)
        .stopWhen(this::stopped)
        .progress(console::progress)
        .warnings(
            warning -> {
              if (warned.add(warning)) {
                console.warn(warning);
              }
            })
        .build();
  }

  /** Returns a document as JSON. */
  public String json(Object document) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    documents().write(document, "json", bytes, Context.quiet());
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** Whether Ctrl-C was pressed. */
  public boolean stopped() {
    return invocation.shouldStop();
  }

  /** Whether a result is wanted. If not, a long batch need not hold on to its plans. */
  public boolean returnsObjects() {
    return invocation.inShell();
  }

  /** Sets the object that the command returns in the shell. */
  public void result(Object value) {
    invocation.result(value);
  }

  /** Returns a service of the API. */
  public <T> T service(Class<T> type) {
    return invocation.service(type);
  }
}
