package transit.formats.areas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.formats.Workbench;

class UnsafeCellsTest {
  @TempDir Path folder;

  /** Returns the first letter of each cell's kind, ~ for safe water and ? for neither. */
  private String chart(String values, String positive) {
    Workbench bench = new Workbench(folder);
    bench.write(
        "d.asc",
        "ncols 4\nnrows 3\nxllcorner 10\nyllcorner 50\ncellsize 1\nNODATA_value -500\n" + values);
    String entry =
        "{`bathymetry`: `d.asc`, `shallowerThan`: `30 m`, `positive`: `" + positive + "`}";
    NoGoArea area = bench.onEarth("", entry).noGo().get(0);
    Map<NoGoArea.Cells, List<Polygon>> cells =
        area.unsafeCells(new Region(new Point(-180, -90), new Point(180, 90)));
    StringBuilder chart = new StringBuilder();
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 4; column++) {
        double x = 10.5 + column;
        double y = 52.5 - row;
        String kinds = SampleShapes.covers(SampleShapes.of(area.polygons()), x, y) ? "~" : "";
        for (NoGoArea.Cells kind : NoGoArea.Cells.values()) {
          if (SampleShapes.covers(SampleShapes.of(cells.get(kind)), x, y)) {
            kinds += kind.name().charAt(0);
          }
        }
        chart.append(kinds.isEmpty() ? "?" : kinds);
      }
      chart.append(' ');
    }
    return chart.toString().strip();
  }

  @Test
  void landShallowsAndUnknownDepthAreToldApartWhicheverWayValuesGrow() {
    assertEquals("~SDD ~?SD ~~??", chart("-30 -29 0 7\n-80 -500 -1 9\n-80 -80 -500 -500", "up"));
    assertEquals("~SDD ~?SD ~~??", chart("30 29 0 -7\n80 -500 1 -9\n80 80 -500 -500", "down"));
  }

  @Test
  void withNoDryCellTheBlanksBetweenSoundingsAreGaps() {
    assertEquals(
        "~GG~ ???G ??S~", chart("40 -500 -500 40\n-500 -500 -500 -500\n-500 -500 5 40", "down"));
  }

  @Test
  void shallowAndDryCellsHaveOneOutlineWithNoSeamBetweenThem() {
    Workbench bench = new Workbench(folder);
    bench.write(
        "d.asc",
        "ncols 4\nnrows 3\nxllcorner 10\nyllcorner 50\ncellsize 1\nNODATA_value -500\n80 5 5 5\n80 5 -1 5\n-500 5 5 5");
    NoGoArea area =
        bench
            .onEarth("", "{`bathymetry`: `d.asc`, `shallowerThan`: `30 m`, `positive`: `down`}")
            .noGo()
            .get(0);
    List<Polygon> ground =
        area.tooShallow(new Region(new Point(0, 40), new Point(20, 60))).orElseThrow();
    assertEquals(1, ground.size());
    assertEquals(List.of(), ground.get(0).holes());
    assertEquals(11, ground.get(0).ring().stream().mapToDouble(Point::x).min().orElseThrow(), 1e-9);
  }
}
