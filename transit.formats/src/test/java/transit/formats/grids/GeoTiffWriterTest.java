package transit.formats.grids;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import transit.api.Context;
import transit.api.InputException;
import transit.api.format.Grid;

class GeoTiffWriterTest {
  @TempDir private Path folder;

  /** Cells that tell their own place, with a gap in every seventh. */
  private record Numbered(int columns, int rows, Grid.Placement placement, String coordinateSystem)
      implements Grid {
    @Override
    public float[] read(int firstColumn, int firstRow, int width, int height) {
      float[] cells = new float[width * height];
      for (int i = 0; i < cells.length; i++) {
        int cell = (firstRow + i / width) * columns + firstColumn + i % width;
        cells[i] = cell % 7 == 3 ? Float.NaN : cell / 3f;
      }
      return cells;
    }

    @Override
    public String unit() {
      return "m <&> é";
    }
  }

  private Grid written(Grid grid) throws IOException {
    Path file = folder.resolve("grid.tif");
    try (OutputStream out = Files.newOutputStream(file)) {
      new GeoTiffWriter().write(grid, out, Context.quiet());
    }
    return new GridFormat().read(file, Grid.class, Context.quiet());
  }

  @Test
  void aGridReadsBackAsItWas() throws IOException {
    for (Grid grid :
        List.of(
            new Numbered(1, 1, new Grid.Placement(5, 2, 0, 9, 0, -3), ""),
            new Numbered(301, 500, new Grid.Placement(179, 0.01, 0, 60, 0, -0.02), "EPSG:4326"),
            new Numbered(4, 3, new Grid.Placement(5, 2, 0.5, 9, 0.25, 3), ""))) {
      Grid read = written(grid);
      assertEquals(grid.placement(), read.placement());
      assertEquals(grid.coordinateSystem(), read.coordinateSystem());
      assertEquals(grid.unit(), read.unit());
      assertArrayEquals(
          grid.read(0, 0, grid.columns(), grid.rows()),
          read.read(0, 0, read.columns(), read.rows()));
    }
  }

  @Test
  void anotherCoordinateSystemIsRefused() {
    Grid projected = new Numbered(1, 1, new Grid.Placement(5, 2, 0, 9, 0, -3), "EPSG:32631");
    assertThrows(InputException.class, () -> written(projected));
  }
}
