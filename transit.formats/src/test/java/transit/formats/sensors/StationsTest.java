package transit.formats.sensors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.formats.Workbench;

/** Which rows count, and how many may. */
class StationsTest {
  @TempDir Path folder;

  private Scenario read(String name, String content, String keys) {
    Workbench bench = new Workbench(folder);
    bench.write(name, content);
    return bench.onEarth("{`file`: `" + name + "`, `model`: `near`" + keys + "}", "");
  }

  private static String rows(int count, IntFunction<String> row, String between) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(between));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "44.5,2025-04-01,2025-11-01 | , `on`: `2025-07-01` | 2 | in the water at once",
        "44.5,2025-04-01,2025-11-01 | '' | 2 | in the water at once",
        "44.302,2025-04-01,2025-11-01 | '' | 2 | in the water at once",
        "44.5,2025-04-01, | '' | 2 | in the water at once",
        "44.5,2025-05-01,2025-05-01 | '' | 2 | in the water at once",
        "44.5,2025-04-01,2025-05-01 | , `on`: `2025-05-01` | 2 | in the water at once",
        "44.5,2025-04-01,2025-05-02 | '' | 1 | ''",
        "44.302,2025-04-01,2025-05-20 | '' | 1 | ''",
        "44.3001,2025-04-01,2025-11-01 | '' | 1 | ''",
        "44.302,2025-04-01,lost | '' | 1 | ''"
      })
  void countsTwoOfOneNameThatAreInTheWaterAtOnce(
      String other, String keys, int count, String warning) {
    Scenario scenario =
        read(
            "a.csv",
            "station,lon,lat,deployed,recovered\nA1,-63.2,"
                + other
                + "\nA1,-63.2,44.3,2025-05-01,2025-11-01",
            keys);
    assertEquals(count, scenario.sensors().size());
    assertEquals(44.3, scenario.sensors().get(0).at().y());
    assertEquals(
        warning.isEmpty() ? 0 : 1, scenario.warnings().size(), scenario.warnings()::toString);
    assertTrue(scenario.warnings().toString().contains(warning));
  }

  @Test
  void doubtsALeapThatNoRecoveryExplains() {
    Scenario scenario =
        read(
            "a.csv",
            "station,lon,lat,deployed\nA1,-63.2,44.5,2025-04-01\nA1,-63.2,44.3,2025-05-01",
            "");
    assertEquals(1, scenario.sensors().size());
    assertNoted(scenario.warnings(), "left out 1 row", "line 2", "each");
  }

  @Test
  void asksAboutANameThatIsEverywhere() {
    String list =
        "station,lon,lat,deployed\n" + rows(80, i -> "Bay,-63," + i + ",2025-04-01", "\n");
    assertRefused(() -> read("a.csv", list, ""), "places at once", "`each`");
  }

  @Test
  void knowsTheNamesThatAShapefileCutsShort() {
    String list =
        "station_na,lon,lat,deploy_dat,recover_da\nA,-63,44,2024-04-01,2025-04-01\nA,-63,45,2025-04-01,";
    assertEquals(
        List.of(new Point(-63, 45)),
        read("a.csv", list, "").sensors().stream().map(Sensor::at).toList());
  }

  @Test
  void stopsAtTheFirstSensorOverTheScenariosLimit() {
    int most = SensorLimit.MOST_SENSORS;
    String list =
        "name,lon,lat,line\n"
            + rows(most + 1, i -> "S" + i + ",-63,44," + i % 1000, "\n")
            + "\nS,no,position,1";
    assertRefused(() -> read("a.csv", list, ""), "line " + (most + 2), "limit of " + most);
    Scenario few = read("a.csv", list, ", `where`: {`line`: 7}");
    assertEquals(most / 1000, few.sensors().size());
    assertRefused(
        () -> few.toBuilder().sensors(Collections.nCopies(most + 1, few.sensors().get(0))).build(),
        "limit of " + most);
  }

  @Test
  void letsManyRowsOfFewStationsThrough() {
    String list =
        "station,lon,lat\n"
            + rows(SensorLimit.MOST_SENSORS + 1, i -> "S" + i % 3 + ",-63,44", "\n");
    assertEquals(3, read("a.csv", list, "").sensors().size());
  }

  @Test
  void takesAPropertyThatIsNotANumberAsMissing() {
    String feature =
        "{`type`: `Feature`, `properties`: {`name`: NaN, `depth`: -Infinity}, `geometry`: {`type`: `Point`, `coordinates`: [-63, 44]}}";
    assertEquals("", read("a.geojson", feature, "").sensors().get(0).name());
  }

  @Test
  void readsALongGeoJsonFileAsAShortOne() {
    String list =
        "{`type`: `FeatureCollection`, `features`: [\n"
            + rows(
                25_000,
                i ->
                    "{`type`: `Feature`, `properties`: {`name`: `Ø"
                        + i
                        + "`, `n`: "
                        + i
                        + "},\n`geometry`: {`type`: `Point`, `coordinates`: ["
                        + (i == 24_000 ? "`x`" : 500_000 + i)
                        + ", 0]}}",
                ",\n")
            + "],\n`crs`: `EPSG:32631`}";
    Sensor first = read("a.geojson", list, ", `where`: {`n`: {`max`: 9}}").sensors().get(0);
    assertEquals("Ø0", first.name());
    assertEquals(3, first.at().x(), 1e-9);
    assertRefused(
        () -> read("a.json", list, ""), "line 48003, features[24000].geometry.coordinates[0]");
    assertRefused(
        () -> read("a.geojson", list.replace("`EPSG:32631`", "{}"), ""), "line 50002, crs");
    assertRefused(
        () -> read("a.geojson", list.replace("`x`", "x"), ""), "line 48003", "not valid JSON");
  }
}
