package transit.formats.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertRefused;
import static transit.formats.Workbench.json;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Planner;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Unit;
import transit.api.format.Documents;
import transit.api.format.ScenarioEditor;
import transit.formats.Workbench;

class ScenarioEditorTest {
  private static final Context QUIET = Context.quiet();
  private static final String SOUND =
      """
      {`format`: `transit-scenario/1`, `crs`: `EPSG:4326`,
       `start`: {`lat`: `57°00.0'N`, `lon`: `30°01.0'W`}, `goal`: [-29.7, 57],
       `speeds`: [`5 knots`, `10 kn`], `timeLimit`: `100 min`,
       `models`: {`phone`: {`type`: `constant`, `probability`: 0.1, `maxRange`: `500 m`}},
       `sensors`: [{`file`: `data/phones.csv`}, {`at`: [-29.8, 57.1], `name`: `buoy`}],
       `noGo`: [{`file`: `data/coast.geojson`, `margin`: `200 m`}]}
      """;

  @TempDir Path folder;
  private final ScenarioEditor editor =
      new JsonScenarioEditor(
          standIn(
              Documents.class,
              (self, method, arguments) ->
                  method.getName().equals("canRead")
                      ? false
                      : Files.writeString((Path) arguments[1], json(arguments[0]))),
          standIn(Planner.class, (self, method, arguments) -> arguments[0]));
  private Scenario sound;

  @BeforeEach
  void readTheSound() {
    Workbench bench = new Workbench(folder);
    bench.write(
        "data/phones.csv", "Station,Latitude,Longitude\nN1,57.02,-29.86\nN.2,57.03,-29.87\n");
    bench.write(
        "data/coast.geojson",
        "{`type`: `Polygon`, `coordinates`: [[[-29.9, 57.2], [-29.8, 57.2], [-29.8, 57.3], [-29.9, 57.2]]]}");
    sound = bench.scenario(SOUND);
  }

