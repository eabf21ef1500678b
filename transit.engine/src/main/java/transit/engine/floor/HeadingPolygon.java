package transit.engine.floor;

import java.util.Arrays;

/**
 * Turns the levels of {@link AspectFloor}'s narrow sectors into values at a few even headings, such
 * that a heading between two of them has at least the mix of their values. The mix is that in which
 * their unit vectors make the heading. Immutable.
 */
final class HeadingPolygon {
  private final int headings;

  /** Where each sector between two headings begins, as the share of the second in the mix. */
  private final double[] shares;

  /** Takes a number of headings that divides the sectors, and is at least four. */
  HeadingPolygon(int headings) {
    if (headings < 4 || AspectFloor.SECTORS % headings != 0) {
      throw new IllegalArgumentException(
          "the headings must be a power of two from 4 to " + AspectFloor.SECTORS);
    }
    this.headings = headings;
    int steps = AspectFloor.SECTORS / headings;
    double half = Math.PI / headings;
    shares = new double[steps + 1];
    Arrays.setAll(
        shares, step -> 0.5 + 0.5 * Math.tan((2.0 * step / steps - 1) * half) / Math.tan(half));
  }

  int headings() {
    return headings;
  }

  /** Takes the levels beside each heading, and scales them down until each line is under all. */
  void fitUnder(float[] levels, double[] values) {
    int steps = shares.length - 1;
    for (int heading = 0; heading < headings; heading++) {
      int after = heading * steps;
      values[heading] = Math.min(levels[after], levels[(after - 1) & (levels.length - 1)]);
    }
    double[] factors = new double[headings];
    for (int heading = 0; heading < headings; heading++) {
      double from = values[heading];
      double rise = values[(heading + 1) & (headings - 1)] - from;
      int highEnd = rise > 0 ? 1 : 0;
      double factor = 1;
      for (int step = 0; step < steps; step++) {
        double line = from + rise * shares[step + highEnd];
        double level = levels[heading * steps + step];
        factor = factor * line > level ? level / line : factor;
      }
      factors[heading] = factor;
    }
    for (int heading = 0; heading < headings; heading++) {
      values[heading] *= Math.min(factors[heading], factors[(heading - 1) & (headings - 1)]);
    }
  }
}
