package transit.app;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;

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

  /**
   * Returns the jars on the class path if the JVM was started from {@code lib/transit-command.jar},
   * whose manifest lists the bundles that were shipped. If one of those is gone, another release
   * may stand in its place where the rest could not see it, so none is returned.
   */
  List<Path> classPath() throws IOException {
    Path launcher = home.resolve("lib/transit-command.jar");
    File started = new File(System.getProperty("java.class.path"));
    if (!started.isFile()
        || !Files.exists(launcher)
        || !Files.isSameFile(started.toPath(), launcher)) {
      return List.of();
    }
    List<Path> jars = new ArrayList<>();
    try (JarFile file = new JarFile(started, false)) {
      String listed = file.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      for (String entry : listed.split(" ", -1)) {
        jars.add(launcher.resolveSibling(entry).normalize());
      }
    }
    return jars.stream().allMatch(Files::exists) ? jars : List.of();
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
