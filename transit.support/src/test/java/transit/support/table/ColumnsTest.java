package transit.support.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.InputException;
import transit.api.format.Table;

class ColumnsTest {
  /** A table of headers alone, parted by bars. */
  private record Headers(String all) implements Table {
    @Override
    public List<String> columns() {
      return List.of(all.split("\\|", -1));
    }

    @Override
    public int rows() {
      return 0;
    }

    @Override
    public String text(int row, int column) {
      throw new IndexOutOfBoundsException();
    }

    @Override
    public double number(int row, int column) {
      throw new IndexOutOfBoundsException();
    }

    @Override
    public InputException error(int row, int column, String cause) {
      return new InputException(cause);
    }
  }

  @Test
  void takesAHeaderApart() {
    assertEquals("estacionno", Columns.key("Estación No. [text]"));
    assertEquals("°W", Columns.unit("Longitude ( °W )"));
    assertEquals("", Columns.unit("Longitude"));
    for (String header : List.of("dist.m", "Dist (m)", "distM", "DIST_M")) {
      assertEquals(List.of("dist", "m"), Columns.words(header));
    }
    assertEquals(List.of("heard", "%"), Columns.words("heard%"));
  }

  @ParameterizedTest
  @CsvSource({
    "a|RANGE, range",
    "a|Range (m), range",
    "a|Range [m], range",
    "a|range_m, Range (m)",
    "range (m)|range, range",
    "%|#, #"
  })
  void findsAColumnHoweverItIsSpelt(String headers, String name) {
    assertEquals(1, Columns.named(new Headers(headers), name));
    assertEquals(1, Columns.firstNamed(new Headers(headers), name));
  }

  @Test
  void takesTheClosestOrTheFirstOfRivals() {
    assertEquals(1, Columns.named(new Headers("Range|range"), "range"));
    assertEquals(0, Columns.firstNamed(new Headers("Range|range"), "range"));
    assertEquals(0, Columns.named(new Headers("p%|p (ratio)"), "p"));
    assertEquals(1, Columns.firstNamed(new Headers("p%|p (ratio)"), "p"));
    assertEquals(0, Columns.firstNamed(new Headers("p|p"), "p"));
  }

  @Test
  void refusesADoubtfulOrUnknownName() {
    assertCause("2 columns named", () -> Columns.named(new Headers("p|p"), "p"));
    assertCause("2 columns named", () -> Columns.firstNamed(new Headers("p_1|p-1"), "p1"));
    assertCause("did you mean", () -> Columns.firstNamed(new Headers("range|p"), "rnage"));
  }

  private static void assertCause(String cause, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
