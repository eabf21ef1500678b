package transit.formats.rasters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertRefused;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.Point;
import transit.api.Region;
import transit.api.detection.Raster;
import transit.api.format.Grid;
import transit.formats.geo.Crs;
import transit.support.geometry.Angles;

class RasterReaderTest {
  private static final double NONE = Double.NaN;
  private static final Map<String, String> PLANE = Map.of();
  private static final Map<String, String> EARTH = Map.of("geographic", "true");

  /** A grid whose value is a function of the column and the row. */
  private record Formula(
      int columns,
      int rows,
      Placement placement,
      String coordinateSystem,
      String unit,
      DoubleBinaryOperator value)
      implements Grid {
    Formula(int columns, int rows, Placement placement, String system, DoubleBinaryOperator value) {
      this(columns, rows, placement, system, "", value);
    }

    @Override
    public float[] read(int firstColumn, int firstRow, int width, int height) {
      float[] values = new float[width * height];
      for (int i = 0; i < values.length; i++) {
        int row = firstRow + i / width;
        values[i] = (float) value.applyAsDouble(firstColumn + i % width, row);
      }
      return values;
    }
  }

  private static Raster read(Grid grid, Map<String, String> settings) {
    Context context =
        Context.builder().settings(name -> Optional.ofNullable(settings.get(name))).build();
    return new RasterReader(Path.of("g.tif"), grid, context).read();
  }

  private static Grid.Placement northUp(double west, double north, double cell) {
    return new Grid.Placement(west, cell, 0, north, 0, -cell);
  }

  private static Region box(double west, double south, double east, double north) {
    return new Region(new Point(west, south), new Point(east, north));
  }

  /** Rough values from 0 to 1, with a block of cells and some single ones that have none. */
  private static double rough(double column, double row) {
    long cell = Math.round(column * 7919 + row * 104729);
    double value = new Random(cell * 2654435761L).nextDouble();
    return value < 0.002 || (column > 20 && column < 30 && row > 5 && row < 9) ? NONE : value;
  }

  @Test
  void isBilinearBetweenCentresAndLevelToTheEdge() {
    Raster raster =
        read(new Formula(3, 2, northUp(10, 4, 2), "", (c, r) -> c + 10 * r + c * r), PLANE);
    assertEquals(0, raster.at(new Point(11, 3)));
    assertEquals(1.25 + 5 + 0.625, raster.at(new Point(13.5, 2)), 1e-12);
    assertEquals(14, raster.at(new Point(16, 0)));
    assertEquals(NONE, raster.at(new Point(16.01, 1)));
    assertEquals(2, raster.cellKm());
    assertEquals(0, raster.lowest());
    assertEquals(14, raster.highest());
    assertEquals(0, raster.least(box(10, 0, 16, 4)), 1e-12);
    assertEquals(NONE, raster.least(box(10, 0, 17, 4)));
    assertEquals(99, raster.orElse(99).least(box(20, 0, 21, 4)));
    assertEquals(0, raster.orElse(99).least(box(10, 0, 17, 4)), 1e-12);
  }

  @Test
  void aCellWithNoValueLendsNothingToItsNeighbours() {
    Raster raster =
        read(
            new Formula(2, 2, northUp(0, 2, 1), "", (c, r) -> c + r == 2 ? NONE : 1 + c + 2 * r),
            PLANE);
    assertEquals(NONE, raster.at(new Point(1.1, 0.9)));
    assertEquals(7, raster.orElse(7).at(new Point(1.1, 0.9)));
    assertEquals((9 * 1 + 3 * 2 + 3 * 3) / 15.0, raster.at(new Point(0.75, 1.25)), 1e-12);
  }

  @Test
  void boundsAreExactOnBoxesWithinAFewCells() {
    Raster raster = read(new Formula(50, 50, northUp(0, 50, 1), "", (c, r) -> c * r), PLANE);
    Region box = box(10.6, 20.1, 10.7, 20.3);
    assertEquals(10.1 * 29.2, raster.least(box), 1e-6);
    assertEquals(10.2 * 29.4, raster.most(box), 1e-6);
  }

