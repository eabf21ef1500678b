package transit.support.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Keeps the installed bundles in step with the jars in a folder. Thread-safe.
 *
 * <p>Felix's File Install works only in the background and logs what fails. Here a caller knows,
 * when {@link #scan} returns, that every plugin is either running or reported.
 */
public final class PluginFolder {
  /** A refresh stops bundles, and so waits for their code, which may hang. */
  private static final int REFRESH_SECONDS = 10;

  private final BundleContext context;
  private final Path folder;
  private final Map<Path, Stamp> seen = new HashMap<>();
  private final Map<Path, Bundle> installed = new LinkedHashMap<>();
  private final Set<Path> notStarted = new LinkedHashSet<>();
  private Map<Path, Stamp> lastPolled = Map.of();

  private record Stamp(FileTime modified, long size, @Nullable Object identity) {}

  public PluginFolder(BundleContext context, Path folder) {
    this.context = context;
    this.folder = folder;
  }

  /** Installs, replaces and removes bundles now, and tells of each new jar that does not run. */
  public synchronized void scan(Consumer<String> problems) {
    apply(look(), problems);
  }

  /** As {@link #scan}, but only if nothing has changed since the last poll: a copy takes time. */
  public synchronized void poll(Consumer<String> problems) {
    Map<Path, Stamp> now = look();
    if (now.equals(lastPolled)) {
      apply(now, problems);
    }
    lastPolled = now;
  }

  private Map<Path, Stamp> look() {
    Map<Path, Stamp> jars = new LinkedHashMap<>();
    try {
      for (Path jar : Files.isDirectory(folder) ? Bundles.jarsIn(folder) : List.<Path>of()) {
        BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
        jars.put(jar, new Stamp(file.lastModifiedTime(), file.size(), file.fileKey()));
      }
      return jars;
    } catch (IOException e) {
      // A jar went while it was looked at; the next look will be steady.
      return new LinkedHashMap<>(seen);
    }
  }

  private void apply(Map<Path, Stamp> jars, Consumer<String> problems) {
    if (jars.equals(seen)) {
      return;
    }
    Set<Path> changed = new TreeSet<>(jars.keySet());
    changed.addAll(seen.keySet());
    changed.removeIf(jar -> Objects.equals(jars.get(jar), seen.get(jar)));
    seen.clear();
    seen.putAll(jars);
    BiConsumer<Path, String> report =
        (jar, cause) -> {
          if (changed.contains(jar)) {
            problems.accept("plugin " + jar + " is not in use: " + cause);
          }
        };
    uninstall(changed, report);
    // Jars that failed before are tried again: the change may have brought what they lacked.
    for (Path jar : jars.keySet()) {
      if (!installed.containsKey(jar)) {
        install(jar).ifPresent(cause -> report.accept(jar, cause));
      }
    }
    for (Path jar : List.copyOf(notStarted)) {
      Bundle bundle = installed.get(jar);
      if (bundle != null && bundle.getState() != Bundle.UNINSTALLED) {
        Bundles.start(context, bundle)
            .ifPresentOrElse(cause -> report.accept(jar, cause), () -> notStarted.remove(jar));
      }
    }
  }

  private Optional<String> install(Path jar) {
    try (JarFile file = new JarFile(jar.toFile());
        InputStream bytes = Files.newInputStream(jar)) {
      Manifest manifest = file.getManifest();
      if (manifest == null
          || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
        return Optional.of("it is not an OSGi bundle; its manifest has no Bundle-SymbolicName");
      }
      installed.put(jar, context.installBundle(jar.toUri().toString(), bytes));
      notStarted.add(jar);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of("it cannot be read as a jar (" + e.getMessage() + ")");
    } catch (BundleException e) {
      return Optional.of(
          e.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
              ? twin(e)
              : String.valueOf(e.getMessage()));
    }
  }

  /** Names the jar that holds the same version of the same bundle. */
  private String twin(BundleException refusal) {
    String message = String.valueOf(refusal.getMessage());
    return installed.entrySet().stream()
        .filter(
            other ->
                message.endsWith(
                    " " + other.getValue().getSymbolicName() + ":" + other.getValue().getVersion()))
        .map(
            other ->
                other.getKey().getFileName()
                    + " is in use, and is also "
                    + BundleRelease.of(other.getValue()))
        .findFirst()
        .orElse(message);
  }

  private void uninstall(Set<Path> jars, BiConsumer<Path, String> report) {
    List<Bundle> removed = new ArrayList<>();
    for (Path jar : jars) {
      notStarted.remove(jar);
      Bundle bundle = installed.remove(jar);
      if (bundle != null && bundle.getState() != Bundle.UNINSTALLED) {
        try {
          bundle.uninstall();
          removed.add(bundle);
        } catch (BundleException e) {
          report.accept(jar, "its earlier version cannot be removed: " + e.getMessage());
        }
      }
    }
    if (!removed.isEmpty()) {
      refresh(removed);
    }
  }

  /** Frees the class loaders of removed bundles, and rewires the plugins that used them. */
  private void refresh(List<Bundle> removed) {
    Collection<Bundle> affected = Bundles.wiring(context).getDependencyClosure(removed);
    installed.forEach(
        (jar, bundle) -> {
          if (affected.contains(bundle) && bundle.getState() == Bundle.ACTIVE) {
            notStarted.add(jar);
          }
        });
    CountDownLatch done = new CountDownLatch(1);
    Bundles.wiring(context).refreshBundles(removed, event -> done.countDown());
    try {
      boolean unused = done.await(REFRESH_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
