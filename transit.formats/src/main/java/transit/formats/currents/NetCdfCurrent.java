package transit.formats.currents;

import java.util.Arrays;
import java.util.Optional;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Unit;
import transit.formats.grids.CfAxis;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.netcdf.NetCdfVariable;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/** Reads a current from a NetCDF file, by the CF conventions and the habits of ocean models. */
final class NetCdfCurrent {
  private final NetCdfFile file;
  private final Context context;
  private final NetCdfVariable east;
  private final NetCdfVariable north;

  private NetCdfCurrent(NetCdfFile file, Context context) {
    this.file = file;
    this.context = context;
    east = VelocityPart.EAST.choose(file, context);
    north = VelocityPart.NORTH.choose(file, context);
  }

  static GriddedCurrent read(NetCdfFile file, Context context) {
    return new NetCdfCurrent(file, context).read();
  }

  private GriddedCurrent read() {
    if (east.name().equals(north.name())) {
      throw error("it cannot be both \"east\" and \"north\"");
    }
    Optional<CfAxis> x = CfAxis.x(file, east);
    Optional<CfAxis> y = CfAxis.y(file, east);
    boolean straight = x.isPresent() && y.isPresent();
    if (straight && x.get().isGeographic() && y.get().isGeographic()) {
      return onAxes(x.get(), y.get());
    }
    if (CurvedGrid.holds(file, east) && CurvedGrid.holds(file, north)) {
      return resampled();
    }
    if (straight
        && !x.get().isGeographic()
        && !y.get().isGeographic()
        && east.text("grid_mapping").isEmpty()) {
      return onAxes(x.get(), y.get());
    }
    throw error(
        "it lies on "
            + (straight
                ? "a projected grid with no longitudes and latitudes"
                : "an unstructured mesh, at stations or on unnamed axes")
            + ", which is not read; resample it on axes of longitude and latitude, with its parts to true east and north");
  }

  private GriddedCurrent onAxes(CfAxis xAxis, CfAxis yAxis) {
    if (!east.dimensions().equals(north.dimensions())) {
      throw error(
          "it lies on other axes than "
              + Suggestions.quote(north.name())
              + "; a staggered grid is read only with a longitude and latitude for each node and an \"angle\", as in ROMS");
    }
    boolean geographic = xAxis.isGeographic();
    StraightAxis x = StraightAxis.read(file, xAxis, geographic ? 720 : 1e9);
    StraightAxis y = StraightAxis.read(file, yAxis, geographic ? 90 : 1e9);
    StoredVelocity u =
        new StoredVelocity(file, east, xAxis.dimension(), yAxis.dimension(), context);
    StoredVelocity v =
        new StoredVelocity(file, north, xAxis.dimension(), yAxis.dimension(), context);
    VelocityGrid grid =
        new VelocityGrid(
            file.file().path(),
            geographic,
            x.nodes(),
            y.nodes(),
            u.times.hours(),
            StraightAxis.rising(u, x, y),
            StraightAxis.rising(v, x, y));
    return new GriddedCurrent(
        grid,
        u.times.epoch(),
        words(u, v) + " on " + x.nodes().size() + " by " + y.nodes().size() + " nodes");
  }

  /** Each part is interpolated among its own nodes, which differ on a staggered grid. */
  private GriddedCurrent resampled() {
    StoredVelocity u = onLastAxes(east);
    StoredVelocity v = onLastAxes(north);
    if (!Arrays.equals(u.times.hours().nodes(), v.times.hours().nodes())
        || !u.times.epoch().equals(v.times.epoch())) {
      throw error("it has other times than " + Suggestions.quote(north.name()));
    }
    CurvedGrid uGrid = new CurvedGrid(file, east);
    CurvedGrid.Frame frame = uGrid.frame();
    CurvedGrid vGrid = new CurvedGrid(file, north);
    NodeValues first = uGrid.resampled(masked(u, uGrid), frame);
    NodeValues second = vGrid.resampled(masked(v, vGrid), frame);
    boolean turned = isAlongGrid();
    Parts parts = turned ? turned(first, second, frame) : new Parts(first, second);
    VelocityGrid grid =
        new VelocityGrid(
            file.file().path(),
            true,
            frame.x(),
            frame.y(),
            u.times.hours(),
            parts.east(),
            parts.north());
    return new GriddedCurrent(
        grid,
        u.times.epoch(),
        words(u, v)
            + ", "
            + (turned ? "turned by \"angle\" and " : "")
            + "resampled from a curvilinear grid",
        CurvedGrid.STEPS_PER_CELL * grid.cellKm());
  }

