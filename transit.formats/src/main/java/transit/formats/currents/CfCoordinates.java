package transit.formats.currents;

import java.util.Arrays;
import java.util.Optional;
import transit.api.InputException;
import transit.formats.binary.NumberType;
import transit.formats.netcdf.CfValues;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.netcdf.NetCdfVariable;
import transit.support.text.Suggestions;

/** Reads the coordinates along one dimension of a NetCDF file. */
final class CfCoordinates {
  private CfCoordinates() {}

  /** Returns one value or more, all finite. A float is taken as the decimal that it stands for. */
  static double[] values(NetCdfFile file, NetCdfVariable axis) {
    int length = axis.dimensions().get(0).length();
    if (length < 1 || length > VelocityGrid.MOST_ALONG_AN_AXIS) {
      throw error(
          file,
          axis,
          "it must have from 1 to " + VelocityGrid.MOST_ALONG_AN_AXIS + " values, not " + length);
    }
    double[] values = new CfValues(file, axis).all();
    if (!Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e30)) {
      throw error(file, axis, "some of its values are missing");
    }
    boolean single = axis.type().equals(Optional.of(NumberType.FLOAT32));
    return single
        ? Arrays.stream(values)
            .map(value -> Double.parseDouble(Float.toString((float) value)))
            .toArray()
        : values;
  }

  /** Returns an error, to throw, about a variable. */
  static InputException error(NetCdfFile file, NetCdfVariable variable, String cause) {
    return new InputException(
        file.file().path().toString(), "variable " + Suggestions.quote(variable.name()), cause);
  }
}
