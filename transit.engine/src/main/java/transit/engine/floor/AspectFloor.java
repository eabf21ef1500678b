package transit.engine.floor;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import transit.api.detection.Dependence;
import transit.engine.sensors.Sensors;
import transit.support.geometry.Angles;

/**
 * Levels under the probability of standing sensors that depend on aspect, for each narrow sector of
 * headings. Thread-safe.
 */
final class AspectFloor {
  /** The sectors in a turn, clockwise from the chart's y axis. A power of two. */
  static final int SECTORS = 1024;

  private static final double SECTOR_DEGREES = 360.0 / SECTORS;

  /** A model whose rows cannot be kept is asked about this many sectors at once. */
  private static final int SECTORS_AT_ONCE = 8;

  private static final int MOST_SECTORS_AT_ONCE = 64;

  /** Ranges are rounded to this many bins in a patch's radius, so that rows can be kept. */
  private static final int BINS_PER_RADIUS = 2;

  /** A radius under the range over two to this power would gain little beside a sector's width. */
  private static final int FINEST_RADIUS_BITS = 11;

  /** The rows kept for all models, at 4 kB each. */
  private static final int MOST_ROWS = 1 << 13;

  /** Covers the rounding of a few operations on floats. */
  private static final float ROUNDED_DOWN = 1 - 4e-7f;

  /** A smaller probability counts as 0, so that floats keep all their digits. */
  private static final double FAINTEST = 1e-25;

  private static final Set<Dependence> SHARED = Set.of(Dependence.RANGE, Dependence.ASPECT);

  /** A row is fixed by its key, so what is kept changes no result. */
  private final Map<Key, float[]> rows = new ConcurrentHashMap<>();

  private record Key(int model, int speed, long bin, double radiusKm, double courseSpread) {}

  /** Rounds a level down. */
  static float toFloat(double level) {
    return level < FAINTEST ? 0 : ROUNDED_DOWN * (float) level;
  }

  /** Returns whether all the sensors of a model can share their rows. */
  static boolean isShared(Sensors.Model model) {
    return SHARED.containsAll(model.detection().dependsOn());
  }

  /**
   * Raises the level of each sector by what one more sensor detects.
   *
   * @param sharedModel the index of its model if that {@link #isShared}, else negative
   * @param turnedRow room to work in
   */
  void addTo(
      BoxFloor floor, int sharedModel, Patch patch, int speed, float[] levels, float[] turnedRow) {
    Encounters all = floor.encounters(patch);
    PatchCompass compass = patch.compass();
    float[] row =
        sharedModel < 0
            ? row(floor, all, compass.courseSpread(), SECTORS_AT_ONCE, speed)
            : keptRow(floor, sharedModel, all, compass, speed);
    double turned = (compass.northOffset() - all.middle().aspect()) / SECTOR_DEGREES;
    int shift = (int) Math.round(turned + 0.5) & (SECTORS - 1);
    // With the same index on both sides the compiler uses vector instructions.
    System.arraycopy(row, shift, turnedRow, 0, SECTORS - shift);
    System.arraycopy(row, 0, turnedRow, SECTORS - shift, shift);
    for (int sector = 0; sector < SECTORS; sector++) {
      levels[sector] = ROUNDED_DOWN * (levels[sector] + (1 - levels[sector]) * turnedRow[sector]);
    }
  }

  private float[] keptRow(
      BoxFloor floor, int model, Encounters all, PatchCompass compass, int speed) {
    double rangeKm = all.middle().rangeKm();
    double finestKm = Math.scalb(1.0, Math.getExponent(rangeKm) - FINEST_RADIUS_BITS);
    double radiusKm = Patch.roundedUp(Math.max(finestKm, compass.radiusKm));
    double binKm = radiusKm / BINS_PER_RADIUS;
    long bin = (long) (rangeKm / binKm);
    double spread = Math.max(SECTOR_DEGREES / 16, compass.courseSpread());
    Key key = new Key(model, speed, bin, radiusKm, Math.scalb(2.0, Math.getExponent(spread)));
    float[] row = rows.get(key);
    if (row == null) {
      Encounters ring =
          new Encounters(
              all.middle().withRangeKm((bin + 0.5) * binKm),
              all.region(),
              Math.max(0, bin * binKm - radiusKm),
              (bin + 1) * binKm + radiusKm,
              Math.max(
                  compass.bearingSpread(bin * binKm, radiusKm),
                  compass.bearingSpread((bin + 1) * binKm, radiusKm)),
              180);
      row = row(floor, ring, key.courseSpread, 1, speed);
      if (rows.size() >= MOST_ROWS) {
        rows.clear();
      }
      rows.put(key, row);
    }
    return row;
  }

  /**
   * Entry i holds wherever the aspect from the patch's middle is within a sector's width of −i
   * sectors: half for the headings in a sector, and half for the rounding of the shift.
   */
  private static float[] row(
      BoxFloor floor, Encounters all, double courseSpread, int leastAtOnce, int speed) {
    double spread = all.bearingSpread() + courseSpread + SECTOR_DEGREES;
    int wanted = Math.max(leastAtOnce, (int) (spread / SECTOR_DEGREES / 3));
    int atOnce = Integer.highestOneBit(Math.min(MOST_SECTORS_AT_ONCE, wanted));
    double half = 0.5 * (atOnce - 1) * SECTOR_DEGREES;
    float[] row = new float[SECTORS];
    for (int first = 0; first < SECTORS; first += atOnce) {
      double aspect = Angles.signed(-first * SECTOR_DEGREES - half);
      double least = floor.least(all.atAspects(aspect, spread + half), speed);
      Arrays.fill(row, first, first + atOnce, toFloat(least));
    }
    return row;
  }
}
