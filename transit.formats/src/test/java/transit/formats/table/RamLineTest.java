package transit.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static transit.formats.Workbench.assertRefused;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import transit.api.Context;
import transit.api.format.Table;
import transit.formats.Workbench;

class RamLineTest {
  @TempDir Path folder;

  private static Table read(Path file) {
    return new CsvTableFormat().read(file, Table.class, Context.quiet());
  }

  private Table read(String text) {
    return read(new Workbench(folder).write("tl.line", text));
  }

  @Test
  void readsRamsOwnReferenceResult() {
    Table table = read(Path.of(Workbench.outside("transmission-loss/ram_tl.line")));
    assertEquals(List.of("range (m)", "loss (dB)"), table.columns());
    assertEquals(100, table.rows());
    assertEquals(10_000, table.number(19, 0));
    assertEquals(61.130, table.number(19, 1), 5e-4);
  }

  @Test
  void readsFortransNumbersHoweverTheFileWasSaved() {
    String text = "  500.000  47.825\r\n\r\n\t0.1D+04\t4.6E+01  \r\n";
    Table table =
        read(new Workbench(folder).write("TL.LINE", text.getBytes(StandardCharsets.UTF_16)));
    assertEquals(2, table.rows());
    assertEquals(47.825, table.number(0, 1));
    assertEquals(1000, table.number(1, 0));
    assertEquals(46, table.number(1, 1));
  }

  @Test
  void refusesAnythingElseAtItsLine() {
    assertRefused(() -> read("500 47\n\n1000 46 3\n"), "tl.line: line 3", "two numbers");
    assertRefused(() -> read("500 47\n1000"), "line 2", "two numbers");
    for (String bad : List.of("NaN", "Infinity", "*******", "1e999", "46,5")) {
      assertRefused(() -> read("500 47\n1000 " + bad).number(1, 1), "line 2, column 2", bad);
    }
  }
}
