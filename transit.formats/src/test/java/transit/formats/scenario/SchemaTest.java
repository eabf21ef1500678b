package transit.formats.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static transit.formats.Workbench.json;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.InputException;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.Scenario;
import transit.formats.Workbench;
import transit.formats.json.Json;
import transit.formats.json.JsonFile;
import transit.formats.sensors.SensorFile;
import transit.formats.sensors.TrackFile;
import transit.formats.text.InputFile;

/** Holds the published schemas to the reader and the writer. */
class SchemaTest {
  private static final Path SCENARIO = Workbench.ROOT.resolve("schemas/scenario.schema.json");
  private static final Path PLAN = Workbench.ROOT.resolve("schemas/plan.schema.json");
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_7,
          builder ->
              builder.schemas(
                  Map.of(
                      SCENARIO.toUri().toString(),
                      InputFile.text(SCENARIO),
                      PLAN.toUri().toString(),
                      InputFile.text(PLAN))));

  @TempDir Path folder;

  private static List<?> faults(Path schema, String document) {
    return SCHEMAS
        .getSchema(SchemaLocation.of(schema.toUri().toString()))
        .validate(document, InputFormat.JSON);
  }

  private static Set<String> keys(Json schema) {
    return schema.get("properties").members().keySet();
  }

  @Test
  void theScenarioSchemaHasJustTheReadersKeys() {
    Json schema = JsonFile.read(SCENARIO);
    Json parts = schema.get("definitions");
    assertEquals(Set.copyOf(ScenarioReader.KEYS), keys(schema));
    assertEquals(Set.copyOf(SensorReader.KEYS), keys(parts.get("sensor")));
    assertEquals(Set.copyOf(SensorFile.KEYS), keys(parts.get("sensorFile")));
    assertEquals(
        Set.copyOf(SensorFile.ROLES),
        keys(parts.get("sensorFile").get("properties").get("columns")));
    assertEquals(Set.copyOf(TrackFile.KEYS), keys(parts.get("trackFile")));
    assertEquals(
        Set.copyOf(TrackFile.ROLES), keys(parts.get("trackFile").get("properties").get("columns")));
    assertEquals(Set.copyOf(VectorEntries.POLYGON_KEYS), keys(parts.get("polygonArea")));
    assertEquals(Set.copyOf(VectorEntries.WATER_KEYS), keys(parts.get("waterArea")));
    assertEquals(Set.copyOf(VectorEntries.FILE_KEYS), keys(parts.get("fileArea")));
    assertEquals(Set.copyOf(NoGoReader.GRID_KEYS), keys(parts.get("gridArea")));
    assertEquals(Set.copyOf(CurrentReader.FILE_KEYS), keys(parts.get("currentFile")));
  }

  @Test
  void thePlanSchemaHasJustTheWritersKeys() throws IOException {
    Json schema = JsonFile.read(PLAN);
    Json parts = schema.get("definitions");
    Json plan = JsonFile.parse(PLAN, json(SampleScenarios.plan(SampleScenarios.scenario())));
    Set<String> written = new HashSet<>(plan.members().keySet());
    written.add("$schema");
    assertEquals(written, keys(schema));
    assertEquals(plan.elements("legs").get(0).members().keySet(), keys(parts.get("leg")));
    assertEquals(plan.elements("stages").get(1).members().keySet(), keys(parts.get("stage")));
    assertEquals(plan.elements("alternatives").get(0).members().keySet(), keys(parts.get("route")));
    assertEquals(
        Arrays.stream(Outcome.values()).map(PlanWriter::word).toList(),
        parts.get("stage").get("properties").get("outcome").get("enum").value());
  }

  @Test
  void whatIsReadAndWrittenIsValid() throws IOException {
    List<Path> files = new ArrayList<>(List.of(SampleScenarios.FOLDER.resolve("sound.json")));
    for (String suite : List.of("bench/cases", "bench/mixed", "examples")) {
      try (Stream<Path> listed = Files.walk(Workbench.ROOT.resolve(suite), 2)) {
        listed.filter(file -> file.toString().endsWith(".json")).forEach(files::add);
      }
    }
    files.add(SightAndTimeKeysTest.write(new Workbench(folder.resolve("keys"))));
    assertEquals(
        List.of(),
        faults(PLAN, Files.readString(SampleScenarios.FOLDER.resolve("sound.plan.json"))));
    for (Path file : files) {
      Scenario scenario = Workbench.read(file, Scenario.class);
      assertEquals(List.of(), faults(SCENARIO, Files.readString(file)), file.toString());
      assertEquals(List.of(), faults(PLAN, json(SampleScenarios.plan(scenario))), file.toString());
      assertEquals(json(scenario), json(new Workbench(folder).scenario(json(scenario))));
    }
    assertEquals(
        List.of(),
        faults(PLAN, json(Plan.builder(SampleScenarios.scenario(), Plan.Status.UNKNOWN).build())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "`timeLimit`|`timelimit`",
        "14.5|0",
        "[8,|[-8,",
        "[8,|[`fast`,",
        "12,|2.5,",
        "[31, 61]|[31]",
        "`polygon`|`polygn`",
        ", [45, 30]]|]",
        "`region`: {`min`: [0, 0], `max`: [80, 80]}|`$schema`: `s`",
        "`type`: `table`|`kind`: `table`"
      })
  void whatTheReaderRefusesIsInvalid(String good, String bad) {
    String text = ScenarioReaderTest.STRAIT.replace(good, bad).replace('`', '"');
    assertThrows(InputException.class, () -> new Workbench(folder).scenario(text));
    assertFalse(faults(SCENARIO, text).isEmpty());
  }
}
