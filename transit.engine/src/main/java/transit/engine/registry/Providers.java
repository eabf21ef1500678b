package transit.engine.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import transit.api.InputException;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.support.text.Suggestions;

/** The providers that were installed at one moment. Immutable. */
public final class Providers {
  private final List<Registration> ranked;

  Providers(List<Registration> installed) {
    List<Registration> sorted = new ArrayList<>(installed);
    sorted.sort(Providers::byRank);
    ranked = List.copyOf(sorted);
  }

  /**
   * Returns those of a kind, highest ranking first and then oldest first, as OSGi orders them. Last
   * come those that a later release of their bundle also provides.
   */
  public List<Registration> ranked(ProviderKind kind) {
    List<Registration> ofKind = new ArrayList<>();
    for (Registration registration : ranked) {
      if (registration.info().kind() == kind) {
        ofKind.add(registration);
      }
    }
    List<Registration> superseded = new ArrayList<>();
    for (Registration registration : ofKind) {
      if (isSuperseded(registration, ofKind)) {
        superseded.add(registration);
      }
    }
    ofKind.removeAll(superseded);
    ofKind.addAll(superseded);
    return ofKind;
  }

  /** Returns the highest ranking of those with an id. */
  public Optional<Registration> find(ProviderKind kind, String id) {
    for (Registration registration : ranked(kind)) {
      if (registration.id().equals(id)) {
        return Optional.of(registration);
      }
    }
    return Optional.empty();
  }

  /** As {@link #find}, but throws {@link InputException} with the valid choices. */
  public Registration choose(ProviderKind kind, String id) {
    return find(kind, id).orElseThrow(() -> new InputException(unknown(kind, id)));
  }

  /** Returns the cause to give for an id that is not installed. */
  public String unknown(ProviderKind kind, String id) {
    Set<String> ids = new TreeSet<>();
    ranked(kind).forEach(registration -> ids.add(registration.id()));
    return Suggestions.unknown(ExtensionPoint.of(kind).noun(), id, ids);
  }

  /** Returns those of a kind by id and then falling ranking. */
  public List<ProviderInfo> describe(ProviderKind kind) {
    return ranked(kind).stream()
        .sorted(Comparator.comparing(Registration::id))
        .map(Registration::describe)
        .toList();
  }

  private static boolean isSuperseded(Registration registration, List<Registration> others) {
    for (Registration other : others) {
      if (other.supersedes(registration)) {
        return true;
      }
    }
    return false;
  }

  private static int byRank(Registration a, Registration b) {
    int byRanking = Integer.compare(b.info().ranking(), a.info().ranking());
    return byRanking != 0
        ? byRanking
        : Long.compare(a.declaration().order(), b.declaration().order());
  }
}
