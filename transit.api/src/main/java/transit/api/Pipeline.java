package transit.api;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** The extension point that names a choice of providers, for {@code --pipeline}. Thread-safe. */
@ConsumerType
public interface Pipeline {
  /**
   * Returns the id of the provider for each stage, from {@link ProviderKind#DISCRETIZER} to {@link
   * ProviderKind#BOUND}. A refiner or bound may be {@link PlanOptions#NONE}. A stage that is left
   * out is as in the built-in pipeline {@code best}.
   */
  Map<ProviderKind, String> providers();
}
