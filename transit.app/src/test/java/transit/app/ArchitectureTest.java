package transit.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for packages inside our bundles. {@code BundleRulesTest} has those between bundles. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(modules().stream().map(module -> module.resolve("target/classes")).toList());

  private static List<Path> modules() {
    try (Stream<Path> all = Files.list(Launcher.ROOT)) {
      return all.filter(folder -> folder.getFileName().toString().startsWith("transit."))
          .filter(folder -> Files.exists(folder.resolve("pom.xml")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void noPackagesDependOnEachOtherInACycle() {
    slices().matching("transit.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    transit.engine.audit     | transit.engine.field..   | the audit shares nothing with the search
    transit.engine.floor     | transit.engine.field     | a proof rests on nothing that is smoothed
    transit.engine.audit     | transit.engine.chart..   | the audit works on the true surface
    transit.engine.audit     | transit.api.problem..    | the audit keeps its own cost of a leg
    transit.engine.surface   | transit.engine.chart..   | a chart is a picture of a surface
    transit.engine.chart     | transit.engine.freespace | free space is drawn on a chart
    transit.engine.run       | org.osgi.framework..     | a run needs no framework
    transit.bound.proof      | transit.bound            | the checker trusts no builder
    transit.detection.curve  | transit.detection.input  | a curve knows nothing of files
    transit.solvers..        | transit.api.problem..    | a backend knows nothing of routes
    """)
  void aPackageKeepsApartFromAnother(String inner, String other, String reason) {
    noClasses()
        .that()
        .resideInAPackage(inner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(other)
        .because(reason)
        .check(PRODUCT);
  }

  @Test
  void sharedCodeKnowsNoBundle() {
    noClasses()
        .that()
        .resideInAPackage("transit.support..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("transit..")
                .and(resideOutsideOfPackages("transit.api..", "transit.support..")))
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareASimpleName() throws IOException {
    Map<String, List<Path>> byName = new TreeMap<>();
    for (Path module : modules()) {
      try (Stream<Path> files = Files.walk(module.resolve("src"))) {
        files
            .filter(file -> file.getFileName().toString().matches("[A-Z]\\w*\\.java"))
            .forEach(
                file ->
                    byName
                        .computeIfAbsent(file.getFileName().toString(), name -> new ArrayList<>())
                        .add(file));
      }
    }
    assertTrue(byName.containsKey("Planner.java"));
    byName.values().removeIf(files -> files.size() == 1);
    assertEquals(Map.of(), byName);
  }
}
