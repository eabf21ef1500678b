package transit.formats.currents;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;
import static transit.formats.currents.CurrentTableTest.velocity;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Context;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.formats.Programs;
import transit.formats.Workbench;

/** Files made by the NetCDF library from their text. */
class NetCdfCurrentTest {
  /** East is, in cm/s, 100 for each step in time, 10 for each row and 1 for each column. */
  static final String FORECAST =
      """
      dimensions: lon = 3; lat = 2; z = 2; time = UNLIMITED;
      variables: float lon(lon); double lat(lat);
        double time(time); time:units = `hours since 2024-05-01 00:00:00`;
        float z(z); z:units = `m`; z:positive = `up`;
        short a(time, z, lon, lat); a:standard_name = `eastward_sea_water_velocity`;
        a:units = `cm/s`; a:_FillValue = -99s;
        short b(time, z, lon, lat); b:standard_name = `northward_sea_water_velocity`;
        b:units = `m s-1`; b:scale_factor = 0.5;
        float spare(lat, lon);
      data: lon = 179, -180, -179; lat = 51, 50; z = -20, 0; time = 6, 8;
        a = 0, 0, 0, 0, 0, 0,  10, 0, 11, 1, 12, 2,  0, 0, 0, 0, 0, 0,  110, 100, 111, 101, 112, 102;
        b = 0, 0, 0, 0, 0, 0,  1, 1, 1, 1, 1, 1,  0, 0, 0, 0, 0, 0,  1, 1, 1, 1, 1, 1;
      """;

  /** The angle from east to the first axis of the staggered grid. */
  private static final double ANGLE = 0.5;

  @TempDir Path folder;

  @BeforeAll
  static void needsNetCdf() {
    Programs.assume("command -v ncgen");
  }

  static Path write(Path folder, String kind, String text) {
    new Workbench(folder).write("c.cdl", "netcdf c {" + text + "}");
    Programs.run(folder, "ncgen -k " + kind + " -o c.nc c.cdl");
    return folder.resolve("c.nc");
  }

  private Scenario scenario(String kind, String text, String keys) {
    write(folder, kind, text);
    return CurrentTableTest.scenario(folder, !text.contains("x(x)"), "`file`: `c.nc`" + keys, "");
  }

