package transit.engine.run;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import transit.api.Context;
import transit.engine.registry.Registration;
import transit.support.text.Suggestions;

/** The providers' own settings for a run, and which of them were read. Thread-safe. */
final class ProviderSettings {
  private final Map<String, String> given;
  private final Set<String> asked = ConcurrentHashMap.newKeySet();

  ProviderSettings(Map<String, String> given) {
    this.given = given;
  }

  /** Returns the context with one provider's settings. */
  Context apply(Context context, Registration provider) {
    return context.toBuilder()
        .settings(
            name -> {
              String key = provider.id() + "." + name;
              asked.add(key);
              return Optional.ofNullable(given.get(key));
            })
        .build();
  }

  void warnOfUnread(Context context) {
    for (String key : given.keySet()) {
      if (!asked.contains(key)) {
        Optional<String> near = Suggestions.nearest(key, new TreeSet<>(asked));
        context.warn(
            "no provider read the setting "
                + Suggestions.quote(key)
                + near.map(meant -> "; did you mean " + Suggestions.quote(meant) + "?").orElse(""));
      }
    }
  }
}
