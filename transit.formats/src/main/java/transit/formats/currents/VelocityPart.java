package transit.formats.currents;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import transit.api.Context;
import transit.formats.grids.CfAxis;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.netcdf.NetCdfVariable;
import transit.support.text.Suggestions;

/** The two parts of a current, and how a NetCDF file shows which variable holds each. */
enum VelocityPart {
  EAST("east", "x", "u", "2.1.10"),
  NORTH("north", "y", "v", "3.1.10");

  /** The key of the scenario's entry that names the variable. */
  final String key;

  private final String axis;
  private final String letter;

  /** Its number, category and discipline in GRIB 2. */
  private final String gribParameter;

  VelocityPart(String key, String axis, String letter, String gribParameter) {
    this.gribParameter = gribParameter;
    this.key = key;
    this.axis = axis;
    this.letter = letter;
  }

  /** Returns whether a variable says that it is the water's velocity to true east, or north. */
  boolean isTrue(NetCdfVariable variable) {
    String title = title(variable);
    return hasStandardName(variable)
        ? variable.text("standard_name").matches("\\w*" + key + "ward_sea_water_velocity\\w*")
        : title.matches("(?s).*" + key + "ward.*(water velocity|current).*")
            && !title.contains("error");
  }

  /** Returns whether a variable has a name that models give this part, whichever way it runs. */
  private boolean hasUsualName(NetCdfVariable variable) {
    return !hasStandardName(variable)
        && variable
            .name()
            .matches("(?i)" + letter + "o|water_" + letter + "|" + letter + "_" + key + "ward");
  }

  private static boolean hasStandardName(NetCdfVariable variable) {
    return variable.text("standard_name").contains("_");
  }

  /** Returns whether a variable says that it is the water's velocity along an axis of its grid. */
  boolean isAlongGrid(NetCdfVariable variable) {
    String standard = "\\w*(sea_water_(surface_)?" + axis + "|" + axis + "_sea_water)_velocity\\w*";
    String titles = "(?s)(.* )?" + letter + " (momentum component|component of current).*";
    return variable.text("standard_name").matches(standard)
        || title(variable).matches(titles)
        || isFromGrib(variable);
  }

  /** Returns whether CDO converted a variable from this part in GRIB 2, where it is in m/s. */
  boolean isFromGrib(NetCdfVariable variable) {
    return variable.text("param").equals(gribParameter);
  }

  private static String title(NetCdfVariable variable) {
    return variable.text("long_name").toLowerCase(Locale.ROOT).replaceAll("[_-]", " ");
  }

  /** Returns the variable that the scenario names, or else the only one that can be this part. */
  NetCdfVariable choose(NetCdfFile file, Context context) {
    List<NetCdfVariable> all =
        file.variables().stream()
            .filter(one -> one.type().isPresent() && !one.dimensions().isEmpty())
            .toList();
    List<NetCdfVariable> fields = all.stream().filter(one -> one.dimensions().size() > 1).toList();
    Optional<String> given = context.setting(key);
    if (given.isPresent()) {
      return file.variable(given.get())
          .filter(fields::contains)
          .orElseThrow(
              () -> file.file().error(Suggestions.unknown("variable", given.get(), names(fields))));
    }
    boolean noneTrue = all.stream().noneMatch(this::isTrue);
    // On axes of longitude and latitude, along the grid is as good as true.
    Predicate<NetCdfVariable> mayRunAlong =
        one -> noneTrue || CfAxis.x(file, one).filter(CfAxis::isGeographic).isPresent();
    List<NetCdfVariable> likely =
        all.stream()
            .filter(mayRunAlong.and(one -> isAlongGrid(one) || hasUsualName(one)).or(this::isTrue))
            .toList();
    if (likely.size() == 1) {
      return likely.get(0);
    }
    if (fields.isEmpty()) {
      throw file.file().error("holds no variable on a grid");
    }
    throw file.file()
        .error(
            (likely.isEmpty() ? "no variable says that it is" : "several variables may be")
                + " the water's velocity to the "
                + key
                + "; give the current's \"east\" and \"north\", the names of the two to use: "
                + Suggestions.list(names(likely.isEmpty() ? fields : likely)));
  }

  private static List<String> names(List<NetCdfVariable> variables) {
    return variables.stream().map(NetCdfVariable::name).toList();
  }
}
