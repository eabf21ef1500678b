package transit.study.batch;

import java.util.List;
import transit.study.batch.PaperResults.Measure;

/** Tables 1 to 4 of Caccetta, Loosen and Rehbock (2007): a column for each grid. */
final class Published {
  private static final double[][] SWITCHES = {{17.64167, 27.80833, 39.375, 49.425}};

  // The rest have a row for each time limit, tightest first, and then one for all limits.
  private static final double[][] IMPROVEMENT = {
    {31.24, 30.70, 30.94, 31.49},
    {26.13, 25.32, 24.47, 23.01},
    {17.59, 16.76, 17.59, 16.67},
    {11.77, 12.57, 10.97, 11.26},
    {21.68, 21.34, 20.99, 20.61}
  };
  private static final double[][] MINUTES = {
    {1.80, 2.89, 3.38, 3.21},
    {2.55, 3.42, 3.31, 4.30},
    {3.01, 3.27, 4.66, 4.66},
    {3.31, 3.55, 4.70, 8.14},
    {2.67, 3.28, 4.01, 5.08}
  };
  private static final double[][] NETWORK_ABOVE_BEST = {
    {2.83, 2.25, 1.87, 1.57},
    {3.02, 2.39, 1.43, 1.40},
    {2.68, 2.33, 1.92, 1.42},
    {4.04, 2.09, 0.83, 0.20},
    {3.14, 2.27, 1.51, 1.15}
  };
  private static final double[][] REFINED_ABOVE_BEST = {
    {6.03, 6.26, 5.15, 4.32},
    {4.35, 4.88, 5.05, 7.07},
    {5.74, 6.53, 4.89, 5.65},
    {5.48, 2.55, 3.16, 2.25},
    {5.40, 5.05, 4.56, 4.82}
  };

  private Published() {}

  /** Returns the figure for a grid and for one time limit or all; NaN where the paper has none. */
  static double mean(Measure measure, int grid, List<Integer> looseness) {
    double[][] table =
        switch (measure) {
          case SWITCHES -> SWITCHES;
          case IMPROVEMENT -> IMPROVEMENT;
          case SECONDS -> MINUTES;
          case NETWORK_ABOVE_BEST -> NETWORK_ABOVE_BEST;
          case REFINED_ABOVE_BEST -> REFINED_ABOVE_BEST;
        };
    int column = PaperDesign.GRIDS.indexOf(grid);
    int row =
        looseness.size() == 1 ? PaperDesign.LOOSENESS.indexOf(looseness.get(0)) : table.length - 1;
    return column < 0 ? Double.NaN : table[row][column] * (measure == Measure.SECONDS ? 60 : 1);
  }
}