  private StoredVelocity onLastAxes(NetCdfVariable variable) {
    int rank = variable.dimensions().size();
    return new StoredVelocity(file, variable, rank - 1, rank - 2, context);
  }

  private boolean isAlongGrid() {
    boolean along = VelocityPart.EAST.isAlongGrid(east);
    if (along != VelocityPart.NORTH.isAlongGrid(north)) {
      throw error(
          "of it and "
              + Suggestions.quote(north.name())
              + ", only one runs along the grid; give the current's \"east\" and \"north\", a pair that belong together");
    }
    if (along || VelocityPart.EAST.isTrue(east)) {
      return along;
    }
    boolean staggered = !east.dimensions().equals(north.dimensions());
    if (!staggered && context.setting("east").isEmpty()) {
      throw error(
          "it does not say whether it runs to true east or along its curvilinear grid; if to true east, give the current's \"east\" and \"north\", the names of the two variables");
    }
    return staggered;
  }

  /** ROMS may write 0 on land, and say so only in a mask. */
  private NodeValues masked(NodeValues values, CurvedGrid grid) {
    return file.variables().stream()
        .filter(one -> one.name().matches("mask_(u|v|rho)") && grid.carries(one))
        .findFirst()
        .map(
            mask ->
                values.combined(
                    grid.steady(grid.all(mask)), (value, water) -> water > 0 ? value : Double.NaN))
        .orElse(values);
  }

  private record Parts(NodeValues east, NodeValues north) {}

  /** The file's angle runs anticlockwise from east to the grid's first axis. */
  private Parts turned(NodeValues first, NodeValues second, CurvedGrid.Frame frame) {
    NetCdfVariable angle =
        file.variable("angle")
            .filter(
                one ->
                    one.type().isPresent()
                        && one.dimensions().size() == 2
                        && CurvedGrid.holds(file, one))
            .orElseThrow(
                () ->
                    error(
                        "it runs along a curvilinear grid, and the file has no \"angle\" with longitudes and latitudes to turn it by; add them, or use variables that run to true east and north"));
    String unit = angle.text("units").isEmpty() ? "radians" : angle.text("units");
    double degreesEach =
        Units.factor(unit, Unit.DEGREES)
            .orElseThrow(
                () ->
                    CfCoordinates.error(
                        file, angle, Suggestions.quote(unit) + " is not a known unit of angle"));
    CurvedGrid grid = new CurvedGrid(file, angle);
    double[] radians =
        Arrays.stream(grid.all(angle)).map(value -> Math.toRadians(value * degreesEach)).toArray();
    NodeValues cos =
        grid.resampled(grid.steady(Arrays.stream(radians).map(Math::cos).toArray()), frame);
    NodeValues sin =
        grid.resampled(grid.steady(Arrays.stream(radians).map(Math::sin).toArray()), frame);
    return new Parts(
        product(first, cos).combined(product(second, sin), (a, b) -> a - b),
        product(first, sin).combined(product(second, cos), Double::sum));
  }

  private static NodeValues product(NodeValues values, NodeValues factors) {
    return values.combined(factors, (a, b) -> a * b);
  }

  private static String words(StoredVelocity u, StoredVelocity v) {
    return "the current "
        + Suggestions.quote(u.variable.name())
        + (u.words().equals(v.words()) ? "" : " " + u.words())
        + " and "
        + Suggestions.quote(v.variable.name())
        + " "
        + v.words();
  }

  private InputException error(String cause) {
    return CfCoordinates.error(file, east, cause);
  }
}
