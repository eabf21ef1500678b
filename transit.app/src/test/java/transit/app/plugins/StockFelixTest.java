package transit.app.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import transit.app.Launcher;
import transit.support.osgi.Bundles;

/** Our bundles in a plain framework with SCR and the Gogo runtime, and none of our launcher. */
@Timeout(120)
class StockFelixTest {
  @TempDir private Path folder;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private Framework framework;

  @BeforeEach
  void start() throws Exception {
    framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, folder.resolve("cache").toString()));
    framework.start();
    List<Path> jars = new ArrayList<>(List.of(SamplePlugin.API));
    for (String place : List.of("bundles", "bundles/commands", "bundles/console")) {
      jars.addAll(Bundles.jarsIn(Launcher.HOME.resolve(place)));
    }
    jars.removeIf(jar -> jar.getFileName().toString().matches(".*(jline|gogo\\.command).*"));
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(framework.getBundleContext().installBundle(jar.toUri().toString()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  @AfterEach
  void stop() throws Exception {
    framework.stop();
    framework.waitForStop(0);
  }

  @Test
  void commandsAreOfferedToGogoAsTheyAndItComeAndGo() throws Exception {
    Path scenario = Launcher.ROOT.resolve("examples/four-sensors.json");
    Path picture = folder.resolve("plan.svg");
    String plan = "p = transit:plan '" + scenario + "' --no-bound --time-limit 12; ";
    assertEquals(
        12.0, execute(plan + "transit:export $p '" + picture + "'; ($p scenario) timeLimit"));
    assertTrue(printed.toString(StandardCharsets.UTF_8).contains("Course"));
    assertTrue(Files.readString(picture).contains("<svg"));

    assertEquals(0, execute("transit:study --help; $status"));
    bundle("transit.study").stop();
    Throwable gone =
        assertThrows(InvocationTargetException.class, () -> execute("transit:study --help"))
            .getCause();
    assertEquals("Command not found: transit:study", gone.getMessage());

    for (String name : List.of("org.apache.felix.gogo.runtime", "transit.engine")) {
      bundle(name).stop();
      bundle(name).start();
      assertEquals(0, execute(plan + "$status"));
    }
  }

  private Bundle bundle(String name) {
    return Stream.of(framework.getBundleContext().getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  /** By reflection, since Gogo's classes are the bundle's and not this class path's. */
  private Object execute(String statements) throws Exception {
    BundleContext context = framework.getBundleContext();
    Object processor =
        context.getService(
            context
                .getAllServiceReferences("org.apache.felix.service.command.CommandProcessor", null)[
                0]);
    try (AutoCloseable session =
        (AutoCloseable)
            processor
                .getClass()
                .getMethod(
                    "createSession", InputStream.class, OutputStream.class, OutputStream.class)
                .invoke(processor, InputStream.nullInputStream(), printed, printed)) {
      return session
          .getClass()
          .getMethod("execute", CharSequence.class)
          .invoke(session, statements);
    }
  }
}
