package transit.formats.grids;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import transit.api.InputException;
import transit.formats.binary.BinaryFile;
import transit.formats.text.ForeignFormats;

/** The keys of a GeoTIFF (OGC GeoTIFF 1.1), and the coordinate systems that they describe. */
final class GeoKeys {
  private static final int DIRECTORY_TAG = 34735;
  private static final int DOUBLES_TAG = 34736;

  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC_CRS = 2048;
  private static final int DATUM = 2050;
  private static final int PRIME_MERIDIAN = 2051;
  private static final int ANGULAR_UNIT = 2054;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int SEMI_MINOR_AXIS = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PRIME_LONGITUDE = 2061;
  private static final int TO_WGS84 = 2062;
  private static final int PROJECTED_CRS = 3072;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int LINEAR_UNIT_SIZE = 3077;
  private static final int VERTICAL_CRS = 4096;
  private static final int VERTICAL_CITATION = 4097;
  private static final int VERTICAL_UNIT = 4099;

  private static final int PROJECTED_MODEL = 1;
  private static final int GEOGRAPHIC_MODEL = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;
  private static final int GREENWICH = 8901;
  private static final List<Integer> DEGREE = List.of(9102, 9122);

  /** PROJ's words for the geographic systems that lie within two metres of WGS 84. */
  private static final Map<Integer, String> MODERN_DATUMS =
      Map.of(4326, "+datum=WGS84", 4269, "+datum=NAD83", 4258, "+ellps=GRS80 +towgs84=0,0,0");

  /** The methods that have one meaning, by their numbers; writers differ over the others. */
  private static final Map<Integer, String> METHODS =
      Map.of(1, "tmerc", 8, "lcc", 10, "laea", 11, "aea");

  /** Each parameter of a projection, and the keys under which writers put it. */
  private static final List<Map.Entry<String, List<Integer>>> PARAMETERS =
      List.of(
          Map.entry("lat_1", List.of(3078)),
          Map.entry("lat_2", List.of(3079)),
          Map.entry("lon_0", List.of(3080, 3084, 3088)),
          Map.entry("lat_0", List.of(3081, 3085, 3089)),
          Map.entry("x_0", List.of(3082, 3086, 3090)),
          Map.entry("y_0", List.of(3083, 3087, 3091)),
          Map.entry("k_0", List.of(3092, 3093)));

  private final BinaryFile file;
  private final Map<Integer, double[]> keys = new HashMap<>();

  GeoKeys(TiffDirectory image) {
    file = image.file();
    double[] directory = image.numbers(DIRECTORY_TAG);
    double[] doubles = image.numbers(DOUBLES_TAG);
    // Each key is four numbers: its id, the tag of its values (0 for here), a count, and an index.
    for (int i = 4; i + 3 < directory.length; i += 4) {
      int from = (int) directory[i + 3];
      double until = from + directory[i + 2];
      double[] values = directory[i + 1] == 0 ? new double[] {from} : new double[0];
      if (directory[i + 1] == DOUBLES_TAG) {
        if (!(from >= 0 && until >= from && until <= Math.min(doubles.length, from + 7))) {
          throw file.damaged("GeoTIFF key " + (int) directory[i] + " has no values");
        }
        values = Arrays.copyOfRange(doubles, from, (int) until);
      }
      keys.put((int) directory[i], values);
    }
  }

  /** Whether a tie point is the middle of its cell, and not its corner. */
  boolean pixelIsPoint() {
    return code(RASTER_TYPE) == PIXEL_IS_POINT;
  }

  /** As {@link transit.api.format.Grid#coordinateSystem()}. */
  String coordinateSystem() {
    if (code(MODEL_TYPE) == GEOGRAPHIC_MODEL) {
      return geographic();
    }
    if (isCode(PROJECTED_CRS)) {
      checkLinearUnit();
      return "EPSG:" + code(PROJECTED_CRS);
    }
    if (code(MODEL_TYPE) == PROJECTED_MODEL || keys.containsKey(PROJECTED_CRS)) {
      return projection() + " " + datum() + " +to_meter=" + metresPerUnit();
    }
    if (keys.containsKey(MODEL_TYPE)) {
      throw unread("has a kind of coordinate system that is not read");
    }
    return keys.containsKey(LINEAR_UNIT) ? LocalSystem.text(metresPerUnit()) : "";
  }

  /** How many units of the coordinate system make one of the file's, which may name its own. */
  double unitScale() {
    return code(MODEL_TYPE) != GEOGRAPHIC_MODEL && isCode(PROJECTED_CRS)
        ? linearUnit().map(metres -> metres / EpsgUnits.projected(code(PROJECTED_CRS))).orElse(1.0)
        : 1;
  }

  /** Whether keys beside a projected system's code may describe another system. */
  boolean mayContradictItsCode() {
    int code = code(PROJECTED_CRS);
    // A five-digit code carries that of its geographic system, and for UTM the zone.
    boolean sameDatum = geographicCode() == 0 || geographicCode() == 4000 + code / 100;
    boolean sameProjection =
        !keys.containsKey(METHOD)
            && (!keys.containsKey(PROJECTION) || code(PROJECTION) % 100 == code % 100);
    return code(MODEL_TYPE) != GEOGRAPHIC_MODEL
        && isCode(PROJECTED_CRS)
        && !(sameDatum && sameProjection);
  }

  boolean hasVerticalSystem() {
    return IntStream.of(VERTICAL_CRS, VERTICAL_CITATION, VERTICAL_UNIT).anyMatch(keys::containsKey);
  }

