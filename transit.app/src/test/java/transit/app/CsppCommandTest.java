package transit.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsppCommandTest {
  /** The way through vertex 2 costs 2 and uses 7, vertices included; the direct arc 9 and 4. */
  private static final String SMALL = "3 3 1  0 %d  1 2 1  1 2 1 1  2 3 1 2  1 3 9 2";

  private static Transit transit;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    transit = Transit.start();
  }

  @AfterAll
  static void stop() throws Exception {
    transit.close();
  }

  @Test
  void givesEveryPublishedOptimumOfTheOrLibrary() throws IOException {
    Path data = Launcher.ROOT.resolve("../shared/data/rcsp");
    assumeTrue(Files.isDirectory(data), "the outside data is not here");
    List<String> optima = Files.readAllLines(data.resolve("optima.csv"));
    assertEquals(25, optima.size());
    for (String line : optima.subList(1, optima.size())) {
      String[] cells = line.split(",", -1);
      boolean infeasible = cells[4].equals("infeasible");
      Result result = Result.of(transit, "cspp", data.resolve(cells[0] + ".txt"), "--json");
      assertHas(
          result.expect(infeasible ? 3 : 0).out(),
          infeasible ? "\"status\": \"infeasible\"" : "\"cost\": " + cells[4] + ",");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "alpha-sweep"})
  void countsVerticesAndKeepsLimitsInclusive(String solver) throws IOException {
    assertHas(solve(7, "--cspp", solver, "--json").expect(0).out(), "\"path\": [1, 2, 3]");
    assertHas(solve(6, "--cspp", solver, "--json").expect(0).out(), "\"path\": [1, 3]");
    assertHas(solve(3, "--cspp", solver, "--json").expect(3).out(), "\"infeasible\"");
  }

  @Test
  void tellsStoppedFromInfeasible() throws IOException {
    assertHas(solve(3, "--timeout", "1e-9", "--json").expect(4).out(), "\"status\": \"unknown\"");
  }

  @Test
  void namesTheValidSolvers() throws IOException {
    assertHas(solve(7, "--cspp", "exakt").expect(2).err(), "did you mean \"exact\"");
  }

  private Result solve(int limit, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("a.rcsp"), SMALL.replace("%d", "" + limit));
    return Result.of(transit, Stream.concat(Stream.of("cspp", file), Stream.of(options)).toArray());
  }

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }
}
