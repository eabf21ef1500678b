package transit.engine.registry;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import transit.api.Availability;
import transit.api.Feature;
import transit.api.Outcome;
import transit.api.ProviderInfo;
import transit.api.Stage;
import transit.support.osgi.BundleRelease;

/** One installed provider, which is not started until a run needs it. Thread-safe. */
public final class Registration {
  private final ProviderInfo info;
  private final Declaration declaration;
  private final Supplier<@Nullable Object> starter;
  private volatile @Nullable Object service;
  private volatile boolean withdrawn;

  /**
   * What a provider says of itself beside its {@link ProviderInfo}.
   *
   * @param handles the names of its features, among which may be those of later releases
   * @param extensions the endings of a format's files
   * @param conditional whether it says that it may be unavailable
   * @param order its place among providers of equal ranking, least first
   * @param release the bundle that it comes from
   */
  public record Declaration(
      List<String> handles,
      List<String> extensions,
      boolean conditional,
      long order,
      Optional<BundleRelease> release) {
    /** Declares a provider that comes from no bundle. */
    public Declaration(
        List<String> handles, List<String> extensions, boolean conditional, long order) {
      this(handles, extensions, conditional, order, Optional.empty());
    }
  }

  /**
   * The starter returns the provider; if it cannot, null or a {@link ProviderFault} that says why.
   */
  public Registration(
      ProviderInfo info, Declaration declaration, Supplier<@Nullable Object> starter) {
    this.info = info;
    this.declaration = declaration;
    this.starter = starter;
  }

  public ProviderInfo info() {
    return info;
  }

  public String id() {
    return info.id();
  }

  public Declaration declaration() {
    return declaration;
  }

  /** Its kind and id, for a message. */
  public String name() {
    return ProviderFault.name(info.kind(), info.id());
  }

  public boolean handles(Feature feature) {
    return declaration.handles().contains(feature.name());
  }

  public boolean isWithdrawn() {
    return withdrawn;
  }

  /** Returns whether this is the same provider as another, from a later release of its bundle. */
  boolean supersedes(Registration other) {
    return info.kind() == other.info.kind()
        && id().equals(other.id())
        && declaration.release().isPresent()
        && other.declaration.release().isPresent()
        && declaration.release().get().supersedes(other.declaration.release().get());
  }

  void withdraw() {
    withdrawn = true;
  }

  /** Returns the provider, started, or throws {@link ProviderFault}. */
  public <T> T service(Class<T> type) {
    Object started = service;
    if (started == null && !withdrawn) {
      started = starter.get();
      service = started;
    }
    if (started == null) {
      throw new ProviderFault(info, withdrawn ? "it was uninstalled" : "it could not be started");
    }
    return type.cast(started);
  }

  /** Starts the provider, and returns why it says that it cannot run here. */
  public Optional<String> unavailableReason() {
    if (info.unavailableReason().isPresent()) {
      return info.unavailableReason();
    }
    try {
      return service(Object.class) instanceof Availability conditional
          ? Objects.requireNonNull(conditional.unavailableReason())
          : Optional.empty();
    } catch (ProviderFault fault) {
      // Its stage reports this, and the earlier stages' route survives.
      return Optional.empty();
    } catch (RuntimeException | LinkageError e) {
      return Optional.of(ProviderFault.describe(e));
    }
  }

  /** Returns the start of the record of its work. */
  public Stage.Builder stage(Outcome outcome) {
    return Stage.builder(info.kind(), info.id(), outcome).version(info.version());
  }

  ProviderInfo describe() {
    Optional<String> reason = declaration.conditional() ? unavailableReason() : Optional.empty();
    if (reason.isEmpty()) {
      return info;
    }
    return ProviderInfo.builder(info.kind(), info.id())
        .description(info.description())
        .version(info.version())
        .ranking(info.ranking())
        .settings(info.settings())
        .unavailableReason(reason.get())
        .build();
  }
}
