package transit.formats.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import transit.api.Scenario;
import transit.formats.Workbench;

class StartUpTest {
  @Test
  void aPlanarScenarioNeedsNoLibraryButTheJsonParser() throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!Path.of(entry)
          .getFileName()
          .toString()
          .matches("(?i)(jts|proj4j|fastcsv|tiff|jhdf|commons-lang3|slf4j|geographiclib).*")) {
        urls.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader bare =
        new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      assertThrows(ClassNotFoundException.class, () -> bare.loadClass("mil.nga.tiff.TiffReader"));
      Callable<?> job =
          (Callable<?>) bare.loadClass(ReadAndWrite.class.getName()).getConstructor().newInstance();
      assertEquals(new ReadAndWrite().call(), job.call());
    }
  }

  /** Reads a scenario with no-go areas and writes a plan of it. */
  public static final class ReadAndWrite implements Callable<String> {
    @Override
    public String call() throws IOException {
      return Workbench.json(
          SampleScenarios.plan(
              Workbench.read(Workbench.ROOT.resolve("bench/cases/seam.json"), Scenario.class)));
    }
  }
}
