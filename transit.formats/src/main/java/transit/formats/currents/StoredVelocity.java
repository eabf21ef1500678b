package transit.formats.currents;

import java.util.Arrays;
import transit.api.Context;
import transit.api.InputException;
import transit.formats.binary.Packing;
import transit.formats.netcdf.CfValues;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.netcdf.NetCdfVariable;
import transit.support.table.Columns;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/** A NetCDF variable that holds one part of a current, by its own columns, rows and times. */
final class StoredVelocity implements NodeValues {
  final NetCdfVariable variable;
  final CfTimes times;

  private final NetCdfFile file;
  private final CfValues values;
  private final Packing packing;
  private final SpeedUnit unit;
  private final DepthLevels levels;

  // Which of the variable's dimensions is which; -1 if it has none.
  private final int xDimension;
  private final int yDimension;
  private final int timeDimension;
  private final int depthDimension;

  StoredVelocity(
      NetCdfFile file, NetCdfVariable variable, int xDimension, int yDimension, Context context) {
    this.file = file;
    this.variable = variable;
    this.xDimension = xDimension;
    this.yDimension = yDimension;
    values = new CfValues(file, variable);
    packing = values.packing();
    unit = SpeedUnit.given(file.file().path(), context).orElseGet(this::ownUnit);
    int time = -1;
    int depth = -1;
    for (int d = 0; d < variable.dimensions().size(); d++) {
      NetCdfVariable.Dimension dimension = variable.dimensions().get(d);
      if (d == xDimension || d == yDimension) {
        continue;
      }
      if (time < 0 && dimension.length() > 1 && CfTimes.along(file, dimension).isPresent()) {
        time = d;
      } else if (depth < 0
          && file.coordinates(dimension).filter(DepthLevels::isVertical).isPresent()) {
        depth = d;
      } else if (dimension.length() != 1) {
        throw error(
            "it has "
                + dimension.length()
                + " grids along "
                + Suggestions.quote(dimension.name())
                + ", for which the file gives neither times nor depths");
      }
    }
    timeDimension = time;
    depthDimension = depth;
    times =
        time < 0
            ? CfTimes.STEADY
            : CfTimes.read(
                file, CfTimes.along(file, variable.dimensions().get(time)).orElseThrow());
    levels =
        depth < 0
            ? DepthLevels.NONE
            : DepthLevels.choose(
                file, file.coordinates(variable.dimensions().get(depth)).orElseThrow(), context);
  }

  /** Some servers drop the units, but leave them in the long name: {@code velocity (m/s)}. */
  private SpeedUnit ownUnit() {
    boolean grib = Arrays.stream(VelocityPart.values()).anyMatch(part -> part.isFromGrib(variable));
    String implied = grib ? "m/s" : Columns.unit(variable.text("long_name"));
    String stated = variable.text("units").isEmpty() ? implied : variable.text("units");
    return SpeedUnit.of(stated)
        .orElseThrow(
            () ->
                error(
                    (stated.isEmpty()
                            ? "it has no unit"
                            : Suggestions.quote(stated) + " is not a known unit of speed")
                        + "; "
                        + SpeedUnit.ADVICE));
  }

  /** Its unit and depth, for a note. */
  String words() {
    return "in " + unit.symbol() + levels.words();
  }

  @Override
  public double[] read(NodeBox box) {
    double[] speeds = level(box, levels.shallower());
    if (levels.share() > 0) {
      double[] deeper = level(box, levels.deeper());
      Arrays.setAll(speeds, i -> speeds[i] + levels.share() * (deeper[i] - speeds[i]));
    }
    return speeds;
  }

  private double[] level(NodeBox box, int level) {
    int rank = variable.dimensions().size();
    int[] origin = new int[rank];
    int[] shape = new int[rank];
    Arrays.setAll(
        origin,
        d ->
            d == xDimension
                ? box.column()
                : d == yDimension
                    ? box.row()
                    : d == timeDimension ? box.time() : d == depthDimension ? level : 0);
    Arrays.setAll(
        shape,
        d ->
            d == xDimension
                ? box.columns()
                : d == yDimension ? box.rows() : d == timeDimension ? box.times() : 1);
    double[] stored = new double[box.size()];
    Arrays.fill(stored, Double.NaN);
    values.read(origin, shape, (index, value) -> stored[index] = packing.unpack(value));

    int perColumn = stride(shape, xDimension);
    int perRow = stride(shape, yDimension);
    int perTime = stride(shape, timeDimension);
    double[] speeds = new double[box.size()];
    int node = 0;
    for (int time = 0; time < box.times(); time++) {
      for (int row = 0; row < box.rows(); row++) {
        for (int column = 0; column < box.columns(); column++) {
          speeds[node++] = speed(stored[time * perTime + row * perRow + column * perColumn]);
        }
      }
    }
    return speeds;
  }

  private static int stride(int[] shape, int dimension) {
    return Arrays.stream(shape).skip(dimension + 1L).reduce(1, (a, b) -> a * b);
  }

  private double speed(double value) {
    if (Math.abs(value) * unit.kmPerHour() > VelocityGrid.FASTEST) {
      throw error(
          "no water moves at "
              + Decimals.significant(value, 6)
              + " "
              + unit.symbol()
              + "; if that marks a cell with no data it must be the _FillValue, or else "
              + SpeedUnit.ADVICE);
    }
    return value * unit.kmPerHour();
  }

  private InputException error(String cause) {
    return CfCoordinates.error(file, variable, cause);
  }
}
