package transit.placement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static transit.placement.Scenarios.CONE;
import static transit.placement.Scenarios.channel;
import static transit.placement.Scenarios.strait;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import transit.api.Context;
import transit.api.Point;
import transit.api.format.Grid;
import transit.support.geodesy.GeodesicArc;
import transit.support.geometry.Segment;

class CoverageCommandTest {
  @TempDir private Path folder;

  private Grid cover(String scenario, String options) {
    new Owner(folder).with("s.json", scenario).run("coverage s.json --out f.tif " + options);
    return Owner.ENGINE.documents().read(folder.resolve("f.tif"), Grid.class, Context.quiet());
  }

  private static void assertEveryCell(Grid grid, ToDoubleFunction<Point> expected) {
    float[] cells = grid.read(0, 0, grid.columns(), grid.rows());
    for (int i = 0; i < cells.length; i++) {
      int row = i / grid.columns();
      Point at = grid.placement().coordinates(i % grid.columns() + 0.5, row + 0.5);
      assertEquals(expected.applyAsDouble(at), cells[i], 1e-6, "at " + at);
    }
  }

  private static double cone(double km) {
    return Math.max(0, 1 - km / 8);
  }

  @Test
  void aShadowHasSharpEdges() {
    String more =
        "'sensors': [{'at': [30, 6]}], 'noGo': [{'polygon': [[32, 5.01], [32.001, 5.01], [32.001, 6.99], [32, 6.99]], 'opaque': true}]";
    Grid grid = cover(channel(20, CONE, more), "--cell 250m");
    assertEquals(
        List.of(240, 80, ""), List.of(grid.columns(), grid.rows(), grid.coordinateSystem()));
    assertEveryCell(
        grid,
        at ->
            at.x() > 32 && Math.abs(at.y() - 6) < 0.495 * (at.x() - 30)
                ? 0
                : cone(Segment.distance(at, new Point(30, 6))));
  }

  @Test
  void aPatrolIsWhereItIsAtTheTime() {
    String ship =
        "'sensors': [{'track': [{'time': 0, 'at': [10, 5]}, {'time': 4, 'at': [50, 5]}]}]";
    assertEveryCell(
        cover(channel(20, CONE, ship), "--cell 1 --time 90min"),
        at -> cone(Segment.distance(at, new Point(25, 5))));
  }

  @Test
  void onTheEarthItRunsAcrossTheAntimeridian() {
    Point sensor = new Point(-179.97, 60.02);
    Grid grid = cover(strait(CONE, "'sensors': [{'at': [-179.97, 60.02]}]"), "--cell 1");
    assertEquals("EPSG:4326", grid.coordinateSystem());
    assertEquals(180.5, grid.placement().coordinates(grid.columns(), 0).x(), 1e-9);
    assertEveryCell(grid, at -> cone(GeodesicArc.distanceKm(sensor, at)));
  }

  @Test
  void gdalFindsTheSensorWhereItStands() throws IOException, InterruptedException {
    Path gdal = Path.of("/usr/bin/gdallocationinfo");
    assumeTrue(Files.isExecutable(gdal), "GDAL is not installed");
    String open =
        strait(CONE, "'sensors': [{'at': [179.8, 60.05]}]").replaceFirst("'region'.*\n", "");
    cover(open, "--cell 200m");
    for (Point at :
        List.of(new Point(179.8, 60.05), new Point(179.87, 60.07), new Point(179.75, 60.01))) {
      Process process =
          new ProcessBuilder(
                  gdal.toString(),
                  "-valonly",
                  "-wgs84",
                  folder.resolve("f.tif").toString(),
                  "" + at.x(),
                  "" + at.y())
              .redirectErrorStream(true)
              .start();
      String value = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor(), value);
      // Half the diagonal of a cell, on the cone's slope.
      assertEquals(
          cone(GeodesicArc.distanceKm(new Point(179.8, 60.05), at)),
          Double.parseDouble(value),
          0.018);
    }
  }

  @Test
  void badOptionsAreRefusedByName() {
    Owner commands = new Owner(folder).with("s.json", channel(20, CONE, ""));
    Map.of(
            "--out f.tif --speed 12", "scenario's speeds: 10 km/h",
            "--out f.tif --cell 0", "more than 0",
            "--out f.tif --cell 1m", "million cells",
            "--out f.tif --time -1", "--time",
            "--out f.png", "valid: .tif")
        .forEach(
            (options, cause) -> {
              String message = commands.refusal("coverage s.json " + options);
              assertTrue(message.contains(cause), message);
            });
  }
}
