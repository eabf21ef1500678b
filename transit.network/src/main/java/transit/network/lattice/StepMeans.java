package transit.network.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import transit.api.problem.Problem;

/**
 * The mean probability of detection along every step of a lattice, at every speed. The field is
 * bilinear between the lattice's points, or between those of a cell's own raster.
 */
final class StepMeans {
  private final LatticePoints lattice;
  private final int speeds;
  private final boolean[] open;
  private final CellRasters cells;

  /** By speed, the field at each cell's four corners; 0 for a cell that has a raster. */
  private final double[][][] corners;

  private final double[][] rasters;

  /** The cells that have rasters. */
  private final int[] detailed;

  /**
   * The part of a step in one cell: from and to, as shares of the cell, and its share of the step.
   */
  private record Piece(
      int offset, double fromX, double fromY, double toX, double toY, double share) {}

  StepMeans(Problem problem, LatticePoints lattice, boolean[] open) {
    this.lattice = lattice;
    this.open = open;
    speeds = problem.speeds().length;
    int points = lattice.points();
    double[] x = new double[points];
    double[] y = new double[points];
    for (int point = 0; point < points; point++) {
      x[point] = lattice.x(point);
      y[point] = lattice.y(point);
    }
    double[] all = new double[speeds * points];
    problem.field().probabilities(points, x, y, 0, all);

    cells = new CellRasters(problem, lattice, cellsBesideOpenPoints());
    rasters = cells.with(new double[points][], false, 0);
    corners = new double[speeds][4][points];
    int[] found = new int[points];
    int count = 0;
    for (int cell = 0; cell < points; cell++) {
      if (cells.divisions(cell) > 0) {
        found[count++] = cell;
      } else {
        keepCorners(cell, all);
      }
    }
    detailed = Arrays.copyOf(found, count);
  }

  /**
   * The last row and column have no cell beyond them, and a step along one gives that side no
   * weight.
   */
  private void keepCorners(int cell, double[] values) {
    for (int corner = 0; corner < 4; corner++) {
      int point = Math.min(open.length - 1, cell + corner % 2 + corner / 2 * lattice.columns);
      for (int speed = 0; speed < speeds; speed++) {
        corners[speed][corner][cell] = values[speed * open.length + point];
      }
    }
  }

  private BitSet cellsBesideOpenPoints() {
    BitSet beside = new BitSet();
    for (int point = 0; point < open.length; point++) {
      if (open[point]) {
        beside.set(Math.max(0, point - 1), point + 1);
        beside.set(
            Math.max(0, point - lattice.columns - 1), Math.max(0, point - lattice.columns + 1));
      }
    }
    return beside;
  }

  /** Returns the means by speed, then by the point that the step leaves. Thread-safe. */
  double[][] of(int[] step) {
    List<Piece> pieces = pieces(step);
    double[][] means = new double[speeds][open.length];
    for (Piece piece : pieces) {
      addBilinear(piece, means);
    }
    double heading =
        Math.toDegrees(Math.atan2(step[0] * lattice.cellWidth, step[1] * lattice.cellHeight));
    double[][] onHeading = cells.anyDirectional() ? cells.with(rasters, true, heading) : rasters;
    for (Piece piece : pieces) {
      addDetail(piece, onHeading, means);
    }
    return means;
  }

  /** Cuts a step where it crosses the sides of cells. */
  private List<Piece> pieces(int[] step) {
    int across = Math.max(1, Math.abs(step[0]));
    int up = Math.max(1, Math.abs(step[1]));
    int parts = across * up;
    List<Piece> pieces = new ArrayList<>();
    for (int begins = 0, ends = 1; ends <= parts; ends++) {
      if (ends % across == 0 || ends % up == 0) {
        double from = (double) begins / parts;
        double to = (double) ends / parts;
        int column = (int) Math.floor(step[0] * (from + to) / 2);
        int row = (int) Math.floor(step[1] * (from + to) / 2);
        pieces.add(
            new Piece(
                lattice.offset(column, row),
                step[0] * from - column,
                step[1] * from - row,
                step[0] * to - column,
                step[1] * to - row,
                to - from));
        begins = ends;
      }
    }
    return pieces;
  }

