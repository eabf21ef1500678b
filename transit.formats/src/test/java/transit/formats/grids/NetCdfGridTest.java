package transit.formats.grids;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.format.Grid;
import transit.formats.Programs;
import transit.formats.Workbench;
import transit.formats.geo.Crs;

/** NetCDF files that GDAL does not write, made by the NetCDF library from their text. */
class NetCdfGridTest {
  private static final float NONE = Float.NaN;

  /** Three columns at 10, 11 and 12° E, and two rows at 50 and 51° N. */
  private static final String AXES =
      "double lon(lon); lon:units = `degrees_east`; float lat(lat); lat:units = `degrees_north`;";

  private static final String PLACES = "lon = 10, 11, 12; lat = 50, 51;";

  @TempDir Path folder;

  @BeforeAll
  static void needsNetCdf() {
    Programs.assume("command -v ncgen");
  }

  private Path write(String kind, String variables, String data) {
    new Workbench(folder)
        .write(
            "g.cdl",
            "netcdf g { dimensions: lon = 3; lat = 2; one = 1; time = UNLIMITED; variables: "
                + variables
                + " data: "
                + data
                + " }");
    Programs.run(folder, "ncgen -k " + kind + " -o g.nc g.cdl");
    return folder.resolve("g.nc");
  }

  private Grid open(String kind, String variables, String data) {
    return GdalAgreementTest.open(write(kind, AXES + variables, PLACES + data));
  }

  private static void assertCells(Grid grid, float... expected) {
    assertArrayEquals(expected, grid.read(0, 0, 3, 2), 1e-4f);
    GdalAgreementTest.assertWindowsMatch(grid, grid.read(0, 0, 3, 2));
  }

