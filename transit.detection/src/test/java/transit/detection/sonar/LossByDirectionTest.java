package transit.detection.sonar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static transit.detection.NotedSettings.SLOW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Region;
import transit.api.detection.BoxBound;
import transit.api.detection.Dependence;
import transit.api.detection.DetectionModel;
import transit.api.detection.Encounter;
import transit.api.detection.EncounterBox;
import transit.api.detection.RangeModel;
import transit.detection.NotedSettings;

class LossByDirectionTest {
  /** Φ(1), from tables of the normal distribution. */
  private static final double ONE_SIGMA = 0.84134475;

  private record Spreads(
      Encounter middle, double nearKm, double farKm, double bearingSpread, double aspectSpread)
      implements EncounterBox {
    @Override
    public Region region() {
      return new Region(new Point(-farKm, -farKm), new Point(farKm, farKm));
    }
  }

  private static NotedSettings sonar(double figureOfMerit, NotedSettings loss) {
    return NotedSettings.of("sourceLevel", figureOfMerit, "noiseLevel", 0, "detectionThreshold", 0)
        .with("transmissionLoss", loss);
  }

  private static DetectionModel model(double figureOfMerit, NotedSettings loss) {
    return new SonarEquationProvider().create(sonar(figureOfMerit, loss));
  }

  private static double at(DetectionModel model, double km, double bearing) {
    return model.probability(Encounter.of(km, bearing, 0, SLOW));
  }

  /** At 10 km, 80 dB in the first direction, 72 a quarter turn on, and 88 in the other two. */
  private static NotedSettings file(String header, double quarter) {
    StringBuilder text = new StringBuilder(header + ",range (km),TL");
    int[] losses = {80, 72, 88, 88, 80};
    for (int i = 0; i < losses.length; i++) {
      text.append("\n" + i * quarter + ",1,50\n" + i * quarter + ",10," + losses[i]);
    }
    return NotedSettings.of("file", text.toString());
  }

  @Test
  void theLossIsLinearInDecibelsBetweenBearingsAndAcrossNorth() {
    DetectionModel model =
        model(
            80,
            NotedSettings.of("bearing", List.of(300, 60, 180), "range", List.of(1, 10))
                .with("loss", List.of(50, 88, 50, 72, 50, 100)));
    assertEquals(Set.of(Dependence.RANGE, Dependence.BEARING), model.dependsOn());
    assertEquals(ONE_SIGMA, at(model, 10, 60), 1e-8);
    assertEquals(0.5, at(model, 10, 0), 1e-8);
    assertEquals(0.5, at(model, 10, 360), 1e-8);
    assertEquals(1 - ONE_SIGMA, at(model, 10, 300), 1e-8);
    assertEquals(10 * Math.pow(10, 56 / 20.0), model.reachKm(SLOW), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "Bearing (deg),       90,     ,                        0,  90",
    "azimuth_rad,         1.5708, ,                        0,  90",
    "angle_from_east_deg, 90,     ,                        90, 0",
    "theta,               90,     anticlockwise-from-east, 90, 0",
    "bearing,             90,     anticlockwise-from-east, 90, 0",
    "angle,               90,     compass,                 0,  90",
  })
  void aFilesDirectionsRunAsItsHeaderOrTheUserSays(
      String header, double quarter, String directions, double first, double second) {
    NotedSettings loss = file(header, quarter);
    DetectionModel model =
        model(80, directions == null ? loss : loss.with("directions", directions));
    assertEquals(0.5, at(model, 10, first), 1e-8);
    assertEquals(ONE_SIGMA, at(model, 10, second), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({
    "angle, does not say which way",
    "angle clockwise from east, does not say which way",
    "bearing ccw from north, does not say which way",
    "depth, if a column gives directions"
  })
  void aDoubtfulHeaderIsRefused(String header, String cause) {
    String message =
        assertThrows(InputException.class, () -> model(80, file(header, 90))).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void anAngleForEachRangeIsNoDirection() {
    NotedSettings loss = NotedSettings.of("file", "range (km),grazing angle,TL\n1,20,50\n10,3,80");
    assertTrue(model(80, loss) instanceof RangeModel);
  }

  @Test
  void aFanThatDoesNotGoRoundIsDoubted() {
    NotedSettings fan = file("bearing", 10);
    model(80, fan);
    assertTrue(fan.notes().toString().contains("between the compass bearings 40 and 0"));
    NotedSettings round = file("bearing", 90);
    model(80, round);
    assertEquals(1, round.notes().size(), round.notes().toString());
  }

  /** Bellhop's directions 20, 70 and 200 are the compass bearings 70, 20 and 250. */
  @ParameterizedTest
  @CsvSource({"70, 75.58", "20, 66.60", "250, 67.06"})
  void bellhopsBankLiesNorthOfEast(double bearing, double decibels) throws IOException {
    Path file =
        Path.of(System.getProperty("transit.root"))
            .resolve("../shared/data/transmission-loss/bank_bearings_100m.csv");
    assumeTrue(Files.exists(file), "the outside data is not here");
    DetectionModel model = model(decibels, NotedSettings.of("file", Files.readString(file)));
    assertEquals(0.5, at(model, 10, bearing), 1e-8);
  }

  @Test
  void theBoundOnABoxHoldsAndClosesAsTheBoxShrinks() {
    Random random = new Random(5);
    NotedSettings loss =
        NotedSettings.of("bearing", List.of(10, 50, 170, 200, 330), "range", List.of(1, 4, 9, 20))
            .with("loss", random.doubles(20, 60, 100).boxed().toList());
    NotedSettings pattern =
        NotedSettings.of("aspect", List.of(0, 70, 180), "gain", List.of(-6, 5, -2));
    DetectionModel model =
        new SonarEquationProvider().create(sonar(80, loss).with("pattern", pattern));
    for (int i = 0; i < 1000; i++) {
      double size = Math.pow(10, -4 * random.nextDouble());
      double km = 25 * random.nextDouble();
      double bearing = 360 * random.nextDouble();
      double aspect = 360 * random.nextDouble() - 180;
      double least =
          ((BoxBound) model)
              .leastProbability(
                  new Spreads(
                      Encounter.of(km, bearing, aspect, SLOW),
                      km,
                      km * (1 + size),
                      180 * size,
                      180 * size));
      double sampled = 1;
      for (int j = 0; j < 60; j++) {
        Encounter inside =
            Encounter.of(
                km * (1 + size * share(j, 0, random)),
                (bearing + 180 * size * (2 * share(j, 1, random) - 1) + 360) % 360,
                Math.IEEEremainder(aspect + 180 * size * (2 * share(j, 2, random) - 1), 360),
                SLOW);
        sampled = Math.min(sampled, model.probability(inside));
      }
      assertTrue(
          least <= sampled + 1e-12 && least >= sampled - 3 * size, least + " for " + sampled);
    }
  }

  /** The first eight samples are the corners. */
  private static double share(int sample, int axis, Random random) {
    return sample < 8 ? (sample >> axis) & 1 : random.nextDouble();
  }
}
