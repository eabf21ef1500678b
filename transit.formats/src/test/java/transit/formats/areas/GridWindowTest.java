package transit.formats.areas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.format.Grid;
import transit.formats.geo.Crs;
import transit.formats.json.JsonFile;
import transit.formats.text.ReaderNotes;

/** Grids far too large to read whole, whose cells are worked out and counted. */
class GridWindowTest {
  private static final double MARGIN_KM = 2;

  /** Deep but for every cell whose column and row are both multiples of three. */
  private static final class Dotted implements Grid {
    private final int columns;
    private final int rows;
    private final Placement placement;
    private final String system;
    private long cellsRead;

    Dotted(int columns, int rows, Placement placement, String system) {
      this.columns = columns;
      this.rows = rows;
      this.placement = placement;
      this.system = system;
    }

    static boolean isDeep(int column, int row) {
      return column % 3 != 0 || row % 3 != 0;
    }

    @Override
    public int columns() {
      return columns;
    }

    @Override
    public int rows() {
      return rows;
    }

    @Override
    public Placement placement() {
      return placement;
    }

    @Override
    public String coordinateSystem() {
      return system;
    }

    @Override
    public float[] read(int left, int top, int width, int height) {
      assertTrue(left >= 0 && top >= 0 && left + width <= columns && top + height <= rows);
      cellsRead += (long) width * height;
      float[] values = new float[width * height];
      for (int i = 0; i < values.length; i++) {
        values[i] = isDeep(left + i % width, top + i / width) ? -50 : -1;
      }
      return values;
    }
  }

  private static Dotted world(double west) {
    return new Dotted(86400, 43200, new Grid.Placement(west, 1 / 240.0, 0, -90, 0, 1 / 240.0), "");
  }

  private static NoGoArea area(Grid grid, Scenario.Builder scenario) {
    Path file = Path.of("world.nc");
    return new SafeWater(
            file,
            grid,
            JsonFile.parse(file, "{}"),
            scenario.geographic(true).build(),
            new ReaderNotes())
        .area(10, MARGIN_KM, "");
  }

  private static Scenario.Builder voyage(Point at) {
    return Scenario.builder(at, at, List.of(10.0), 1);
  }

  /** Checks the cells at random points of a region of 0.2° by 0.1°, and of its margin. */
  private static void assertCovers(Dotted grid, double west, double south) {
    Point corner = new Point(west, south);
    Region region = new Region(corner, new Point(Math.IEEEremainder(west + 0.2, 360), south + 0.1));
    PointOnGeometryLocator water =
        new IndexedPointInAreaLocator(
            SampleShapes.of(area(grid, voyage(corner).region(region)).polygons()));
    assertTrue(grid.cellsRead < 40_000, grid.cellsRead + " cells were read");
    Crs crs = grid.system.isEmpty() ? Crs.WGS84 : Crs.named(grid.system);
    double north = MARGIN_KM / 111.7;
    double east = north / Math.cos(Math.toRadians(south));
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      Point at =
          new Point(
              west + random.nextDouble(-east, 0.2 + east),
              south + random.nextDouble(-north, 0.1 + north));
      Point cell = grid.placement.columnAndRow(crs.fromEarth(at).orElseThrow());
      assertEquals(
          Dotted.isDeep(Math.floorMod((int) Math.floor(cell.x()), 86400), (int) cell.y()),
          Stream.of(-360, 0, 360)
              .anyMatch(
                  turn -> water.locate(new Coordinate(at.x() + turn, at.y())) != Location.EXTERIOR),
          at.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({"-180, 4, 52", "-180, 179.9, -17", "0, -0.1, 50", "0, -70, 41", "0, 179.9, 78"})
  void readsOnlyTheRegionAndItsMarginAlsoAcrossTheSeam(
      double firstLongitude, double west, double south) {
    assertCovers(world(firstLongitude), west, south);
  }

  @Test
  void findsTheRegionInAProjectedGridAndInOneThatRunsPast180() {
    assertCovers(
        new Dotted(30000, 30000, new Grid.Placement(-3e6, 200, 0, 3e6, 0, -200), "EPSG:3413"),
        10,
        78);
    assertCovers(
        new Dotted(24000, 12000, new Grid.Placement(150, 1 / 240.0, 0, 70, 0, -1 / 240.0), ""),
        -160,
        55);
  }

  @Test
  void withNoRegionItReadsWhatIsAskedForAndRefusesTooMuch() {
    Dotted grid = world(0);
    NoGoArea area = area(grid, voyage(new Point(4, 52)));
    Geometry far =
        SampleShapes.of(area.polygons(new Region(new Point(8, 55), new Point(8.01, 55.01))));
    assertTrue(far.getEnvelopeInternal().covers(new Envelope(8, 8.01, 55, 55.01)));
    assertTrue(grid.cellsRead < 2000, grid.cellsRead + " cells were read");
    assertRefused(
        () -> area.polygons(new Region(new Point(-190, -91), new Point(190, 91))),
        "world.nc",
        "`region`");
  }
}
