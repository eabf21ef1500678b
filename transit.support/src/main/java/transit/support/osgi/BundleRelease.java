package transit.support.osgi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;

/** A bundle's name and version. Where two releases of one bundle offer the same, the newer wins. */
public record BundleRelease(String name, Version version) {

  /** Returns the release of a bundle, which is null once its service has gone. */
  public static BundleRelease of(@Nullable Bundle bundle) {
    return bundle == null
        ? new BundleRelease("", Version.emptyVersion)
        : new BundleRelease(String.valueOf(bundle.getSymbolicName()), bundle.getVersion());
  }

  /** Returns whether this is a later release of the same bundle. */
  public boolean supersedes(BundleRelease other) {
    return name.equals(other.name) && version.compareTo(other.version) > 0;
  }

  /**
   * Returns which of some services with one id is used: the first by rank of those not superseded.
   */
  public static <S extends ServiceReference<?>> Optional<S> inUse(List<S> rivals) {
    List<BundleRelease> releases = new ArrayList<>();
    for (S rival : rivals) {
      releases.add(of(rival.getBundle()));
    }
    S best = null;
    for (int i = 0; i < rivals.size(); i++) {
      if (!releases.get(i).isSupersededAmong(releases)
          && (best == null || rivals.get(i).compareTo(best) > 0)) {
        best = rivals.get(i);
      }
    }
    return Optional.ofNullable(best);
  }

  private boolean isSupersededAmong(List<BundleRelease> releases) {
    for (BundleRelease release : releases) {
      if (release.supersedes(this)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return name + " " + version;
  }
}
