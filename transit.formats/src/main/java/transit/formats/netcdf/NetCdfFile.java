package transit.formats.netcdf;

import java.util.List;
import java.util.Optional;
import transit.formats.binary.BinaryFile;

/** The variables of a NetCDF file's root group. It keeps no file open. */
public record NetCdfFile(BinaryFile file, List<NetCdfVariable> variables) {
  /** Returns whether a file that begins with these bytes, one to a character, is NetCDF or HDF5. */
  public static boolean begins(String head) {
    return head.matches("(?s)(CDF[\1\2\5]|\211HDF).*");
  }

  /** Reads the header; a damaged one is an {@link transit.api.InputException}. */
  public static NetCdfFile read(BinaryFile file) {
    return new NetCdfFile(
        file,
        file.head(3).equals("CDF") ? ClassicNetCdf.variables(file) : Hdf5NetCdf.variables(file));
  }

  /** Returns the variable with a name. */
  public Optional<NetCdfVariable> variable(String name) {
    return variables.stream().filter(variable -> variable.name().equals(name)).findFirst();
  }

  /** Returns the variable that gives the coordinates along a dimension, and has its name. */
  public Optional<NetCdfVariable> coordinates(NetCdfVariable.Dimension dimension) {
    return variable(dimension.name())
        .filter(axis -> axis.type().isPresent() && axis.dimensions().equals(List.of(dimension)));
  }
}
