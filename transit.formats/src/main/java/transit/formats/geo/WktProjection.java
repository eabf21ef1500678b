package transit.formats.geo;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import transit.support.text.Suggestions;

/**
 * A projection and its parameters by the names that ESRI, OGC and EPSG give them, put as PROJ's.
 */
final class WktProjection {
  /** PROJ's name for each parameter, with a pattern of its other names. */
  private static final Map<String, String> PARAMETERS =
      Map.ofEntries(
          Map.entry("x_0", "falseeasting|eastingat(falseorigin|projectioncentre)"),
          Map.entry("y_0", "falsenorthing|northingat(falseorigin|projectioncentre)"),
          Map.entry(
              "lon_0",
              "centralmeridian|longitudeof((natural|false)?origin|center|projectioncentre)"),
          Map.entry(
              "lat_0",
              "centralparallel|latitudeof((natural|false)?origin|center|projectioncentre)"),
          Map.entry("lat_1", "standardparallel1|latitudeof(1st)?standardparallel"),
          Map.entry("lat_2", "standardparallel2|latitudeof2ndstandardparallel"),
          Map.entry(
              "k",
              "scalefactor(at(naturalorigin|projectioncentre)|on(initialline|pseudostandardparallel))?"),
          Map.entry("alpha", "azimuth(ofinitialline|atprojectioncentre)?|colatitudeofconeaxis"),
          Map.entry("gamma", "rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation"),
          Map.entry("pseudo_lat", "pseudostandardparallel1|latitudeofpseudostandardparallel"),
          Map.entry("x_scale", "xscale"),
          Map.entry("y_scale", "yscale"),
          Map.entry("sphere_type", "auxiliaryspheretype"));

  private static final Set<String> RATIOS = Set.of("k", "x_scale", "y_scale", "sphere_type");

  private final String method;
  private final Map<String, Double> values = new TreeMap<>();

  WktProjection(String method) {
    this.method = method;
  }

  /** Adds a parameter, with the size of its unit if it is an angle, a length or a ratio. */
  void add(String name, double value, double degreesPerUnit, double metresPerUnit, double ratio) {
    String squashed = EpsgTable.key(name);
    String key =
        PARAMETERS.keySet().stream()
            .filter(own -> squashed.matches(PARAMETERS.get(own)))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "its parameter " + Suggestions.quote(name) + " is not supported"));
    double unit =
        RATIOS.contains(key) ? ratio : key.matches("[xy]_0") ? metresPerUnit : degreesPerUnit;
    // A degree is written to 15 digits or fewer, which must not move a pole.
    if (values.put(key, Math.abs(unit - 1) < 1e-9 ? value : value * unit) != null) {
      throw new IllegalArgumentException(
          "its parameter " + Suggestions.quote(name) + " is given twice");
    }
  }

  /**
   * Returns the projection's part of a PROJ string, for a system with this {@link EpsgTable#key}.
   */
  String parameters(String system) {
    StringBuilder text = new StringBuilder("+proj=" + projection(system));
    values.forEach((key, value) -> text.append(" +").append(key).append('=').append(value));
    return text.toString();
  }

  private String projection(String system) {
    return switch (EpsgTable.key(method)) {
      case "transversemercator", "gausskruger", "transversemercatorcomplex" -> "tmerc";
      case "transversemercatorsouthorientated" -> southOrientated();
      case "lambertconformalconic", "lambertconformalconic2sp", "lambertconicconformal2sp" -> "lcc";
      case "lambertconformalconic1sp", "lambertconicconformal1sp" -> {
        values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
        yield "lcc";
      }
      // Old programs mark the sphere of web maps only in the system's name.
      case "mercator", "mercator1sp", "mercator2sp", "mercatorvarianta", "mercatorvariantb" ->
          trueScale(
              system.matches(".*(pseudo|web|google(maps)?(global)?)mercator.*")
                  ? "webmerc"
                  : "merc");
      case "mercatorauxiliarysphere", "popularvisualisationpseudomercator" -> {
        values.remove("sphere_type", 0.0);
        yield trueScale("webmerc");
      }
      case "polarstereographic",
          "polarstereographicvarianta",
          "polarstereographicvariantb",
          "stereographicnorthpole",
          "stereographicsouthpole" ->
          polar();
      case "stereographic" -> "stere";
      case "obliquestereographic", "doublestereographic" -> "sterea";
      case "albers", "albersconicequalarea", "albersequalarea" -> "aea";
      case "lambertazimuthalequalarea" -> "laea";
      case "azimuthalequidistant", "modifiedazimuthalequidistant" -> "aeqd";
      case "equidistantconic" -> "eqdc";
      case "cassini", "cassinisoldner" -> "cass";
      case "polyconic", "americanpolyconic" -> "poly";
      case "equirectangular",
          "equidistantcylindrical",
          "platecarree",
          "equidistantcylindricalspherical" ->
          trueScale("eqc");
      case "cylindricalequalarea", "lambertcylindricalequalarea", "behrmann" -> trueScale("cea");
      case "hotineobliquemercator",
          "hotineobliquemercatorvarianta",
          "hotineobliquemercatorazimuthnaturalorigin",
          "rectifiedskeworthomorphicnaturalorigin" ->
          oblique() + " +no_uoff";
      case "hotineobliquemercatorvariantb",
          "hotineobliquemercatorazimuthcenter",
          "rectifiedskeworthomorphiccenter" ->
          oblique();
      case "krovak", "krovaknorthorientated" -> krovak();
      case "newzealandmapgrid" -> "nzmg";
      case "orthographic" -> "ortho";
      case "gnomonic" -> "gnom";
      case "sinusoidal" -> "sinu";
      case "mollweide" -> "moll";
      case "robinson" -> "robin";
      default -> throw unsupported();
    };
  }

  private String southOrientated() {
    if (values.getOrDefault("x_0", 0.0) != 0 || values.getOrDefault("y_0", 0.0) != 0) {
      throw unsupported();
    }
    return "tmerc +axis=wsu";
  }

  private String trueScale(String projection) {
    rename("lat_1", "lat_ts");
    return projection;
  }

  /** The one latitude is that of true scale, and its sign tells the pole. */
  private String polar() {
    rename(values.containsKey("lat_1") ? "lat_1" : "lat_0", "lat_ts");
    double trueScale = values.getOrDefault("lat_ts", 0.0);
    if (trueScale == 0) {
      throw new IllegalArgumentException("it does not say which pole it is on");
    }
    values.put("lat_0", Math.copySign(90, trueScale));
    return "stere";
  }

  private String oblique() {
    rename("lon_0", "lonc");
    return "omerc";
  }

  /** ESRI turns the axes by parameters, and the others by naming their directions. */
  private String krovak() {
    values.remove("pseudo_lat", 78.5);
    values.remove("y_scale", 1.0);
    if (values.remove("x_scale", 1.0) && values.remove("gamma", 0.0)) {
      return "krovak +axis=swu";
    }
    if (values.remove("x_scale", -1.0) && !values.remove("gamma", 90.0)) {
      throw unsupported();
    }
    return "krovak";
  }

  private void rename(String from, String to) {
    Optional.ofNullable(values.remove(from)).ifPresent(value -> values.put(to, value));
  }

  private IllegalArgumentException unsupported() {
    return new IllegalArgumentException(
        "the projection " + Suggestions.quote(method) + " is not supported");
  }
}
