package transit.engine.floor;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import transit.api.detection.IntervalBound;
import transit.engine.sensors.Sensors;

/**
 * Levels and lines that one model's probability never goes below, against the chord: the straight
 * distance from the sensor, which on the Earth is a little less than the range. Thread-safe.
 */
final class ModelFloor {
  /**
   * The least radius of curvature on WGS 84, rounded down. By Schur's comparison theorem a geodesic
   * is no longer than the arc of this radius with the same chord.
   */
  private static final double TIGHTEST_RADIUS_KM = 6335;

  /** Well above the greatest radius, 6400 km: a geodesic is no shorter than this arc. */
  private static final double WIDEST_RADIUS_KM = 6500;

  /** The arcs are trusted only well short of the antipode. */
  private static final double LONGEST_CHORD_KM = 11_000;

  private static final double LONGEST_GEODESIC_KM = 20_004;

  /** Chords are rounded to this many bins in a patch's radius, so that lines can be kept. */
  private static final int BINS_PER_RADIUS = 4;

  /** A power of two. Cells of one size seldom need more lines than this. */
  private static final int MOST_LINES = 1 << 14;

  /** All the models together keep about this many, though each keeps a few. */
  private static final int LINES_OF_ALL_MODELS = 1 << 18;

  private static final int FEWEST_LINES = 8;

  /** The lines for patches of different sizes begin this far apart, as they are used together. */
  private static final long SLOTS_BETWEEN_SIZES = 6257;

  private final IntervalBound bound;
  private final double[] reachesKm;
  private final double[][] breakpointsKm;
  private final double[] speeds;
  private final boolean flat;

  /** A race on an element only repeats work: lines are immutable, and fixed by their keys. */
  private final @Nullable Lines[] kept;

  /** Takes the number of models in the scenario, which share the room for lines. */
  ModelFloor(Sensors.Model model, IntervalBound bound, double[] speeds, boolean flat, int models) {
    int room = Math.max(FEWEST_LINES, Math.min(MOST_LINES, LINES_OF_ALL_MODELS / models));
    kept = new Lines[Integer.highestOneBit(room)];
    this.bound = bound;
    reachesKm = new double[speeds.length];
    breakpointsKm = new double[speeds.length][];
    this.speeds = speeds.clone();
    this.flat = flat;

    for (int speed = 0; speed < speeds.length; speed++) {
      reachesKm[speed] = model.reachKm(speeds[speed]);
      breakpointsKm[speed] =
          Arrays.stream(model.detection().breakpointsKm(speeds[speed])).sorted().toArray();
    }
  }

  /** Returns the least probability between two chords. */
  double level(double nearKm, double farKm, int speed) {
    double farRangeKm = longestRangeKm(farKm);
    return farRangeKm > reachesKm[speed]
        ? 0
        : least(shortestRangeKm(Math.max(0, nearKm)), farRangeKm, speed);
  }

  /** Returns lines that hold for every chord within a radius, above 0, of the one given. */
  Lines lines(double chordKm, double radiusKm) {
    long bin = (long) (chordKm * (BINS_PER_RADIUS / radiusKm));
    int slot = (int) ((bin + Math.getExponent(radiusKm) * SLOTS_BETWEEN_SIZES) & (kept.length - 1));
    Lines lines = kept[slot];
    if (lines == null || lines.bin != bin || lines.radiusKm != radiusKm) {
      lines = new Lines(bin, radiusKm);
      kept[slot] = lines;
    }
    return lines;
  }

  /** A value that is no probability, such as NaN, counts as 0. */
  private double least(double nearKm, double farKm, int speed) {
    double least = bound.leastProbability(nearKm, farKm, speeds[speed]);
    return least > 0 && least <= 1 ? least : 0;
  }

  private double shortestRangeKm(double chordKm) {
    return flat ? chordKm : arcKm(Math.min(chordKm, LONGEST_CHORD_KM), WIDEST_RADIUS_KM);
  }

  private double longestRangeKm(double chordKm) {
    if (flat) {
      return chordKm;
    }
    return chordKm > LONGEST_CHORD_KM ? LONGEST_GEODESIC_KM : arcKm(chordKm, TIGHTEST_RADIUS_KM);
  }

  private static double arcKm(double chordKm, double radiusKm) {
    return 2 * radiusKm * Math.asin(chordKm / (2 * radiusKm));
  }

  /** For each speed, a level and a line under the probability over one stretch of chords. */
  final class Lines {
    private final long bin;
    private final double radiusKm;
    private final double nearKm;

    /** For each speed: the level, the line's height at the near end, and its slope. */
    private final double[] numbers = new double[3 * speeds.length];

    private final double[] looseness = new double[speeds.length];

    private Lines(long bin, double radiusKm) {
      this.bin = bin;
      this.radiusKm = radiusKm;
      double binKm = radiusKm / BINS_PER_RADIUS;
      nearKm = Math.max(0, bin * binKm - radiusKm);
      double farKm = (bin + 1) * binKm + radiusKm;
      for (int speed = 0; speed < speeds.length; speed++) {
        numbers[3 * speed] = ModelFloor.this.level(nearKm, farKm, speed);
        numbers[3 * speed + 1] = numbers[3 * speed];
        if (nearKm > 0
            && longestRangeKm(farKm) <= reachesKm[speed]
            && (flat || farKm <= LONGEST_CHORD_KM)) {
          tilt(farKm, speed);
        }
        looseness[speed] = mostAbove(farKm, speed);
      }
    }

    double level(int speed) {
      return numbers[3 * speed];
    }

    double height(double chordKm, int speed) {
      return numbers[3 * speed + 1] + numbers[3 * speed + 2] * (chordKm - nearKm);
    }

    double slope(int speed) {
      return numbers[3 * speed + 2];
    }

    /** Returns about how far the curve rises above the line. */
    double looseness(int speed) {
      return looseness[speed];
    }

    /** Looks at the ends, the middle and the breakpoints, where narrow features are. */
    private double mostAbove(double farKm, int speed) {
      double most =
          Math.max(
              above(0.5 * (nearKm + farKm), speed),
              Math.max(above(nearKm, speed), above(farKm, speed)));
      double[] breakpoints = breakpointsKm[speed];
      int found = Arrays.binarySearch(breakpoints, nearKm);
      for (int i = found < 0 ? -found - 1 : found;
          i < breakpoints.length && breakpoints[i] < farKm;
          i++) {
        most = Math.max(most, above(breakpoints[i], speed));
      }
      return Math.max(0, most);
    }

    private double above(double chordKm, int speed) {
      return ModelFloor.this.level(chordKm, chordKm, speed) - height(chordKm, speed);
    }

    /** Takes the highest line with the slope between the ends, if it beats the level. */
    private void tilt(double farKm, int speed) {
      double fromKm = shortestRangeKm(nearKm);
      double toKm = longestRangeKm(farKm);
      double slope = (least(toKm, toKm, speed) - least(fromKm, fromKm, speed)) / (toKm - fromKm);
      double height = bound.lineBelow(fromKm, toKm, slope, speeds[speed]);
      // The range's excess over the chord grows along the stretch, by no more than this.
      double excessKm = (toKm - farKm) - (fromKm - nearKm);
      height += Math.min(0, slope * excessKm);
      double middle = height + 0.5 * slope * (farKm - nearKm);
      if (middle > numbers[3 * speed] && middle <= 1) {
        numbers[3 * speed + 1] = height;
        numbers[3 * speed + 2] = slope;
      }
    }
  }
}
