package transit.formats.grids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Point;
import transit.api.format.Grid;
import transit.formats.Programs;
import transit.formats.Workbench;
import transit.formats.geo.Crs;

/** Holds the readers to GDAL: each cell of each way of writing a grid, and its place. */
class GdalAgreementTest {
  /** A cell is about 200 m, so this share of one is 2 m. */
  private static final double PLACE_ERROR = 0.01;

  @TempDir static Path folder;

  @BeforeAll
  static void writeGrids() {
    Programs.assume("/usr/bin/python3 -c 'import numpy, osgeo.gdal' && command -v ncgen");
    Path script = Workbench.ROOT.resolve("transit.formats/src/test/resources/grids/write_grids.py");
    Programs.run(folder, "/usr/bin/python3 '" + script + "'");
  }

  static Grid open(Path file) {
    return new GridFormat().read(file, Grid.class, Context.quiet());
  }

  private static Stream<DynamicTest> each(String kind, Check check) throws IOException {
    try (Stream<Path> folders = Files.list(folder.resolve(kind))) {
      return folders.sorted().toList().stream()
          .map(
              one ->
                  DynamicTest.dynamicTest(
                      one.getFileName().toString(),
                      () ->
                          Assertions.assertAll(
                              one.getFileName().toString(),
                              () -> check.run(one, Files.readAllLines(one.resolve("gdal.txt"))))));
    }
  }

  private interface Check {
    void run(Path folder, List<String> gdal) throws IOException;
  }

