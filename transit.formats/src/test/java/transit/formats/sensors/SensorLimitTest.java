package transit.formats.sensors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.formats.Workbench;

class SensorLimitTest {
  private static final int ROWS = 230_000;

  @TempDir Path folder;

  private Scenario read(String sensors) throws IOException {
    String text =
        """
        {'format': 'transit-scenario/1', 'crs': 'EPSG:4326', 'start': [1, 2], 'goal': [2, 2], 'speeds': [10],
         'timeLimit': 20, 'models': {'m': {'type': 'constant', 'probability': 0.1}}, 'sensors': [SENSORS]}
        """;
    return Workbench.read(write("s.json", text.replace("SENSORS", sensors)), Scenario.class);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  /** The end of each file is broken, so a reader that went that far would say something else. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.csv | lat,lon | 2,1 | 1,2,3,4,5",
        "a.geojson | {'type': 'FeatureCollection', 'features': [ | {'type':'Point','coordinates':[1,2]}, | }",
        "a.kml | <kml> | <Placemark><Point><coordinates>1,2</coordinates></Point></Placemark> | </no>"
      })
  void aLongFileIsRefusedBeforeItsEndIsRead(String name, String head, String row, String end)
      throws IOException {
    write(name, head + "\n" + (row + "\n").repeat(ROWS) + end);
    String message =
        assertThrows(InputException.class, () -> read("{'file': '" + name + "'}")).getMessage();
    assertTrue(
        message.contains("line 200002") && message.contains("over the limit of 200000"), message);
  }

  @Test
  void soIsALongListInTheScenario() {
    String message =
        assertThrows(InputException.class, () -> read("{'at': [1, 2]},".repeat(ROWS) + "}"))
            .getMessage();
    assertTrue(message.contains("sensors so far are over the limit of 200000"), message);
  }

  @Test
  void aLongFileWithFewSensorsIsReadToItsEnd() throws IOException {
    write("a.csv", "kind,lat,lon\na,2,1\n" + "b,2,1\n".repeat(ROWS) + "a,2,1.5\n");
    Scenario scenario = read("{'file': 'a.csv', 'where': {'kind': 'a'}}");
    assertEquals(
        List.of(new Point(1, 2), new Point(1.5, 2)),
        scenario.sensors().stream().map(Sensor::at).toList());
    assertEquals(
        List.of("a.csv: \"where\" keeps 2 of 230002 rows"),
        scenario.notes().stream().filter(note -> note.contains("keeps")).toList());
  }
}