  private Scenario scenario(String keys) {
    return new Workbench(folder)
        .onEarth("", "{`bathymetry`: `g.nc`, `shallowerThan`: `3 m`" + keys + "}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nc3", "nc6", "nc5", "nc4"})
  void followsTheConventionsForValues(String kind) {
    assertCells(
        open(
            kind,
            "short z(lat, lon); z:scale_factor = 0.5f; z:add_offset = -100.f; z:_FillValue = 7s;"
                + " z:missing_value = 8s, 9s; z:valid_max = 20s;",
            "z = 7, 8, 9, 20, 21, -4;"),
        NONE,
        NONE,
        NONE,
        -90,
        NONE,
        -102);
    assertCells(
        open(
            kind,
            "short z(lat, lon); z:scale_factor = -0.1; z:valid_range = -1., 0.;",
            "z = -1, 0, 5, 10, 11, _;"),
        NONE,
        0,
        -0.5f,
        -1,
        NONE,
        NONE);
    assertCells(
        open(
            kind,
            "byte z(lat, lon); z:_Unsigned = `true`; z:_FillValue = -1b;",
            "z = -1, -2, -128, 127, 0, 1;"),
        NONE,
        254,
        128,
        127,
        0,
        1);
    assertCells(
        open(kind, "float z(lat, lon); z:missing_value = `-0.1`;", "z = _, -0.1, NaN, 1, 2, 3;"),
        NONE,
        NONE,
        NONE,
        1,
        2,
        3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nc3", "nc4"})
  void findsItsAxesInAnyOrder(String kind) {
    Grid turned = open(kind, "int z(lon, one, lat);", "z = 1, 4, 2, 5, 3, 6;");
    assertCells(turned, 1, 2, 3, 4, 5, 6);
    assertEquals(new Point(12, 50), turned.placement().coordinates(2.5, 0.5));
    assertCells(
        open(kind, "short time(time); short z(time, lat, lon);", "time = 9; z = 1, 2, 3, 4, 5, 6;"),
        1,
        2,
        3,
        4,
        5,
        6);
    Grid wrapped =
        GdalAgreementTest.open(
            write(
                kind,
                AXES + "int z(lat, lon);",
                "lon = 359, 0, 1; lat = 51, 50; z = 1, 2, 3, 4, 5, 6;"));
    assertEquals(new Point(361, 50), wrapped.placement().coordinates(2.5, 1.5));
  }

  @Test
  void readsRowsThatAreRecords() {
    Path file =
        write(
            "nc3",
            "short time(time); time:units = `degrees_north`; byte z(time, lon); short lon(lon);",
            "time = 50, 51; lon = 10, 11, 12; z = 1, 2, 3, 4, 5, 6;");
    assertCells(GdalAgreementTest.open(file), 1, 2, 3, 4, 5, 6);
    assertEquals(new Point(10, 51), GdalAgreementTest.open(file).placement().coordinates(0.5, 1.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "z:_Storage = `compact`;",
        "z:_Endianness = `big`;",
        "z:_ChunkSizes = 1, 2; z:_Fletcher32 = `true`;",
        "z:_ChunkSizes = 2, 2; z:_Shuffle = `true`; z:_DeflateLevel = 3; z:_Fletcher32 = `true`; string z:units = `m`;"
      })
  void readsEveryLayoutOfHdf5(String storage) {
    assertCells(
        open("nc4", "short z(lat, lon);" + storage, "z = 1, -2, 3, 4, 5, 600;"),
        1,
        -2,
        3,
        4,
        5,
        600);
    if (!storage.contains("compact")) {
      assertCells(
          open("nc4", "short z(lat, lon);" + storage, ""), NONE, NONE, NONE, NONE, NONE, NONE);
    }
  }

  @Test
  void takesTheDirectionAndTheUnitFromTheFile() {
    String data = "z = 1, 2, 3, 4, 5, 6;";
    open("nc3", "short z(lat, lon); z:positive = `DOWN`; z:units = `fathoms`;", data);
    assertNoted(scenario("").notes(), "\"z\"", "(positive down) in fathoms", "5 cells");
    open("nc3", "short z(lat, lon); z:standard_name = `height_above_mean_sea_level`;", data);
    assertNoted(scenario("").warnings(), "no cell", "\"positive\"");
    assertNoted(scenario(", `positive`: `down`").notes(), "4 cells");
    open("nc3", "short z(lat, lon); z:units = `K`;", data);
    assertRefused(() -> scenario(""), "`K`", "`unit`");
    assertNoted(scenario(", `unit`: `ft`").warnings(), "no cell");
  }

  @Test
  void choosesAVariableOnlyWhereThereIsNoDoubt() {
    assertEquals(
        "elevation", open("nc4", "byte tid(lat, lon); short elevation(lat, lon);", "").variable());
    write(
        "nc4",
        AXES + "short low(lat, lon); short high(lat, lon);",
        PLACES + "low = 1, 1, 1, 1, 1, 9; high = 9, 9, 9, 1, 1, 1;");
    assertRefused(() -> scenario(""), "`variable`", "high, low");
    assertRefused(() -> scenario(", `variable`: `hgih`"), "hgih", "high");
    assertNoted(scenario(", `variable`: `high`").notes(), "3 cells");
    new Workbench(folder).write("g.nc", "ncols 1 nrows 1 xllcorner 0 yllcorner 0 cellsize 1 -9");
    assertRefused(() -> scenario(", `variable`: `high`"), "no variables");
  }

  @Test
  void takesAxesInKilometres() {
    String variables =
        "double lon(lon); lon:standard_name = `projection_x_coordinate`; lon:units = `km`;"
            + " double lat(lat); lat:axis = `Y`; lat:units = `km`; short z(lat, lon); z:grid_mapping = `crs`; int crs;";
    for (String mapping :
        List.of(
            "crs:epsg_code = `EPSG:32631`;",
            "crs:grid_mapping_name = `transverse_mercator`; crs:longitude_of_central_meridian = 3.;"
                + " crs:scale_factor_at_central_meridian = 0.9996; crs:false_easting = 500.;")) {
      Grid grid =
          GdalAgreementTest.open(
              write("nc3", variables + mapping, "lon = 499, 500, 501; lat = 0, 1;"));
      Point origin =
          Crs.named(grid.coordinateSystem()).toEarth(grid.placement().coordinates(1.5, 0.5));
      assertEquals(0, Math.hypot(origin.x() - 3, origin.y()), 1e-9);
    }
  }

  @Test
  void refusesWhatItCannotPlace() {
    write("nc3", AXES + "short z(lat, lon);", "lon = 10, 11, 13; lat = 50, 51;");
    assertRefused(() -> scenario(""), "`lon`", "evenly");
    write("nc3", "short z(lat, lon);", "");
    assertRefused(() -> scenario(""), "no variable on axes");
    open(
        "nc3",
        "short z(lat, lon); z:grid_mapping = `p`; char p; p:grid_mapping_name = `rotated_latitude_longitude`;",
        "");
    assertRefused(() -> scenario(""), "rotated_latitude_longitude", "`crs`");
    write(
        "nc3",
        "int lon(lon); lon:axis = `X`; int lat(lat); lat:axis = `Y`; short z(lat, lon); float nav_lat(lat, lon);",
        "lon = 0, 1, 2; lat = 0, 1;");
    assertRefused(() -> scenario(""), "not longitude and latitude");
  }

  @Test
  void theAdviceForAStackOfGridsGivesItsFirst() {
    Programs.assume("command -v gdal_translate");
    write(
        "nc4",
        AXES + "short z(time, lat, lon); short e(lat, lon);",
        PLACES + "z = 1, 2, 3, 4, 5, 6, 7, 7, 7, 7, 7, 7;");
    String message = assertThrows(InputException.class, () -> scenario("")).getMessage();
    assertTrue(message.contains("2 grids along \"time\""), message);
    Programs.run(folder, message.substring(message.indexOf("gdal_translate")));
    assertCells(GdalAgreementTest.open(folder.resolve("converted.tif")), 4, 5, 6, 1, 2, 3);
  }

  @Test
  void readsEtopoAsItIsPublished() {
    Grid grid =
        GdalAgreementTest.open(
            Path.of(Workbench.outside("bathymetry/etopo2022_west_mediterranean.nc")));
    assertEquals(Grid.Positive.UP, grid.positive());
    for (double[] known :
        new double[][] {{1.00417, 37.00417, -2739.25}, {1.8375, 38.67083, -451.75}}) {
      Point cell = grid.placement().columnAndRow(new Point(known[0], known[1]));
      assertEquals(known[2], grid.read((int) cell.x(), (int) cell.y(), 1, 1)[0], 0.01);
    }
  }
}
