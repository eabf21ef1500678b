package transit.formats.rasters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.api.Region;
import transit.support.raster.CellMap;

/**
 * Maps longitudes and latitudes to a projected grid's cells without the projection, which is slow:
 * a box is quartered until polynomials fit its parts. The projection itself serves only where none
 * fits, as along its cut. Immutable.
 */
final class ProjectedCells implements CellMap {
  private static final int MOST_QUARTERINGS = 8;

  /** Where a fit is tried: the ends, and a peak of the error between the nodes. */
  private static final double[] TRIALS = {-1 + 1e-9, 0.309, 1 - 1e-9};

  private static final Region OFF_THE_GRID = new Region(OUTSIDE, OUTSIDE);
  private static final Region ANYWHERE =
      new Region(OUTSIDE, new Point(Double.MAX_VALUE, Double.MAX_VALUE));

  private final Function<Point, Optional<Point>> projection;
  private final double tolerance;
  private final Tile root;

  /**
   * Fits a projection.
   *
   * @param footprint holds the grid, with room to spare
   * @param projection gives a position's column and row; need not be thread-safe
   * @param tolerance the share of a cell by which a position may be misplaced
   */
  ProjectedCells(Region footprint, Function<Point, Optional<Point>> projection, double tolerance) {
    this.projection = projection;
    this.tolerance = tolerance;
    root = tile(footprint, 0);
  }

  @Override
  public Point cell(double x, double y) {
    Tile tile = root;
    if (!tile.meets(x, y, x, y)) {
      return OUTSIDE;
    }
    while (!tile.quarters.isEmpty()) {
      tile = tile.quarters.get((x < tile.middleX ? 0 : 1) + (y < tile.middleY ? 0 : 2));
    }
    Fit fit = tile.fit;
    return fit == null ? project(new Point(x, y)).orElse(OUTSIDE) : fit.at(tile.u(x), tile.v(y));
  }

  @Override
  public Region cells(double west, double south, double east, double north) {
    return root.meets(west, south, east, north)
        ? root.cells(west, south, east, north)
        : OFF_THE_GRID;
  }

  private synchronized Optional<Point> project(Point position) {
    return projection.apply(position);
  }

  private Tile tile(Region box, int depth) {
    Tile tile = new Tile(box);
    List<Point> cells = new ArrayList<>();
    for (double v : Quartic.NODES) {
      for (double u : Quartic.NODES) {
        project(tile.position(u, v)).ifPresent(cells::add);
      }
    }
    if (cells.size() == Quartic.NODES.length * Quartic.NODES.length) {
      Fit fit =
          new Fit(
              new Quartic(cells.stream().mapToDouble(Point::x).toArray()),
              new Quartic(cells.stream().mapToDouble(Point::y).toArray()));
      if (isTrue(fit, tile)) {
        tile.fit = fit;
        tile.allCells = fit.range(-1, -1, 1, 1);
        return tile;
      }
    }
    if (depth < MOST_QUARTERINGS && !cells.isEmpty()) {
      Point middle = new Point(tile.middleX, tile.middleY);
      tile.quarters =
          List.of(
              tile(spanning(box.min(), middle), depth + 1),
              tile(spanning(new Point(box.max().x(), box.min().y()), middle), depth + 1),
              tile(spanning(new Point(box.min().x(), box.max().y()), middle), depth + 1),
              tile(spanning(box.max(), middle), depth + 1));
      tile.allCells =
          tile.quarters.stream().map(part -> part.allCells).reduce(ProjectedCells::union).get();
    }
    return tile;
  }

  private boolean isTrue(Fit fit, Tile tile) {
    for (double v : TRIALS) {
      for (double u : TRIALS) {
        Point fitted = fit.at(u, v);
        Optional<Point> truth = project(tile.position(u, v));
        if (truth.isEmpty()
            || !(Math.abs(fitted.x() - truth.get().x()) + Math.abs(fitted.y() - truth.get().y())
                <= tolerance)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Region spanning(Point a, Point b) {
    return union(new Region(a, a), new Region(b, b));
  }

  private static Region union(Region a, Region b) {
    return new Region(
        new Point(Math.min(a.min().x(), b.min().x()), Math.min(a.min().y(), b.min().y())),
        new Point(Math.max(a.max().x(), b.max().x()), Math.max(a.max().y(), b.max().y())));
  }

  private record Fit(Quartic column, Quartic row) {
    Point at(double u, double v) {
      return new Point(column.at(u, v), row.at(u, v));
    }

    Region range(double u0, double v0, double u1, double v1) {
      double[] columns = column.range(u0, v0, u1, v1);
      double[] rows = row.range(u0, v0, u1, v1);
      return new Region(new Point(columns[0], rows[0]), new Point(columns[1], rows[1]));
    }
  }

  /** A box of positions, with a fit, or with four quarters, or with neither. */
  private static final class Tile {
    final Point min;
    final Point max;
    final double middleX;
    final double middleY;
    final double perX;
    final double perY;
    @Nullable Fit fit;
    List<Tile> quarters = List.of();
    Region allCells = ANYWHERE;

    Tile(Region box) {
      min = box.min();
      max = box.max();
      middleX = (min.x() + max.x()) / 2;
      middleY = (min.y() + max.y()) / 2;
      perX = 2 / (max.x() - min.x());
      perY = 2 / (max.y() - min.y());
    }

    double u(double x) {
      return (x - middleX) * perX;
    }

    double v(double y) {
      return (y - middleY) * perY;
    }

    Point position(double u, double v) {
      return new Point(middleX + u / perX, middleY + v / perY);
    }

    boolean meets(double west, double south, double east, double north) {
      return west <= max.x() && east >= min.x() && south <= max.y() && north >= min.y();
    }

    /** Returns a rectangle that holds the cells of the part of a box that it meets. */
    Region cells(double west, double south, double east, double north) {
      if (west <= min.x() && east >= max.x() && south <= min.y() && north >= max.y()) {
        return allCells;
      }
      if (fit != null) {
        return fit.range(
            u(Math.max(west, min.x())),
            v(Math.max(south, min.y())),
            u(Math.min(east, max.x())),
            v(Math.min(north, max.y())));
      }
      Region all = null;
      for (Tile quarter : quarters) {
        if (quarter.meets(west, south, east, north)) {
          Region part = quarter.cells(west, south, east, north);
          all = all == null ? part : union(all, part);
        }
      }
      return all == null ? allCells : all;
    }
  }
}
