package transit.formats.rasters;

import java.nio.file.Path;
import java.util.Optional;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Point;
import transit.api.detection.Raster;
import transit.api.format.Grid;
import transit.formats.geo.Crs;
import transit.formats.grids.GridSystems;
import transit.formats.grids.LengthUnits;
import transit.formats.grids.VerticalSystem;
import transit.support.geometry.Angles;
import transit.support.raster.CellMap;
import transit.support.raster.CellRaster;
import transit.support.raster.CellValues;
import transit.support.raster.RasterKeys;
import transit.support.text.Suggestions;

/** Reads all of a grid's cells, and places them in a scenario's coordinates. */
final class RasterReader {
  /** These take half a gigabyte. */
  private static final long MOST_CELLS = 100_000_000;

  /** The share of a cell by which a fit to a projection may misplace a position. */
  private static final double MISPLACED_CELLS = 2e-7;

  /** But a change of datum is itself no smoother than this: a fiftieth of a millimetre. */
  private static final double MISPLACED_KM = 2e-8;

  private final Path file;
  private final String name;
  private final Grid grid;
  private final Context context;
  private final Optional<String> typedSystem;

  /** The context has the settings in {@link RasterKeys}. */
  RasterReader(Path file, Grid grid, Context context) {
    this.file = file;
    this.grid = grid;
    this.context = context;
    name = String.valueOf(file.getFileName());
    typedSystem = context.setting(RasterKeys.CRS);
  }

  Raster read() {
    if ((long) grid.columns() * grid.rows() > MOST_CELLS) {
      throw error(
          "has "
              + (long) grid.columns() * grid.rows()
              + " cells, over the limit of "
              + MOST_CELLS
              + " for a model's grid; cut it to the area that you need, as with gdal_translate -projwin");
    }
    try {
      return context.setting(RasterKeys.GEOGRAPHIC).isPresent() ? onEarth() : onPlane();
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      throw error("does not fit in memory; cut it to the area that you need");
    }
  }

  private Raster onPlane() {
    double km = GridSystems.kmPerUnit("the grid", typedSystem.orElseGet(grid::coordinateSystem));
    Grid.Placement at = GridSystems.scaled(grid.placement(), km);
    double cellKm =
        Math.min(
            Math.hypot(at.xPerColumn(), at.yPerColumn()), Math.hypot(at.xPerRow(), at.yPerRow()));
    return raster(cells(0), CellMap.affine(at), Double.NaN, cellKm, GridSystems.unitName(km));
  }

  private Raster onEarth() {
    Crs crs = typedSystem.map(Crs::named).orElseGet(() -> GridSystems.onEarth("the grid", grid));
    crs.roughness().ifPresent(warning -> context.warn(name + ": " + warning));
    Footprint footprint = Footprint.of(grid, crs);
    int period = crs.inDegrees() ? GridSystems.period(grid) : 0;
    Grid.Placement at = period > 0 ? withColumnBefore(grid.placement()) : grid.placement();
    double ownMiddle =
        at.coordinates(period > 0 ? 1 + period / 2.0 : grid.columns() / 2.0, grid.rows() / 2.0).x();
    if (crs == Crs.WGS84) {
      return raster(
          cells(period), CellMap.affine(at), ownMiddle - 180, footprint.cellKm(), crs.name());
    }
    CellMap map =
        new ProjectedCells(
            footprint.box(),
            position ->
                crs.fromEarth(new Point(Angles.signed(position.x()), position.y()))
                    .map(own -> crs.inDegrees() ? near(own, ownMiddle) : own)
                    .map(at::columnAndRow),
            Math.max(MISPLACED_CELLS, MISPLACED_KM / footprint.cellKm()));
    return raster(cells(period), map, footprint.middle() - 180, footprint.cellKm(), crs.name());
  }

  private static Point near(Point position, double longitude) {
    return new Point(Angles.near(position.x(), longitude), position.y());
  }

  private static Grid.Placement withColumnBefore(Grid.Placement at) {
    return new Grid.Placement(
        at.x() - at.xPerColumn(), at.xPerColumn(), 0, at.y(), 0, at.yPerRow());
  }

  private Raster raster(CellValues values, CellMap map, double west, double cellKm, String system) {
    if (values.lowest() > values.highest()) {
      throw error("no cell has a value");
    }
    String description =
        name
            + ": "
            + (grid.variable().isEmpty() ? "" : Suggestions.quote(grid.variable()) + ", ")
            + grid.columns()
            + " x "
            + grid.rows()
            + " cells in "
            + system
            + (holdsHeights() ? describeHeights() : "");
    return new CellRaster(values, map, west, cellKm, Double.NaN, description);
  }

  /** Returns the cells; of a grid with a period, one turn and the column beyond each end of it. */
  private CellValues cells(int period) {
    double factor = holdsHeights() ? metresUp() : 1;
    int columns = period > 0 ? period : grid.columns();
    float[] values = grid.read(0, 0, columns, grid.rows());
    for (int i = 0; i < values.length; i++) {
      float value = (float) (factor * values[i]);
      values[i] = Float.isFinite(value) ? value : Float.NaN;
    }
    if (period == 0) {
      return new CellValues(values, columns, grid.rows());
    }
    int width = period + 2;
    float[] padded = new float[width * grid.rows()];
    for (int row = 0; row < grid.rows(); row++) {
      System.arraycopy(values, row * period, padded, row * width + 1, period);
      padded[row * width] = values[(row + 1) * period - 1];
      padded[(row + 1) * width - 1] = values[row * period];
    }
    return new CellValues(padded, width, grid.rows());
  }

  private boolean holdsHeights() {
    return context.setting(RasterKeys.HEIGHTS).isPresent();
  }

  private VerticalSystem vertical() {
    Grid.Positive typed =
        context
            .setting(RasterKeys.POSITIVE)
            .map(way -> way.equals("up") ? Grid.Positive.UP : Grid.Positive.DOWN)
            .orElse(Grid.Positive.UNSTATED);
    return new VerticalSystem(context.setting(RasterKeys.UNIT).orElse(""), typed)
        .or(VerticalSystem.in(typedSystem.orElse("")))
        .or(new VerticalSystem(grid.unit().strip(), grid.positive()))
        .or(new VerticalSystem("m", Grid.Positive.UP));
  }

  private String describeHeights() {
    return (vertical().positive() == Grid.Positive.UP ? ", heights in " : ", depths in ")
        + vertical().unit();
  }

  private double metresUp() {
    VerticalSystem vertical = vertical();
    double metres =
        LengthUnits.metres(vertical.unit())
            .orElseThrow(
                () ->
                    error(
                        "its values are in "
                            + Suggestions.quote(vertical.unit())
                            + ", which is not a known length; give a \"unit\" such as \"m\" or \"ft\""));
    return vertical.positive() == Grid.Positive.UP ? metres : -metres;
  }

  private InputException error(String cause) {
    return new InputException(file.toString(), "", cause);
  }
}
