package transit.formats.currents;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.formats.Workbench;
import transit.support.current.Water;

/** Ocean models' own files, against the values that netCDF4-python reads from them. */
class OceanFilesTest {
  @TempDir Path folder;

  private Scenario scenario(String file, String time) {
    return CurrentTableTest.scenario(
        folder,
        true,
        "`file`: `" + Workbench.outside("currents/" + file + ".nc") + "`",
        ", `departure`: `" + time + "`");
  }

  private static double[] metresPerSecond(Scenario scenario, double longitude, double latitude) {
    double[] velocity = new double[2];
    Water.of(scenario).orElseThrow().velocity(longitude, latitude, 0, velocity);
    return new double[] {velocity[0] / 3.6, velocity[1] / 3.6};
  }

  private static boolean isCovered(Scenario scenario, double longitude, double latitude) {
    Point at = new Point(longitude, latitude);
    return Water.of(scenario).orElseThrow().coverage(new Region(at, at), 0, 1).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "hycom_washington, 2023-03-02 12:00, -125.52, 47.40, 0.425, -0.129",
    "hycom_washington, 2023-03-03 12:00, -125.28, 48.20, 0.008, -0.240",
    "rtofs_washington, 2024-10-28 03:00, -126.3464, 47.4112, -0.02548, 0.23294",
    "rtofs_washington, 2024-11-02 03:00, -125.7631, 48.2445, 0.13938, 0.25024",
    "cmems_baltic_merged, 2023-07-20 10:00, 13.577, 54.826, -0.04430, 0.00924",
    "cmems_baltic_merged, 2023-07-21 01:00, 13.245, 54.909, 0.01160, 0.00548",
    "cmems_global_repacked, 2024-01-03, -139.5417, 0.4583, -1.267, -0.031",
    "cmems_global_repacked, 2024-01-13, -0.5417, -34.5417, -0.020, 0.087",
    "cmems_global_repacked, 2024-01-13, 0.4583, -34.5417, -0.084, -0.052",
    "cmems_global_repacked, 2024-01-13, -0.0417, -34.5417, -0.052, 0.0175"
  })
  void aFileGivesItsCheckValues(
      String file, String time, double longitude, double latitude, double east, double north) {
    Scenario scenario = scenario(file, time);
    // The positions are rounded to 1e-4°, which is a thousandth of a cell.
    assertArrayEquals(
        new double[] {east, north}, metresPerSecond(scenario, longitude, latitude), 2e-4);
    assertTrue(isCovered(scenario, longitude, latitude));
    assertEquals(List.of(), scenario.warnings());
    assertNoted(scenario.notes(), "in m/s");
  }

  /** The angles are SciPy's interpolation of the file's at those nodes. */
  @ParameterizedTest
  @CsvSource({
    "2024-10-17 01:00, -124.7079, 43.9135, 0.29604, 0, 0.01409",
    "2024-10-17 01:00, -124.7376, 43.9249, 0.29615, 1, 0.08612",
    "2024-10-17 04:00, -124.8889, 44.9469, 0.28312, 0, 0.31693",
    "2024-10-17 04:00, -124.9188, 44.9586, 0.28323, 1, -0.00725"
  })
  void aStaggeredGridTurnedBackGivesItsCheckValues(
      String time, double longitude, double latitude, double angle, int part, double expected) {
    double[] velocity = metresPerSecond(scenario("wcofs_roms", time), longitude, latitude);
    double axis = angle + part * Math.PI / 2;
    // Resampling rounds off the kink at a node.
    assertEquals(expected, velocity[0] * Math.cos(axis) + velocity[1] * Math.sin(axis), 0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "hycom_washington, 2023-03-03 12:00, -123.921, 48.40, false",
    "hycom_washington, 2023-03-03 12:00, -126, 48, false",
    "rtofs_washington, 2024-10-28 03:00, -124.1, 47.8, false",
    "cmems_baltic_merged, 2023-07-20 10:00, 13.2, 54.1, false",
    "cmems_global_repacked, 2024-01-03, 20, 0, false",
    "wcofs_roms, 2024-10-17 01:00, -123.6724, 44.8395, false",
    "wcofs_roms, 2024-10-17 01:00, -125.3, 43.7, false",
    "wcofs_roms, 2024-10-17 01:00, -124.7079, 43.9135, true"
  })
  void landAndWaterOffTheGridAreNotCovered(
      String file, String time, double longitude, double latitude, boolean covered) {
    assertEquals(covered, isCovered(scenario(file, time), longitude, latitude));
  }
}
