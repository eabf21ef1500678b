package transit.support.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Unit;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "12 kn, KILOMETRES_PER_HOUR, 22.224",
    "5m/s, KILOMETRES_PER_HOUR, 18",
    "12 Knots, KILOMETRES_PER_HOUR, 22.224",
    "500 m, KILOMETRES, 0.5",
    "3 nmi, KILOMETRES, 5.556",
    "3 NM, KILOMETRES, 5.556",
    "1e3 yd, KILOMETRES, 0.9144",
    "90 min, HOURS, 1.5",
    "2 d, HOURS, 48",
    "14.5, HOURS, 14.5",
    "85%, PROBABILITY, 0.85",
    "500 Hz, KILOHERTZ, 0.5"
  })
  void convertsWithoutRoundingNoise(String text, Unit unit, double expected) {
    assertEquals(expected, Units.parse(text, unit));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12 km|KILOMETRES_PER_HOUR|valid: km/h, kn, m/s, mph",
        "3 M|KILOMETRES|unknown unit",
        "1,5 h|HOURS|decimal point",
        "NaN|HOURS|expected a number",
        "1e999|HOURS|finite",
        "1.3|PROBABILITY|from 0 to 1",
        "2 m|NONE|no unit"
      })
  void namesTheCause(String text, Unit unit, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Units.parse(text, unit)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
