package transit.formats.grids;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import transit.api.InputException;
import transit.api.format.Grid;
import transit.formats.binary.Packing;
import transit.formats.text.InputFile;
import transit.formats.xml.Xml;
import transit.support.text.Suggestions;

/**
 * What GDAL keeps about a grid in XML: in a {@code .aux.xml} file beside it, or in a tag of a TIFF.
 * Each text is held under its path, in lower case, such as {@code band1/scale}.
 */
final class GdalMetadata {
  private final Path file;
  private final Map<String, String> texts = new HashMap<>();

  private GdalMetadata(Path file) {
    this.file = file;
  }

  /** Returns what a {@code .aux.xml} file says. */
  static GdalMetadata read(Path file) {
    // GDAL passes over an empty one, as a failed write leaves.
    return parse(file, file.toFile().length() == 0 ? "" : InputFile.text(file));
  }

  /** Returns what some XML from a file says; an empty text says nothing. */
  static GdalMetadata parse(Path file, String xml) {
    GdalMetadata metadata = new GdalMetadata(file);
    if (!xml.isEmpty()) {
      metadata.collect(
          Xml.parse(file, new StringReader(xml.strip()), element -> true, () -> false), "");
    }
    return metadata;
  }

  private void collect(Xml parent, String above) {
    for (Xml element : parent.children()) {
      String path = above + step(element);
      texts.putIfAbsent(path, element.text());
      collect(element, path + "/");
    }
  }

  /** A TIFF's items are named as the same things are in a file of their own. */
  private static String step(Xml element) {
    String name = element.name().toLowerCase(Locale.ROOT);
    String sample = element.attribute("sample");
    if (name.equals("item") && sample.matches("\\d{1,5}")) {
      return "band" + (Integer.parseInt(sample) + 1) + "/" + element.attribute("role");
    }
    return switch (name) {
      case "pamrasterband" -> "band" + element.attribute("band");
      case "item" -> "metadata/" + element.attribute("name");
      case "mdi" -> element.attribute("key");
      default -> name;
    };
  }

  /** The unit of the first band, or an empty string. */
  String unit() {
    return text("band1/unittype");
  }

  /** The first band's scale and offset. */
  Packing scaling() {
    double scale = number("band1/scale").orElse(1.0);
    double offset = number("band1/offset").orElse(0.0);
    if (scale == 0 || !Double.isFinite(scale + offset)) {
      throw error("the scale and the offset must be finite, and the scale not 0");
    }
    return Packing.PLAIN.scaled(scale, offset);
  }

  /**
   * The number that stands for no value in the first band, given for it alone or for every band.
   */
  Optional<Double> noData() {
    return number("band1/nodatavalue")
        .or(() -> number(file, text("metadata/NODATA_VALUES").split(" ", 2)[0]));
  }

  /** Returns whether a band, counted from 1, says which cells are valid. */
  boolean isAlpha(int band) {
    return text("band" + band + "/colorinterp").equalsIgnoreCase("alpha");
  }

  /** Whether any band is said to be an alpha band. */
  boolean hasAlpha() {
    return texts.entrySet().stream()
        .anyMatch(
            text ->
                text.getKey().endsWith("/colorinterp")
                    && text.getValue().equalsIgnoreCase("alpha"));
  }

  /** The coordinate system, as GDAL or ArcGIS writes it; or an empty string. */
  String coordinateSystem() {
    return text("srs").isEmpty() ? text("metadata/geodataxform/spatialreference/wkt") : text("srs");
  }

  /** Whether the grid is placed by control points, as GDAL or ArcGIS writes them. */
  boolean hasControlPoints() {
    return texts.containsKey("gcplist/gcp")
        || texts.containsKey("metadata/geodataxform/sourcegcps/double");
  }

  Optional<Grid.Placement> placement() {
    if (text("geotransform").isEmpty()) {
      return Optional.empty();
    }
    List<Double> terms =
        Arrays.stream(text("geotransform").split(",", -1))
            .flatMap(term -> number(file, term).stream())
            .toList();
    if (terms.size() != 6) {
      throw error("a GeoTransform must be six numbers");
    }
    return Optional.of(
        new Grid.Placement(
            terms.get(0), terms.get(1), terms.get(2), terms.get(3), terms.get(4), terms.get(5)));
  }

  /** Returns a number as C prints it, in any locale; nothing for a blank. */
  static Optional<Double> number(Path file, String text) {
    String plain = text.strip().replace(',', '.');
    if (plain.matches("(?i)[-+]?(nan.*|inf.*|1\\.#.*)")) {
      return Optional.of(Double.NaN);
    }
    if (!plain.matches("([-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)?")) {
      throw new InputException(
          file.toString(), "", "expected a number, not " + Suggestions.quote(text.strip()));
    }
    return plain.isEmpty() ? Optional.empty() : Optional.of(Double.valueOf(plain));
  }

  private Optional<Double> number(String path) {
    return number(file, text(path));
  }

  private String text(String path) {
    return texts.getOrDefault(path, "");
  }

  private InputException error(String cause) {
    return new InputException(file.toString(), "", cause);
  }
}