  private static Path file(Path folder, List<String> gdal) {
    return folder.resolve(gdal.get(0).replaceFirst(" \\S+ \\S+$", ""));
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static Crs system(Grid grid) {
    return grid.coordinateSystem().isEmpty() ? Crs.WGS84 : Crs.named(grid.coordinateSystem());
  }

  @TestFactory
  Stream<DynamicTest> everyCellAndItsPlaceAreGdals() throws IOException {
    return each(
        "read",
        (one, gdal) -> {
          Grid grid = open(file(one, gdal));
          String[] head = gdal.get(0).split(" ", -1);
          assertEquals(
              Double.parseDouble(head[1]),
              LengthUnits.metres(grid.unit()).orElse(1),
              1e-5,
              grid.unit());
          assertEquals(head[2], grid.positive().name());
          assertEquals(gdal.size() - 1, grid.columns() * grid.rows());
          float[] values = grid.read(0, 0, grid.columns(), grid.rows());
          Crs crs = system(grid);
          for (String line : gdal.subList(1, gdal.size())) {
            double[] cell = numbers(line);
            Point at =
                grid.placement()
                    .columnAndRow(crs.fromEarth(new Point(cell[0], cell[1])).orElseThrow());
            assertEquals(0.5, at.x() % 1, PLACE_ERROR, line);
            assertEquals(0.5, at.y() % 1, PLACE_ERROR, line);
            assertEquals(
                (float) cell[2],
                values[((int) at.y()) * grid.columns() + (int) at.x()],
                1e-4,
                line);
          }
          assertWindowsMatch(grid, values);
        });
  }

  static void assertWindowsMatch(Grid grid, float[] all) {
    Random random = new Random(1);
    for (int trial = 0; trial < 5; trial++) {
      int left = random.nextInt(grid.columns());
      int top = random.nextInt(grid.rows());
      int columns = 1 + random.nextInt(grid.columns() - left);
      int rows = 1 + random.nextInt(grid.rows() - top);
      float[] window = grid.read(left, top, columns, rows);
      for (int i = 0; i < columns * rows; i++) {
        assertEquals(all[(top + i / columns) * grid.columns() + left + i % columns], window[i]);
      }
    }
  }

  /** Each folder is named for words of the message. A warp may move a few cells by one. */
  @TestFactory
  Stream<DynamicTest> whatIsNotReadIsNamedWithACommandThatConvertsIt() throws IOException {
    return each(
        "refuse",
        (one, gdal) -> {
          String message =
              assertThrows(InputException.class, () -> open(file(one, gdal)).coordinateSystem())
                  .getMessage();
          String cause =
              message.substring(file(one, gdal).toString().length(), message.indexOf(" with: "));
          assertTrue(
              cause.contains(one.getFileName().toString().replace(" in disguise", "")), message);
          Programs.run(one, message.substring(message.indexOf(" with: ") + " with: ".length()));
          Grid grid = open(one.resolve("converted.tif"));
          Crs crs = system(grid);
          int same = 0;
          for (String line : gdal.subList(1, gdal.size())) {
            double[] cell = numbers(line);
            Point at =
                grid.placement()
                    .columnAndRow(crs.fromEarth(new Point(cell[0], cell[1])).orElseThrow());
            same +=
                Float.compare((float) cell[2], grid.read((int) at.x(), (int) at.y(), 1, 1)[0]) == 0
                    ? 1
                    : 0;
          }
          assertTrue(
              same >= (message.contains("gdalwarp") ? 0.7 : 1) * (gdal.size() - 1),
              same + " cells agree");
        });
  }

  @ParameterizedTest
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @CsvSource({
    "tif Int16 differences, g.tif",
    "tif Float32 predictor, g.tif",
    "tif 12 bits, g.tif",
    "tif inner mask, g.tif",
    "tif own lcc, g.tif",
    "tif vertical 6358, g.tif",
    "tif all in sidecar, g.tif.aux.xml",
    "tif mask file, g.tif.msk",
    "tif world file tfw, g.tfw",
    "asc packed, g.asc",
    "asc depth in feet, g.prj",
    "asc gzipped, g.asc.gz",
    "nc NC Int16, g.nc",
    "nc NC2 Float32, g.nc",
    "nc own aea by parameters, g.nc",
    "nc NC4 Int16, g.nc",
    "nc deflated from the north, g.nc"
  })
  void aDamagedFileIsReadOrRefusedInLittleMemory(String way, String name, @TempDir Path copy)
      throws IOException {
    Path original = folder.resolve("read").resolve(way);
    Workbench bench = new Workbench(copy);
    try (Stream<Path> files = Files.list(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    Path grid = file(copy, Files.readAllLines(copy.resolve("gdal.txt")));
    String entry =
        "{`bathymetry`: `" + grid.getFileName() + "`, `shallowerThan`: `5 m`, `positive`: `down`}";
    byte[] whole = Files.readAllBytes(copy.resolve(name));
    Random random = new Random(11);
    int refused = 0;
    for (int trial = 0; trial < Integer.getInteger("transit.trials", 60); trial++) {
      bench.write(name, damaged(whole, random));
      long before = allocatedBytes();
      try {
        assertEquals(1, bench.onEarth("", entry).noGo().size());
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(copy.toString()), e.getMessage());
        assertEquals(1, e.getMessage().lines().count(), e.getMessage());
        assertFalse(e.getMessage().contains("memory"), trial + ": " + e.getMessage());
        refused++;
      }
      assertTrue(allocatedBytes() - before < 256 << 20, "trial " + trial + " took too much memory");
    }
    assertTrue(refused > 0);
  }

  /** Cuts a file short, or changes a few bytes, as often as not in its header. */
  private static byte[] damaged(byte[] whole, Random random) {
    if (random.nextInt(6) == 0) {
      return Arrays.copyOf(whole, random.nextInt(whole.length));
    }
    byte[] damaged = whole.clone();
    int reach = random.nextBoolean() ? whole.length : Math.min(whole.length, 500);
    for (int slips = 1 + random.nextInt(4); slips > 0; slips--) {
      damaged[random.nextInt(reach)] = (byte) (random.nextBoolean() ? random.nextInt() : 0x7F);
    }
    return damaged;
  }

  private static long allocatedBytes() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }
}
