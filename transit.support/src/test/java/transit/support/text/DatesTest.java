package transit.support.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2012-04-25|2012-04-25T00:00:00Z", "2012-04-25 18:05:00|2012-04-25T18:05:00Z",
            "2012-04-25T18:05+02:00|2012-04-25T16:05:00Z",
        "25/04/2012 6:05 pm|2012-04-25T18:05:00Z", "4/25/12 12:05 AM|2012-04-25T00:05:00Z",
            "03.04.2012|2012-04-03T00:00:00Z",
        "25-Apr-12|2012-04-25T00:00:00Z", "April 25, 2012|2012-04-25T00:00:00Z",
            "20120425|2012-04-25T00:00:00Z",
        "41024.5|2012-04-25T12:00:00Z", "turned off: 2012-04-25|2012-04-25T00:00:00Z",
            "2012/4/25 1:02:03.5 UTC|2012-04-25T01:02:03.500Z"
      })
  void readsCommonForms(String text, Instant first) {
    assertEquals(first, Dates.parse(text).first());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"03/04/2012", "2012-02-30", "2012-04-25 25:00", "2012-04-25 10:00 EST", "soon"})
  void refusesTheDoubtfulAndTheImpossible(String text) {
    assertThrows(IllegalArgumentException.class, () -> Dates.parse(text));
  }
}