  VerticalSystem vertical() {
    int code = code(VERTICAL_CRS);
    // GeoTIFF 1.0 put the codes of ellipsoids and datums here, and 1.1 that of WGS 84 in 3D.
    boolean system = isCode(VERTICAL_CRS) && code != 4979 && (code < 5001 || code > 5106);
    VerticalSystem named = system ? VerticalSystem.ofCode(code) : VerticalSystem.UNSTATED;
    if (code(VERTICAL_UNIT) != 0) {
      return VerticalSystem.inUnit(
              EpsgUnits.unit(code(VERTICAL_UNIT))
                  .map(VerticalSystem::unitOf)
                  .orElse("unit " + code(VERTICAL_UNIT)))
          .or(named);
    }
    // GDAL drops the unit of a vertical system that has no code.
    return !isCode(VERTICAL_CRS) && keys.containsKey(VERTICAL_CITATION)
        ? VerticalSystem.inUnit("the unit of a vertical system that has no code")
        : named;
  }

  private String geographic() {
    // The systems from 4800 on count from other meridians, some of them in grads.
    if (!isCode(GEOGRAPHIC_CRS) || code(GEOGRAPHIC_CRS) / 100 != 48) {
      checkDegrees();
    }
    if (geographicCode() != 0 && (isCode(GEOGRAPHIC_CRS) || !keys.containsKey(TO_WGS84))) {
      return "EPSG:" + geographicCode();
    }
    boolean silent =
        IntStream.rangeClosed(DATUM, TO_WGS84)
            .noneMatch(key -> key != ANGULAR_UNIT && code(key) != 0 && code(key) != USER_DEFINED);
    return silent ? "" : "+proj=longlat " + datum();
  }

  /** The geographic system's code, or 0. A datum's code is 2000 more than its system's. */
  private int geographicCode() {
    if (isCode(GEOGRAPHIC_CRS)) {
      return code(GEOGRAPHIC_CRS);
    }
    boolean greenwich = number(PRIME_LONGITUDE).orElse(0.0) == 0 && !isOtherMeridian();
    return code(DATUM) > 6000 && code(DATUM) < 6800 && greenwich ? code(DATUM) - 2000 : 0;
  }

  private boolean isOtherMeridian() {
    return isCode(PRIME_MERIDIAN) && code(PRIME_MERIDIAN) != GREENWICH;
  }

  private String datum() {
    checkDegrees();
    String modern = MODERN_DATUMS.get(geographicCode());
    if (modern != null) {
      return modern;
    }
    double[] shift = keys.getOrDefault(TO_WGS84, new double[0]);
    Optional<Double> major = number(SEMI_MAJOR_AXIS);
    if (major.isEmpty()
        || (geographicCode() != 0 && shift.length == 0)
        || (isOtherMeridian() && number(PRIME_LONGITUDE).isEmpty())) {
      throw unread(
          "has a coordinate system with no EPSG code, on a datum that it does not spell out");
    }
    return "+a="
        + major.get()
        + number(INVERSE_FLATTENING)
            .filter(inverse -> inverse != 0)
            .map(inverse -> " +rf=" + inverse)
            .orElse(" +b=" + number(SEMI_MINOR_AXIS).orElse(major.get()))
        + number(PRIME_LONGITUDE).filter(east -> east != 0).map(east -> " +pm=" + east).orElse("")
        + (shift.length == 0
            ? ""
            : Arrays.stream(shift)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(",", " +towgs84=", "")));
  }

  private String projection() {
    int zone = code(PROJECTION) % 100;
    int series = code(PROJECTION) - zone;
    if ((series == 16000 || series == 16100) && zone >= 1 && zone <= 60) {
      return "+proj=utm +zone=" + zone + (series == 16100 ? " +south" : "");
    }
    String method = METHODS.get(code(METHOD));
    if (method == null) {
      throw unread("has a projection with no EPSG code");
    }
    StringBuilder text = new StringBuilder("+proj=" + method);
    for (Map.Entry<String, List<Integer>> parameter : PARAMETERS) {
      // PROJ takes a false origin in metres, whatever the unit.
      double factor = parameter.getKey().matches("[xy]_0") ? metresPerUnit() : 1;
      parameter.getValue().stream()
          .flatMap(key -> number(key).stream())
          .findFirst()
          .ifPresent(value -> text.append(" +" + parameter.getKey() + "=" + value * factor));
    }
    return text.toString();
  }

  private void checkDegrees() {
    if (code(ANGULAR_UNIT) != 0 && !DEGREE.contains(code(ANGULAR_UNIT))) {
      throw unread("gives its angles in a unit other than degrees");
    }
  }

  private void checkLinearUnit() {
    if (code(LINEAR_UNIT) != 0 && linearUnit().isEmpty()) {
      throw unread("gives its coordinates in the unknown unit " + code(LINEAR_UNIT));
    }
  }

  private double metresPerUnit() {
    checkLinearUnit();
    return linearUnit().orElse(1.0);
  }

  private Optional<Double> linearUnit() {
    return code(LINEAR_UNIT) == USER_DEFINED
        ? number(LINEAR_UNIT_SIZE)
        : EpsgUnits.unit(code(LINEAR_UNIT));
  }

  private boolean isCode(int key) {
    return code(key) != 0 && code(key) != USER_DEFINED;
  }

  private int code(int key) {
    return number(key).orElse(0.0).intValue();
  }

  private Optional<Double> number(int key) {
    return Arrays.stream(keys.getOrDefault(key, new double[0])).boxed().findFirst();
  }

  private InputException unread(String cause) {
    return file.error(cause + "; give the grid's \"crs\", or " + ForeignFormats.warp(file.path()));
  }
}
