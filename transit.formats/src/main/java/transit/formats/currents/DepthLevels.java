package transit.formats.currents;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import transit.api.Context;
import transit.api.Unit;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.netcdf.NetCdfVariable;
import transit.support.text.Decimals;
import transit.support.text.Units;

/**
 * The depth at which a current is read: one level of a file, or a blend of two.
 *
 * @param share the weight of the deeper level
 * @param words where that is, for a note
 */
record DepthLevels(int shallower, int deeper, double share, String words) {
  static final DepthLevels NONE = new DepthLevels(0, 0, 0, "");

  /** Returns whether an axis is vertical, by section 4.3 of the CF conventions or by its name. */
  static boolean isVertical(NetCdfVariable axis) {
    return !axis.text("positive").isEmpty()
        || axis.text("axis").equalsIgnoreCase("z")
        || axis.name().matches("(?i)depth.?|z|lev(el)?|s_rho");
  }

  /** Returns the scenario's depth, or else the level nearest the surface. */
  static DepthLevels choose(NetCdfFile file, NetCdfVariable axis, Context context) {
    // Heights, depths and terrain-following levels are all 0 at the surface.
    double[] depths = Arrays.stream(CfCoordinates.values(file, axis)).map(Math::abs).toArray();
    int[] downwards =
        IntStream.range(0, depths.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> depths[i]))
            .mapToInt(i -> i)
            .toArray();
    OptionalDouble kmEach = Units.factor(axis.text("units"), Unit.KILOMETRES);
    Optional<String> given = context.setting("depth");
    if (kmEach.isEmpty()) {
      if (given.isPresent()) {
        throw CfCoordinates.error(
            file,
            axis,
            "its levels are not in a unit of length, so only the top one can be read; leave out \"depth\"");
      }
      return new DepthLevels(downwards[0], downwards[0], 0, " at the top level");
    }
    double metresEach = 1000 * kmEach.getAsDouble();
    double top = depths[downwards[0]];
    double wanted =
        given.map(text -> Math.max(top, 1000 * kilometres(file, text) / metresEach)).orElse(top);
    for (int i = 0; i < depths.length; i++) {
      int deeper = downwards[i];
      int shallower = downwards[Math.max(0, i - 1)];
      boolean on = Math.abs(depths[deeper] - wanted) <= 1e-6 * wanted;
      if (on || depths[deeper] > wanted) {
        double share = on ? 0 : (wanted - depths[shallower]) / (depths[deeper] - depths[shallower]);
        return new DepthLevels(
            on ? deeper : shallower,
            deeper,
            share,
            " at a depth of " + metres(wanted * metresEach));
      }
    }
    throw CfCoordinates.error(
        file,
        axis,
        "its deepest level is at "
            + metres(depths[downwards[depths.length - 1]] * metresEach)
            + ", above the \"depth\" of "
            + metres(wanted * metresEach)
            + "; a bare number is km");
  }

  private static double kilometres(NetCdfFile file, String text) {
    try {
      return Units.parse(text, Unit.KILOMETRES);
    } catch (IllegalArgumentException e) {
      throw file.file().error("the \"depth\": " + e.getMessage());
    }
  }

  private static String metres(double metres) {
    return Decimals.significant(metres, 6) + " m";
  }
}
