package transit.engine.registry;

import transit.api.Outcome;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.api.Stage;

/**
 * A provider threw or gave nonsense. It keeps no cause, since a stack trace would hold on to the
 * provider's class loader.
 */
public final class ProviderFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ProviderKind kind;
  private final String id;
  private final String version;
  private final String reason;

  public ProviderFault(ProviderInfo provider, String reason) {
    super(name(provider.kind(), provider.id()) + " failed: " + reason, null, false, false);
    this.kind = provider.kind();
    this.id = provider.id();
    this.version = provider.version();
    this.reason = reason;
  }

  public ProviderKind kind() {
    return kind;
  }

  /** Returns the stage that names the provider in a plan. */
  public Stage stage() {
    return Stage.builder(kind, id, Outcome.FAILED).version(version).message(reason).build();
  }

  /** Returns what was thrown and where, on one line. */
  public static String describe(Throwable thrown) {
    String text = thrown.getClass().getSimpleName();
    String message = thrown.getMessage();
    if (message != null) {
      text += ": " + message.lines().findFirst().orElse("");
    }
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (!frame.getClassName().startsWith("java.") && frame.getFileName() != null) {
        return text + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return text;
  }

  /** Returns a provider's kind and id, for a message. */
  public static String name(ProviderKind kind, String id) {
    return "the " + ExtensionPoint.of(kind).noun() + " \"" + id + "\"";
  }
}
