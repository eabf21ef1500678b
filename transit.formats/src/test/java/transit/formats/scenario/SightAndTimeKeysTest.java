package transit.formats.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;
import static transit.formats.Workbench.json;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Plan;
import transit.api.Planner;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Sensor.Fix;
import transit.api.Sensor.Interval;
import transit.api.format.Documents;
import transit.api.format.ScenarioEditor;
import transit.formats.Workbench;

/** The keys for sight, currents and time: read, saved, edited and compared. */
class SightAndTimeKeysTest {
  private static final Context QUIET = Context.quiet();
  private static final String BAY =
      """
      {`format`: `transit-scenario/1`, `region`: {`min`: [0, 0], `max`: [40, 20]},
       `start`: [0, 10], `goal`: [40, 10], `speeds`: [0, `5 kn`],
       `departure`: `2027-06-30T12:00+02:00`, `delay`: `30 min`, `timeLimit`: `2027-06-30T18:00Z`,
       `current`: {`east`: `-1 kn`, `north`: 0.5},
       `models`: {`eye`: {`type`: `table`, `file`: `eye.csv`, `fieldOfView`: 90, `overLand`: true},
                  `haze`: {`type`: `constant`, `probability`: 0.01}},
       `background`: [`haze`],
       `sensors`: [
         {`at`: [5, 5], `model`: `eye`, `name`: `N1`, `facing`: `45 deg`, `settings`: {`file`: `data/own.csv`},
          `active`: [[-1, `90 min`], [`2027-06-30 13:00`, `2027-06-30`]]},
         {`model`: `eye`, `name`: `boat`, `period`: `1 d`,
          `track`: [{`time`: 0, `at`: [1, 2]}, {`time`: `30 Jun 2027 12:15`, `at`: [3, 4]}]},
         {`model`: `haze`, `track`: `data/fleet.csv`},
         {`model`: `haze`, `track`: {`file`: `data/fleet.csv`, `where`: {`vessel`: `A`}}, `name`: `lone`}],
       `noGo`: [{`polygon`: [[9, 0], [11, 0], [10, 5]], `opaque`: true},
                {`safeWater`: [{`polygon`: [[0, 0], [40, 0], [40, 20], [0, 20]]}], `opaque`: true},
                {`polygon`: [[19, 0], [21, 0], [20, 5]]}]}
      """;

  @TempDir Path folder;
  private Workbench bench;
  private Scenario bay;
  private final ScenarioEditor editor =
      new JsonScenarioEditor(
          (Documents)
              Proxy.newProxyInstance(
                  Documents.class.getClassLoader(),
                  new Class<?>[] {Documents.class},
                  (self, method, arguments) ->
                      method.getName().equals("canRead")
                          ? false
                          : Files.writeString((Path) arguments[1], json(arguments[0]))),
          (Planner)
              Proxy.newProxyInstance(
                  Planner.class.getClassLoader(),
                  new Class<?>[] {Planner.class},
                  (self, method, arguments) -> checked((Scenario) arguments[0])));

  static Path write(Workbench bench) {
    bench.write("eye.csv", "range,probability\n0,1\n1,0\n");
    bench.write("data/own.csv", "range,probability\n0,1\n2,0\n");
    bench.write(
        "data/fleet.csv",
        "vessel,time,x,y\nA,2027-06-30T11:00Z,1,1\nB,2027-06-30T11:00Z,2,2\nA,2027-06-30T12:00Z,5,1\n");
    return bench.write("bay.json", BAY);
  }

  /** Says which settings name files, as the engine's check does. */
  private static Scenario checked(Scenario scenario) {
    Map<String, ModelSpec> models = new LinkedHashMap<>(scenario.models());
    models.replaceAll((name, model) -> model.toBuilder().fileKeys(List.of("file")).build());
    return scenario.toBuilder().models(models).build();
  }

  @BeforeEach
  void readTheBay() {
    bench = new Workbench(folder);
    bay = Workbench.read(write(bench), Scenario.class);
  }

  private Scenario edited(String... edits) {
    return editor.edit(bay, List.of(edits), QUIET);
  }

  private String saved(Scenario scenario) throws IOException {
    Path file = Files.createDirectories(folder.resolve("out")).resolve("edited.json");
    editor.save(scenario, file, QUIET);
    assertEquals(json(checked(scenario)), json(checked(Workbench.read(file, Scenario.class))));
    return Files.readString(file).replace('"', '`');
  }

