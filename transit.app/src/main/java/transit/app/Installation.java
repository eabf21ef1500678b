package transit.app;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The folder that holds {@code lib}, {@code bundles} and {@code plugins}.
 *
 * @param home the folder
 */
record Installation(Path home) {
  /** The property, of the JVM and of the framework, that names the installation. */
  static final String HOME = "transit.home";

  /** The property, of the JVM and of the framework, that names the default plugins folder. */
  static final String PLUGINS = "transit.plugins";

  /** Returns the installation that the property names, or else the one that holds this class. */
  static Installation find() {
    String named = System.getProperty(HOME);
    Path home = named != null ? Path.of(named) : ownJar().resolveSibling("..");
    if (!Files.isDirectory(home.resolve("bundles"))) {
      throw new IllegalStateException(
          home.normalize()
              + " has no bundles folder; name the installation with -D"
              + HOME
              + "=DIR");
    }
    return new Installation(home.toAbsolutePath().normalize());
  }

  private static Path ownJar() {
    try {
      return Path.of(
          Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("name the installation with -D" + HOME + "=DIR", e);
    }
  }

  Path api() {
    return home.resolve("lib/transit.api.jar");
  }

  Path bundles() {
    return home.resolve("bundles");
  }

  /** The bundles that only add commands, and what only they need. */
  Path commandBundles() {
    return bundles().resolve("commands");
  }

  /** The bundles that only the interactive shell needs. */
  Path consoleBundles() {
    return bundles().resolve("console");
  }

  /** JLine reaches a Windows console only through JNA, and without it gives no line editing. */
  Path windowsConsoleBundles() {
    return consoleBundles().resolve("windows");
  }

  static boolean onWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  Path plugins() {
    String named = System.getProperty(PLUGINS);
    return named != null ? Path.of(named) : home.resolve("plugins");
  }
}
