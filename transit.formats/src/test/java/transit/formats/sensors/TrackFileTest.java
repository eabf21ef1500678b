package transit.formats.sensors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.formats.Workbench.assertNoted;
import static transit.formats.Workbench.assertRefused;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Sensor.Fix;
import transit.api.Sensor.Interval;
import transit.formats.Workbench;
import transit.support.geodesy.GeodesicArc;
import transit.support.motion.SensorMotion;
import transit.support.text.Decimals;

class TrackFileTest {
  private static final String AIS =
      """
      BaseDateTime,LON,LAT,MMSI,SOG,VesselName,ETA
      2027-06-30T12:30:00,5.1,60.0,1,102.3,TERN,2027-07-01T00:00:00
      2027-06-30T12:00:00,5.0,60.0,1,4,,2027-07-01T00:00:00
      2027-06-30T12:00:00,5.0,60.0,1,4,TERN,
      2027-06-30T13:00:00,5.5,60.2,2,4,,
      2027-06-30T13:00:00,5.6,60.2,2,4,,
      2027-06-30T12:40:00,181,91,1,4,TERN,
      2027-06-30T12:45:00,0,0,1,4,TERN,
      2027-06-30T14:00:00,5.2,60.0,1,4,TERN,
      """;
  private static final String GPX =
      """
      <gpx version=`1.1`><wpt lat=`1` lon=`1`/>
      <trk><name>Tern</name><trkseg><trkpt lat=`60` lon=`5`><time>2027-06-30T14:00:00+02:00</time></trkpt></trkseg>
      <trkseg><trkpt lat=`60` lon=`5.05`/><trkpt lat=`60` lon=`5.1`><time>2027-06-30T12:30:00.000Z</time></trkpt></trkseg></trk>
      <trk><trkseg><trkpt lat=`61` lon=`5`><time>2027-06-30T12:00:00Z</time></trkpt></trkseg></trk></gpx>
      """;
  private static final List<Fix> HALF_HOUR =
      List.of(new Fix(0, new Point(5, 60)), new Fix(0.5, new Point(5.1, 60)));
  private static final String NOON = "`departure`: `2027-06-30T12:00Z`,";

  @TempDir Path folder;

  private Scenario scenario(String departure, String sensor) {
    return new Workbench(folder)
        .scenario(
            "{`format`: `transit-scenario/1`, `crs`: `EPSG:4326`, `start`: [5, 60], `goal`: [5.2, 60], `speeds`: [10], `timeLimit`: 2,"
                + departure
                + "`models`: {`m`: {`type`: `constant`, `probability`: 1}}, `sensors`: [{"
                + sensor
                + "}]}");
  }

  private Scenario csv(String text, String keys) {
    new Workbench(folder).write("t.csv", text.replace("/n", "\n"));
    return scenario(NOON, "`track`: {`file`: `t.csv`" + keys + "}");
  }

  private static List<String> names(Scenario scenario) {
    return scenario.sensors().stream().map(Sensor::name).toList();
  }

  @Test
  void anAisFileIsASensorForEachVesselAndSaysWhatItFound() {
    Scenario fleet = csv(AIS, "");
    assertEquals(List.of("TERN", "2"), names(fleet));
    assertEquals(
        List.of(HALF_HOUR.get(0), HALF_HOUR.get(1), new Fix(2, new Point(5.2, 60))),
        fleet.sensors().get(0).track());
    assertEquals(List.of(new Fix(1, new Point(5.5, 60.2))), fleet.sensors().get(1).track());
    assertNoted(
        fleet.notes(),
        "BaseDateTime",
        "taken as UTC",
        "2027-06-30 12:00:00 to 2027-06-30 14:00:00");
    assertNoted(fleet.notes(), "2 sensors", "4 points", "put in order", "1 repeat");
    assertNoted(fleet.notes(), "not used: \"SOG\", \"ETA\"");
    assertNoted(fleet.notes(), "1 vessel (2) is first reported");
    assertNoted(fleet.notes(), "1 vessel (2) is last reported");
    assertNoted(fleet.notes(), "1 vessel (TERN) is silent");
    assertNoted(fleet.warnings(), "2 rows with no position (line 7, line 8)");
    assertNoted(fleet.warnings(), "another position (line 6)");
    assertNoted(csv(AIS.replace("14:00:00,5.2", "12:31:00,6"), "").warnings(), "jumps", "line 9");
  }

