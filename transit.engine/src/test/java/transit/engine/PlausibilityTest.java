package transit.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.ModelSpec;
import transit.api.Plan;
import transit.api.Unit;
import transit.api.detection.DetectionProvider;
import transit.api.detection.RangeModel;

class PlausibilityTest {
  private static List<String> warnings(DetectionProvider provider, Map<String, Object> settings) {
    Bench bench = new Bench();
    bench.model(provider);
    return bench
        .plan(
            Bench.scenario()
                .models(Map.of("m", ModelSpec.builder("formula").settings(settings).build())))
        .warnings();
  }

  /** The voyage is 100 km long. */
  @ParameterizedTest
  @CsvSource({"800, has not fallen to half", "0.0005, reaches only 0.5 m", "200,", "0.01,"})
  void aReachThatIsAbsurdBesideTheVoyageIsWarnedOf(double reachKm, String warning) {
    List<String> warnings =
        warnings(
            settings -> (RangeModel) (km, speed) -> Math.max(0, 1 - km / reachKm),
            Map.of("maxRange", reachKm));
    assertEquals(warning == null ? 0 : 1, warnings.size(), warnings.toString());
    assertTrue(warnings.stream().allMatch(text -> text.contains(warning)), warnings.toString());
  }

  @Test
  void aBareFrequencyThatLooksLikeHertzIsWarnedOf() {
    DetectionProvider sonar =
        settings -> {
          settings.number("frequency", Unit.KILOHERTZ);
          return (RangeModel) (km, speed) -> 0.1;
        };
    for (Object bare : List.of(500.0, "500")) {
      assertTrue(
          warnings(sonar, Map.of("frequency", bare))
              .get(0)
              .startsWith("models.m.frequency: 500 is read as kHz"));
    }
    for (Object clear : List.of("500 Hz", "500 kHz", 69.0)) {
      assertEquals(List.of(), warnings(sonar, Map.of("frequency", clear)));
    }
  }

  @Test
  void aWarningOfTheReaderIsAWarningOfThePlan() {
    Plan plan = new Bench().plan(Bench.scenario().warnings(List.of("doubtful")));
    assertEquals(List.of("doubtful"), plan.warnings());
    assertEquals(List.of(), plan.scenario().notes());
  }
}
