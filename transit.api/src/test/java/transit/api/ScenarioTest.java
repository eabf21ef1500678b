package transit.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScenarioTest {
  static Scenario.Builder crossing() {
    return Scenario.builder(new Point(0, 0), new Point(30, 40), List.of(14.0, 8.0), 10)
        .region(new Region(new Point(0, 0), new Point(50, 50)));
  }

  private static void assertRefused(String place, Scenario.Builder scenario) {
    String message = assertThrows(InputException.class, scenario::build).getMessage();
    assertTrue(message.startsWith(place + ": "), message);
  }

  @Test
  void aBrokenRuleIsRefusedAtItsPlace() {
    assertRefused("speeds", crossing().speeds(List.of()));
    assertRefused("speeds[1]", crossing().speeds(List.of(8.0, -1.0)));
    assertRefused("timeLimit", crossing().timeLimit(Double.NaN));
    assertRefused("maxLegs", crossing().maxLegs(0));
    assertRefused("minLegTime", crossing().minLegTime(-1));
    assertRefused("snapEnds", crossing().snapEnds(-1));
    assertRefused("goal", crossing().goal(new Point(51, 0)));
    assertRefused(
        "sensors[0].model",
        crossing().sensors(List.of(Sensor.builder(new Point(1, 1), "none").build())));
  }

  @Test
  void anErrorNamesTheLineOfWhatEnclosesItsPlace() {
    Origin origin = Origin.of(Path.of("s.json"), Map.of("models.sonar", 7));
    assertEquals(
        "s.json: line 7, models.sonar.range[2]: bad",
        origin.error("models.sonar.range[2]", "bad").getMessage());
    assertEquals("s.json: start: bad", origin.error("start", "bad").getMessage());
  }

  @Test
  void aCopyKeepsEveryPart() throws ReflectiveOperationException {
    Scenario full =
        crossing()
            .name("all")
            .maxLegs(3)
            .minLegTime(0.5)
            .snapEnds(2)
            .lookInterval(0.1)
            .departure(Instant.EPOCH)
            .models(Map.of("m", ModelSpec.builder("table").build()))
            .sensors(List.of(Sensor.builder(new Point(1, 1), "m").build()))
            .notes(List.of("inferred"))
            .warnings(List.of("doubtful"))
            .origin(Origin.of(Path.of("s.json"), Map.of()))
            .build();
    Scenario copy = full.toBuilder().build();
    for (Field part : Scenario.class.getDeclaredFields()) {
      Method getter = Scenario.class.getMethod(part.getName());
      assertEquals(getter.invoke(full), getter.invoke(copy), part.getName());
    }
  }
}
