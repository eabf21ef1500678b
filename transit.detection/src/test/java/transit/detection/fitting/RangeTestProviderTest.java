package transit.detection.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static transit.detection.NotedSettings.SLOW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.InputException;
import transit.api.detection.RangeModel;
import transit.api.detection.Slope;
import transit.detection.CurveChecks;
import transit.detection.NotedSettings;

class RangeTestProviderTest {
  private static final String PLAIN = "range_m,p\n100,1\n200,0.75\n300,0.25\n400,0";

  private static RangeModel fit(NotedSettings settings) {
    return (RangeModel) new RangeTestProvider().create(settings);
  }

  private static NotedSettings file(String csv) {
    return NotedSettings.of("file", csv.replace('|', '\n'));
  }

  private static NotedSettings published(String name) throws IOException {
    Path path = Path.of(System.getProperty("transit.root"), "../shared/data/range-test", name);
    assumeTrue(Files.exists(path), "the outside data is not here");
    return file(Files.readString(path));
  }

  private static void assertRefused(NotedSettings settings, String part) {
    String message = assertThrows(InputException.class, () -> fit(settings)).getMessage();
    assertTrue(message.contains(part), message);
  }

  @Test
  void poolsTheCountsOfTheMedesTestAndEndsItsCurve() throws IOException {
    NotedSettings settings = published("medes_range_test.csv");
    RangeModel model = fit(settings);
    assertEquals(1, model.probability(0, SLOW));
    assertEquals(789.0 / 2016, model.probability(0.18, SLOW), 1e-9);
    assertEquals(177.0 / 2016, model.probability(0.3, SLOW), 1e-9);
    assertTrue(model.reachKm(SLOW) > 0.3 && model.reachKm(SLOW) < 0.6);
    String note = settings.notes().get(0);
    assertTrue(
        note.contains("264 rows of \"detected\" out of \"emitted\" against \"dist.m\""), note);
    assertTrue(note.contains("7 above 100%") && note.contains("extrapolated beyond 300 m"), note);
  }

  @Test
  void sortsThePapineauTestAndReadsItsPercentages() throws IOException {
    RangeModel model = fit(published("papineau_range_test.csv"));
    assertEquals(0.9531, model.probability(0, SLOW), 1e-9);
    assertEquals(0.8929, model.probability(0.18074, SLOW), 1e-9);
    assertEquals(0.46413, model.reachKm(SLOW), 1e-9);
  }

  /** The expected values maximise the likelihood by SciPy's Nelder-Mead method. */
  @ParameterizedTest
  @CsvSource({
    "medes_range_test.csv,0.1820537,31.77886",
    "papineau_range_test.csv,0.3692697,16.46074"
  })
  void theLogisticFitHasTheGreatestLikelihood(String name, double halfKm, double rate)
      throws IOException {
    RangeModel model = fit(published(name).with("fit", "logistic"));
    assertEquals(0.5, model.probability(halfKm, SLOW), 1e-5);
    assertEquals(-rate / 4, ((Slope) model).slope(halfKm, SLOW), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "Distance (km),Detection Efficiency (%)|0.3,25|0.1,100|0.4,0|0.2,75|0.5,",
        "DIST_M,DE|100,100|200,75|300,25|400,0",
        "rangeM,prob,prob sd|100,1,0.1|200,0.75,0.2|300,0.25,0.2|400,0,0",
        "range id,range m,pings heard,expected detections|1,100,9,8|2,200,1,2|2,200,5,6|3,300,1,4|4,400,0,4",
        "range m,heard|100,yes|200,1|200,1|200,TRUE|200,0|300,1|300,0|300,0|300,no|400,0"
      })
  void everyFormOfOneTestGivesOneCurve(String csv) {
    RangeModel model = fit(file(csv));
    assertEquals(1, model.probability(0.05, SLOW), 1e-12);
    assertEquals(0.75, model.probability(0.2, SLOW), 1e-12);
    assertEquals(0.5, model.probability(0.25, SLOW), 1e-12);
    assertEquals(0.4, model.reachKm(SLOW), 1e-12);
  }

  @Test
  void takesColumnsAndUnitsAsNamed() {
    RangeModel model =
        fit(
            file("a,b|1,1|2,0.5")
                .with("columns", NotedSettings.of("range", "A", "probability", "b"))
                .with("rangeUnit", "nmi", "probabilityUnit", "percent", "zeroAt", "5 km"));
    assertEquals(0.005, model.probability(2 * 1.852, SLOW), 1e-12);
    assertEquals(5, model.reachKm(SLOW));
  }

  @Test
  void poolsARiseAtItsMeanRange() {
    RangeModel model = fit(file("r km,heard,sent|1,10,10|2,2,10|3,18,30|4,0,10"));
    assertEquals(0.5, model.probability(2.75, SLOW), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "distance,p|1,1|2,0;rangeUnit",
        "x,p|1,1|2,0;no column is named like \"range\"",
        "range_m,dist_km,p|1,1,1|2,2,0;could be any of the columns",
        "range_m,p day,p night|1,1,0.5|2,0,0;could be any of the columns",
        "range_m,percent|1,0.9|2,0;probabilityUnit",
        "range_m,p|1,0.9|2,50|3,0.1;line 3, p: 50 is not a share",
        "range_m,detections|1,40|2,0;number sent",
        "range_m,p|-1,1|2,0;line 2, range_m: cannot be negative",
        "range_m,p|1,0.5|1,0.4;two or more ranges",
        "range_m,p|1,0.2|2,0.9;does not fall",
        "range_m,p|1,0|2,0;does not fall"
      })
  void saysWhatIsAmbiguousOrWrong(String csv, String part) {
    assertRefused(file(csv), part);
  }

  @Test
  void refusesSettingsThatTheDataContradict() {
    assertRefused(file("r m,p|1,1|2,1|3,0|4,0").with("fit", "logistic"), "no logistic curve");
    assertRefused(file(PLAIN).with("zeroAt", "350 m"), "400 m");
    assertRefused(file(PLAIN).with("columns", NotedSettings.of("range", "rnge_m")), "did you mean");
  }

  @ParameterizedTest
  @ValueSource(strings = {"monotone", "logistic"})
  void noisyTestsGiveFallingCurvesNearTheTruth(String kind) {
    Random random = new Random(5);
    for (int test = 0; test < 20; test++) {
      StringBuilder csv = new StringBuilder("range km,detected");
      for (int ping = 0; ping < 2000; ping++) {
        double km = random.nextDouble();
        boolean heard = random.nextDouble() < 1 / (1 + Math.exp((km - 0.6) / 0.15));
        csv.append('|').append(km).append(heard ? ",1" : ",0");
      }
      RangeModel model = fit(file(csv.toString()).with("fit", kind));
      assertEquals(0.5, model.probability(0.6, SLOW), 0.12);
      for (int i = 0; i < 300; i++) {
        assertTrue(model.probability(0.01 * (i + 1), SLOW) <= model.probability(0.01 * i, SLOW));
      }
      CurveChecks.assertConsistent(model, 2, random);
    }
  }
}
