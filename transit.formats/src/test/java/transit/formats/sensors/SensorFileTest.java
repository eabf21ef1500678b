package transit.formats.sensors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.formats.Workbench;

class SensorFileTest {
  private static final String DEPLOYMENTS =
      """
      Station,Lat,Lon,Deployed,Recovered,Kind,Depth
      A,44.3,-63.3,2012-05-01,,far,30
      B,44.2,-63.2,2010-05-01,lost,Near,12.5
      a,44.1,-63.1,2010-05-01,2011-05-01,near,30
      C,44.4,-63.4,2011-05-01 14:00,failed: 2011-08-01,,50
      """;

  @TempDir Path folder;

  private Scenario read(String content, String keys) {
    Workbench bench = new Workbench(folder);
    bench.write("list", content);
    return bench.onEarth(
        "{`file`: `list`, `model`: `near`" + (keys.isEmpty() ? "" : ", " + keys) + "}", "");
  }

  private static List<String> summary(Scenario scenario) {
    return scenario.sensors().stream()
        .map(sensor -> sensor.name() + "@" + sensor.at().y())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lat,lon\nA,44.5,-63.25",
        "NAME;LONGITUDE;LATITUDE\nA;-63,25;44,5",
        "platform,Name,decimalLatitude,decimalLongitude,length\nx,A,44.5,296.75,3",
        "id,GPS Lat (°N),GPS Long (°W)\nA,44.5,63.25",
        "id,Lat_N,Lon_W\nA,44.5,63.25",
        "id,latitude,longitude\n,degrees_north,degrees_east\nA,44.5,-63.25",
        "site,lat,lng\nA,44°30'N,63°15'00`W",
        "site,lat_deg,lat_min,lat_hem,lon_deg,lon_min,lon_hem\nA,44,30.0,N,63,15,W",
        "site,Lat (deg),Lat (min),Lon (deg),Lon (min)\nA,44,30,-63,15",
        "site,lat,N/S,lon,E/W\nA,44.5,N,63.25,W",
        "label,planned_lat,planned_lon,lat,lon,recover_lat,recover_lon\nA,1,2,44.5,-63.25,3,4",
        "label,lat_dd,lon_dd,lat_error,lon_error\nA,44.5,-63.25,3,4",
        "id,platform_lat,platform_lon\nA,44.5,-63.25",
        "id,lat_gps,lon_gps\nA,44.5,-63.25",
        "id,y_lat,x_lon\nA,44.5,-63.25",
        "id,lat_d,lat_m,lat_s,lon_d,lon_m,lon_s\nA,44,30,0,-63,15,0",
        "X,Y,name\n-63.25,44.5,A",
        "Name;Breite;Länge\nA;44,5;-63,25",
        "WKT,name\n`POINT (-63.25 44.5)`,A",
        "name,position,depth\nA,44°30'N 63°15'W,3",
        "{`type`: `Feature`, `properties`: {`NAME`: `A`}, `geometry`: {`type`: `Point`, `coordinates`: [-63.25, 44.5, -20]}}",
        "{`type`: `FeatureCollection`, `features`: [{`type`: `Feature`, `id`: `A`, `properties`: null, `geometry`: {`type`: `MultiPoint`, `coordinates`: [[-63.25, 44.5]]}}]}"
      })
  void recognisesColumnsByGeneralRules(String content) {
    List<Sensor> sensors = read(content, "").sensors();
    assertEquals(1, sensors.size());
    assertEquals(new Point(-63.25, 44.5), sensors.get(0).at());
    assertEquals("A", sensors.get(0).name());
  }

  @Test
  void otherColumnsAreNotTakenForMinutesOrSeconds() {
    for (String next : List.of("Depth (m)", "interval_min", "m")) {
      assertEquals(
          new Point(63, -18), read("Lat (S),Lon," + next + "\n18,63,30", "").sensors().get(0).at());
    }
  }

  @Test
  void theScenarioMayNameColumns() {
    String content = "ref,N,E\nA,44.5,-63.25";
    assertRefused(() -> read(content, ""), "line 1", "`columns`", "ref, N, E");
    assertEquals(
        List.of("A@44.5"),
        summary(read(content, "`columns`: {`station`: `REF`, `lat`: `N`, `lon`: `E`}")));
    assertRefused(
        () -> read(content, "`columns`: {`station`: `reff`, `lat`: `N`, `lon`: `E`}"),
        "sensors[0].columns.station",
        "did you mean `ref`");
  }

  @Test
  void aStationCountsOnceAtItsLatestPosition() {
    Scenario scenario = read(DEPLOYMENTS, "");
    assertEquals(List.of("A@44.3", "B@44.2", "C@44.4"), summary(scenario));
    assertNoted(scenario.notes(), "3 stations", "4 rows", "latest position");
    assertEquals(4, read(DEPLOYMENTS, "`each`: `row`").sensors().size());
  }

  @Test
  void aDatePicksWhatWasInTheWater() {
    assertEquals(
        List.of("B@44.2", "a@44.1", "C@44.4"), summary(read(DEPLOYMENTS, "`on`: `2011-05-01`")));
    Scenario later = read(DEPLOYMENTS, "`on`: `2011-08-02`");
    assertEquals(List.of("B@44.2"), summary(later));
    assertNoted(later.warnings(), "lost", "line 3");
    assertRefused(
        () -> read(DEPLOYMENTS, "`on`: `2001-01-01`"), "sensors[0].on", "2010-05-01 to 2012-05-01");
    assertRefused(() -> read("lat,lon\n44,-63", "`on`: `2001-01-01`"), "dates of deployment");
  }

  @Test
  void whereFiltersRows() {
    assertEquals(
        List.of("B@44.2", "a@44.1"), summary(read(DEPLOYMENTS, "`where`: {`kind`: `near`}")));
    assertEquals(
        List.of("B@44.2", "C@44.4"), summary(read(DEPLOYMENTS, "`where`: {`depth`: [12.5, 50]}")));
    assertEquals(
        List.of("C@44.4"),
        summary(read(DEPLOYMENTS, "`where`: {`depth`: {`min`: 20}, `station`: {`not`: `A`}}")));
    assertRefused(() -> read(DEPLOYMENTS, "`where`: {`kind`: `mid`}"), "where.kind", "far, Near");
  }

  @Test
  void aColumnMayChooseTheModel() {
    List<Sensor> sensors = read(DEPLOYMENTS, "`columns`: {`model`: `kind`}").sensors();
    assertEquals(List.of("far", "near", "near"), sensors.stream().map(Sensor::model).toList());
    assertRefused(
        () -> read(DEPLOYMENTS, "`columns`: {`model`: `depth`}"), "line 2", "valid: near, far");
  }

  @Test
  void aNameThatManyShareAtOnceIsNoStation() {
    assertEquals(
        List.of("1@44.1", "2@44.2"),
        summary(read("site,id,lat,lon\nBay,1,44.1,-63\nBay,2,44.2,-63", "")));
    String dated =
        "site,receiver,lat,lon,deployed\nBay,1,44.1,-63,2020-01-01\nBay,2,44.2,-63,2020-01-09";
    assertEquals(List.of("1@44.1", "2@44.2"), summary(read(dated, "")));
  }

  @Test
  void theOrderOfDayAndMonthIsNeverGuessed() {
    String content = "station,lat,lon,date\nA,44.1,-63,03/04/2012\nA,44.2,-63,04/03/2012\n";
    assertRefused(() -> read(content, ""), "column `date`", "dateOrder");
    assertEquals(List.of("A@44.2"), summary(read(content, "`dateOrder`: `mdy`")));
    assertEquals(List.of("A@44.1"), summary(read(content + "A,44.3,-63,25/01/2012", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "station,lat,lon/A,44,-63/A,45,-63|no date tells which is the latest",
        "gps_lat,gps_lon,chart_lat,chart_lon/44,-63,45,-63|the positions may be in",
        "lat,lon/44,-63/,-63/45,-63|half of the position",
        "lat,lon/146.5,-18.6|swapped",
        "lat,lon (W)/44,-63|minus sign",
        "easting,northing/518339,4655640|`crs`",
        "lat,lon|no rows"
      })
  void whatIsAmbiguousGetsAMessage(String content, String cause) {
    assertRefused(() -> read(content.replace('/', '\n'), ""), "list", cause);
  }

  @Test
  void projectedPositionsMatchProj() {
    // From PROJ 9's gdaltransform.
    Point grid =
        read("id,easting,northing\nA,400000,300000", "`crs`: `EPSG:27700`").sensors().get(0).at();
    assertEquals(-2.00143311551089, grid.x(), 1e-7);
    assertEquals(52.5977924308338, grid.y(), 1e-7);
    Point utm =
        read(
                "{`type`: `Point`, `crs`: {`type`: `name`, `properties`: {`name`: `urn:ogc:def:crs:EPSG::32756`}}, `coordinates`: [334000, 6250000]}",
                "")
            .sensors()
            .get(0)
            .at();
    assertEquals(151.205137284303, utm.x(), 1e-9);
    assertEquals(-33.8772910551442, utm.y(), 1e-9);
    assertNoted(read("x,y\n480000,4930000", "`crs`: 26720").warnings(), "datum");
    assertRefused(() -> read("x,y\n1,2", "`crs`: `EPSG:9999`"), "sensors[0].crs", "EPSG:9999");
    assertRefused(() -> read("lat,lon\n44,-63", "`crs`: `EPSG:32620`"), "holds degrees");
  }

  @Test
  void warnsOfRowsThatAreFarOffOrBlank() {
    StringBuilder rows = new StringBuilder("id,lat,lon\n");
    for (int i = 0; i < 15; i++) {
      rows.append("R").append(i).append(",44.").append(10 + i).append(",-63.2\n");
    }
    assertEquals(List.of(), read(rows.toString(), "").warnings());
    List<String> warnings = read(rows + "S,-44.2,-63.2\nT,-44.21,-63.2\nU,,\n", "").warnings();
    assertNoted(warnings, "line 17", "\"S\"", "far from the rest");
    assertNoted(warnings, "line 18", "\"T\"");
    assertNoted(warnings, "no position", "line 19");
  }

  @Test
  void aPlaneTakesLengths() {
    Workbench bench = new Workbench(folder);
    String scenario =
        """
        {`format`: `transit-scenario/1`, `region`: {`min`: [0, 0], `max`: [9, 9]}, `start`: [0, 0], `goal`: [9, 9],
         `speeds`: [8], `timeLimit`: 9, `models`: {`m`: {`type`: `constant`}}, `sensors`: [{`file`: `s.csv`}]}
        """;
    bench.write("s.csv", "x (m),y_m\n1500,2000");
    assertEquals(new Point(1.5, 2), bench.scenario(scenario).sensors().get(0).at());
    bench.write("s.csv", "lat,lon\n4,5");
    assertRefused(() -> bench.scenario(scenario), "EPSG:4326");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "glatos_sample_receivers|559|",
        "otn_hfx_deployments|316|",
        "imos_receiver_deployments|81|",
        "actel_spatial|18|",
        "vtrack_wenlock|20|",
        "otn_aat_receivers|304|, `columns`: {`station`: `receiver_reference_id`}",
        "medes_utm31n|17|, `crs`: `EPSG:32631`"
      })
  void publishedListsGiveTheirStations(String name, int stations, String keys) {
    String file = Workbench.outside("receivers/" + name + ".csv");
    Scenario scenario =
        new Workbench(folder)
            .onEarth(
                "{`file`: `" + file + "`, `model`: `near`" + Objects.toString(keys, "") + "}", "");
    assertEquals(stations, scenario.sensors().size());
    List<String> warnings = scenario.warnings();
    // One Australian receiver has lost the sign of its latitude.
    assertEquals(name.startsWith("imos") ? 1 : 0, warnings.size(), warnings.toString());
    assertTrue(warnings.stream().allMatch(warning -> warning.contains("FAD10")));
  }
}
