package transit.engine.floor;

import java.util.Arrays;

/**
 * Fits a plane under levels that hold on the equal parts of a box. With n parts across, it loses
 * about 1/n of what one level does. Immutable.
 */
final class Staircase {
  private final int across;

  /** The middle of each part, where the box runs from -1 to 1. */
  private final double[] xs;

  private final double[] ys;
  private final double squares;

  /** The parts are so many along each side, and run by rows from the south-west. */
  Staircase(int across) {
    this.across = across;
    xs = new double[across * across];
    ys = new double[xs.length];
    Arrays.setAll(xs, part -> (2 * (part % across) + 1.0) / across - 1);
    Arrays.setAll(ys, part -> xs[part / across]);
    squares = Arrays.stream(xs).map(x -> x * x).sum();
  }

  Patch[] parts(Patch patch) {
    return patch.parts(across);
  }

  /**
   * Writes the plane's value at the centre and its rises to the east and north sides, and returns
   * the least level. The plane has the slopes of least squares, or none if that is higher or they
   * would take it below 0.
   */
  double planeUnder(double[] levels, double[] out, int at) {
    double east = 0;
    double north = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int part = 0; part < levels.length; part++) {
      east += xs[part] * levels[part];
      north += ys[part] * levels[part];
      least = levels[part] < least ? levels[part] : least;
    }
    east /= squares;
    north /= squares;
    double centre = Double.POSITIVE_INFINITY;
    for (int part = 0; part < levels.length; part++) {
      double own = levels[part] - east * xs[part] - north * ys[part];
      centre = own < centre ? own : centre;
    }
    double rise = Math.abs(east) + Math.abs(north);
    centre -= rise / across;
    // A plane that is no higher at the centre still pays, as cells share their corners' values.
    boolean tilted = centre >= rise && centre + 0.5 * rise > least;
    out[at] = tilted ? centre : least;
    out[at + 1] = tilted ? east : 0;
    out[at + 2] = tilted ? north : 0;
    return least;
  }
}