  @Test
  void boundsHoldOnATurnedGridInMetres() {
    Grid grid =
        new Formula(
            90,
            70,
            new Grid.Placement(5000, 400, 300, 9000, 300, -400),
            "LOCAL_CS[\"site\",UNIT[\"metre\",1]]",
            RasterReaderTest::rough);
    Raster raster = read(grid, PLANE);
    assertEquals(0.5, raster.cellKm(), 1e-12);
    Function<Point, Point> inKm = metres -> new Point(metres.x() / 1000, metres.y() / 1000);
    assertEquals(rough(4, 3), raster.at(inKm.apply(grid.placement().coordinates(4.5, 3.5))), 1e-7);
    assertBounded(raster, grid, inKm, 0.5, false);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:32631,    300000,  6000000, 30",
    "EPSG:32660,    600000,  6000000, 4000",
    "EPSG:27700,    100000,  900000,  2000",
    "EPSG:3413,     -400000, 300000,  10000",
    "EPSG:3413,     -400000, -1000,   10000",
    "EPSG:3035,     2000000, 5000000, 40000",
    "EPSG:4277,     -5,      58,      0.01",
    "EPSG:4326,     175,     58,      0.1",
  })
  void followsItsCoordinateSystem(String system, double west, double north, double cell) {
    Grid grid = new Formula(90, 70, northUp(west, north, cell), system, RasterReaderTest::rough);
    Raster raster = read(grid, EARTH);
    Raster flat = read(new Formula(90, 70, northUp(0, 0, 1), "", RasterReaderTest::rough), PLANE);
    Crs crs = Crs.named(system);
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      Point position =
          crs.toEarth(
              grid.placement()
                  .coordinates(94 * random.nextDouble() - 2, 74 * random.nextDouble() - 2));
      Point exact = grid.placement().columnAndRow(crs.fromEarth(position).orElseThrow());
      assertEquals(
          flat.at(new Point(exact.x(), -exact.y())),
          raster.at(new Point(Angles.signed(position.x()), position.y())),
          1e-6);
    }
    assertEquals(NONE, raster.at(new Point(100, -40)));
    assertBounded(raster, grid, crs::toEarth, raster.cellKm() / 111, true);
  }

  @ParameterizedTest
  @CsvSource({"-180, 72", "0, 72", "-182.5, 73"})
  void aGridOfTheWorldHasNoSeam(double west, int columns) {
    DoubleBinaryOperator value = (c, r) -> c % 72;
    Grid grid = new Formula(columns, 36, northUp(west, 90, 5), "", value);
    Raster raster = read(grid, EARTH);
    assertEquals(35.5, raster.at(new Point(Angles.signed(west), 10)), 1e-9);
    assertEquals(0.75 * 71, raster.at(new Point(Angles.signed(west - 1.25), 10)), 1e-9);
    assertEquals(0, raster.least(box(west - 3, 0, west + 3, 1)), 1e-6);
    assertEquals(
        71, raster.most(box(Angles.signed(west - 3), 0, Angles.signed(west + 3), 1)), 1e-6);
    assertBounded(raster, grid, own -> own, 5, true);
  }

  @Test
  void aMapOfTheWorldHoldsOnBothSidesOfItsCut() {
    String system = "+proj=merc +lon_0=150 +datum=WGS84";
    double cell = 2 * Math.PI * 6378137 / 72;
    Grid grid = new Formula(72, 30, northUp(-36 * cell, 15 * cell, cell), system, (c, r) -> c);
    Raster raster = read(grid, EARTH);
    assertEquals(0, raster.at(new Point(-29.99, 20)), 1e-6);
    assertEquals(71, raster.at(new Point(-30.01, 20)), 1e-6);
    assertEquals(41.5, raster.at(new Point(180, -50)), 1e-5);
    assertBounded(raster, grid, Crs.named(system)::toEarth, 5, true);
  }

  /** Tries boxes from a hundredth of a cell to more than the grid, at their corners and inside. */
  private static void assertBounded(
      Raster raster, Grid grid, Function<Point, Point> position, double cell, boolean earth) {
    Random random = new Random(2);
    Raster filled = raster.orElse(0.5);
    double span = raster.highest() - raster.lowest();
    int tight = 0;
    for (int i = 0; i < 2000; i++) {
      Point middle =
          position.apply(
              grid.placement()
                  .coordinates(
                      grid.columns() * random.nextDouble(), grid.rows() * random.nextDouble()));
      double size = cell * Math.pow(10, 4.5 * random.nextDouble() - 2.5);
      double top = earth ? 90 : Double.POSITIVE_INFINITY;
      Region box =
          box(
              middle.x() - size,
              Math.max(-top, middle.y() - size / 2),
              middle.x() + size,
              Math.min(top, middle.y() + size));
      double least = raster.least(box);
      double most = raster.most(box);
      tight += most - least < 0.1 * span ? 1 : 0;
      for (int j = 0; j < 12; j++) {
        double u = j < 4 ? j % 2 : random.nextDouble();
        double v = j < 4 ? (j >> 1) : random.nextDouble();
        double x = box.min().x() + u * 2 * size;
        Point at =
            new Point(
                earth ? Angles.signed(x) : x, box.min().y() + v * (box.max().y() - box.min().y()));
        double value = raster.at(at);
        assertTrue(Double.isNaN(least) || (least <= value && value <= most), () -> box + " " + at);
        assertTrue(
            filled.least(box) <= filled.at(at) && filled.at(at) <= filled.most(box),
            () -> box + " " + at);
      }
    }
    assertTrue(tight > 300, tight + " boxes have tight bounds");
  }

  @Test
  void heightsComeInMetresUpwards() {
    Grid feet = new Formula(2, 2, northUp(0, 2, 1), "", "ft", (c, r) -> 100);
    Point at = new Point(1, 1);
    assertEquals(100, read(feet, PLANE).at(at));
    assertEquals(30.48, read(feet, Map.of("heights", "true")).at(at), 1e-5);
    assertEquals(
        -182.88,
        read(feet, Map.of("heights", "true", "unit", "fathom", "positive", "down")).at(at),
        1e-4);
    assertRefused(() -> read(feet, Map.of("heights", "true", "unit", "kg")), "g.tif", "`kg`");
  }

  @Test
  void refusesWhatItCannotPlaceOrHold() {
    Grid.Placement metres = northUp(300000, 6000000, 30);
    Grid unnamed = new Formula(2, 2, metres, "", (c, r) -> 1);
    assertRefused(() -> read(unnamed, EARTH), "g.tif", "does not name its system");
    assertEquals(0.03, read(unnamed, Map.of("geographic", "true", "crs", "32631")).cellKm(), 2e-4);
    assertRefused(
        () -> read(unnamed, Map.of("geographic", "true", "crs", "Mars")), "g.tif", "unknown crs");
    assertRefused(
        () -> read(new Formula(2, 2, metres, "EPSG:32631", (c, r) -> 1), PLANE),
        "lies on the Earth");
    assertRefused(
        () -> read(new Formula(2, 2, metres, "", (c, r) -> NONE), PLANE), "no cell has a value");
    assertRefused(
        () -> read(new Formula(20000, 20000, metres, "", (c, r) -> 1), PLANE), "400000000 cells");
  }
}
