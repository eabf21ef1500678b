package transit.formats.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;
import static transit.formats.Workbench.json;
import static transit.formats.Workbench.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Frontier;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Route;
import transit.api.Scenario;
import transit.formats.Workbench;

class SavedPlanTest {
  @TempDir Path folder;

  /** Copies the sample's files into a folder "work", and returns a plan of them as text. */
  private String savedInWork() throws IOException {
    SampleScenarios.copyTo(new Workbench(folder), "work/");
    return json(SampleScenarios.plan(SampleScenarios.scenario(folder.resolve("work"))));
  }

  @Test
  void opensWholeFromAnotherFolder() throws IOException {
    String saved = savedInWork();
    Path file = new Workbench(folder).write("elsewhere/a.plan.json", saved);
    Plan plan = read(file, Plan.class);
    assertEquals(saved, json(plan));
    assertEquals(
        SampleScenarios.scenario().noGo().stream().map(NoGoArea::polygons).toList(),
        plan.scenario().noGo().stream().map(NoGoArea::polygons).toList());
    assertEquals(plan.route().waypoints(), read(file, Route.class).waypoints());
    assertEquals(List.of(8.0, 14.0), read(file, Route.class).speeds());
  }

  @Test
  void findsItsDataWhenTheFolderHasMoved() throws IOException {
    new Workbench(folder).write("work/a.plan.json", savedInWork());
    Path moved = Files.move(folder.resolve("work"), folder.resolve("moved"));
    Plan plan = read(moved.resolve("a.plan.json"), Plan.class);
    assertEquals(List.of("beware"), plan.warnings());
    assertEquals(
        moved.resolve("trial.csv").toRealPath().toString(),
        plan.scenario().models().get("hydrophone").settings().get("file"));
  }

  @Test
  void warnsOfDataThatIsLostOrChanged() throws IOException {
    Path file = new Workbench(folder).save("a.plan.json", planInWork());
    Path checked = new Workbench(folder).save("checked.json", read(file, Plan.class).scenario());
    Files.delete(folder.resolve("work/depth.tif"));
    Files.delete(folder.resolve("work/trial.csv"));
    Path land = folder.resolve("work/land.geojson");
    Files.writeString(land, Files.readString(land) + "\n");
    Plan plan = read(file, Plan.class);
    assertNoted(plan.warnings(), "depth.tif", "missing");
    assertNoted(plan.warnings(), "trial.csv", "missing");
    assertNoted(plan.warnings(), "land.geojson", "changed");
    assertEquals(2, plan.legs().size());
    assertRefused(() -> read(checked, Scenario.class), "no such file", "depth.tif");
  }

  private Plan planInWork() throws IOException {
    SampleScenarios.copyTo(new Workbench(folder), "work/");
    return SampleScenarios.plan(SampleScenarios.scenario(folder.resolve("work")));
  }

  private void assertNames(Path plan, String way) throws IOException {
    String text = Files.readString(plan);
    for (String name : List.of("depth.tif", "land.geojson", "trial.csv")) {
      assertTrue(text.contains(": \"" + way + name + "\""), text);
    }
    assertFalse(text.contains(folder.toString()), text);
  }