  private CurrentField field(String text, String keys) {
    return scenario("nc3", text, keys).current().orElseThrow().field();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nc3", "nc4"})
  void axesMayComeInAnyOrderFallOrCrossTheAntimeridian(String kind) {
    Scenario scenario = scenario(kind, FORECAST, "");
    CurrentField field = scenario.current().orElseThrow().field();
    assertArrayEquals(
        new double[] {0.036 * (25 + 2 + 1.5), 1.8}, velocity(field, -179.5, 50.2, 0.5), 1e-9);
    assertArrayEquals(new double[] {0, 2}, field.times());
    assertNoted(
        scenario.notes(), "\"a\" in cm/s at a depth of 0 m and \"b\" in m/s", "3 by 2 nodes");
  }

  @Test
  void aDepthLiesBetweenTwoLevels() {
    assertEquals(0.75 * 1.8, velocity(field(FORECAST, ", `depth`: `5 m`"), 180, 50, 0)[1], 1e-9);
  }

  @Test
  void theScenarioSettlesTheVariablesAndTheUnit() {
    CurrentField field =
        field(
            FORECAST.replace("standard_name", "comment"),
            ", `east`: `b`, `north`: `a`, `unit`: `km/h`");
    assertArrayEquals(new double[] {0.5, 11}, velocity(field, 180, 51, 0), 1e-9);
  }

  @Test
  void whatCdoMakesOfGribIsKnownByItsParameter() {
    String text =
        FORECAST
            .replace("standard_name = `eastward_sea_water_velocity`", "param = `2.1.10`")
            .replace("standard_name = `northward_sea_water_velocity`", "param = `3.1.10`")
            .replace("b:units", "b:comment");
    assertArrayEquals(new double[] {0.036 * 11, 1.8}, velocity(field(text, ""), 180, 51, 0), 1e-9);
  }

  @Test
  void aPlaneHasLengthsAndHoursFromTheDeparture() {
    String text =
        FORECAST
            .replace("lon", "x")
            .replaceAll("\\blat\\b", "y")
            .replace(" since 2024-05-01 00:00:00", "")
            .replace("179, -180, -179", "0, 500, 1000")
            .replace("double y", "x:units = `m`; double y");
    CurrentField field = field(text, "");
    assertEquals(0.036 * 51.5, velocity(field, 0.75, 50, 7)[0], 1e-9);
    assertEquals(Optional.empty(), field.epoch());
  }

  /** The dates are those that cftime's num2date gives. */
  @ParameterizedTest
  @CsvSource({
    "hours since 2024-05-01T00:00:00Z, standard, 6, 2024-05-01T06:00:00Z",
    "minutes since 2024-5-1 3:30:0.0 -6:00, gregorian, 30, 2024-05-01T10:00:00Z",
    "seconds since 1970-01-01 00:00:00 UTC, standard, 1700000000, 2023-11-14T22:13:20Z",
    "days since 1-1-1 00:00:0.0, standard, 739188.125, 2024-10-28T03:00:00Z",
    "days since 0001-01-01, proleptic_gregorian, 739188.125, 2024-10-30T03:00:00Z"
  })
  void timesCountFromTheirEpochInTheirCalendar(
      String units, String calendar, double first, Instant date) {
    String text =
        FORECAST
            .replace("hours since 2024-05-01 00:00:00", units + "`; time:calendar = `" + calendar)
            .replace("6, 8", first + ", " + (first + 1));
    assertEquals(Optional.of(date), field(text, "").epoch());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a:units = `cm/s`;|||variable `a`: it has no unit; give the current's `unit`",
        "cm/s|m||`m` is not a known unit of speed",
        "cm/s|m/s||no water moves at 110 m/s",
        "eastward_sea_water_velocity|eastward_wind||no variable says that it is the water's velocity to the east; give the current's `east` and `north`",
        "spare(lat, lon)|uo(lat, lon)||several variables may be",
        "spare|spare|, `east`: `spar`|spare",
        "spare|spare|, `east`: `spare`|other axes than `b`",
        "spare|spare|, `depth`: 5|its deepest level is at 20 m",
        "z:units = `m`;||, `depth`: `5 m`|not in a unit of length",
        "6, 8|8, 6||time 2 does not",
        "hours since|months since||its units are `months since",
        "05-01|02-30||its units are",
        "00:00:00`|00:00:00`; time:calendar = `360_day`||only the Gregorian",
        "51, 50|91, 50||within ±90",
        "179, -180, -179|1, 3, 2||rise or fall throughout",
        "a:units|lon:standard_name = `grid_longitude`; lat:standard_name = `grid_latitude`; a:grid_mapping = `pole`; a:units||a projected grid",
        "lat|node||unstructured mesh"
      })
  void whatIsWrongOrInDoubtIsRefused(String good, String bad, String keys, String message) {
    String text = FORECAST.replace(good, Objects.toString(bad, ""));
    assertRefused(() -> field(text, Objects.toString(keys, "")), "c.nc", message);
  }

  private static double[] flow(double longitude, double latitude) {
    return new double[] {0.3 + longitude - 2 * latitude, latitude - 0.1};
  }

  /** A grid of 6 by 6 cells of 0.1°, turned about (0, 0), that holds the flow along its axes. */
  private static String staggered() {
    StringBuilder dimensions = new StringBuilder("dimensions: ");
    StringBuilder variables = new StringBuilder("variables: ");
    StringBuilder data = new StringBuilder("data: ");
    for (String name : List.of("u", "v", "rho")) {
      int columns = name.equals("u") ? 6 : 7;
      int rows = name.equals("v") ? 6 : 7;
      double axis = ANGLE + (name.equals("v") ? Math.PI / 2 : 0);
      dimensions.append("xi_" + name + " = " + columns + "; eta_" + name + " = " + rows + ";");
      Map<String, List<Object>> values = new LinkedHashMap<>();
      for (int node = 0; node < columns * rows; node++) {
        int row = node / columns;
        double xi = 0.1 * (node % columns - (columns - 1) / 2.0);
        double eta = 0.1 * (row - (rows - 1) / 2.0);
        double x = xi * Math.cos(ANGLE) - eta * Math.sin(ANGLE);
        double y = xi * Math.sin(ANGLE) + eta * Math.cos(ANGLE);
        double along = flow(x, y)[0] * Math.cos(axis) + flow(x, y)[1] * Math.sin(axis);
        Map.of(
                "lon_" + name,
                x,
                "lat_" + name,
                y,
                "mask_" + name,
                xi > 0.2 ? 0.0 : 1.0,
                name.replace("rho", "angle"),
                name.equals("rho") ? ANGLE : along)
            .forEach(
                (key, value) ->
                    values.computeIfAbsent(key, unused -> new ArrayList<>()).add(value));
      }
      values.forEach(
          (key, list) -> {
            variables.append("double " + key + "(eta_" + name + ", xi_" + name + ");");
            data.append(key + " = " + list.toString().replaceAll("[\\[\\]]", "") + ";");
          });
    }
    variables.append("u:long_name = `u-momentum component`; u:units = `meter second-1`;");
    variables.append("v:long_name = `v-momentum component`; v:units = `meter second-1`;");
    return dimensions + "\n" + variables + "\n" + data;
  }

