package transit.formats.geo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.Point;

/** What needs no PROJ to judge. The comparison with PROJ is {@code bench/crs/sweep.py}. */
class CrsTest {
  private static final String BRITISH =
      """
      PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],
      PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
      PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],
      PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]
      """;

  /** The Ordnance Survey's worked example, Caister water tower. */
  private static final Point CAISTER = new Point(651_409.903, 313_177.270);

  private static final Point CAISTER_ON_WGS84 = new Point(1.716052, 52.657979);

  private static void assertAt(Point expected, Point actual) {
    assertEquals(expected.x(), actual.x(), 2e-5);
    assertEquals(expected.y(), actual.y(), 2e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:5641, 5333756.39, 7446228.21, -40, -22.5",
    "EPSG:5880, 6438449.15, 7443530.97, -40, -22.5",
    "+proj=eqdc +lat_1=50 +lat_2=60 +lon_0=-30 +datum=WGS84, 59774.34, 6376022.82, -29, 57.5"
  })
  void placesWhatProj4jAloneWouldMisplace(String name, double x, double y, double lon, double lat) {
    assertAt(new Point(lon, lat), Crs.named(name).toEarth(new Point(x, y)));
    assertEquals(x, Crs.named(name).fromEarth(new Point(lon, lat)).orElseThrow().x(), 0.05);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "32631",
        "epsg:32631",
        "EPSG:32631+5773",
        "EPSG:32631+EPSG:5773",
        "+init=epsg:32631",
        "urn:ogc:def:crs:EPSG:6.6:32631",
        "urn:ogc:def:crs,crs:EPSG::32631,crs:EPSG::5773",
        "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/32631&2=http://www.opengis.net/def/crs/EPSG/0/5773"
      })
  void takesTheHorizontalCodeOfAName(String name) {
    assertEquals("EPSG:32631", Crs.named(name).name());
  }

  @Test
  void shiftsADatumThatAPrjFileOnlyNames() {
    String vertical = "VERTCS[\"Newlyn\",VDATUM[\"Newlyn\"],UNIT[\"Meter\",1.0]]";
    for (String text :
        List.of(
            BRITISH,
            BRITISH + "," + vertical,
            "COMPD_CS[\"both\"," + BRITISH + "," + vertical + "]",
            BRITISH.replace('[', '(').replace(']', ')'),
            BRITISH.toLowerCase(Locale.ROOT))) {
      assertAt(CAISTER_ON_WGS84, Crs.named(text).toEarth(CAISTER));
    }
  }

  @Test
  void believesTheParametersOfAnEditedFileAndNotItsCode() {
    String inKm =
        BRITISH
            .replace("400000.0", "400")
            .replace("-100000.0", "-100")
            .replace("\"Meter\",1.0]", "\"km\",1000],AUTHORITY[\"EPSG\",\"27700\"]");
    assertAt(
        CAISTER_ON_WGS84,
        Crs.named(inKm).toEarth(new Point(CAISTER.x() / 1000, CAISTER.y() / 1000)));
  }

  @ParameterizedTest
  @CsvSource({
    "OSGB_1936, Atlantis_1900, its datum \"D_Atlantis_1900\" is not known",
    "6377563.396, 6378137, its datum \"D_OSGB_1936\" is not known",
    "Transverse_Mercator, Bonne, the projection \"Bonne\"",
    "Scale_Factor, Height, its parameter \"Height\"",
    "-2.0, west, in place of a number",
    "1.0]], 1.0], cut short",
    "PROJCS, LOCAL_CS, LOCAL_CS is not"
  })
  void refusesWhatItDoesNotUnderstandByName(String from, String to, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Crs.named(BRITISH.replace(from, to)))
            .getMessage();
    assertTrue(message.contains(cause) && message.contains("ogr2ogr"), message);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:26720, true",
    "EPSG:23031, true",
    "+proj=utm +zone=31 +ellps=intl, true",
    "EPSG:27700, false",
    "EPSG:3857, false",
    "EPSG:25832, false",
    "EPSG:26920, false"
  })
  void warnsWhereOneShiftDoesNotServe(String name, boolean warned) {
    assertEquals(warned, Crs.named(name).roughness().isPresent());
  }

  @Test
  void refusesAPointThatIsOffTheMap() {
    assertThrows(
        IllegalArgumentException.class,
        () -> Crs.named("+proj=ortho +lat_0=50").toEarth(new Point(7e6, 0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        BRITISH,
        "+proj=lcc +lat_1=33 +lat_2=45 +lon_0=-9d30' +ellps=intl +towgs84=-87,-98,-121 +units=ft +pm=paris +axis=enu"
      })
  void damagedTextIsReadOrRefused(String text) {
    String typed = "[],\"=+-.e09 d'";
    Random random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      char[] damaged = text.toCharArray();
      damaged[random.nextInt(damaged.length)] = typed.charAt(random.nextInt(typed.length()));
      try {
        assertTrue(Math.abs(Crs.named(new String(damaged)).toEarth(CAISTER).y()) <= 90);
      } catch (IllegalArgumentException e) {
        assertEquals(IllegalArgumentException.class, e.getClass());
        assertEquals(1, e.getMessage().lines().count(), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 100, refused + " refused");
  }
}
