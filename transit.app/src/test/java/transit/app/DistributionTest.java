package transit.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static transit.app.Samples.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive and the checkout, as a newcomer gets them. */
class DistributionTest {
  private static final String VERSION = System.getProperty("transit.version");
  private static final String TOP = "transit-" + VERSION;
  private static final Path ARCHIVE = Launcher.HOME.resolveSibling(TOP + ".zip");

  @TempDir private Path folder;

  private Result sh(String script, Object argument) {
    return Launcher.run(
        Launcher.program("sh", "-ec", script, "sh", argument).directory(folder.toFile()));
  }

  @Test
  void theArchiveHasOneFolderWithAllThatIsPromised() throws IOException {
    try (ZipFile zip = new ZipFile(ARCHIVE.toFile())) {
      List<String> names = zip.stream().map(ZipEntry::getName).toList();
      assertTrue(names.stream().allMatch(name -> name.startsWith(TOP + "/")));
      for (String part :
          List.of(
              "bin/transit",
              "bin/transit.cmd",
              "examples/four-sensors.json",
              "docs/commands.md",
              "schemas/",
              "LICENSE",
              "licenses/README.md",
              "plugins/",
              "lib/transit.api.jar",
              "sdk/transit.testkit.jar")) {
        assertTrue(names.contains(TOP + "/" + part), part);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"transit.api, transit/api/Planner", "transit.testkit, transit/testkit/Conformance"})
  void theSdkHasEachArtifactWithItsSourcesAndJavadoc(String artifact, String type)
      throws IOException {
    Path folder =
        Launcher.HOME.resolve("sdk/repository/transit").resolve(artifact).resolve(VERSION);
    String stem = artifact + "-" + VERSION;
    for (Map.Entry<String, String> kind :
        Map.of(".jar", ".class", "-sources.jar", ".java", "-javadoc.jar", ".html").entrySet()) {
      try (ZipFile jar = new ZipFile(folder.resolve(stem + kind.getKey()).toFile())) {
        assertTrue(jar.getEntry(type + kind.getValue()) != null, jar.getName());
      }
    }
    assertFalse(Files.readString(folder.resolve(stem + ".pom")).contains("${"));
  }

  @Test
  void everyThirdPartyJarHasItsLicenceListed() throws IOException {
    String licences = Files.readString(Launcher.HOME.resolve("licenses/README.md"));
    List<String> globs =
        Pattern.compile("`([^`]+\\.jar)`")
            .matcher(licences)
            .results()
            .map(found -> found.group(1))
            .toList();
    try (Stream<Path> files = Files.walk(Launcher.HOME)) {
      files
          .map(Path::getFileName)
          .filter(name -> name.toString().matches("(?!transit).*\\.jar"))
          .forEach(
              jar ->
                  assertTrue(
                      globs.stream()
                          .anyMatch(
                              glob ->
                                  jar.getFileSystem().getPathMatcher("glob:" + glob).matches(jar)),
                      jar.toString()));
    }
  }

  @Test
  void itRunsReadOnlyUnderSpacesAndThroughLinks() {
    assumeTrue(sh("command -v $1", "unzip").exit() == 0);
    String script =
        """
        place='my tools 100%25 #1 +'
        unzip -q "$1" -d "$place"
        chmod -R a-w "$place"
        trap 'chmod -R u+w "$place"' EXIT
        mkdir links
        (cd links && ln -s "../$place"/*/bin/transit first)
        ln -s "$PWD/links/first" second
        export XDG_CACHE_HOME="$PWD/my cache"
        ./second --version
        PATH="$PWD:$PATH" second plan "$place"/*/examples/four-sensors.json
        test -z "$(find "$place" -newer links)"
        test -s 'my cache'/transit/*.jsa
        """;
    Result result = sh(script, ARCHIVE).expect(0);
    assertContains(result.out(), "transit " + VERSION, "Course");
    assertEquals("", result.err());
  }

  @Test
  @EnabledIfSystemProperty(
      named = "transit.clone",
      matches = "true",
      disabledReason = "runs a second build; give -Dtransit.clone")
  void aFreshCloneBuildsOnceForEightAtOnce() {
    String script =
        """
        git clone -q "file://$1" 'a clone'
        for i in 1 2 3 4 5 6 7 8; do
          'a clone/bin/transit' plan 'a clone/examples/four-sensors.json' --json >$i.json &
          started="$started $!"
        done
        for process in $started; do wait "$process"; done
        for i in 1 2 3 4 5 6 7 8; do head -c 1 $i.json; done
        git -C 'a clone' status --short
        """;
    Result result = sh(script, Launcher.ROOT).expect(0);
    assertEquals("{".repeat(8), result.out());
    assertEquals(1, result.err().lines().count(), result.err());
  }
}
