package transit.engine.field;

import org.jspecify.annotations.Nullable;
import transit.engine.surface.Box;

/**
 * The chance that many sensors all miss, as bicubic Hermite patches on a square grid, so that a
 * sample costs the same however many they are. A patch is made when first needed, so the cost
 * follows the routes that are tried. Thread-safe: a race only repeats work.
 */
final class MissTable {
  private final Expander exact;
  private final double minX;
  private final double minY;
  private final double spacing;
  private final double perKm;
  private final int columns;
  private final int rows;
  private final @Nullable Node[] nodes;
  private final @Nullable Bicubic[] patches;

  /** Fills a value, and its derivatives by x, y, xx, xy and yy. */
  interface Expander {
    void expand(double x, double y, double[] terms);
  }

  /** A value and its derivatives, in the units of the grid. */
  private record Node(double value, double byX, double byY, double byXy) {}

  /** Sixteen coefficients: that of uⁱvʲ is at 4j + i. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Bicubic(double[] coefficients) {}

  MissTable(Expander exact, Box box, double spacing) {
    this.exact = exact;
    this.spacing = spacing;
    perKm = 1 / spacing;
    // A route along the edge of the region stays within the table.
    minX = box.minX() - spacing / 2;
    minY = box.minY() - spacing / 2;
    columns = (int) (box.width() * perKm) + 2;
    rows = (int) (box.height() * perKm) + 2;
    nodes = new Node[(columns + 1) * (rows + 1)];
    patches = new Bicubic[columns * rows];
  }

  double value(double x, double y) {
    double u = (x - minX) * perKm;
    double v = (y - minY) * perKm;
    if (!holds(u, v)) {
      double[] terms = new double[Kernel.TERMS];
      exact.expand(x, y, terms);
      return terms[0];
    }
    double[] c = patch((int) u, (int) v);
    u -= (int) u;
    v -= (int) v;
    return ((cubic(c, 12, u) * v + cubic(c, 8, u)) * v + cubic(c, 4, u)) * v + cubic(c, 0, u);
  }

  /** As {@link Expander#expand}. */
  void expand(double x, double y, double[] terms) {
    double u = (x - minX) * perKm;
    double v = (y - minY) * perKm;
    if (!holds(u, v)) {
      exact.expand(x, y, terms);
      return;
    }
    double[] c = patch((int) u, (int) v);
    u -= (int) u;
    v -= (int) v;
    double value = 0;
    double byU = 0;
    double byV = 0;
    double byUu = 0;
    double byUv = 0;
    double byVv = 0;
    // Horner's rule in v, with its derivatives.
    for (int at = 12; at >= 0; at -= 4) {
      byVv = byVv * v + 2 * byV;
      byV = byV * v + value;
      byUv = byUv * v + byU;
      value = value * v + cubic(c, at, u);
      byU = byU * v + (3 * c[at + 3] * u + 2 * c[at + 2]) * u + c[at + 1];
      byUu = byUu * v + 6 * c[at + 3] * u + 2 * c[at + 2];
    }
    terms[0] = value;
    terms[1] = byU * perKm;
    terms[2] = byV * perKm;
    terms[3] = byUu * perKm * perKm;
    terms[4] = byUv * perKm * perKm;
    terms[5] = byVv * perKm * perKm;
  }

  private boolean holds(double u, double v) {
    return u >= 0 && u < columns && v >= 0 && v < rows;
  }

  private static double cubic(double[] c, int at, double u) {
    return ((c[at + 3] * u + c[at + 2]) * u + c[at + 1]) * u + c[at];
  }

  private double[] patch(int column, int row) {
    Bicubic patch = patches[row * columns + column];
    if (patch == null) {
      patch = fit(column, row);
      patches[row * columns + column] = patch;
    }
    return patch.coefficients();
  }

  private Bicubic fit(int column, int row) {
    double[] c = new double[16];
    for (int side = 0; side < 2; side++) {
      Node west = node(column, row + side);
      Node east = node(column + 1, row + side);
      hermite(c, 8 * side, 1, west.value(), west.byX(), east.value(), east.byX());
      hermite(c, 8 * side + 4, 1, west.byY(), west.byXy(), east.byY(), east.byXy());
    }
    for (int i = 0; i < 4; i++) {
      hermite(c, i, 4, c[i], c[4 + i], c[8 + i], c[12 + i]);
    }
    return new Bicubic(c);
  }

  /** Writes the cubic that has a value and a slope at 0, and others at 1. */
  private static void hermite(
      double[] c,
      int at,
      int stride,
      double first,
      double firstSlope,
      double last,
      double lastSlope) {
    c[at] = first;
    c[at + stride] = firstSlope;
    c[at + 2 * stride] = 3 * (last - first) - 2 * firstSlope - lastSlope;
    c[at + 3 * stride] = 2 * (first - last) + firstSlope + lastSlope;
  }

  private Node node(int column, int row) {
    Node node = nodes[row * (columns + 1) + column];
    if (node == null) {
      double[] terms = new double[Kernel.TERMS];
      exact.expand(minX + column * spacing, minY + row * spacing, terms);
      node =
          new Node(terms[0], terms[1] * spacing, terms[2] * spacing, terms[4] * spacing * spacing);
      nodes[row * (columns + 1) + column] = node;
    }
    return node;
  }
}