  /** The engine's services are in another module; these write JSON and find no fault. */
  private static <T> T standIn(Class<T> type, InvocationHandler calls) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, calls));
  }

  private Scenario edited(String... edits) {
    return editor.edit(sound, List.of(edits), QUIET);
  }

  private String saved(Scenario scenario, String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    editor.save(scenario, folder.resolve(name), QUIET);
    assertEquals(json(scenario), json(Workbench.read(folder.resolve(name), Scenario.class)));
    return Files.readString(folder.resolve(name)).replace('"', '`');
  }

  private static void assertHolds(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), part + " is not in " + text);
    }
  }

  private static List<String> names(Scenario scenario) {
    return scenario.sensors().stream().map(Sensor::name).toList();
  }

  @Test
  void savingKeepsWhatWasTypedAndMendsThePaths() throws IOException {
    String text = saved(edited("timeLimit=2 h", "speeds+=7 kn", "maxLegs=4"), "out/new.json");
    assertHolds(
        text,
        "`57°00.0'N`",
        "[`5 knots`, `10 kn`, `7 kn`]",
        "`timeLimit`: `2 h`,\n  `maxLegs`: 4",
        "`500 m`",
        "{`file`: `../data/phones.csv`}",
        "{`file`: `../data/coast.geojson`, `margin`: `200 m`}");
    assertFalse(text.contains("sha256"), text);
  }

  @Test
  void whatABuilderLeavesAloneStaysAsTyped() throws IOException {
    Scenario built =
        sound.toBuilder()
            .timeLimit(1.5)
            .goal(new Point(-29.6, 57))
            .sensors(sound.sensors().subList(0, 2))
            .build();
    String text = saved(built, "built.json");
    assertHolds(text, "`90 min`", "[-29.6, 57]", "`57°00.0'N`", "`data/phones.csv`");
    assertFalse(text.contains("buoy"), text);
  }

  @Test
  void anEditReadsNoUnchangedDataFile() throws IOException {
    Files.delete(folder.resolve("data/phones.csv"));
    Files.delete(folder.resolve("data/coast.geojson"));
    Scenario twice =
        editor.edit(
            edited("start=[-30,57]", "sensors+=[-29.9,57]"),
            List.of("noGo+=[[0,0],[1,0],[0,1]]"),
            QUIET);
    assertSame(sound.noGo().get(0), twice.noGo().get(0));
    assertEquals(List.of("N1", "N.2", "buoy", ""), names(twice));
    assertEquals(sound.notes(), twice.notes());
    assertRefused(() -> edited("noGo[0].margin=1"), "no such file");
  }

  @Test
  void sensorsAreChosenByNameOrNumberEvenInAList() {
    assertEquals(new Point(-29, 56), edited("sensors.N1.at=[-29,56]").sensors().get(0).at());
    assertEquals(new Point(-29, 56), edited("sensors[2].at=56°N 29°W").sensors().get(2).at());
    assertEquals(List.of("N1", "buoy"), names(edited("sensors[N.2]=null")));
    assertEquals(List.of("N.2", "buoy", "7"), names(edited("sensors-=N1", "sensors.7=[-29,56]")));
    assertEquals(List.of("buoy"), names(edited("sensors[0].where={Station:N1}", "sensors-=N1")));
  }

  @Test
  void listsTakeAndLoseValuesInAnyUnit() {
    assertEquals(List.of(18.52), edited("speeds-=9.26").speeds());
    assertEquals(List.of(1.852, 3.6), edited("speeds=[1 kn, 1 m/s]").speeds());
    assertEquals(List.of(), edited("noGo[0]=null").noGo());
    assertTrue(edited("maxLegs=3", "maxLegs=null").maxLegs().isEmpty());
  }

  @Test
  void aSecondModelLeavesTheSensorsWithTheirs() {
    Scenario two =
        edited("models.radar={type:constant,probability:0.5}", "sensors.buoy.model=radar");
    assertEquals(
        List.of("phone", "phone", "radar"), two.sensors().stream().map(Sensor::model).toList());
  }

  @Test
  void aScenarioIsMadeFromNothing() throws IOException {
    Scenario made =
        editor.create(
            List.of(
                "timeLimit=90 min",
                "speeds=[8 kn]",
                "goal=[9 nmi,0]",
                "start=[0,0]",
                "region.min=[0,-5]",
                "region.max=[20 nmi,5]",
                "name=[draft]"),
            QUIET);
    assertEquals(new Point(9 * 1.852, 0), made.goal());
    assertEquals(
        Map.of(Unit.KILOMETRES, "nmi", Unit.KILOMETRES_PER_HOUR, "kn", Unit.HOURS, "min"),
        made.units());
    assertHolds(saved(made, "made.json"), "`name`: `[draft]`,\n  `region`", "[`9 nmi`, 0]");
    assertRefused(
        () -> editor.create(List.of("start=[0,0]"), QUIET), "needs goal, speeds, timeLimit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "timeLimt=3|timeLimt: unknown key|did you mean `timeLimit`",
        "maxLgs=null|maxLgs: unknown key|did you mean `maxLegs`",
        "timeLimit=3 kn|json: timeLimit: unknown unit|valid: h, min",
        "timeLimit=-3|json: timeLimit:|must be positive",
        "timeLimit.x=3|timeLimit.x:|single value",
        "timeLimit+=3|timeLimit:|only a list",
        "timeLimit|is not an edit|PATH=VALUE",
        "a..b=1|is not a path|sensors[0].at",
        "sensors.bouy.at=[0,0]|sensors.bouy.at: unknown name|did you mean `buoy`",
        "sensors[3].at=[0,0]|sensors[3].at:|holds 3 items",
        "sensors.buoy.modl=x|sensors[1].modl: unknown key|did you mean `model`",
        "models.phon.maxRange=1|models.phon: unknown model|did you mean `phone`",
        "models.phone.maxRnge=null|models.phone.maxRnge:|did you mean `maxRange`",
        "speeds-=3|speeds: unknown value|10 kn",
        "start=[1,|start:|not a whole list"
      })
  void aBadEditNamesItsPathAndItsCause(String edit, String place, String cause) {
    assertRefused(() -> edited(edit), place, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sensors+={file:x.csv}",
        "noGo[0].file=x",
        "noGo=[{safeWater:[{file:x}]}]",
        "noGo+={bathymetry:x}",
        "models.phone.table=x",
        "models={a:{type:t,loss:{curve:x}}}",
        "modelFiles.x=0"
      })
  void anEditThatCouldNameAFileCanBeForbidden(String edit) {
    assertRefused(() -> editor.editWithoutFiles(sound, List.of(edit), QUIET), "could name a file");
  }

  @Test
  void otherEditsPassWhereFilesAreForbidden() throws IOException {
    List<String> edits =
        List.of("models.phone.maxRange=2 km", "sensors.N1.name=x.csv", "noGo[0]=null");
    assertEquals(
        json(editor.edit(sound, edits, QUIET)), json(editor.editWithoutFiles(sound, edits, QUIET)));
  }

  @Test
  void anyEditGivesAScenarioOrOneMessage() {
    List<String> steps =
        List.of(
            ".sensors",
            ".noGo",
            ".models",
            ".phone",
            ".N1",
            ".at",
            ".name",
            ".file",
            ".speeds",
            ".start",
            ".polygon",
            "[0]",
            "[2]",
            "[x]");
    List<String> values =
        List.of(
            "null", "1", "x", "[]", "{}", "[1,2]", "[[1,2]]", "{a:1}", "[null]", "", "NaN", "N1",
            "[{}]");
    Random random = new Random(14);
    int taken = 0;
    for (int trial = 0; trial < 3000; trial++) {
      List<String> edits = new ArrayList<>();
      for (int count = 1 + random.nextInt(2); count > 0; count--) {
        StringBuilder edit =
            new StringBuilder(
                List.of("sensors", "noGo", "models", "speeds", "name").get(random.nextInt(5)));
        random.ints(random.nextInt(3), 0, steps.size()).forEach(i -> edit.append(steps.get(i)));
        edits.add(
            edit
                + List.of("=", "+=", "-=").get(random.nextInt(3))
                + values.get(random.nextInt(values.size())));
      }
      try {
        editor.edit(sound, edits, QUIET);
        taken++;
      } catch (InputException refused) {
        assertEquals(1, refused.getMessage().lines().count(), edits.toString());
      }
    }
    assertTrue(taken > 10, "only " + taken + " were taken");
  }

  @Test
  void aPlanKeepsTheUnitsBesideItsBareScenario() throws IOException {
    assertEquals(
        Map.of(Unit.KILOMETRES, "nmi", Unit.KILOMETRES_PER_HOUR, "kn", Unit.HOURS, "min"),
        sound.units());
    String text = json(Plan.builder(sound, Plan.Status.UNKNOWN).build());
    Scenario back =
        Workbench.read(new Workbench(folder).write("plan.json", text), Plan.class).scenario();
    assertEquals(sound.units(), back.units());
    assertFalse(json(sound).contains("kn"));
    editor.save(back, folder.resolve("back.json"), QUIET);
    assertHolds(
        Files.readString(folder.resolve("back.json")),
        "\"5 kn\"",
        "\"100 min\"",
        "\"data/coast.geojson\"");
  }

  @Test
  void snapEndsIsReadAndWritten() throws IOException {
    Scenario snapping = edited("snapEnds=250 m");
    assertEquals(0.25, snapping.snapEnds());
    assertEquals(0.25, new Workbench(folder).scenario(json(snapping)).snapEnds());
    assertRefused(() -> edited("snapEnds=-1"), "snapEnds: must be from 0");
  }

  @Test
  void changesAreFoundHoweverTheyWereTyped() {
    assertEquals(List.of(), editor.changes(sound, edited("speeds[0]=9.26", "sensors.N1.name=N1")));
    assertEquals(
        List.of(
            "timeLimit: from 100 min to 120 min",
            "models.phone.maxRange: from 500 m to 1 nmi",
            "sensors.N1: dropped {at: 57°01.200'N 029°51.600'W, model: phone}",
            "sensors.buoy.at: from 57°06.000'N 029°48.000'W to 57°00.000'N 029°00.000'W",
            "maxLegs: added 4"),
        editor
            .changes(
                sound,
                edited(
                    "timeLimit=2",
                    "models.phone.maxRange=1 nmi",
                    "maxLegs=4",
                    "sensors-=N1",
                    "sensors.buoy.at=[-29,57]"))
            .stream()
            .map(Object::toString)
            .toList());
  }
}
