package transit.support.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void suggestsOnlyWhatIsClose() {
    List<String> keys = List.of("start", "goal", "timeLimit");
    assertEquals(
        "unknown key \"gaol\"; did you mean \"goal\"? valid: start, goal, timeLimit",
        Suggestions.unknown("key", "gaol", keys));
    assertEquals(Optional.of("timeLimit"), Suggestions.nearest("time_limit", keys));
    assertEquals(Optional.empty(), Suggestions.nearest("colour", keys));
  }

  @Test
  void plainDecimalsReadBackExactly() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      String text = Decimals.plain(value);
      assertTrue(text.matches("-?\\d+(\\.\\d+)?"), text);
      assertEquals(value, Double.parseDouble(text));
    }
    assertEquals("0.00", Decimals.fixed(-0.001, 2));
    assertEquals("1230", Decimals.significant(1234.5, 3));
  }

  @Test
  void aNameCannotBecomeAFormula() {
    assertEquals("'=1+1", SpreadsheetText.cell("=1+1"));
    assertEquals("' @SUM(A1)", SpreadsheetText.cell(" @SUM(A1)"));
    assertEquals("\"a;=\"\"b\"\"\"", SpreadsheetText.cell("a;=\"b\""));
    assertEquals("North buoy", SpreadsheetText.cell("North buoy"));
  }
}
