package transit.engine.field;

import transit.engine.surface.Box;

/**
 * The field's resolution kept by cells, where so many sensors reach each box that asking them costs
 * more than the samples do. Thread-safe: a race only repeats work.
 */
final class ResolutionGrid {
  private static final int CELLS_ACROSS = 32;

  private final FeatureSizes sizes;
  private final Box whole;
  private final double side;

  /** Row by row; 0 until it is first needed. */
  private final float[] resolutionsKm = new float[CELLS_ACROSS * CELLS_ACROSS];

  ResolutionGrid(FeatureSizes sizes, Box whole) {
    this.sizes = sizes;
    this.whole = whole;
    side = Math.max(whole.width(), whole.height()) / CELLS_ACROSS;
  }

  double resolutionKm(Box box) {
    int west = cell(box.minX() - whole.minX());
    int east = cell(box.maxX() - whole.minX());
    float least = Float.POSITIVE_INFINITY;
    for (int row = cell(box.minY() - whole.minY()); row <= cell(box.maxY() - whole.minY()); row++) {
      for (int column = west; column <= east; column++) {
        float km = resolutionsKm[row * CELLS_ACROSS + column];
        if (km == 0) {
          double x = whole.minX() + column * side;
          double y = whole.minY() + row * side;
          km = (float) sizes.resolutionKm(new Box(x, y, x + side, y + side));
          resolutionsKm[row * CELLS_ACROSS + column] = km;
        }
        least = km < least ? km : least;
      }
    }
    return least;
  }

  private int cell(double km) {
    return Math.max(0, Math.min(CELLS_ACROSS - 1, (int) (km / side)));
  }
}
