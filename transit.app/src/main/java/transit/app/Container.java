package transit.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.connect.ModuleConnector;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;
import transit.support.osgi.Bundles;
import transit.support.osgi.ServiceLabels;

/** A running Felix with an installation's bundles. */
final class Container implements AutoCloseable {
  /** Stopping a bundle runs its code, which may hang. */
  private static final long STOP_MILLIS = 5_000;

  /** Its activator would open a second shell; ours uses only its classes. */
  private static final String GOGO_JLINE = "org.apache.felix.gogo.jline";

  /** It must see every command, to give a new one a free name. */
  private static final String LISTS_COMMANDS = "new-plugin";

  /** What the framework is for. */
  enum Mode {
    /** One command. */
    COMMAND,
    /** The shell, which needs Gogo too. */
    SHELL,
    /** A Java program, whose own API classes the bundles must use. */
    EMBEDDED
  }

  private final Storage storage;
  private final ModuleConnector connector;
  private final Framework framework;

  private Container(Storage storage, ModuleConnector connector, Map<String, String> settings) {
    this.storage = storage;
    this.connector = connector;
    framework = new FrameworkFactory().newFramework(settings, connector);
  }

  static Container start(Installation installation, Mode mode) {
    try {
      Map<String, String> settings = settings(installation, mode);
      List<Path> connected = connected(installation, mode);
      Optional<WarmUp> warmUp =
          mode == Mode.COMMAND && !connected.isEmpty()
              ? Optional.of(new WarmUp())
              : Optional.empty();
      Storage storage = new Storage();
      settings.put(Constants.FRAMEWORK_STORAGE, storage.folder().toString());
      Container container = new Container(storage, new ClassPathBundles(connected), settings);
      try {
        container.framework.start();
        container.install(jars(installation, mode));
        warmUp.ifPresent(WarmUp::await);
        return container;
      } catch (BundleException | IOException | RuntimeException e) {
        container.close();
        throw new IllegalStateException("cannot start: " + e.getMessage(), e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot start: " + e.getMessage(), e);
    }
  }

  /** In the shell our own bundles can be updated, so there they keep class loaders of their own. */
  private static List<Path> connected(Installation installation, Mode mode) throws IOException {
    List<Path> jars = new ArrayList<>(mode == Mode.EMBEDDED ? List.of() : installation.classPath());
    if (mode == Mode.SHELL) {
      jars.removeIf(
          jar ->
              jar.getFileName().toString().startsWith("transit.")
                  && !jar.equals(installation.api()));
    }
    return jars;
  }

  private static Map<String, String> settings(Installation installation, Mode mode)
      throws IOException {
    Map<String, String> settings = new HashMap<>();
    settings.put(Installation.HOME, installation.home().toString());
    settings.put(Installation.PLUGINS, installation.plugins().toString());
    // The handlers are one to a JVM, and not ours to take from a program that embeds us.
    settings.put("felix.service.urlhandlers", "false");
    settings.put("felix.cache.locking", "false");
    // So few bundles resolve sooner than threads start.
    settings.put("felix.resolver.parallelism", "1");
    // JLine catches Ctrl-C through sun.misc.Signal, which it does not import.
    settings.put(Constants.FRAMEWORK_BOOTDELEGATION, "sun.misc");
    // Felix logs stack traces to standard output; what users need to know is reported by us.
    settings.put("felix.log.level", Boolean.getBoolean("transit.debug") ? "2" : "0");
    settings.put("ds.log.enabled", Boolean.toString(Boolean.getBoolean("transit.debug")));
    // Without this a provider is deactivated after each use, and made again for the next.
    settings.put("ds.delayed.keepInstances", "true");
    if (mode == Mode.EMBEDDED) {
      try (JarFile api = new JarFile(installation.api().toFile())) {
        settings.put(
            Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
            api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
      }
    }
    return settings;
  }

  private static List<Path> jars(Installation installation, Mode mode) throws IOException {
    List<Path> jars = new ArrayList<>();
    if (mode != Mode.EMBEDDED) {
      jars.add(installation.api());
    }
    jars.addAll(Bundles.jarsIn(installation.bundles()));
    if (mode != Mode.COMMAND) {
      jars.addAll(Bundles.jarsIn(installation.commandBundles()));
    }
    if (mode == Mode.SHELL) {
      jars.addAll(Bundles.jarsIn(installation.consoleBundles()));
      if (Installation.onWindows()) {
        jars.addAll(Bundles.jarsIn(installation.windowsConsoleBundles()));
      }
    }
    return jars;
  }

  /** Adds the bundles of further commands, unless the command that is wanted is there already. */
  void provideCommand(String name, Installation installation) {
    for (ServiceReference<?> command : references("transit.api.command.ConsoleCommand")) {
      if (ServiceLabels.id(command).equals(name) && !LISTS_COMMANDS.equals(name)) {
        return;
      }
    }
    try {
      install(Bundles.jarsIn(installation.commandBundles()));
    } catch (BundleException | IOException e) {
      throw new IllegalStateException("cannot start: " + e.getMessage(), e);
    }
  }

  private void install(List<Path> jars) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(context().installBundle(location(jar)));
    }
    // One pass of the resolver costs far less than one for each bundle. Starting reports any
    // failure.
    framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
    for (Bundle bundle : bundles) {
      if (!GOGO_JLINE.equals(bundle.getSymbolicName())) {
        Optional<String> fault = Bundles.start(context(), bundle);
        if (fault.isPresent()) {
          throw new BundleException(bundle.getSymbolicName() + ": " + fault.get());
        }
      }
    }
  }

  /** A reference is read where it lies, and not copied to the storage. Felix connects none. */
  private String location(Path jar) throws BundleException {
    String uri = jar.toUri().toString();
    return connector.connect(uri).isPresent() ? uri : "reference:" + uri;
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  <T> T service(Class<T> type) {
    List<ServiceReference<?>> offered = references(type.getName());
    Object service = offered.isEmpty() ? null : context().getService(Collections.max(offered));
    if (service == null) {
      throw new IllegalStateException("no bundle provides " + type.getName());
    }
    return type.cast(service);
  }

  /** By name alone, since this class path may have its own copies of the bundles' classes. */
  private List<ServiceReference<?>> references(String type) {
    try {
      ServiceReference<?>[] all = context().getAllServiceReferences(type, null);
      return all == null ? List.of() : List.of(all);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("no filter was given", e);
    }
  }

  /** Removes the storage without stopping the bundles, for a process that is about to end. */
  void abandon() {
    storage.close();
  }

  @Override
  public void close() {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
    } catch (BundleException e) {
      throw new IllegalStateException("cannot stop: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      storage.close();
    }
  }
}
