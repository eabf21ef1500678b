package transit.view.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;

class ScenarioChangesTest {
  private static Scenario.Builder with(Point from, Point to) {
    Sensor patrol =
        Sensor.builder(from, "m")
            .name("P")
            .facing(90)
            .settings(Map.of("range", 3.0))
            .track(List.of(new Sensor.Fix(0, from), new Sensor.Fix(2, to)))
            .active(List.of(new Sensor.Interval(0, 1)))
            .period(4)
            .build();
    return Scenario.builder(new Point(0, 0), new Point(9, 9), List.of(8.0), 5)
        .models(Map.of("m", ModelSpec.builder("constant").build()))
        .sensors(List.of(patrol));
  }

  private static Scenario plane() {
    return with(new Point(1, 1), new Point(4, 2))
        .region(new Region(new Point(0, 0), new Point(9, 9)))
        .build();
  }

  @Test
  void aMovedSensorTakesItsTrackAndAllElseWithIt() {
    Sensor before = plane().sensors().get(0);
    Sensor after = ScenarioChanges.moveSensor(0, new Point(2, 5)).apply(plane()).sensors().get(0);
    assertEquals(
        List.of(new Sensor.Fix(0, new Point(2, 5)), new Sensor.Fix(2, new Point(5, 6))),
        after.track());
    assertEquals(
        List.of(
            before.name(), before.facing(), before.settings(), before.active(), before.period()),
        List.of(after.name(), after.facing(), after.settings(), after.active(), after.period()));
  }

  @Test
  void aTrackKeepsItsLengthOnTheEarth() {
    Scenario equator = with(new Point(179.5, 0), new Point(-179.5, 0)).geographic(true).build();
    Point end =
        ScenarioChanges.moveSensor(0, new Point(179, 60))
            .apply(equator)
            .sensors()
            .get(0)
            .track()
            .get(1)
            .at();
    assertEquals(-179, end.x(), 1e-9);
    assertEquals(60, end.y(), 1e-9);
  }

  @Test
  void aSensorIsTurnedAndANewOneLooksAsTheLastOfItsModelDoes() {
    Scenario turned = ScenarioChanges.turnSensor(0, -45).apply(plane());
    assertEquals(plane().sensors().get(0).track(), turned.sensors().get(0).track());
    Sensor added =
        ScenarioChanges.addSensor(new Point(3, 3), "m", List.of()).apply(turned).sensors().get(1);
    assertEquals(315, added.facing().orElseThrow());
    assertEquals(Map.of("range", 3.0), added.settings());
    assertEquals(List.of(), added.track());
  }

  @Test
  void anAreaIsMadeOpaqueAndClearAgain() {
    Scenario clear =
        ScenarioChanges.addArea(List.of(new Point(5, 1), new Point(8, 1), new Point(8, 4)))
            .apply(plane());
    Scenario opaque = ScenarioChanges.toggleOpaque(new Point(7, 2)).apply(clear);
    assertTrue(opaque.noGo().get(0).opaque());
    assertFalse(ScenarioChanges.toggleOpaque(new Point(7, 2)).apply(opaque).noGo().get(0).opaque());
    assertThrows(
        InputException.class, () -> ScenarioChanges.toggleOpaque(new Point(1, 8)).apply(clear));
  }

  @Test
  void allOfAFileChangesAtOnceAndSoDoesItsEntry() {
    NoGoArea drawn =
        ScenarioChanges.addArea(List.of(new Point(5, 1), new Point(8, 1), new Point(8, 4)))
            .apply(plane())
            .noGo()
            .get(0);
    NoGoArea isle = drawn.toBuilder().source(Map.of("file", "isles.geojson")).build();
    Scenario clear =
        plane().toBuilder()
            .noGo(List.of(drawn, isle.toBuilder().polygons(List.of()).build(), isle))
            .build();
    Scenario opaque = ScenarioChanges.toggleOpaque(new Point(7, 2)).apply(clear);
    assertEquals(List.of(false, true, true), opaque.noGo().stream().map(NoGoArea::opaque).toList());
    assertEquals(Map.of("file", "isles.geojson", "opaque", true), opaque.noGo().get(1).source());
    assertEquals(
        isle.source(),
        ScenarioChanges.toggleOpaque(new Point(7, 2)).apply(opaque).noGo().get(1).source());
  }
}