  @Test
  void aTimeoutSilencesAVesselAwayFromItsFixes() {
    Scenario fleet = csv(AIS, ", `timeout`: `15 min`");
    assertEquals(
        List.of(new Interval(0, 0.75), new Interval(1.75, 2.25)), fleet.sensors().get(0).active());
    Scenario early =
        scenario(NOON, "`track`: {`file`: `t.csv`, `timeout`: 0.25}, `active`: [[0.25, 0.7]]");
    assertEquals(List.of("TERN"), names(early));
    assertEquals(List.of(new Interval(0.25, 0.7)), early.sensors().get(0).active());
    assertNoted(early.notes(), "1 vessel that would never be active");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,lat,lon/n0,60,5/n0.5,60,5.1|",
        "Time (min);Lat;Lon/n0;60;5/n30;60;5,1|",
        "t_s,lat,lon/n7200,60,5/n9000,60,5.1|, `start`: 0",
        "timestamp,lat,lon/n1814356800,60,5/n1814358600,60,5.1|",
        "timestamp,lat,lon/n1814356800000,60,5/n1814358600000,60,5.1|",
        "time,lat,lon/n46568.5,60,5/n46568.520833,60,5.1|",
        "Date,Time,lat,lon/n30.06.2027,12:00,60,5/n30.06.2027,12:30:00,60,5.1|",
        "'# Timestamp,MMSI,Latitude,Longitude/n30/06/2027 12:00:00,7,60,5/n30/06/2027 12:30:00,7,60,5.1'|",
        "id,Time (EDT),lat,lon/n1,2027-06-30 08:00,60,5/n2,2027-06-30T12:30Z,60,5.1|, `timeZone`: `America/New_York`",
        "seen,lat,lon/n03/04/2020 1:00,60,5/n03/04/2020 1:30,60,5.1|, `start`: 0, `dateOrder`: `dmy`, `columns`: {`time`: `seen`}",
        "time,lat,lon/n0,60,5/n0.5,60,5.1/n1,60,6|, `until`: `20 min`"
      })
  void readsTimesAsPeopleKeepThem(String text, String keys) {
    Scenario read = csv(text, Objects.toString(keys, ""));
    assertEquals(List.of(HALF_HOUR), read.sensors().stream().map(Sensor::track).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seen,lat,lon/n0,60,5||which column holds the times",
        "time,lat,lon/n12:00,60,5||times of day",
        "local_time,lat,lon/n2027-06-30 08:00,60,5||not UTC",
        "time,lat,lon/n03/04/2027 08:00,60,5||dateOrder",
        "time,lat,lon/n2027-06-30 08:00,60,5/nsoon,60,5||line 3, column `time`",
        "time,lat,lon/n0,91,5||line 2",
        "time,lat,lon/n0,60,5|, `timeZone`: `Mars`|unknown time zone",
        "time,lat,lon/n0,60,5|, `timeout`: 0|more than 0"
      })
  void refusesWhatItWouldHaveToGuess(String text, String keys, String cause) {
    assertRefused(() -> csv(text, Objects.toString(keys, "")), cause);
  }

  @Test
  void aGpxFileIsASensorForEachTrack() {
    new Workbench(folder).write("t.gpx", GPX);
    Scenario both = scenario(NOON, "`track`: `t.gpx`, `facing`: 90, `name`: `guard`");
    assertEquals(List.of("Tern (guard)", "track 2 (guard)"), names(both));
    assertEquals(HALF_HOUR, both.sensors().get(0).track());
    assertEquals(90, both.sensors().get(1).facing().orElseThrow());
    assertNoted(both.warnings(), "1 row with no time (line 3)");
    assertRefused(() -> scenario("", "`track`: `t.gpx`"), "2027-06-30 12:00:00", "`departure`");
    assertRefused(() -> scenario(NOON, "`file`: `t.gpx`"), "write `track`");
    String nextDay = NOON.replace("06-30", "07-01");
    assertNoted(scenario(nextDay, "`track`: `t.gpx`").warnings(), "no vessel reports");
    assertRefused(() -> scenario(nextDay, "`track`: `t.gpx`, `period`: 1"), "`start`: 0");
    assertEquals(
        HALF_HOUR,
        scenario("", "`track`: {`file`: `t.gpx`, `start`: 0}, `period`: 1")
            .sensors()
            .get(0)
            .track());
  }

  @Test
  void aisReportsGivenAsAListStillStandButWarn() {
    new Workbench(folder).write("t.csv", AIS.replace("181,91", "5,60"));
    Scenario list = scenario("", "`file`: `t.csv`");
    assertEquals(8, list.sensors().size());
    assertNoted(list.warnings(), "look like AIS");
  }

  @Test
  void aLargeFileIsThinnedWithoutChangingTheMotion() {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("time,lat,lon\n");
    List<Fix> all = new ArrayList<>();
    double latitude = 60;
    for (int i = -15_000; i < 6_000; i++) {
      latitude += random.nextInt(10) == 0 ? 1.0 / 1024 : 0;
      all.add(new Fix(i / 1024.0 + 0.0625, new Point(5, latitude)));
      text.append(Decimals.plain(all.get(all.size() - 1).time()))
          .append(',')
          .append(latitude)
          .append(",5\n");
    }
    Scenario read = csv(text.toString(), "");
    Sensor thinned = read.sensors().get(0);
    assertTrue(thinned.track().size() < 1500, thinned.track().size() + " fixes");
    SensorMotion kept = new SensorMotion(thinned, read);
    SensorMotion whole = new SensorMotion(thinned.toBuilder().track(all).build(), read);
    random.doubles(500, 0, 7).forEach(hours -> assertEquals(whole.at(hours), kept.at(hours)));
  }

  @ParameterizedTest
  @CsvSource({
    "ais_new_york.csv, 2020-06-30T00:00Z, HAPPY HAULER, 6, 52, 32.7, 9, -73.83967",
    "ais_new_york.csv, 2020-06-30T00:00Z, ANDREW J BARBERI, 6, 52, 10.0, 4, -74.07139",
    "ais_virginia.gpx, 2020-06-04T09:30Z, Vessel off Virginia, 1, 1077, 418, 42, -73.35586"
  })
  void readsRealTracks(
      String file,
      String departure,
      String name,
      int vessels,
      int points,
      double km,
      int firstSecond,
      double lastLongitude) {
    Scenario read =
        scenario(
            "`departure`: `" + departure + "`,",
            "`track`: `" + Workbench.outside("tracks/" + file) + "`");
    assertEquals(vessels, read.sensors().size());
    List<Fix> track = read.sensors().get(names(read).indexOf(name)).track();
    assertEquals(points, track.size());
    assertEquals(firstSecond, 3600 * track.get(0).time(), 1e-9);
    assertEquals(lastLongitude, track.get(points - 1).at().x());
    assertEquals(
        km,
        IntStream.range(1, points)
            .mapToDouble(i -> new GeodesicArc(track.get(i - 1).at(), track.get(i).at()).lengthKm())
            .sum(),
        0.005 * km);
    assertEquals(List.of(), read.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.csv", "t.gpx"})
  void aDamagedFileIsReadOrRefusedButNeverCrashesTheReader(String name) {
    String whole = name.endsWith("csv") ? AIS : GPX;
    String typed = "\"<>/,;:.-+e09T \n";
    Random random = new Random(5);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      char[] damaged = whole.toCharArray();
      for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
        damaged[random.nextInt(damaged.length)] = typed.charAt(random.nextInt(typed.length()));
      }
      new Workbench(folder).write(name, new String(damaged));
      try {
        scenario(NOON, "`track`: `" + name + "`");
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(folder.toString()), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0);
  }
}
