package transit.formats.grids;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import transit.formats.netcdf.NetCdfVariable;

/** The variable that gives a NetCDF grid's coordinate system (CF conventions, appendix F). */
record CfGridMapping(NetCdfVariable variable) {
  private static final Map<String, String> METHODS =
      Map.of(
          "latitude_longitude", "longlat",
          "transverse_mercator", "tmerc",
          "mercator", "merc",
          "polar_stereographic", "stere",
          "lambert_conformal_conic", "lcc",
          "lambert_azimuthal_equal_area", "laea",
          "albers_conical_equal_area", "aea");

  private static final List<Map.Entry<String, String>> PARAMETERS =
      List.of(
          Map.entry("latitude_of_projection_origin", "lat_0"),
          Map.entry("longitude_of_projection_origin", "lon_0"),
          Map.entry("longitude_of_central_meridian", "lon_0"),
          Map.entry("straight_vertical_longitude_from_pole", "lon_0"),
          Map.entry("scale_factor_at_central_meridian", "k_0"),
          Map.entry("scale_factor_at_projection_origin", "k_0"));

  private static final Pattern LENGTH_UNIT =
      Pattern.compile("(?i)(?:UNIT\\s*\\[\\s*\"[^\"]*\"\\s*,\\s*|\\+to_meter=)(\\d+(?:\\.\\d*)?)");

  /** The system as the file spells it out whole: in WKT, by a code or for PROJ; or else empty. */
  String given() {
    return Stream.of(
            "crs_wkt",
            "spatial_ref",
            "esri_pe_string",
            "epsg_code",
            "proj4",
            "proj4text",
            "proj4_params")
        .map(key -> key.equals("epsg_code") ? code() : variable.text(key))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The metres in the unit of a projected system that is {@link #given}. */
  double metresPerUnit() {
    if (given().matches("(?i)EPSG:\\d{1,9}")) {
      return EpsgUnits.projected(Integer.parseInt(given().substring("EPSG:".length())));
    }
    Matcher named = Pattern.compile("\\+units=(\\S+)").matcher(given());
    if (named.find()) {
      return LengthUnits.metres(named.group(1)).orElse(1);
    }
    // The unit of the axes is the last one of the horizontal part.
    return LENGTH_UNIT
        .matcher(given().split("(?i)VERT(_?CS|(ICAL)?CRS)\\s*\\[", 2)[0])
        .results()
        .map(unit -> Double.valueOf(unit.group(1)))
        .reduce((earlier, later) -> later)
        .orElse(1.0);
  }

  String method() {
    return variable.text("grid_mapping_name");
  }

  /** Returns a PROJ string in metres from the parameters, whose lengths are in the axes' unit. */
  Optional<String> fromParameters(double metresPerAxisUnit) {
    String method = METHODS.get(method());
    if (method == null) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder("+proj=" + method);
    PARAMETERS.forEach(name -> add(text, name.getValue(), number(name.getKey()), 1));
    add(text, "x_0", number("false_easting"), metresPerAxisUnit);
    add(text, "y_0", number("false_northing"), metresPerAxisUnit);
    double[] parallels = variable.numbers("standard_parallel");
    if (parallels.length > 0) {
      text.append(
          method.matches("lcc|aea")
              ? " +lat_1=" + parallels[0] + " +lat_2=" + parallels[parallels.length - 1]
              : " +lat_ts=" + parallels[0]);
    }
    return Optional.of(text + datum());
  }

  private String datum() {
    double major = number("semi_major_axis").orElse(number("earth_radius").orElse(0));
    double inverse = number("inverse_flattening").orElse(0);
    double meridian = number("longitude_of_prime_meridian").orElse(0);
    double[] shift = variable.numbers("towgs84");
    String shape =
        inverse > 0 ? " +rf=" + inverse : " +b=" + number("semi_minor_axis").orElse(major);
    return (major == 0 ? " +datum=WGS84" : " +a=" + major + shape)
        + (meridian == 0 ? "" : " +pm=" + meridian)
        + (shift.length == 0
            ? ""
            : Arrays.stream(Arrays.copyOf(shift, shift.length > 3 ? 7 : 3))
                .mapToObj(Double::toString)
                .collect(Collectors.joining(",", " +towgs84=", "")));
  }

  private String code() {
    OptionalDouble number = number("epsg_code");
    String text = number.isPresent() ? "" + (int) number.getAsDouble() : variable.text("epsg_code");
    return text.matches("\\d+") ? "EPSG:" + text : text;
  }

  private OptionalDouble number(String attribute) {
    return Arrays.stream(variable.numbers(attribute)).findFirst();
  }

  private static void add(StringBuilder text, String name, OptionalDouble value, double factor) {
    value.ifPresent(number -> text.append(" +" + name + "=" + number * factor));
  }
}