  @Test
  void aLinearFlowOnAStaggeredAndTurnedGridIsExact() {
    CurrentField field = field(staggered(), "");
    Random random = new Random(15);
    for (int trial = 0; trial < 50; trial++) {
      double x = random.nextDouble(-0.1, 0.07);
      double y = random.nextDouble(-0.1, 0.07);
      assertArrayEquals(
          Arrays.stream(flow(x, y)).map(part -> 3.6 * part).toArray(),
          velocity(field, x, y, 0),
          1e-9);
    }
    Point masked = new Point(0.2 * Math.cos(ANGLE), 0.2 * Math.sin(ANGLE));
    assertEquals(Optional.of(List.of()), field.coverage(new Region(masked, masked), 0, 1));
  }

  @Test
  void onACurvilinearGridAUsualNameDoesNotSayWhichWayAPartRuns() {
    String text =
        """
    dimensions: i = 2; j = 2;
    variables: double lon(j, i); double lat(j, i); float uo(j, i); float vo(j, i);
      uo:units = `km/h`; vo:units = `km/h`;
    data: lon = 0, 1, -1, 0; lat = -1, 0, 0, 1; uo = 1, 2, 3, 4; vo = 5, 5, 5, 5;
    """;
    assertRefused(() -> field(text, ""), "does not say whether", "give the current's `east`");
    assertArrayEquals(
        new double[] {2.5, 5},
        velocity(field(text, ", `east`: `uo`, `north`: `vo`"), 0, 0, 0),
        1e-9);
  }

  @Test
  void partsAlongAGridAreRefusedWithoutItsAngle() {
    assertRefused(() -> field(staggered().replace("angle", "h"), ""), "no `angle`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c.grb2|'GRIB..\n\2 and so on'|cdo -f nc4 copy",
        "c.nc|<html>Not found</html>|is not a NetCDF file"
      })
  void otherFormatsAreNamed(String name, String content, String message) {
    new Workbench(folder).write(name, content.getBytes(StandardCharsets.ISO_8859_1));
    assertRefused(
        () -> CurrentTableTest.scenario(folder, true, "`file`: `" + name + "`", ""), message);
  }

  @ParameterizedTest
  @CsvSource({"nc3, false", "nc4, false", "nc3, true"})
  void aDamagedFileIsReadOrRefused(String kind, boolean curved) throws IOException {
    scenario(kind, curved ? staggered() : FORECAST, "");
    byte[] good = Files.readAllBytes(folder.resolve("c.nc"));
    Random random = new Random(15);
    int refused = 0;
    for (int trial = 0; trial < 100; trial++) {
      byte[] bytes =
          Arrays.copyOf(good, trial % 10 == 0 ? 1 + random.nextInt(good.length) : good.length);
      for (int hits = 0; hits < 3; hits++) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      try {
        CurrentField field =
            CurrentFiles.read(new Workbench(folder).write("d.nc", bytes), Context.quiet());
        double[] velocity = velocity(field, curved ? 0 : 180, curved ? 0 : 50.5, 1);
        assertTrue(Double.isFinite(velocity[0] + velocity[1]) && field.resolutionKm() > 0);
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("d.nc"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 10, "refused " + refused);
  }
}
