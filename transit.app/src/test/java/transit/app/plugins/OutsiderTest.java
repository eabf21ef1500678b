package transit.app.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import transit.app.Launcher;
import transit.app.Result;
import transit.app.Transit;

/** Builds a new project of each kind and the radar example with Maven, away from the checkout. */
@Timeout(300)
class OutsiderTest {
  enum Started {
    DETECTION,
    DISCRETIZER,
    CSPP,
    REFINER,
    NLP,
    BOUND,
    FORMAT,
    CURRENT,
    COMMAND
  }

  private static final Path RADAR = Launcher.HOME.resolve("examples/radar-plugin");

  @TempDir static Path work;

  private static Transit transit;

  @BeforeAll
  static void build() throws IOException {
    transit = Transit.start();
    Optional<Path> maven =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .map(folder -> Path.of(folder, "mvn"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(maven.isPresent(), "Maven is not on the PATH");
    StringBuilder modules = new StringBuilder("<module>radar</module><module>radar-2</module>");
    for (Started kind : Started.values()) {
      Result.of(transit, "new-plugin", word(kind), project(kind)).expect(0);
      modules.append("<module>").append(project(kind).getFileName()).append("</module>");
    }
    copy(RADAR, work.resolve("radar"));
    copy(RADAR, work.resolve("radar-2"));
    edit(
        "radar-2/pom.xml",
        "<artifactId>radar</artifactId>\n  <version>1.0.0",
        "<artifactId>radar</artifactId>\n  <version>2.0.0");
    edit("radar-2/src/main/java/radar/Radar.java", "\"ship\", 0.02", "\"ship\", 0.5");
    // The projects have no parent; listing them only saves starting Maven for each.
    Files.writeString(
        work.resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>test</groupId><artifactId>all</artifactId>"
            + "<version>1</version><packaging>pom</packaging><modules>"
            + modules
            + "</modules></project>");
    Path cache = cacheWithoutTransit();
    ProcessBuilder process =
        Launcher.program(
            maven.get(),
            "-B",
            "-ntp",
            "-Dtransit.home=" + Launcher.HOME,
            "-Dmaven.repo.local=" + cache,
            "package");
    process.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    process.environment().remove("MAVEN_BASEDIR");
    Result built = Launcher.run(process.directory(work.toFile()));
    // JUnit warns of every link that it has to clear away itself.
    try (Stream<Path> groups = Files.list(cache)) {
      for (Path link : groups.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
    assertEquals(0, built.exit(), built.out());
    assertFalse(built.out().contains("[WARNING]"), built.out());
  }

  /**
   * Returns links to all that Maven has cached but Transit. It never fetches a version twice, and
   * this build's API may differ from an earlier one's of the same version.
   */
  private static Path cacheWithoutTransit() throws IOException {
    Path cache = Files.createDirectory(work.resolve("cache"));
    try (Stream<Path> groups = Files.list(Path.of(System.getProperty("localRepository")))) {
      for (Path group : groups.filter(folder -> !folder.endsWith("transit")).toList()) {
        Files.createSymbolicLink(cache.resolve(group.getFileName()), group);
      }
    }
    return cache;
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  @ParameterizedTest
  @EnumSource
  void aNewProjectPassesItsTestsAndPlansAsItsReadmeSays(Started kind) throws IOException {
    Path project = project(kind);
    try (Stream<Path> reports = Files.list(project.resolve("target/surefire-reports"))) {
      Path report =
          reports.filter(file -> file.toString().endsWith(".txt")).findFirst().orElseThrow();
      assertTrue(
          Pattern.compile("Tests run: ([5-9]|\\d\\d), Failures: 0, Errors: 0, Skipped: 0")
              .matcher(Files.readString(report))
              .find());
    }
    String command =
        Files.readString(project.resolve("README.md"))
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("transit "))
            .findFirst()
            .orElseThrow();
    Object[] words =
        Stream.of(command.split(" ", -1))
            .skip(1)
            .map(word -> word.contains(".") || word.equals("target") ? project.resolve(word) : word)
            .toArray();
    Result result = Result.of(transit, words).expect(0);
    assertEquals("", result.err().replaceAll("(?m)^Wrote .*\\R", ""));
    String id = "my-" + word(kind);
    switch (kind) {
      case DETECTION ->
          assertTrue(
              Files.readAllLines(project.resolve("src/main/java/plugin/MyDetectionPlugin.java"))
                      .size()
                  < 30);
      case COMMAND -> assertTrue(result.out().matches("\\w+: \\d+\\R"), result.out());
      case CURRENT ->
          assertTrue(result.out().toLowerCase(Locale.ROOT).contains("steer"), result.out());
      case FORMAT ->
          assertTrue(
              Files.readString(project.resolve("route." + id)).contains("75.000000 40.000000"));
      default ->
          assertTrue(
              Pattern.compile(id + " +(solved|limit reached)").matcher(result.out()).find(),
              result.out());
    }
  }

  @Test
  void aNewCommandHasHelpAndTakesAndReturnsObjectsInTheShell() {
    ProcessBuilder shell =
        Launcher.transit("shell", "--plugins", "target")
            .directory(project(Started.COMMAND).toFile());
    String script =
        "help\nhelp my-command\necho models ((my-command (check scenario.json)) size)\n";
    String out = Launcher.run(shell, script).expect(0).out();
    assertTrue(out.matches("(?s).*my-command +Count.*Usage: transit my-command.*models 1.*"), out);
  }

  @Test
  void aFolderInUseIsLeftAlone() {
    assertTrue(
        Result.of(transit, "new-plugin", "cspp", work.resolve("radar"))
            .expect(2)
            .err()
            .contains("not empty"));
    Result.of(transit, "new-plugin", "cspp", work.resolve("pom.xml")).expect(2);
    Result.of(transit, "new-plugin", "cspp", work.resolve("pom.xml/inside")).expect(2);
  }

  @ParameterizedTest
  @CsvSource({"grid, my-grid", "3D Café $(x), my-3d-cafe-x", "北, my-plugin", "none, my-none"})
  void anyFolderNameGivesAFreeId(String name, String id) {
    assumeTrue(
        name.chars().allMatch(c -> c < 128)
            || "UTF-8".equals(System.getProperty("sun.jnu.encoding")));
    assertTrue(
        Result.of(transit, "new-plugin", "discretizer", work.resolve("names").resolve(name))
            .expect(0)
            .out()
            .contains('"' + id + '"'));
  }

  @Test
  void theRadarIsDroppedIntoARunningShellAndSwapped() throws IOException {
    Path plugins = Files.createDirectory(work.resolve("plugins"));
    Process shell =
        Launcher.transit("shell", "--plugins", plugins)
            .directory(work.resolve("radar").toFile())
            .redirectErrorStream(true)
            .start();
    try (Writer in = shell.outputWriter(StandardCharsets.UTF_8);
        BufferedReader out = shell.inputReader(StandardCharsets.UTF_8)) {
      assertTrue(ask(in, out, "plan picket.json").contains("unknown model type \"radar\""));
      Files.copy(work.resolve("radar/target/radar.jar"), plugins.resolve("radar.jar"));
      double first = exposure(ask(in, out, "plan picket.json --no-bound --json"));
      Files.copy(
          work.resolve("radar-2/target/radar.jar"),
          plugins.resolve("radar.jar"),
          StandardCopyOption.REPLACE_EXISTING);
      assertTrue(
          Pattern.compile("radar +2\\.0\\.0").matcher(ask(in, out, "providers detection")).find());
      // No hill hides a ship that is 500 m tall.
      double second = exposure(ask(in, out, "plan picket.json --no-bound --json"));
      assertTrue(first > 0 && second > 1.1 * first, first + " and then " + second);
    } finally {
      shell.destroyForcibly();
    }
  }

  private static String ask(Writer in, BufferedReader out, String command) throws IOException {
    in.write(command + "\necho finished\n");
    in.flush();
    return String.join("\n", out.lines().takeWhile(line -> !line.equals("finished")).toList());
  }

  private static double exposure(String plan) {
    Matcher number = Pattern.compile("\"exposure\": *([0-9.eE-]+)").matcher(plan);
    assertTrue(number.find(), plan);
    return Double.parseDouble(number.group(1));
  }

  private static String word(Started kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static Path project(Started kind) {
    return work.resolve("my " + word(kind));
  }

  private static void edit(String file, String before, String after) throws IOException {
    String text = Files.readString(work.resolve(file));
    assertTrue(text.contains(before), before);
    Files.writeString(work.resolve(file), text.replace(before, after));
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.toList()) {
        Files.copy(path, to.resolve(from.relativize(path).toString()));
      }
    }
  }
}
