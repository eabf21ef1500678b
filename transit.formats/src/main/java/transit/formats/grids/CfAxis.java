package transit.formats.grids;

import java.util.Locale;
import java.util.Optional;
import transit.formats.binary.NumberType;
import transit.formats.netcdf.CfValues;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.netcdf.NetCdfVariable;
import transit.support.geometry.Angles;
import transit.support.text.Suggestions;

/** A horizontal axis of a NetCDF variable, known by the CF conventions or by its usual names. */
public record CfAxis(NetCdfVariable coordinates, int dimension) {
  /** The share of a cell by which a centre may miss its place: files round their coordinates. */
  private static final double UNEVENNESS = 0.05;

  /** The centre of the first cell, and the step to the next. */
  record Spacing(double first, double step) {}

  /** Returns a variable's axis that runs east. */
  public static Optional<CfAxis> x(NetCdfFile file, NetCdfVariable variable) {
    return find(
        file,
        variable,
        "degrees?_?e(ast)?",
        "x|lon|long|(grid_)?longitude|easting|projection_x_coordinate");
  }

  /** Returns a variable's axis that runs north. */
  public static Optional<CfAxis> y(NetCdfFile file, NetCdfVariable variable) {
    return find(
        file,
        variable,
        "degrees?_?n(orth)?",
        "y|lat|(grid_)?latitude|northing|projection_y_coordinate");
  }

  private static Optional<CfAxis> find(
      NetCdfFile file, NetCdfVariable variable, String units, String names) {
    for (int d = variable.dimensions().size() - 1; d >= 0; d--) {
      Optional<NetCdfVariable> axis = file.coordinates(variable.dimensions().get(d));
      if (axis.isPresent() && role(axis.get()).matches("(?i)" + units + "|" + names)) {
        return Optional.of(new CfAxis(axis.get(), d));
      }
    }
    return Optional.empty();
  }

  /** Returns the most telling thing that an axis says of itself. */
  private static String role(NetCdfVariable axis) {
    if (axis.text("units").matches("(?i)degrees?_?(e|east|n|north)")) {
      return axis.text("units");
    }
    if (axis.text("standard_name").matches(".*(longitude|latitude|_coordinate)")) {
      return axis.text("standard_name");
    }
    return axis.text("axis").isEmpty() ? axis.name() : axis.text("axis");
  }

  int length() {
    return coordinates.dimensions().get(0).length();
  }

  /** Whether it says that it is a true longitude or latitude. */
  public boolean isGeographic() {
    return role(coordinates).matches("(?i)degree.*|lon|long|lat|longitude|latitude");
  }

  /** The unit, in lower case. */
  public String unit() {
    return coordinates.text("units").toLowerCase(Locale.ROOT);
  }

  /** Returns the spacing, which must be even. Longitudes may jump by a turn. */
  Spacing spacing(NetCdfFile file) {
    String name = "its axis " + Suggestions.quote(coordinates.name());
    if (length() < 2 || length() > StoredGrid.MOST_ALONG_A_SIDE) {
      throw file.file()
          .error(
              name
                  + " must have from 2 to "
                  + StoredGrid.MOST_ALONG_A_SIDE
                  + " cells, not "
                  + length());
    }
    double[] centres = new CfValues(file, coordinates).all();
    for (int i = 1; isGeographic() && i < centres.length; i++) {
      if (Math.abs(centres[i] - centres[i - 1]) > 180) {
        centres[i] = Angles.near(centres[i], centres[i - 1]);
      }
    }
    double step = (centres[centres.length - 1] - centres[0]) / (centres.length - 1);
    boolean single = coordinates.type().equals(Optional.of(NumberType.FLOAT32));
    for (int i = 0; i < centres.length; i++) {
      double allowed = UNEVENNESS * Math.abs(step) + (single ? Math.ulp((float) centres[i]) : 0);
      if (!(Math.abs(centres[i] - centres[0] - i * step) <= allowed) || step == 0) {
        throw file.file().error(name + " is not evenly spaced; resample the grid on even cells");
      }
    }
    return new Spacing(centres[0], step);
  }
}
