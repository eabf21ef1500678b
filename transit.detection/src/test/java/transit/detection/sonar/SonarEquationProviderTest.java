package transit.detection.sonar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static transit.detection.NotedSettings.FAST;
import static transit.detection.NotedSettings.SLOW;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.InputException;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.IntervalBound;
import transit.api.detection.RangeModel;
import transit.detection.CurveChecks;
import transit.detection.NotedSettings;

/**
 * The worked examples are those of the MathWorks Phased Array System Toolbox reference, pages
 * sonareqsnr, range2tl and tl2range.
 */
class SonarEquationProviderTest {
  /** Φ(1), from tables of the normal distribution. */
  private static final double ONE_SIGMA = 0.84134475;

  /** A figure of merit of 80 dB, which spherical spreading uses up in 10 km. */
  private static final NotedSettings BASE =
      NotedSettings.of(
          "sourceLevel", 140, "noiseLevel", 70, "directivityIndex", 15, "detectionThreshold", 5);

  private static RangeModel model(NotedSettings settings) {
    return (RangeModel) new SonarEquationProvider().create(settings);
  }

  private static NotedSettings loss(List<?> ranges, List<?> losses) {
    return NotedSettings.of("range", ranges, "loss", losses);
  }

  private static DetectionModel patterned(List<?> aspects, List<?> gains) {
    return new SonarEquationProvider()
        .create(BASE.with("pattern", NotedSettings.of("aspect", aspects, "gain", gains)));
  }

  private record Seen(double rangeKm, double bearing, double aspect, double speed)
      implements Encounter {}

  @Test
  void thePassiveExampleHasASignalToNoiseRatioOf10() {
    NotedSettings settings =
        NotedSettings.of("sourceLevel", 200, "noiseLevel", 75, "directivityIndex", 25)
            .with("transmissionLoss", loss(List.of(1, 50), List.of(60, 140)));
    assertEquals(0.5, model(settings.with("detectionThreshold", 10)).probability(50, SLOW), 1e-8);
    assertEquals(
        ONE_SIGMA, model(settings.with("detectionThreshold", 2)).probability(50, SLOW), 1e-8);
  }

  @Test
  void theActiveExampleHasASignalToNoiseRatioOf15() {
    NotedSettings settings =
        NotedSettings.of("mode", "active", "sourceLevel", 130, "noiseLevel", 45)
            .with("directivityIndex", 25, "targetStrength", 25, "detectionThreshold", 15);
    // Spherical spreading loses the example's 60 dB in 1 km.
    assertEquals(0.5, model(settings).probability(1, SLOW), 1e-8);
    assertTrue(settings.notes().get(0).contains("1 km at 8 km/h"), settings.notes().get(0));
  }

  @Test
  void theLossInAChannelIsThePublishedOne() {
    TransmissionLoss loss =
        Radials.of(NotedSettings.of("transitionRange", "100 m", "frequency", "2000 Hz")).loss(0);
    // The example takes its absorption from another formula, which gives 0.01 dB/km less.
    assertEquals(50.1261, loss.at(1), 0.015);
    assertEquals(50, loss.at(0.9721666), 0.015);
  }

  /**
   * Table 7 of Weinberg's Generic Sonar Model (1985), as the USML library's tests give it. Its
   * constants differ a little, and it lacks the floor of 0.0033 dB/km.
   */
  @ParameterizedTest
  @CsvSource({"0.64,0.03615", "2.56,0.16469", "10.24,1.19919", "40.96,12.81169", "81.92,27.26378"})
  void absorptionIsThorps(double kilohertz, double decibelsPerKm) {
    double absorption = SpreadingLoss.of(NotedSettings.of("frequency", kilohertz)).absorption();
    assertEquals(decibelsPerKm, absorption - 0.0033, 0.1 * decibelsPerKm);
  }

