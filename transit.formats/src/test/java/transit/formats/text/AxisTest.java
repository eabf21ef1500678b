package transit.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Point;

class AxisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "44°30.6'N|LATITUDE|44.51", "-10 30|LATITUDE|-10.5", "63 15 00 W|LONGITUDE|-63.25",
            "-0 30|LONGITUDE|-0.5",
        "s 12° 30′ 36″|LATITUDE|-12.51", "44º30,6’ n|LATITUDE|44.51", "063-15.0W|LONGITUDE|-63.25",
            "8:06:36E|LONGITUDE|8.11",
        "44°30'36''N|LATITUDE|44.51", "−63,25|LONGITUDE|-63.25", "4.451E1|LATITUDE|44.51",
            "63E|LONGITUDE|63",
        "44.51°|LATITUDE|44.51", "44 deg 30.6|LATITUDE|44.51", "44°30'36\"S|LATITUDE|-44.51"
      })
  void readsWhatNavigatorsType(String text, GeographicAxis axis, double degrees) {
    assertEquals(degrees, axis.parse(text), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "44 61 N|under 60",
        "-44 N|not both",
        "44 30 W|N or S",
        "44.5 30|last part",
        "91|-90 to 90",
        "north|write it as",
        "4430.5N|-90 to 90"
      })
  void refusesWhatIsNoLatitude(String text, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> GeographicAxis.LATITUDE.parse(text))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"44°30'N 63°15'W", "63 15 W, 44 30 N", "N44.5 W63.25", "44.5n/63.25w"})
  void hemispheresTellTheOrder(String text) {
    assertEquals(new Point(-63.25, 44.5), GeographicAxis.position(text));
  }

  @Test
  void bareNumbersDoNot() {
    assertThrows(IllegalArgumentException.class, () -> GeographicAxis.position("44.5, -63.25"));
  }

  @Test
  void randomAnglesReadBack() {
    Random random = new Random(5);
    for (int i = 0; i < 500; i++) {
      int seconds = random.nextInt(180 * 3600);
      String text = seconds / 3600 + "°" + seconds / 60 % 60 + "'" + seconds % 60 + "\"W";
      assertEquals(-seconds / 3600.0, GeographicAxis.LONGITUDE.parse(text), 1e-12, text);
    }
  }
}