  @Test
  void readsEachKeyWithDatesAsHoursFromTheDeparture() {
    assertEquals(List.of(0.0, 9.26), bay.speeds());
    assertEquals(0.5, bay.delay());
    assertEquals(7.5, bay.timeLimit());
    assertEquals(List.of("haze"), bay.background());
    assertEquals(List.of(true, true, false), bay.noGo().stream().map(NoGoArea::opaque).toList());
    double[] velocity = new double[2];
    bay.current().orElseThrow().field().velocity(3, 4, 5, velocity);
    assertEquals(List.of(-1.852, 0.5), List.of(velocity[0], velocity[1]));
    Sensor camera = bay.sensors().get(0);
    assertEquals(45, camera.facing().orElseThrow());
    assertEquals(List.of(new Interval(-1, 1.5), new Interval(3, 14)), camera.active());
    Sensor boat = bay.sensors().get(1);
    assertEquals(
        List.of(new Fix(0, new Point(1, 2)), new Fix(2.25, new Point(3, 4))), boat.track());
    assertEquals(24, boat.period().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "`departure`: `2027-06-30T12:00+02:00`,|``|timeLimit|needs the scenario's `departure`",
        "T18:00Z|T10:10Z|timeLimit|not later than the departure and its delay",
        "[[-1, `90 min`],|[-1, 2,|sensors[0].active[0]|expected [from, to]",
        "`2027-06-30 13:00`|`2027-06-31 13:00`|sensors[0].active[1][0]|is not a date",
        "`period`: `1 d`,|`at`: [1, 2],|sensors[1].at|drop one of them",
        "`period`: `1 d`,|`period`: 2,|sensors[1].track[1].time|would never come",
        "{`time`: 0,|{`t`: 0,|sensors[1].track[0].t|unknown key",
        "{`file`: `data/own.csv`}|{`type`: `constant`}|sensors[0].settings.type|another model",
        "`north`: 0.5|`nort`: 0.5|current.nort|did you mean `north`",
        "[`haze`]|[`fog`]|background[0]|unknown model",
        "[10, 5]], `opaque`: true|[10, 5]], `opaque`: `yes`|noGo[0].opaque|true or false",
        "`name`: `lone`|`where`: {}|sensors[3].where|inside the track",
        "`track`: `data/fleet.csv`|`track`: `fleet.csv`|sensors[2].track|no such file"
      })
  void namesThePlaceAndTheCause(String good, String bad, String place, String cause) {
    assertRefused(
        () -> bench.scenario(BAY.replace(good, bad.replace("``", ""))),
        "line ",
        place + ": ",
        cause);
  }

  @Test
  void aSavedPlanHoldsItsTracksAndFindsTheFilesOfItsSensorsWhenMoved() throws IOException {
    Plan plan = SampleScenarios.plan(checked(bay));
    String text = Files.readString(bench.save("plans/bay.plan.json", plan));
    assertTrue(text.contains("\"file\": \"../data/own.csv\""), text);
    Files.delete(folder.resolve("data/fleet.csv"));
    Path moved = Files.move(folder.resolve("plans/bay.plan.json"), folder.resolve("bay.plan.json"));
    Plan read = Workbench.read(moved, Plan.class);
    assertEquals(plan.warnings(), read.warnings());
    assertEquals(json(plan), json(read));
    bench.write("data/own.csv", "range,probability\n0,1\n3,0\n");
    Path back = Files.move(moved, folder.resolve("plans/bay.plan.json"));
    assertNoted(Workbench.read(back, Plan.class).warnings(), "own.csv has changed");
  }

  @Test
  void anEditKeepsWhatWasTypedAndMovesPaths() throws IOException {
    String text =
        saved(
            edited(
                "sensors.N1.facing=90",
                "sensors.lone.settings.probability=0.5",
                "sensors[2].track.timeout=1"));
    for (String part :
        List.of(
            "`-1 kn`",
            "`2027-06-30T18:00Z`",
            "`30 Jun 2027 12:15`",
            "`facing`: 90",
            "`file`: `../data/own.csv`",
            "{`file`: `../data/fleet.csv`, `timeout`: 1}",
            "`where`")) {
      assertTrue(text.contains(part), part + " is not in " + text);
    }
  }

  @Test
  void datesStayWhenTheDepartureIsEdited() {
    Scenario later = edited("sensors.B.facing=10", "departure=2027-06-30T11:00Z");
    assertEquals(
        List.of(new Fix(0, new Point(1, 1)), new Fix(1, new Point(5, 1))),
        later.sensors().get(2).track());
    assertEquals(later.sensors().get(2).track(), later.sensors().get(4).track());
    assertEquals(10, later.sensors().get(3).facing().orElseThrow());
  }

  @Test
  void whatAProgramChangedIsSavedAsItIs() throws IOException {
    assertTrue(
        saved(bay.toBuilder().delay(2).stillWater().background(List.of()).build())
            .contains("`timeLimit`: 7.5"));
    saved(
        bay.toBuilder()
            .departure(Instant.EPOCH)
            .current(Current.builder(CurrentField.uniform(1, 2)).build())
            .build());
  }

  @Test
  void aPositionTakesThePlaceOfATrack() {
    assertEquals(List.of(), edited("sensors.lone.at=[7,7]").sensors().get(4).track());
    assertEquals(
        2,
        edited("sensors.N1.track=data/fleet.csv", "sensors[0].track.where.vessel=A")
            .sensors()
            .get(0)
            .track()
            .size());
    assertRefused(
        () -> editor.editWithoutFiles(bay, List.of("sensors.N1.track=data/fleet.csv"), QUIET),
        "could name a file");
  }

  @Test
  void aNewDepartureForASavedPlanWarnsThatItsTracksMoveAlong() throws IOException {
    Plan plan =
        Workbench.read(bench.save("bay.plan.json", SampleScenarios.plan(checked(bay))), Plan.class);
    List<String> warnings = new ArrayList<>();
    editor.edit(
        plan.scenario(),
        List.of("departure=2027-07-01"),
        QUIET.toBuilder().warnings(warnings::add).build());
    assertNoted(warnings, "move with the departure");
  }

  @Test
  void aComparisonWordsEachChangeInItsUnit() {
    Scenario after =
        edited(
            "current.east=2 kn",
            "sensors.N1.facing=90",
            "sensors.boat.track[1].time=3",
            "noGo[2].opaque=true",
            "background-=haze");
    assertEquals(
        List.of(
            "current.east -1 kn 2 kn",
            "sensors.N1.facing 45 90",
            "sensors.boat.track[1].time 2.25 h 3 h",
            "background [haze] ",
            "noGo[2].opaque  true"),
        editor.changes(bay, after).stream()
            .map(change -> change.path() + " " + change.before() + " " + change.after())
            .toList());
  }
}