  @Test
  void aFasterVesselIsHeardFarther() {
    RangeModel model = model(BASE.with("sourceLevel", Map.of(SLOW, 140, FAST, 160), "sigma", 5));
    assertEquals(0.5, model.probability(10, SLOW), 1e-8);
    assertEquals(0.5, model.probability(100, FAST), 1e-8);
    assertEquals(10 * Math.pow(10, 6 * 5 / 20.0), model.reachKm(SLOW), 1e-9);
  }

  @Test
  void aTableOfLossIsExtendedBothWays() {
    NotedSettings file = NotedSettings.of("file", "Range (m),TL (dB)\n10000,70\n1000,45");
    TransmissionLoss loss = Radials.of(NotedSettings.of("transmissionLoss", file)).loss(0);
    assertEquals(0, loss.at(0));
    assertEquals(30, loss.at(0.1), 1e-12);
    assertEquals(57.5, loss.at(5.5), 1e-12);
    assertEquals(90, loss.at(100), 1e-12);
  }

  @Test
  void aPatternIsMirroredOrGoesRound() {
    DetectionModel mirrored = patterned(List.of(0, 90, 180), List.of(-8, 0, 8));
    assertFalse(mirrored instanceof RangeModel);
    assertEquals(0.5, mirrored.probability(new Seen(10, 0, -90, SLOW)), 1e-8);
    assertEquals(ONE_SIGMA, mirrored.probability(new Seen(10, 0, -180, SLOW)), 1e-8);
    assertEquals(1 - ONE_SIGMA, ((IntervalBound) mirrored).leastProbability(1, 10, SLOW), 1e-8);
    assertEquals(10 * Math.pow(10, 56 / 20.0), mirrored.reachKm(SLOW), 1e-8);
    DetectionModel round = patterned(List.of(0, 90, 270, 360), List.of(0, -8, 8, 0));
    assertEquals(ONE_SIGMA, round.probability(new Seen(10, 0, -90, SLOW)), 1e-8);
    assertEquals(1 - ONE_SIGMA, round.probability(new Seen(10, 0, 90, SLOW)), 1e-8);
  }

  @Test
  void boundsSlopesAndReachHoldForRandomSonars() {
    Random random = new Random(11);
    for (int i = 0; i < 30; i++) {
      NotedSettings settings = BASE.with("sigma", 3 + 6 * random.nextDouble());
      CurveChecks.assertConsistent(
          model(settings.with("absorption", random.nextDouble(), "transitionRange", 1 + i)),
          60,
          random);
      CurveChecks.assertConsistent(
          model(settings.with("mode", "active", "targetStrength", 60 + i)), 60, random);
      List<Double> zones = random.doubles(5, 65, 100).boxed().toList();
      CurveChecks.assertConsistent(
          model(settings.with("transmissionLoss", loss(List.of(2, 10, 25, 30, 45), zones))),
          60,
          random);
    }
  }

  @Test
  void refusesSettingsThatConflict() {
    Map<String, NotedSettings> cases =
        Map.of(
            "targetStrength: applies only", BASE.with("targetStrength", 10),
            "targetStrength: is missing", BASE.with("mode", "active"),
            "sigma: must be above 0", BASE.with("sigma", 0),
            "absorption: give either", BASE.with("absorption", 1, "frequency", 1),
            "spreading: cannot be combined", BASE.with("spreading", 15, "transmissionLoss", BASE),
            "range[1]: ranges must rise",
                BASE.with("transmissionLoss", loss(List.of(2, 1), List.of(1, 2))),
            "loss[0]: a loss is a positive",
                BASE.with("transmissionLoss", loss(List.of(1, 2), List.of(-60, -66))));
    cases.forEach(
        (start, settings) -> {
          String message = assertThrows(InputException.class, () -> model(settings)).getMessage();
          assertTrue(message.startsWith(start), message);
        });
    assertThrows(InputException.class, () -> patterned(List.of(0, 360), List.of(0, 1)));
  }
}
