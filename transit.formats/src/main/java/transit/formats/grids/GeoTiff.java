package transit.formats.grids;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.TiffReader;
import mil.nga.tiff.util.TiffException;
import transit.api.InputException;
import transit.api.format.Grid;

/** The first band of a GeoTIFF, placed by its keys as OGC GeoTIFF 1.1 defines them. */
final class GeoTiff implements Grid {
  private static final int MODEL_TYPE_KEY = 1024;
  private static final int RASTER_TYPE_KEY = 1025;
  private static final int GEOGRAPHIC_CRS_KEY = 2048;
  private static final int DATUM_KEY = 2050;
  private static final int PROJECTED_CRS_KEY = 3072;
  private static final int VERTICAL_UNITS_KEY = 4099;
  private static final int GEOGRAPHIC_MODEL = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int WGS84_DATUM = 6326;
  private static final int USER_DEFINED = 32767;
  private static final Map<Integer, String> UNITS =
      Map.of(9001, "m", 9002, "ft", 9003, "ft", 9014, "fathom");

  private final Path file;
  private final byte[] bytes;
  private final FileDirectory image;
  private final Map<Integer, Integer> keys = new HashMap<>();

  GeoTiff(Path file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
    image = guarded(() -> TiffReader.readTiff(TiffCells.firstImageOnly(bytes)).getFileDirectory());
    double[] directory = numbers(FieldTagType.GeoKeyDirectory);
    // Each key is four numbers: its id, where its value is (0 for here), a count and the value.
    for (int i = 4; i + 3 < directory.length; i += 4) {
      if (directory[i + 1] == 0) {
        keys.put((int) directory[i], (int) directory[i + 3]);
      }
    }
  }

  @Override
  public int columns() {
    return guarded(() -> image.getImageWidth().intValue());
  }

  @Override
  public int rows() {
    return guarded(() -> image.getImageHeight().intValue());
  }

  @Override
  public float[] read(int firstColumn, int firstRow, int columns, int rows) {
    return GridCells.window(guarded(this::cells), columns(), firstColumn, firstRow, columns, rows);
  }

  @Override
  public String coordinateSystem() {
    boolean geographic = keys.getOrDefault(MODEL_TYPE_KEY, 0) == GEOGRAPHIC_MODEL;
    if (!keys.containsKey(MODEL_TYPE_KEY) && !keys.containsKey(PROJECTED_CRS_KEY)) {
      return "";
    }
    int code = keys.getOrDefault(geographic ? GEOGRAPHIC_CRS_KEY : PROJECTED_CRS_KEY, USER_DEFINED);
    if (code != USER_DEFINED) {
      return "EPSG:" + code;
    }
    if (geographic && keys.getOrDefault(DATUM_KEY, USER_DEFINED) == WGS84_DATUM) {
      return "EPSG:4326";
    }
    if (geographic) {
      return "";
    }
    throw error("its projection has no EPSG code; give the grid's \"crs\"");
  }

  @Override
  public String unit() {
    return metadata("unittype")
        .orElse(UNITS.getOrDefault(keys.getOrDefault(VERTICAL_UNITS_KEY, 0), ""));
  }

  private float[] cells() {
    GridCells.checkSize(
        file, image.getImageWidth().doubleValue(), image.getImageHeight().doubleValue());
    if ((image.getSamplesPerPixel() >= 3 && image.getBitsPerSample().get(0) <= Byte.SIZE)
        || image.get(FieldTagType.ColorMap) != null) {
      throw error("is a picture, not a grid of depths");
    }
    float[] values = TiffCells.read(image, bytes);
    String marker = text(FieldTagType.GDAL_NODATA).strip();
    float none = marker.matches("[-+]?[\\d.].*") ? (float) Double.parseDouble(marker) : Float.NaN;
    double scale = metadata("scale").map(Double::valueOf).orElse(1.0);
    double offset = metadata("offset").map(Double::valueOf).orElse(0.0);
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] == none ? Float.NaN : (float) (values[i] * scale + offset);
    }
    return values;
  }

  @Override
  public Placement placement() {
    double[] matrix = numbers(FieldTagType.ModelTransformation);
    double[] scale = numbers(FieldTagType.ModelPixelScale);
    double[] tie = numbers(FieldTagType.ModelTiepoint);
    if (matrix.length < 8 && scale.length >= 2 && tie.length >= 6) {
      matrix =
          new double[] {
            scale[0], 0, 0, tie[3] - tie[0] * scale[0], 0, -scale[1], 0, tie[4] + tie[1] * scale[1]
          };
    }
    if (matrix.length < 8 || matrix[0] * matrix[5] == matrix[1] * matrix[4]) {
      throw error("is a TIFF that does not say where on the Earth it lies");
    }
    // Where pixels are points, the tie is to the middle of the first cell, not to its corner.
    double shift = keys.getOrDefault(RASTER_TYPE_KEY, 0) == PIXEL_IS_POINT ? 0.5 : 0;
    return new Placement(
        matrix[3] - shift * (matrix[0] + matrix[1]),
        matrix[0],
        matrix[1],
        matrix[7] - shift * (matrix[4] + matrix[5]),
        matrix[4],
        matrix[5]);
  }

  /** Returns an item that GDAL keeps about the first band. */
  private Optional<String> metadata(String role) {
    Matcher item =
        Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]+)<")
            .matcher(text(FieldTagType.GDAL_METADATA));
    return item.find() ? Optional.of(item.group(1).strip()) : Optional.empty();
  }

  private String text(FieldTagType tag) {
    return values(tag).stream().findFirst().map(Object::toString).orElse("");
  }

  private double[] numbers(FieldTagType tag) {
    return values(tag).stream()
        .filter(Number.class::isInstance)
        .mapToDouble(value -> ((Number) value).doubleValue())
        .toArray();
  }

  private List<?> values(FieldTagType tag) {
    FileDirectoryEntry entry = image.get(tag);
    if (entry == null) {
      return List.of();
    }
    return entry.getValues() instanceof List<?> list ? list : List.of(entry.getValues());
  }

  /** The library reports a damaged file with exceptions of many kinds. */
  private <T> T guarded(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      String detail = e instanceof TiffException ? " (" + e.getMessage() + ")" : "";
      throw error(
          "is damaged, or a kind of TIFF that cannot be read"
              + detail
              + "; gdal_translate -co COMPRESS=LZW rewrites any kind");
    }
  }

  private InputException error(String cause) {
    return new InputException(file.toString(), "", cause);
  }
}