  /**
   * Adds a piece's part in the cells that have no raster: the same weights for all, so whole rows
   * at once.
   */
  private void addBilinear(Piece piece, double[][] means) {
    double east = (piece.fromX() + piece.toX()) / 2;
    double north = (piece.fromY() + piece.toY()) / 2;
    double both = east * north + (piece.toX() - piece.fromX()) * (piece.toY() - piece.fromY()) / 12;
    double[] weights = {1 - east - north + both, east - both, north - both, both};
    int first = Math.max(0, piece.offset());
    int last = Math.min(open.length, open.length + piece.offset());
    for (int speed = 0; speed < speeds; speed++) {
      addWeighted(
          corners[speed], weights, piece.share(), first, last, means[speed], -piece.offset());
    }
  }

  private static void addWeighted(
      double[][] corners,
      double[] weights,
      double share,
      int first,
      int last,
      double[] sums,
      int shift) {
    double[] southWest = corners[0];
    double[] southEast = corners[1];
    double[] northWest = corners[2];
    double[] northEast = corners[3];
    double a = share * weights[0];
    double b = share * weights[1];
    double c = share * weights[2];
    double d = share * weights[3];
    for (int cell = first; cell < last; cell++) {
      sums[cell + shift] +=
          a * southWest[cell] + b * southEast[cell] + c * northWest[cell] + d * northEast[cell];
    }
  }

  /** Adds a piece's part in the cells that have rasters, by the midpoint rule. */
  private void addDetail(Piece piece, double[][] onHeading, double[][] means) {
    double length = Math.hypot(piece.toX() - piece.fromX(), piece.toY() - piece.fromY());
    Stencil[] stencils = new Stencil[CellRasters.MOST_DIVISIONS + 1];
    for (int cell : detailed) {
      int point = cell - piece.offset();
      if (point >= 0 && point < open.length && open[point]) {
        int parts = cells.divisions(cell);
        if (stencils[parts] == null) {
          stencils[parts] = new Stencil(piece, parts, (int) Math.ceil(2 * length * parts));
        }
        double[] raster = onHeading[cell];
        for (int speed = 0; speed < speeds; speed++) {
          means[speed][point] += stencils[parts].apply(raster, speed);
        }
      }
    }
  }

  /** The weights of a raster's points in the mean along a piece. */
  private final class Stencil {
    private final int[] places;
    private final double[] weights;

    Stencil(Piece piece, int parts, int samples) {
      double[] all = new double[(parts + 1) * (parts + 1)];
      for (int sample = 0; sample < samples; sample++) {
        double along = (sample + 0.5) / samples;
        double x = parts * (piece.fromX() + along * (piece.toX() - piece.fromX()));
        double y = parts * (piece.fromY() + along * (piece.toY() - piece.fromY()));
        for (int i = (int) x; i <= Math.min(parts, (int) x + 1); i++) {
          for (int j = (int) y; j <= Math.min(parts, (int) y + 1); j++) {
            all[j * (parts + 1) + i] +=
                (1 - Math.abs(x - i)) * (1 - Math.abs(y - j)) * piece.share() / samples;
          }
        }
      }
      int[] found = new int[all.length];
      int count = 0;
      for (int i = 0; i < all.length; i++) {
        if (all[i] > 0) {
          found[count] = speeds * i;
          all[count++] = all[i];
        }
      }
      places = Arrays.copyOf(found, count);
      weights = Arrays.copyOf(all, count);
    }

    double apply(double[] raster, int speed) {
      double sum = 0;
      for (int i = 0; i < places.length; i++) {
        sum += weights[i] * raster[places[i] + speed];
      }
      return sum;
    }
  }
}
