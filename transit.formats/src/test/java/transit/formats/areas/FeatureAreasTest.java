package transit.formats.areas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import transit.api.NoGoArea;
import transit.api.Point;
import transit.api.Scenario;
import transit.formats.Workbench;
import transit.formats.geo.Crs;

class FeatureAreasTest {
  private static final String ISLANDS =
      """
      {`type`: `FeatureCollection`, `features`: [
       {`type`: `Feature`, `properties`: {`name`: `Atoll`}, `geometry`: {`type`: `Polygon`, `coordinates`:
         [[[0, 0], [0, 4], [4, 4], [4, 0], [0, 0]], [[1, 1], [2, 1], [2, 2], [1, 2], [1, 1]]]}},
       {`type`: `Feature`, `properties`: null, `geometry`: {`type`: `GeometryCollection`, `geometries`: [
         {`type`: `MultiPolygon`, `coordinates`: [[[[5, 0, 9], [6, 0, 9], [6, 1, 9]]], [[[7, 0], [8, 0], [8, 1]]]]},
         {`type`: `LineString`, `coordinates`: [[0, 9], [1, 9]]}]}},
       {`type`: `Feature`, `properties`: {}, `geometry`: null}]}
      """;

  @TempDir Path folder;

  private Scenario read(String content, String keys) {
    Workbench bench = new Workbench(folder);
    bench.write("land.geojson", content);
    return bench.onEarth("", "{`file`: `land.geojson`" + keys + "}");
  }

  @Test
  void readsHolesPartsAndNames() {
    Scenario scenario = read(ISLANDS, ", `margin`: `500 m`");
    assertEquals(
        List.of("Atoll", "land.geojson"), scenario.noGo().stream().map(NoGoArea::name).toList());
    assertEquals(15, SampleShapes.of(scenario.noGo().get(0).polygons()).getArea());
    assertEquals(1, SampleShapes.of(scenario.noGo().get(1).polygons()).getArea());
    assertEquals(0.5, scenario.noGo().get(1).margin());
    assertNoted(scenario.warnings(), "1 shape with no area");
    assertEquals(1, read(ISLANDS, ", `where`: {`name`: `atoll`}").noGo().size());
  }

  @Test
  void aProjectedEdgeBendsAndCrossesTheAntimeridian() {
    String box =
        "{`type`: `Polygon`, `coordinates`: [[[500000, 6000000], [800000, 6000000], [800000, 6100000], [500000, 6100000]]]}";
    Geometry shape = SampleShapes.of(read(box, ", `crs`: `EPSG:32660`").noGo().get(0).polygons());
    Crs utm = Crs.named("EPSG:32660");
    for (int easting = 510_000; easting < 800_000; easting += 20_000) {
      for (int inward : new int[] {-1, 1}) {
        Point at = utm.toEarth(new Point(easting, 6_000_000 + inward));
        assertEquals(inward > 0, SampleShapes.covers(shape, (at.x() + 360) % 360, at.y()));
      }
    }
  }

  @Test
  void saysWhatIsWrong() {
    assertRefused(
        () -> read("{`type`: `LineString`, `coordinates`: [[0, 9], [1, 9]]}", ""), "no polygon");
    assertRefused(
        () ->
            read("{`type`: `Polygon`, `coordinates`: [[[5e5, 6e6], [6e5, 6e6], [6e5, 7e6]]]}", ""),
        "coordinates",
        "`crs`");
    assertRefused(
        () -> read("{`type`: `Polygon`, `coordinates`: [[0, 0], [1, 0], [1, 1]]}", ""),
        "coordinates[0][0]");
    assertRefused(() -> read("[]", ""), "not GeoJSON");
    assertNoted(
        read("{`type`: `Polygon`, `coordinates`: [[[179, 0], [-179, 0], [-179, 1]]]}", "")
            .warnings(),
        "antimeridian");
  }

  @Test
  void readsTheWholeWorld() {
    Scenario world =
        new Workbench(folder)
            .onEarth("", "{`file`: `" + Workbench.outside("land/ne_50m_land.geojson.gz") + "`}");
    Geometry land = SampleShapes.of(world.noGo().get(0).polygons());
    assertEquals(1421, land.getNumGeometries());
    assertTrue(SampleShapes.covers(land, -0.1, 51.5));
    assertFalse(SampleShapes.covers(land, 51, 42), "the Caspian is a hole");
    assertEquals(1, world.notes().size(), world.notes().toString());
  }
}
