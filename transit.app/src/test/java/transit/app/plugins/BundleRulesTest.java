package transit.app.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Processor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import transit.app.Launcher;
import transit.support.osgi.Bundles;

/** Each bundle depends on the API and on no other bundle of ours, and only two export. */
class BundleRulesTest {
  private static final String API = "transit.api";
  private static final Set<String> EXPORTERS = Set.of(API, "transit.testkit");

  @Test
  void everyBundleOfOursKeepsTheRules() throws IOException {
    List<Path> ours = new ArrayList<>(Bundles.jarsIn(Launcher.HOME.resolve("bundles")));
    ours.addAll(Bundles.jarsIn(Launcher.HOME.resolve("bundles/commands")));
    ours.removeIf(jar -> !jar.getFileName().toString().startsWith("transit."));
    assertTrue(ours.size() >= 9, ours.toString());
    ours.add(SamplePlugin.API);
    ours.add(Launcher.HOME.resolve("sdk/transit.testkit.jar"));
    for (Path jar : ours) {
      assertEquals(List.of(), breaches(jar), jar.toString());
    }
  }

  @Test
  void aBundleThatBreaksThemIsCaught(@TempDir Path folder) throws Exception {
    byte[] bad =
        new SamplePlugin(folder)
            .jar(
                "1.0.0",
                "Import-Package",
                "transit.engine.run, *",
                "Export-Package",
                "sample",
                "Require-Bundle",
                "transit.network",
                "Private-Package",
                "transit.api.nlp");
    assertEquals(
        List.of(
            "imports transit.engine.run",
            "exports sample",
            "has Require-Bundle",
            "holds transit.api.nlp"),
        breaches(Files.write(folder.resolve("bad.jar"), bad)));
  }

  /** The imports are bnd's reading of the bytecode, so they show every class that is named. */
  private static List<String> breaches(Path file) throws IOException {
    List<String> breaches = new ArrayList<>();
    try (JarFile jar = new JarFile(file.toFile())) {
      Attributes headers = jar.getManifest().getMainAttributes();
      String name = headers.getValue("Bundle-SymbolicName");
      for (String imported : new Parameters(headers.getValue("Import-Package")).keySet()) {
        boolean ours = isWithin(imported, "transit") && !isWithin(imported, name);
        if (!isWithin(imported, API) && (ours || name.equals(API))) {
          breaches.add("imports " + imported);
        }
      }
      for (String exported : new Parameters(headers.getValue("Export-Package")).keySet()) {
        if (!EXPORTERS.contains(name)
            || !isWithin(Processor.removeDuplicateMarker(exported), name)) {
          breaches.add("exports " + exported);
        }
      }
      for (String header : List.of("Require-Bundle", "DynamicImport-Package", "Fragment-Host")) {
        if (headers.getValue(header) != null) {
          breaches.add("has " + header);
        }
      }
      jar.stream()
          .map(JarEntry::getName)
          .filter(entry -> entry.startsWith("transit/") && entry.endsWith(".class"))
          .map(entry -> entry.substring(0, entry.lastIndexOf('/')).replace('/', '.'))
          .distinct()
          .filter(
              held ->
                  !isWithin(held, name) && (name.equals(API) || !isWithin(held, "transit.support")))
          .forEach(held -> breaches.add("holds " + held));
    }
    return breaches;
  }

  private static boolean isWithin(String name, String parent) {
    return (name + ".").startsWith(parent + ".");
  }
}