  @ParameterizedTest
  @CsvSource({
    "work/a.json, ''",
    "a.json, work/",
    "work/out/a.json, ../",
    "x/y/a.json, ../../work/"
  })
  void namesItsDataFromItsOwnFolder(String name, String way) throws IOException {
    Path plan = new Workbench(folder).save(name, planInWork());
    assertNames(plan, way);
    assertEquals(List.of("beware"), read(plan, Plan.class).warnings());
    assertNames(new Workbench(folder).save("copy/a.json", read(plan, Plan.class)), "../work/");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsLinksOnlyWhereItMust() throws IOException {
    Workbench bench = new Workbench(folder);
    Plan plan = planInWork();
    Path deep = Files.createDirectories(folder.resolve("deep/down"));
    Files.createSymbolicLink(folder.resolve("out"), deep);
    assertNames(bench.save("out/a.json", plan), "../../work/");
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), deep.resolve("a.json"));
    assertNames(bench.save("link.json", plan), "../../work/");
    assertEquals(List.of("beware"), read(link, Plan.class).warnings());
    Path data = Files.createSymbolicLink(deep.resolve("data"), folder.resolve("work"));
    Plan linked = SampleScenarios.plan(SampleScenarios.scenario(data));
    assertNames(bench.save("deep/down/b.json", linked), "data/");
  }

  @Test
  void noPathLeaksFromAPlanWhoseDataIsLostOrChanged() throws IOException {
    Workbench bench = new Workbench(folder);
    Path file = bench.save("a.json", planInWork());
    bench.write(
        "a.json",
        Files.readString(file)
            .replace("\"work/", "\"" + folder.toString().replace('\\', '/') + "/work/"));
    Files.delete(folder.resolve("work/depth.tif"));
    Files.delete(folder.resolve("work/trial.csv"));
    bench.write("work/land.geojson", Files.readString(folder.resolve("work/land.geojson")) + " ");
    assertEquals(4, read(file, Plan.class).warnings().size());
    assertNames(bench.save("copy/a.json", read(file, Plan.class)), "../work/");
  }

  @Test
  void aSidecarCountsInTheHashOnlyIfItChangesTheResult() throws IOException {
    Workbench bench = new Workbench(folder);
    Path file = bench.save("work/a.json", planInWork());
    String band = "<PAMDataset><PAMRasterBand band=`1`>%s</PAMRasterBand></PAMDataset>";
    bench.write(
        "work/depth.tif.aux.xml",
        band.replace("%s", "<Metadata><MDI key=`STATISTICS_MEAN`>3</MDI></Metadata>"));
    assertEquals(List.of("beware"), read(file, Plan.class).warnings());
    bench.write("work/depth.tif.aux.xml", band.replace("%s", "<Scale>2</Scale>"));
    assertNoted(read(file, Plan.class).warnings(), "depth.tif", "changed");
    Path moved =
        Files.move(
            bench.save("far/away/a.json", planInWork()), file, StandardCopyOption.REPLACE_EXISTING);
    assertEquals(List.of("beware"), read(moved, Plan.class).warnings());
    bench.write("work/depth.tif.aux.xml", band.replace("%s", "<Scale>3</Scale>"));
    assertNoted(read(moved, Plan.class).warnings(), "depth.tif");
  }

  @Test
  void aFrontierIsAListOfPlans() throws IOException {
    Plan none =
        Plan.builder(SampleScenarios.scenario(), Plan.Status.INFEASIBLE).message("too far").build();
    String saved =
        json(
            Frontier.builder(List.of(none, SampleScenarios.plan(SampleScenarios.scenario())))
                .build());
    Workbench bench = new Workbench(folder);
    assertEquals(saved, json(read(bench.write("f.json", saved), Frontier.class)));
    assertRefused(() -> read(bench.write("none.json", json(none)), Route.class), "no route");
  }

  @Test
  void aWarningThatAnOldPlanKeptAmongItsNotesIsAWarning() throws IOException {
    Scenario noted =
        SampleScenarios.scenario().toBuilder()
            .notes(List.of("inferred", "warning: doubtful"))
            .build();
    Path file = new Workbench(folder).write("old.plan.json", json(SampleScenarios.plan(noted)));
    Plan plan = read(file, Plan.class);
    assertEquals(List.of("inferred"), plan.scenario().notes());
    assertEquals(List.of("beware", "doubtful"), plan.warnings());
  }

  @Test
  void aSettingIsNotTakenForAFileBecauseItLooksLikeOne() throws IOException {
    Workbench bench = new Workbench(folder);
    bench.write("v1.2", "a file that happens to have the name");
    Scenario scenario = bench.onEarth("", "");
    ModelSpec model = ModelSpec.builder("plugin").settings(Map.of("version", "v1.2")).build();
    String saved = json(scenario.toBuilder().models(Map.of("near", model)).build());
    assertEquals(model.settings(), bench.scenario(saved).models().get("near").settings());
  }

  @Test
  void legsMustJoin() throws IOException {
    String broken =
        json(SampleScenarios.plan(SampleScenarios.scenario()))
            .replace("\"from\": [0.3", "\"from\": [0.4");
    assertRefused(
        () -> read(new Workbench(folder).write("a.json", broken), Route.class), "legs[1].from");
  }

  @Test
  void theLegsChancesCombine() {
    Scenario scenario = SampleScenarios.scenario();
    assertEquals(
        1 - 0.5 * 0.8, SampleScenarios.plan(scenario).detectionChance().orElseThrow(), 1e-15);
    assertTrue(Plan.builder(scenario, Plan.Status.UNKNOWN).build().detectionChance().isEmpty());
  }
}
