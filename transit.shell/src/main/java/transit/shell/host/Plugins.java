package transit.shell.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import transit.api.InputException;
import transit.support.command.Console;
import transit.support.osgi.PluginFolder;

/** The plugins folders in use: the installation's or the one first named, and any named later. */
public final class Plugins {
  private final BundleContext bundles;
  private final Map<Path, PluginFolder> folders = new LinkedHashMap<>();

  public Plugins(BundleContext bundles) {
    this.bundles = bundles;
  }

  /** Brings the bundles up to date with the folders, after adding one that the user named. */
  public synchronized void scan(Optional<Path> named, Console console) {
    if (named.isPresent()) {
      if (!Files.isDirectory(named.get())) {
        throw new InputException("", "--plugins", named.get() + " is not a folder");
      }
      add(named.get());
    } else if (folders.isEmpty() && bundles.getProperty("transit.plugins") != null) {
      add(Path.of(bundles.getProperty("transit.plugins")));
    }
    folders.values().forEach(folder -> folder.scan(console::warn));
  }

  /** Takes up changes that have settled since the last call. */
  public synchronized void poll(Consumer<String> problems) {
    folders.values().forEach(folder -> folder.poll(problems));
  }

  private void add(Path folder) {
    folders.computeIfAbsent(
        folder.toAbsolutePath().normalize(), path -> new PluginFolder(bundles, path));
  }
}
