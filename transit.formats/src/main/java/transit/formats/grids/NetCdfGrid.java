package transit.formats.grids;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import transit.api.InputException;
import transit.api.format.Grid;
import transit.formats.binary.CellSink;
import transit.formats.binary.Packing;
import transit.formats.netcdf.CfValues;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.netcdf.NetCdfVariable;
import transit.formats.text.ForeignFormats;
import transit.support.text.Suggestions;

/** A variable of a NetCDF file on two even axes, read by the CF conventions. Rows are as stored. */
final class NetCdfGrid implements StoredGrid {
  private static final String HEIGHTS = "height(_above_.*)?|(surface_|bedrock_)?altitude";
  private static final String DEPTHS = "depth|sea_floor_depth.*";
  private static final String USUAL_NAMES = "(?i)z|elevation|depth|bathymetry|topo|altitude";

  private final NetCdfFile file;
  private final NetCdfVariable variable;
  private final CfValues values;
  private final CfAxis x;
  private final CfAxis y;
  private final Optional<CfGridMapping> mapping;

  NetCdfGrid(NetCdfFile file, Optional<String> chosen) {
    this.file = file;
    variable = choose(file, chosen);
    values = new CfValues(file, variable);
    x = CfAxis.x(file, variable).orElseThrow();
    y = CfAxis.y(file, variable).orElseThrow();
    // The extended form is "name: x y".
    mapping = file.variable(variable.text("grid_mapping").split(":", 2)[0]).map(CfGridMapping::new);
    for (int d = 0; d < variable.dimensions().size(); d++) {
      NetCdfVariable.Dimension other = variable.dimensions().get(d);
      if (d != x.dimension() && d != y.dimension() && other.length() != 1) {
        throw error(
            "has "
                + other.length()
                + " grids along "
                + Suggestions.quote(other.name())
                + "; for the first, "
                + ForeignFormats.translateVariable(file.file().path(), variable.name()));
      }
    }
  }

  private static NetCdfVariable choose(NetCdfFile file, Optional<String> chosen) {
    List<NetCdfVariable> grids =
        file.variables().stream()
            .filter(one -> one.type().isPresent())
            .filter(one -> CfAxis.x(file, one).isPresent() && CfAxis.y(file, one).isPresent())
            .toList();
    if (grids.isEmpty()) {
      throw file.file()
          .error(
              "holds no variable on axes of longitude and latitude, or of x and y; if GDAL can place it, "
                  + ForeignFormats.warp(file.file().path()));
    }
    List<String> names = grids.stream().map(NetCdfVariable::name).toList();
    if (chosen.isPresent()) {
      if (!names.contains(chosen.get())) {
        throw file.file().error(Suggestions.unknown("variable", chosen.get(), names));
      }
      return grids.get(names.indexOf(chosen.get()));
    }
    List<NetCdfVariable> likely =
        grids.stream()
            .filter(
                one ->
                    grids.size() == 1
                        || one.name().matches(USUAL_NAMES)
                        || one.text("standard_name").matches(HEIGHTS + "|" + DEPTHS))
            .toList();
    if (likely.size() != 1) {
      throw file.file()
          .error("holds several grids; choose one with \"variable\": " + Suggestions.list(names));
    }
    return likely.get(0);
  }

  @Override
  public int columns() {
    return x.length();
  }

  @Override
  public int rows() {
    return y.length();
  }

  @Override
  public String variable() {
    return variable.name();
  }

  @Override
  public Packing packing() {
    return values.packing();
  }

  @Override
  public String unit() {
    return variable.text("units");
  }

  @Override
  public VerticalSystem vertical() {
    String stated = variable.text("positive").toLowerCase(Locale.ROOT);
    String name = variable.text("standard_name");
    if (!stated.matches("up|down|")) {
      throw error("\"positive\" is " + Suggestions.quote(stated) + ", not up or down");
    }
    Grid.Positive positive = Grid.Positive.UNSTATED;
    if (stated.equals("up") || (stated.isEmpty() && name.matches(HEIGHTS))) {
      positive = Grid.Positive.UP;
    } else if (stated.equals("down") || name.matches(DEPTHS)) {
      positive = Grid.Positive.DOWN;
    }
    return new VerticalSystem("", positive).or(VerticalSystem.in(givenSystem()));
  }

  @Override
  public Optional<Grid.Placement> placement() {
    CfAxis.Spacing across = x.spacing(file);
    CfAxis.Spacing along = y.spacing(file);
    Grid.Placement own =
        new Grid.Placement(
            across.first() - across.step() / 2,
            across.step(),
            0,
            along.first() - along.step() / 2,
            0,
            along.step());
    OptionalDouble metres = metresPerAxisUnit();
    double systemMetres = givenSystem().isEmpty() ? 1 : mapping.orElseThrow().metresPerUnit();
    return Optional.of(GridSystems.scaled(own, metres.orElse(systemMetres) / systemMetres));
  }

  @Override
  public String coordinateSystem() {
    String advice = "; give the grid's \"crs\", or " + ForeignFormats.warp(file.file().path());
    if (!givenSystem().isEmpty()) {
      return givenSystem();
    }
    if (mapping.isPresent()) {
      return mapping
          .get()
          .fromParameters(metresPerAxisUnit().orElse(1))
          .orElseThrow(
              () ->
                  error(
                      "its grid mapping "
                          + Suggestions.quote(mapping.get().method())
                          + " is not read"
                          + advice));
    }
    if (metresPerAxisUnit().isPresent()) {
      return LocalSystem.text(1);
    }
    if (x.isGeographic() && y.isGeographic()) {
      return "EPSG:4326";
    }
    // Axes that only count cells, or lie round a rotated pole, would pass for degrees.
    boolean placedOtherwise =
        !variable.text("grid_mapping").isEmpty()
            || x.coordinates().text("standard_name").startsWith("grid_")
            || file.variables().stream()
                .anyMatch(
                    other ->
                        other.dimensions().size() > 1
                            && (other.text("units").matches("degrees?_?(N|north)")
                                || other.name().matches("(?i)(nav_)?lat(itude)?")));
    if (placedOtherwise) {
      throw error("its axes are not longitude and latitude, and it gives no grid mapping" + advice);
    }
    return "";
  }

  @Override
  public void read(int firstColumn, int firstRow, int columns, int rows, CellSink sink) {
    int[] origin = new int[variable.dimensions().size()];
    int[] shape = new int[origin.length];
    Arrays.fill(shape, 1);
    origin[x.dimension()] = firstColumn;
    origin[y.dimension()] = firstRow;
    shape[x.dimension()] = columns;
    shape[y.dimension()] = rows;
    values.read(
        origin,
        shape,
        x.dimension() > y.dimension()
            ? sink
            : (index, stored) -> sink.accept((index % rows) * columns + index / rows, stored));
  }

  private String givenSystem() {
    return mapping.map(CfGridMapping::given).orElse("");
  }

  /** The metres in the unit of the axes, if they name a length. */
  private OptionalDouble metresPerAxisUnit() {
    OptionalDouble metres = LengthUnits.metres(x.unit());
    boolean known = metres.isPresent() || x.unit().matches("deg.*|1?");
    if (!known || !metres.equals(LengthUnits.metres(y.unit()))) {
      throw error(
          "its axes are in "
              + Suggestions.quote(x.unit())
              + " and "
              + Suggestions.quote(y.unit())
              + ", not in degrees or in one known unit of length");
    }
    return metres;
  }

  private InputException error(String cause) {
    return new InputException(
        file.file().path().toString(), "variable " + Suggestions.quote(variable.name()), cause);
  }
}
