package transit.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An installed provider. Immutable. */
public final class ProviderInfo {
  private final ProviderKind kind;
  private final String id;
  private final String description;
  private final String version;
  private final int ranking;
  private final List<DeclaredSetting> settings;
  private final @Nullable String unavailableReason;

  private ProviderInfo(Builder builder) {
    kind = builder.kind;
    id = builder.id;
    description = builder.description;
    version = builder.version;
    ranking = builder.ranking;
    settings = builder.settings;
    unavailableReason = builder.unavailableReason;
  }

  public static Builder builder(ProviderKind kind, String id) {
    return new Builder(kind, id);
  }

  /** The extension point. */
  public ProviderKind kind() {
    return kind;
  }

  /** The id that selects it. */
  public String id() {
    return id;
  }

  /** What it does, in one line. */
  public String description() {
    return description;
  }

  /** The version of its bundle. */
  public String version() {
    return version;
  }

  /** Its service ranking; of two with one id, the higher is used. */
  public int ranking() {
    return ranking;
  }

  /** The settings that it declares. It may read others too. */
  public List<DeclaredSetting> settings() {
    return settings;
  }

  /** Why it cannot run here, and how to mend that. */
  public Optional<String> unavailableReason() {
    return Optional.ofNullable(unavailableReason);
  }

  /**
   * One of {@link Provider#settings()}.
   *
   * @param type as declared, such as {@code whole number from 1 to 80}
   */
  public record DeclaredSetting(
      String name, String type, String defaultValue, String description) {}

  @Override
  public String toString() {
    return kind().name().toLowerCase(Locale.ROOT) + " " + id() + " " + version();
  }

  /** Builds a {@link ProviderInfo}. Not thread-safe. */
  public static final class Builder {
    private final ProviderKind kind;
    private final String id;
    private String description = "";
    private String version = "";
    private int ranking;
    private List<DeclaredSetting> settings = List.of();
    private @Nullable String unavailableReason;

    private Builder(ProviderKind kind, String id) {
      this.kind = kind;
      this.id = id;
    }

    public Builder description(String description) {
      this.description = description;
      return this;
    }

    public Builder version(String version) {
      this.version = version;
      return this;
    }

    public Builder ranking(int ranking) {
      this.ranking = ranking;
      return this;
    }

    public Builder settings(List<DeclaredSetting> settings) {
      this.settings = List.copyOf(settings);
      return this;
    }

    public Builder unavailableReason(String unavailableReason) {
      this.unavailableReason = unavailableReason;
      return this;
    }

    public ProviderInfo build() {
      return new ProviderInfo(this);
    }
  }
}
