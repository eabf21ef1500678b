package transit.formats.areas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class CellOutlinesTest {
  @Test
  void randomCellsGiveValidPolygonsThatCoverJustThem() {
    Random random = new Random(11);
    for (int trial = 0; trial < 200; trial++) {
      int width = 1 + random.nextInt(12);
      int height = 1 + random.nextInt(12);
      double share = random.nextDouble();
      BitSet cells = new BitSet();
      IntStream.range(0, width * height)
          .filter(cell -> random.nextDouble() < share)
          .forEach(cells::set);
      Geometry shape = SampleShapes.of(CellOutlines.trace(cells, width, height));
      assertTrue(shape.isValid(), shape::toText);
      assertEquals(cells.cardinality(), shape.getArea());
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          assertEquals(cells.get(y * width + x), SampleShapes.covers(shape, x + 0.5, y + 0.5));
        }
      }
    }
  }
}
