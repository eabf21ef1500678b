package radar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import transit.testkit.DetectionConformance;

class RadarTest extends DetectionConformance {
  @Override
  protected Radar provider() {
    return new Radar();
  }

  @Override
  protected Map<String, Object> settings() {
    return Map.of("terrain", "terrain.asc", "range", 40, "mast", "10 m", "ship", "20 m");
  }

  /** Open sea, but for a hill 100 m high and 6 km across, 8 km to the east. */
  @Override
  protected double gridValue(Path file, double eastKm, double northKm) {
    return Math.max(0, 100 * (1 - Math.hypot(eastKm - 8, northKm) / 3));
  }

  @Test
  void seesAllOfANearShipOverOpenWater() {
    assertEquals(Math.pow(1 - 0.09, 2), model().probability(encounter(12, 270, 0, 8)), 1e-12);
  }

  @Test
  void seesNothingBehindTheHill() {
    assertEquals(0, model().probability(encounter(12, 90, 0, 8)));
  }

  /** A height of h metres has its radio horizon at 4.12·√h km. */
  @Test
  void halfOfTheShipIsHiddenWhereTheHorizonsOfTheMastAndItsMiddleMeet() {
    double km = 2 * 4.12 * Math.sqrt(10);
    double fade = Math.pow(1 - km * km / 1600, 2);
    assertEquals(fade / 2, model().probability(encounter(km, 270, 0, 8)), 1e-3);
  }
}
