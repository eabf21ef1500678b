package transit.shell.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import transit.api.InputException;
import transit.support.command.Console;
import transit.support.osgi.PluginFolder;

/** The plugins folders in use: the installation's or those first named, and any named later. */
public final class Plugins {
  private final BundleContext bundles;
  private final Map<Path, PluginFolder> folders = new LinkedHashMap<>();
  private final long lastOwnBundle;
  private @Nullable PluginNews news;
  private boolean announcing;

  public Plugins(BundleContext bundles) {
    this.bundles = bundles;
    lastOwnBundle = lastBundle();
  }

  /**
   * From now on, says when a plugin is loaded, replaced or removed: someone is there to swap them.
   */
  public synchronized void announce() {
    announcing = true;
    news();
  }

  /** Brings the bundles up to date with the folders, after adding those that the user named. */
  public synchronized void scan(List<Path> named, Console console) {
    for (Path folder : named) {
      if (!Files.isDirectory(folder)) {
        throw new InputException("", "--plugins", folder + " is not a folder");
      }
      add(folder);
    }
    if (folders.isEmpty() && bundles.getProperty("transit.plugins") != null) {
      add(Path.of(bundles.getProperty("transit.plugins")));
    }
    folders.values().forEach(folder -> folder.scan(console::warn));
    report(console::tell);
  }

  /** Takes up changes that have settled since the last call, and gives lines that tell of them. */
  public synchronized void poll(Consumer<String> lines) {
    folders.values().forEach(folder -> folder.poll(problem -> lines.accept("warning: " + problem)));
    report(lines);
  }

  /** Returns whether a bundle came after those of the installation. */
  public boolean isPlugin(Bundle bundle) {
    return bundle.getBundleId() > lastOwnBundle;
  }

  /** Gives lines that tell of what has changed, without looking at the folders. */
  public synchronized void report(Consumer<String> lines) {
    if (announcing) {
      news().changes().forEach(lines);
    }
    if (news != null || lastBundle() > lastOwnBundle) {
      news().rivalries().forEach(warning -> lines.accept("warning: " + warning));
    }
  }

  /** It is made only if there is something to tell, for most commands run with no plugins. */
  private PluginNews news() {
    if (news == null) {
      news = new PluginNews(bundles, this::isPlugin);
    }
    return news;
  }

  private long lastBundle() {
    long last = 0;
    for (Bundle bundle : bundles.getBundles()) {
      last = Math.max(last, bundle.getBundleId());
    }
    return last;
  }

  private void add(Path folder) {
    folders.computeIfAbsent(
        folder.toAbsolutePath().normalize(), path -> new PluginFolder(bundles, path));
  }
}
