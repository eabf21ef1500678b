package transit.support.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Leg;
import transit.api.Outcome;
import transit.api.Plan;
import transit.api.Point;
import transit.api.ProviderKind;
import transit.api.Scenario;
import transit.api.Stage;

class FiguresTest {
  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "44.508333333, 44°30.500'N",
        "-10.5, 10°30.000'S",
        "59.9999999, 60°00.000'N",
        "-0.0000001, 00°00.000'N"
      })
  void latitudesAreInDegreesAndMinutes(double degrees, String expected) {
    assertEquals(expected, Figures.angle(degrees, 2, "NS"));
  }

  @Test
  void anglesReadBackToHalfTheLastDigit() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double degrees = 360 * random.nextDouble() - 180;
      String text = Figures.angle(degrees, 3, "EW");
      double minutes = Double.parseDouble(text.substring(4, 10));
      double read =
          (Integer.parseInt(text.substring(0, 3)) + minutes / 60) * (text.endsWith("W") ? -1 : 1);
      assertTrue(minutes < 60, text);
      assertEquals(degrees, read, 0.00051 / 60, text);
    }
  }

  @ParameterizedTest
  @CsvSource({"45, 045.0", "359.96, 000.0", "7.26, 007.3"})
  void coursesHaveThreeDigitsAndNeverRead360(double degrees, String expected) {
    assertEquals(expected, Figures.course(degrees));
  }

  @ParameterizedTest
  @CsvSource({"1.5, 1:30:00", "0.99999, 1:00:00", "100.0125, 100:00:45"})
  void hoursReadAsAClock(double hours, String expected) {
    assertEquals(expected, Figures.clock(hours));
  }

  @Test
  void aProvenGapIsNeverRoundedDown() {
    assertEquals("0.81%", Figures.gap(1, 0.99199));
    assertEquals("0.00%", Figures.gap(0, 0));
  }

  @ParameterizedTest
  @CsvSource({"0.25, 25.0%", "0.99999, over 99.9%", "1e-7, under 0.01%", "0, 0.00%"})
  void aChanceIsNeverRoundedToCertainty(double chance, String expected) {
    assertEquals(expected, Figures.chance(chance));
  }

  @Test
  void aLowerBoundIsNeverRoundedUp() {
    assertEquals("1.2345", Figures.atLeast(1.234599));
  }

  @Test
  void aWideGapIsNotCalledAProof() {
    assertEquals("Proven: no route has more than 50.00% less exposure", proof(1));
    assertEquals("Proven: no route has less exposure", proof(2));
    assertEquals("No useful bound was proven: out of time", proof(0.99));
  }

  private static String proof(double bound) {
    Point at = new Point(0, 0);
    Scenario scenario = Scenario.builder(at, at, List.of(1.0), 1).geographic(true).build();
    return Figures.proof(
            Plan.builder(scenario, Plan.Status.FOUND)
                .legs(List.of(Leg.builder(at, at, 1).exposure(2).build()))
                .lowerBound(bound)
                .stages(
                    List.of(
                        Stage.builder(ProviderKind.BOUND, "mesh", Outcome.LIMIT_REACHED)
                            .message("out of time")
                            .build()))
                .build())
        .orElseThrow();
  }
}
