package transit.formats.currents;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.Scenario;
import transit.formats.Workbench;
import transit.support.current.Water;

class CurrentTableTest {
  /** East is x + 10 y, and north is -x. */
  private static final String SQUARE = "x,y,east,north\n0,0,0,0\n0,2,20,0\n4,0,4,-4\n4,2,24,-4\n";

  @TempDir Path folder;

  /** Reads a scenario with these keys in its current, and others at its top. */
  static Scenario scenario(Path folder, boolean geographic, String current, String top) {
    return new Workbench(folder)
        .scenario(
            "{`format`: `transit-scenario/1`, "
                + (geographic ? "`crs`: `EPSG:4326`," : "`region`: {`min`: [0, 0], `max`: [4, 2]},")
                + "`start`: [0, 0], `goal`: [1, 1], `speeds`: [9], `timeLimit`: 2, `models`: {},"
                + " `sensors`: [], `current`: {"
                + current
                + "}"
                + top
                + "}");
  }

  static double[] velocity(CurrentField field, double x, double y, double hours) {
    double[] velocity = {Double.NaN, Double.NaN};
    field.velocity(x, y, hours, velocity);
    return velocity;
  }

  private Scenario scenario(String table, String keys) {
    new Workbench(folder).write("c.csv", table);
    return scenario(folder, table.contains("lon"), "`file`: `c.csv`" + keys, "");
  }

  private CurrentField field(String table, String keys) {
    return scenario(table, keys).current().orElseThrow().field();
  }

  private static void assertFlows(double east, double north, double[] velocity) {
    assertArrayEquals(new double[] {east, north}, velocity, 1e-12);
  }

  @Test
  void itIsLinearAlongEachAxis() {
    CurrentField field = field(SQUARE, "");
    assertFlows(6, -1, velocity(field, 1, 0.5, 7));
    assertFlows(24, -4, velocity(field, 4, 2, 0));
    assertEquals(0, field.times().length);
    assertEquals(2, field.resolutionKm());
  }

