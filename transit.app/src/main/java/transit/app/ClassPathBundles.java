package transit.app;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Offers Felix the bundles that are on the JVM's class path, by OSGi Connect. They are resolved,
 * started and stopped as any others, but the JVM loads their classes, and only then can it take
 * those and their lambdas straight from a class-data archive.
 *
 * <p>Any other jar, such as a plugin, is an ordinary bundle with a class loader of its own.
 */
final class ClassPathBundles implements ModuleConnector {
  private final Map<String, Path> byLocation = new HashMap<>();

  ClassPathBundles(List<Path> jars) {
    for (Path jar : jars) {
      byLocation.put(jar.toUri().toString(), jar);
    }
  }

  @Override
  public void initialize(File storage, Map<String, String> configuration) {
    // Nothing is stored.
  }

  @Override
  public Optional<ConnectModule> connect(String location) {
    return Optional.ofNullable(byLocation.get(location)).map(jar -> () -> new ClassPathJar(jar));
  }

  @Override
  public Optional<BundleActivator> newBundleActivator() {
    return Optional.empty();
  }
}
