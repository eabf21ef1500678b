package transit.formats.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertRefused;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.formats.Workbench;

class ScenarioReaderTest {
  static final String STRAIT =
      """
      {
        `format`: `transit-scenario/1`, `name`: `strait`,
        `region`: {`min`: [0, 0], `max`: [80, 80]},
        `start`: [0, 0], `goal`: [80, `80000 m`],
        `speeds`: [8, `10 kn`], `timeLimit`: 14.5,
        `maxLegs`: 12, `minLegTime`: `15 min`,
        `models`: {`sonar`: {`type`: `table`,
          `range`: [0, `10 km`, 40], `probability`: {`8`: [0.9, 0.2, 0]}}},
        `sensors`: [{`at`: [31, 61], `model`: `sonar`}],
        `noGo`: [{`polygon`: [[40, 0], [45, 0], [45, 30]]}]
      }
      """;

  @TempDir Path folder;

  @Test
  void readsUnitsAndPassesSettingsThrough() {
    Scenario scenario = new Workbench(folder).scenario(STRAIT);
    assertEquals(List.of(8.0, 18.52), scenario.speeds());
    assertEquals(new Point(80, 80), scenario.goal());
    assertEquals(0.25, scenario.minLegTime());
    assertEquals(
        Map.of(
            "range",
            List.of(0.0, "10 km", 40.0),
            "probability",
            Map.of("8", List.of(0.9, 0.2, 0.0))),
        scenario.models().get("sonar").settings());
    String message = scenario.origin().error("models.sonar.probability.8[1]", "why").getMessage();
    assertTrue(
        message.endsWith("scenario.json: line 8, models.sonar.probability.8[1]: why"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "`timeLimit`|`timelimit`|line 5, timelimit|did you mean `timeLimit`",
        "`format`|`fromat`|line 2|did you mean `format`",
        "`polygon`|`polygn`|noGo[0].polygn|did you mean `polygon`",
        "`model`:|`modle`:|sensors[0].modle|valid: at, track, model, name",
        "14.5|NaN|line 5, timeLimit|finite",
        "0.2|-Infinity|models.sonar.probability.8[1]|finite",
        "[31, 61]|[1e999, 61]|sensors[0].at[0]|finite",
        "14.5|0|timeLimit|positive",
        "14.5|true|timeLimit|expected a number",
        "14.5|14.5, `timeLimit`: 3|timeLimit|duplicate key",
        "`timeLimit`: 14.5,|~~|scenario.json|`timeLimit` is missing",
        "[8,|[-8,|line 5, speeds[0]|positive",
        "[8,|[18.52,|speeds[1]|twice",
        "10 kn|10 kg|speeds[1]|valid: km/h, kn",
        "[8, `10 kn`]|[]|speeds|at least one",
        "`start`: [0, 0]|`start`: [-1, 0]|line 4, start|outside the region",
        "`start`: [0, 0]|`start`: [0, 0, 0]|start|[x, y]",
        "`start`: [0, 0]|`start`: {`lat`: 1, `lon`: 2}|start|EPSG:4326",
        "[80, 80]|[0, 80]|region|south and west",
        "`region`: {`min`: [0, 0], `max`: [80, 80]},|~~|region|needs a region",
        "12,|2.5,|maxLegs|whole number",
        "12,|0,|maxLegs|at least 1",
        "15 min|-15 min|minLegTime|from 0",
        "`model`: `sonar`|`model`: `sonr`|sensors[0].model|did you mean `sonar`",
        ", [45, 30]|, [40, 0]|noGo[0].polygon|three",
        "`name`: `strait`|`crs`: `EPSG:32631`|crs|valid: EPSG:4326",
        "scenario/1|scenario/2|format|valid: transit-scenario/1",
        "scenario/1|plan/1|format|this is a transit-plan/1",
        "`at`: [31, 61]|`file`: `none.csv`|line 9, sensors[0].file|no such file",
        "14.5,|14.5|line 6, column 3|comma",
        "[45, 30]]|[45, 30],]|line 10|nothing after it",
        "14.5,|14.5, // hours|line 5|no comments",
        "`strait`|'strait'|line 2|double quotes",
        "`strait`|strait|line 2|unexpected 'strait'",
        "`strait`|`C:\\data`|line 2|backslash",
        "]]}]|]]}]}|line 11|not valid JSON"
      })
  void namesThePlaceAndTheCause(String good, String bad, String place, String cause) {
    assertTrue(STRAIT.contains(good));
    assertRefused(
        () -> new Workbench(folder).scenario(STRAIT.replace(good, bad)),
        "scenario.json",
        place,
        cause);
  }

  @Test
  void aFileCutAnywhereIsRefusedInPlainWords() {
    for (int length = 0; length < STRAIT.lastIndexOf('}'); length++) {
      String cut = STRAIT.substring(0, length);
      String message =
          assertThrows(InputException.class, () -> new Workbench(folder).scenario(cut))
              .getMessage();
      assertTrue(message.endsWith("is empty") || message.endsWith("is missing"), message);
    }
  }

  @Test
  void holdsToItsLimits() {
    Workbench bench = new Workbench(folder);
    assertRefused(() -> bench.scenario("[".repeat(100_000)), "limit of 64 levels");
    Scenario scenario = bench.scenario(STRAIT);
    List<Sensor> many = Collections.nCopies(200_001, scenario.sensors().get(0));
    assertRefused(() -> scenario.toBuilder().sensors(many).build(), "limit of 200000");
  }

  @Test
  void readsPositionsOnTheEarth() {
    String text =
        """
        {`format`: `transit-scenario/1`, `crs`: `epsg:4326`, `region`: {`min`: [170, -20], `max`: [190.1, 60]},
         `start`: {`lat`: `44°30'N`, `lon`: `175 15 00 W`}, `goal`: [`10 30 S`, `179 E`], `departure`: `2027-06-30T14:00+02:00`,
         `speeds`: [9], `timeLimit`: `3 d`, `models`: {`m`: {`type`: `t`}}, `sensors`: [{`at`: `1 N 185.5 E`}]}
        """;
    Workbench bench = new Workbench(folder);
    Scenario scenario = bench.scenario(text);
    assertEquals(
        new Region(new Point(170, -20), new Point(-169.9, 60)), scenario.region().orElseThrow());
    assertEquals(new Point(-175.25, 44.5), scenario.start());
    assertEquals(new Point(179, -10.5), scenario.goal());
    assertEquals(new Point(-174.5, 1), scenario.sensors().get(0).at());
    assertEquals(Instant.parse("2027-06-30T12:00:00Z"), scenario.departure().orElseThrow());
    assertRefused(() -> bench.scenario(text.replace("179 E", "0 E")), "goal", "outside the region");
    assertRefused(
        () -> bench.scenario(text.replace("[170, -20]", "[-20, 170]")), "[longitude, latitude]");
  }

  @Test
  void aBuiltScenarioKeepsTheSameRules() {
    Scenario.Builder builder =
        Scenario.builder(new Point(0, 0), new Point(1, 1), List.of(8.0), 1).geographic(true);
    assertRefused(() -> builder.build().toBuilder().goal(new Point(0, Double.NaN)).build(), "goal");
    assertRefused(() -> builder.build().toBuilder().lookInterval(0).build(), "lookInterval");
    assertRefused(
        () -> builder.sensors(List.of(Sensor.builder(new Point(0, 0), "m").build())).build(),
        "sensors[0].model");
  }
}
