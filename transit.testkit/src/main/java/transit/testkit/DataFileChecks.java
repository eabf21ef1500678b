package transit.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import transit.api.Context;
import transit.api.InputException;
import transit.api.format.FeatureTable;
import transit.api.format.FileFormat;
import transit.api.format.Grid;
import transit.api.format.Shape;

/** The checks on a format that reads a {@link Grid} or a {@link FeatureTable}. */
final class DataFileChecks {
  private static final int TRIALS = 40;

  /** Of a larger grid only a corner is read. */
  private static final int MOST_SIDE = 1000;

  private DataFileChecks() {}

  /** Checks a sound file, and then damaged copies of it in an empty folder. */
  static void check(FileFormat format, Path file, Path folder) throws IOException {
    Class<?> type = format.reads(Grid.class) ? Grid.class : FeatureTable.class;
    assertTrue(format.reads(type), "sample files are for a reader of grids or features");
    List<Path> sidecars =
        type == Grid.class
            ? check(format.read(file, Grid.class, Context.quiet()))
            : check(format.read(file, FeatureTable.class, Context.quiet()), file);
    for (Path sidecar : sidecars) {
      assertTrue(Files.isRegularFile(sidecar), "the sidecar " + sidecar + " does not exist");
      Files.copy(sidecar, folder.resolve(sidecar.getFileName()));
    }
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        readWhole(format, Files.write(folder.resolve(file.getFileName()), bytes), type);
      } catch (InputException refused) {
        assertTrue(
            String.valueOf(refused.getMessage()).contains(folder.toString()),
            "the message must name the file: " + refused.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError("a damaged file must be an InputException, not " + e, e);
      }
    }
  }

  /** Reads a document, and also the parts of it that are read only when asked for. */
  static <T> T readWhole(FileFormat format, Path file, Class<T> type) throws IOException {
    T document = format.read(file, type, Context.quiet());
    if (document instanceof Grid grid) {
      grid.read(0, 0, Math.min(grid.columns(), MOST_SIDE), Math.min(grid.rows(), MOST_SIDE));
    } else if (document instanceof FeatureTable features) {
      IntStream.range(0, features.rows()).forEach(features::shapes);
    }
    return document;
  }

  private static List<Path> check(Grid grid) {
    int width = Math.min(grid.columns(), MOST_SIDE);
    int height = Math.min(grid.rows(), MOST_SIDE);
    assertTrue(width >= 1 && height >= 1, "a grid must have cells");
    double column = grid.placement().columnAndRow(grid.placement().coordinates(1, 1)).x();
    assertEquals(1, column, 1e-6, "the cells must have a finite place and a size");
    assertNotNull(grid.coordinateSystem(), "an unknown coordinate system is an empty string");
    assertNotNull(grid.unit(), "an unknown unit is an empty string");
    float[] all = grid.read(0, 0, width, height).clone();
    assertEquals(width * height, all.length, "a window must hold one value for each cell");
    IntStream.range(0, TRIALS)
        .parallel()
        .forEach(
            trial -> {
              SplittableRandom random = new SplittableRandom(trial);
              int left = random.nextInt(width);
              int top = random.nextInt(height);
              int columns = 1 + random.nextInt(width - left);
              int rows = 1 + random.nextInt(height - top);
              float[] window = grid.read(left, top, columns, rows);
              assertEquals(columns * rows, window.length, "a window must hold only its own cells");
              for (int i = 0; i < window.length; i++) {
                assertEquals(
                    all[(top + i / columns) * width + left + i % columns],
                    window[i],
                    "a cell must be the same in every window, and to every thread");
              }
            });
    return grid.sidecars();
  }

  private static List<Path> check(FeatureTable features, Path file) {
    assertNotNull(features.coordinateSystem(), "an unknown coordinate system is an empty string");
    int shapes = 0;
    for (int row = 0; row < features.rows(); row++) {
      for (int column = 0; column < features.columns().size(); column++) {
        assertNotNull(features.text(row, column), "a missing property is an empty string");
      }
      String message = String.valueOf(features.error(row, -1, "the cause").getMessage());
      assertTrue(
          message.contains(String.valueOf(file.getParent()))
              && message.contains(features.place(row))
              && message.contains("the cause"),
          "an error must name the file, the place and the cause: " + message);
      for (Shape shape : features.shapes(row)) {
        assertFalse(shape.place().isBlank(), "a shape must name its place");
        shapes++;
      }
    }
    assertTrue(shapes > 0, "it found no shape in " + file);
    return features.sidecars();
  }
}
