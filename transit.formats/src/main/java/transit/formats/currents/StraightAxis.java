package transit.formats.currents;

import java.util.function.Function;
import java.util.stream.IntStream;
import transit.api.InputException;
import transit.api.Unit;
import transit.formats.grids.CfAxis;
import transit.formats.netcdf.NetCdfFile;
import transit.support.geometry.Angles;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/**
 * A NetCDF variable's axis of x, y, longitude or latitude, made to rise.
 *
 * @param nodes degrees or km
 * @param falls whether the file has it the other way round
 */
record StraightAxis(NodeAxis nodes, boolean falls) {
  /** Reads an axis, whose values may not pass a limit in size. */
  static StraightAxis read(NetCdfFile file, CfAxis axis, double most) {
    double[] values = CfCoordinates.values(file, axis.coordinates());
    Function<String, InputException> error =
        cause -> CfCoordinates.error(file, axis.coordinates(), cause);
    if (values.length < 2) {
      throw error.apply("a grid needs two values or more along it");
    }
    double factor =
        axis.isGeographic() || axis.unit().isEmpty()
            ? 1
            : Units.factor(axis.unit(), Unit.KILOMETRES)
                .orElseThrow(
                    () ->
                        error.apply(
                            Suggestions.quote(axis.unit()) + " is not a known unit of length"));
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
      if (Math.abs(values[i]) > most) {
        throw error.apply("its values must be within ±" + Decimals.plain(most));
      }
      if (axis.isGeographic() && i > 0 && Math.abs(values[i] - values[i - 1]) > 180) {
        values[i] = Angles.near(values[i], values[i - 1]);
      }
    }
    boolean falls = values[1] < values[0];
    double[] rising =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[falls ? values.length - 1 - i : i])
            .toArray();
    if (IntStream.range(1, rising.length)
        .anyMatch(i -> rising[i] - rising[i - 1] < NodeAxis.NARROWEST)) {
      throw error.apply("its values must rise or fall throughout");
    }
    return new StraightAxis(new NodeAxis(rising), falls);
  }

  /** Returns a file's values in the order of two rising axes. */
  static NodeValues rising(NodeValues stored, StraightAxis x, StraightAxis y) {
    return box -> {
      NodeBox own =
          new NodeBox(
              Math.min(x.stored(box.column()), x.stored(box.column() + box.columns() - 1)),
              Math.min(y.stored(box.row()), y.stored(box.row() + box.rows() - 1)),
              box.time(),
              box.columns(),
              box.rows(),
              box.times());
      double[] values = stored.read(own);
      double[] ordered = new double[values.length];
      int node = 0;
      for (int time = box.time(); time < box.time() + box.times(); time++) {
        for (int row = box.row(); row < box.row() + box.rows(); row++) {
          for (int column = box.column(); column < box.column() + box.columns(); column++) {
            ordered[node++] = values[own.index(x.stored(column), y.stored(row), time)];
          }
        }
      }
      return ordered;
    };
  }

  private int stored(int node) {
    return falls ? nodes.cells() - node : node;
  }
}
