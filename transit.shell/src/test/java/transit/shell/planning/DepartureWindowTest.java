package transit.shell.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Current;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.ModelSpec;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;

class DepartureWindowTest {
  private static Scenario.Builder scenario() {
    return Scenario.builder(new Point(0, 0), new Point(9, 9), List.of(8.0), 5)
        .region(new Region(new Point(0, 0), new Point(9, 9)))
        .models(Map.of("m", ModelSpec.builder("constant").build()))
        .delay(1);
  }

  private static Scenario dated() {
    return scenario().departure(Instant.parse("2024-06-30T06:00:00Z")).build();
  }

  @ParameterizedTest
  @CsvSource({
    "12h, 1, 13",
    "90 min, 1, 2.5",
    "0..6, 0, 6",
    "0.5..1 d, 0.5, 24",
    "2024-06-30T08:00Z..2024-06-30 14:30+02:00, 2, 6.5",
    "3..2024-06-30, 3, 18"
  })
  void aWindowIsALengthOrTwoTimes(String text, double first, double last) {
    assertEquals(new DepartureWindow(first, last), DepartureWindow.parse(text, dated()));
  }

  @ParameterizedTest
  @CsvSource({
    "soon, expected a number",
    "12 km, unit",
    "3.., expected a number",
    "1..2..3, FROM..TO",
    "2024-06-30, FROM..TO",
    "0, must end after",
    "6..2, must end after",
    "2024-06-30..12, 6 h before"
  })
  void aBadWindowSaysWhy(String text, String cause) {
    String message =
        assertThrows(InputException.class, () -> DepartureWindow.parse(text, dated())).getMessage();
    assertTrue(message.contains("--window") && message.contains(cause), message);
  }

  @Test
  void aDateNeedsADeparture() {
    assertTrue(
        assertThrows(
                InputException.class,
                () -> DepartureWindow.parse("0..2024-06-30", scenario().build()))
            .getMessage()
            .contains("\"departure\""));
  }

  @Test
  void theDefaultIsTheLongestPeriodOrScheduleWithinTheForecast() {
    Sensor once =
        Sensor.builder(new Point(3, 3), "m").active(List.of(new Sensor.Interval(2, 4))).build();
    Sensor daily = once.toBuilder().period(24).build();
    assertEquals(
        new DepartureWindow(1, 4),
        DepartureWindow.suiting(scenario().sensors(List.of(once)).build()));
    Scenario.Builder both = scenario().sensors(List.of(once, daily));
    assertEquals(new DepartureWindow(1, 25), DepartureWindow.suiting(both.build()));
    assertEquals(
        new DepartureWindow(1, 7), DepartureWindow.suiting(both.current(forecast(12)).build()));
    assertEquals(
        new DepartureWindow(1, 43),
        DepartureWindow.suiting(scenario().current(forecast(48)).build()));
    assertThrows(
        InputException.class,
        () -> DepartureWindow.suiting(scenario().current(forecast(6)).build()));
    assertThrows(InputException.class, () -> DepartureWindow.suiting(scenario().build()));
  }

  private static Current forecast(double hours) {
    return Current.builder(new Forecast(hours)).build();
  }

  private record Forecast(double hours) implements CurrentField {
    @Override
    public void velocity(double x, double y, double at, double[] eastAndNorth) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void limits(Region box, double fromHours, double toHours, double[] limits) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double resolutionKm() {
      return 1;
    }

    @Override
    public double[] times() {
      return new double[] {0, hours};
    }
  }
}