  @Test
  void beyondTheGridItIsStillUnlessItIsContinued() {
    CurrentField field = field(SQUARE, "");
    assertFlows(0, 0, velocity(field, 4.001, 1, 0));
    assertFlows(14, -4, velocity(field.continued(), 4.001, 1, 0));
    double[] velocity = new double[2];
    Water.of(scenario(SQUARE, ", `missing`: `still`")).orElseThrow().velocity(5, 1, 0, velocity);
    assertFlows(0, 0, velocity);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "North;East;Y;X/-4;24,0;2;4/0;0;0;0/-4;4;0;4/0;20;2;0||1",
        "x (m),y (m),east (kn),north (kn)/0,0,0,0/0,2000,20,0/4000,0,4,-4/4000,2000,24,-4||1.852",
        "x,y,u,v/0,0,0,0/0,2,20,0/4,0,4,-4/4,2,24,-4|, `unit`: `cm s-1`|0.036",
        "x,y,a,b/0,0,0,0/0,2,0,20/4,0,-4,4/4,2,-4,24|, `east`: `b`, `north`: `a`, `unit`: `kn`|1.852",
        "x,y,time,east,north/0,0,5,0,0/0,2,5,20,0/4,0,5,4,-4/4.000000000001,2,5,24,-4||1"
      })
  void otherLayoutsReadAlike(String table, String keys, double kmPerHour) {
    CurrentField field = field(table.replace('/', '\n'), keys == null ? "" : keys);
    assertFlows(6 * kmPerHour, -kmPerHour, velocity(field, 1, 0.5, 0));
    assertEquals(0, field.times().length);
  }

  @Test
  void datesCountFromTheDepartureOrElseFromTheFirst() {
    StringBuilder table = new StringBuilder("time,latitude,longitude,water_u,water_v\n");
    table.append("UTC,degrees_north,degrees_east,m/s,m/s\n");
    for (String place : List.of("0,179", "0,-179", "1,179", "1,-179")) {
      table.append(
          "2024-03-01T06:00:00Z," + place + ",1,0\n2024-03-01T10:00:00Z," + place + ",3,1\n");
    }
    Scenario undated = scenario(table.toString(), "");
    assertNoted(undated.warnings(), "no \"departure\"", "2024-03-01 06:00:00 UTC");
    assertNoted(undated.notes(), "m/s on 2 by 2 nodes; 2 times from 2024-03-01 06:00:00 to");
    double[] velocity = new double[2];
    Water.of(undated).orElseThrow().velocity(-179.5, 0.5, 1, velocity);
    assertFlows(5.4, 0.9, velocity);

    Scenario dated =
        scenario(folder, true, "`file`: `c.csv`", ", `departure`: `2024-03-01T08:00Z`");
    Water.of(dated).orElseThrow().velocity(179.5, 0.5, 1, velocity);
    assertFlows(9, 2.7, velocity);
    assertEquals(List.of(), dated.warnings());
    assertFlows(0, 0, velocity(dated.current().orElseThrow().field(), 0, 0.5, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"8,2,NaN,1\n", "8,2,,\n", ""})
  void aNodeWithNoDataUncoversItsCells(String last) {
    Scenario scenario = scenario(SQUARE + "8,0,1,1\n" + last, "");
    CurrentField field = scenario.current().orElseThrow().field();
    List<Polygon> water =
        field.coverage(new Region(new Point(1, 1), new Point(7, 2)), 0, 1).orElseThrow();
    assertEquals(1, water.size());
    assertEquals(
        Set.of(new Point(0, 0), new Point(4, 0), new Point(4, 2), new Point(0, 2)),
        Set.copyOf(water.get(0).ring()));
    assertEquals(Optional.empty(), field.coverage(scenario.region().orElseThrow(), 0, 1));
    assertEquals(last.isEmpty() ? 1 : 0, scenario.warnings().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4,2,24,-4|4,0,24,-4||line 5: it repeats the place of line 4",
        "4,2,24|4,2,fast||line 5, column `east`: expected a number",
        "4,2,24|4,2,-9999||no water moves at -9999 km/h",
        "4,2,24|,2,24||line 5, column `x`: expected a number",
        "east,north|u,v||column `u`: it has no unit; give the current's `unit`",
        "east,north|east (m/s),north||column `north`: it has no unit",
        "east,north|east (ft),north (ft)||`ft` is not a known unit of speed",
        "east,north|speed,set||give the current's `east`",
        "x,y|a,y||no column `x` or `lon`",
        ",-?[04]|,||column `north`: it has no values",
        "4,|0,||a grid needs two different values",
        "x|x|, `east`: `eats`|eats",
        "x|x|, `east`: 1|current.east",
        "x|x|, `east`: `north`|cannot be both",
        "x|x|, `unit`: `furlongs`|furlongs",
        "x|x|, `depth`: `5 m`|c.csv has no use for this key",
        "x|x|, `missing`: `zero`|no-go"
      })
  void whatIsWrongOrInDoubtIsRefused(String good, String bad, String keys, String message) {
    String table = SQUARE.replaceAll("(?m)^" + good + "|" + good + "$", bad);
    assertRefused(() -> scenario(table, keys == null ? "" : keys), message);
  }

  @Test
  void scatteredPointsAreNoGrid() {
    String rows =
        IntStream.range(0, 30)
            .mapToObj(i -> i + "," + i * 7 % 30 + ",1,1\n")
            .collect(Collectors.joining());
    assertRefused(() -> scenario("x,y,east,north\n" + rows, ""), "do not form a grid");
  }

  @Test
  void theFileAndTheScenarioLieOnOneSurface() {
    new Workbench(folder).write("plane.csv", SQUARE);
    new Workbench(folder).write("earth.csv", SQUARE.replace("x,y", "lon,lat"));
    assertRefused(() -> scenario(folder, true, "`file`: `plane.csv`", ""), "needs lon and lat");
    assertRefused(() -> scenario(folder, false, "`file`: `earth.csv`", ""), "EPSG:4326");
  }

  @Test
  void aSavedPlanNamesTheFileFromItsOwnFolderAndHoldsItToItsHash() throws IOException {
    Workbench bench = new Workbench(folder);
    Scenario scenario = scenario(SQUARE, ", `unit`: `kn`, `missing`: `still`");
    Path saved = bench.save("plans/p.json", Plan.builder(scenario, Plan.Status.UNKNOWN).build());
    assertTrue(Files.readString(saved).contains("\"../c.csv\""));
    Scenario again = Workbench.read(saved, Plan.class).scenario();
    assertEquals(List.of(), again.warnings());
    assertEquals(Current.Missing.STILL, again.current().orElseThrow().missing());
    assertFlows(6 * 1.852, -1.852, velocity(again.current().orElseThrow().field(), 1, 0.5, 0));

    bench.write("c.csv", SQUARE.replace("24", "25"));
    assertNoted(Workbench.read(saved, Plan.class).scenario().warnings(), "c.csv has changed");
    Files.delete(folder.resolve("c.csv"));
    Plan bare = Workbench.read(saved, Plan.class);
    assertNoted(bare.scenario().warnings(), "c.csv is missing", "still");
    assertTrue(Files.readString(bench.save("copy.json", bare)).contains("\"c.csv\""));
  }

  @Test
  void aDamagedFileIsReadOrRefused() {
    Random random = new Random(15);
    String good =
        "x,y,time,east,north\n"
            + IntStream.range(0, 8)
                .mapToObj(i -> i % 2 + "," + i / 2 % 2 + "," + i / 4 + ",1.5,-2\n")
                .collect(Collectors.joining());
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      char[] text = good.toCharArray();
      for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
        text[random.nextInt(text.length)] = "0199e-.,;\n\"x ".charAt(random.nextInt(13));
      }
      Path file = new Workbench(folder).write("d.csv", new String(text));
      try {
        double[] velocity = velocity(CurrentTable.read(file, Context.quiet()), 0.5, 0.5, 0.5);
        assertTrue(Double.isFinite(velocity[0] + velocity[1]));
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("d.csv"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 50 && refused < 300, "refused " + refused);
  }
}
