package transit.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import transit.api.InputException;

/** Names the formats that are not read by their first bytes, and gives GDAL's command for each. */
public final class ForeignFormats {
  /** Enough of a file to tell its format: a GRIB message may follow a bulletin's heading. */
  public static final int HEAD_BYTES = 128;

  private static final Pattern GRIB = Pattern.compile("(?s)GRIB...[\1\2]");
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./][\\w./+-]*");

  private ForeignFormats() {}

  /** Returns why a file that begins so cannot be read as a grid, if its format is known. */
  public static Optional<String> asGrid(Path file, String head) {
    if (isGeoPackage(head)) {
      return Optional.of("is a GeoPackage, which is not read; " + translate(file, ""));
    }
    if (head.startsWith("II+\0") || head.startsWith("MM\0+")) {
      return Optional.of("is a BigTIFF, which is not read; " + translate(file, "-co BIGTIFF=NO "));
    }
    return GRIB.matcher(head).find()
        ? Optional.of(
            "is GRIB, which is not read; for its first field, " + translate(file, "-b 1 "))
        : Optional.empty();
  }

  /** Returns why a file that begins so cannot be read as a current, if its format is known. */
  public static Optional<String> asCurrent(Path file, String head) {
    return GRIB.matcher(head).find()
        ? Optional.of(
            "is GRIB, which is not read; convert it with: cdo -f nc4 copy "
                + word(file)
                + " converted.nc")
        : Optional.empty();
  }

  /** Refuses a file whose first bytes show features in a format that is not read. */
  public static void refuseAsFeatures(Path file) {
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        refuseAsFeatures(file, in.readNBytes(HEAD_BYTES));
      } catch (IOException e) {
        throw InputFile.unreadable(file, e);
      }
    }
  }

  static void refuseAsFeatures(Path file, byte[] content) {
    int length = Math.min(content.length, HEAD_BYTES);
    if (isGeoPackage(new String(content, 0, length, StandardCharsets.ISO_8859_1))) {
      throw new InputException(
          file.toString(),
          "",
          "is a GeoPackage, which is not read; convert it, adding a layer's name if it has several,"
              + " with: ogr2ogr -t_srs EPSG:4326 converted.geojson "
              + word(file));
    }
  }

  /** Returns the advice to rewrite a grid as a plain GeoTIFF; each option ends in a space. */
  public static String translate(Path file, String options) {
    return translation(options, source(file));
  }

  /** Returns the advice to rewrite the first grid of a NetCDF variable as a GeoTIFF. */
  public static String translateVariable(Path file, String variable) {
    return translation("-b 1 ", word("NETCDF:\"" + file + "\":" + variable));
  }

  private static String translation(String options, String source) {
    return "convert it with: gdal_translate "
        + options
        + "-ot Float32 -co COMPRESS=DEFLATE "
        + source
        + " converted.tif";
  }

  /** Returns the advice to resample a grid on longitude and latitude. */
  public static String warp(Path file) {
    return "convert it with: gdalwarp -t_srs EPSG:4326 -ot Float32 -dstnodata nan "
        + source(file)
        + " converted.tif";
  }

  private static boolean isGeoPackage(String head) {
    return head.startsWith("SQLite format 3\0");
  }

  private static String source(Path file) {
    return file.toString().matches("(?is).*\\.gz") ? word("/vsigzip/" + file) : word(file);
  }

  private static String word(Path file) {
    return word((file.toString().startsWith("-") ? "./" : "") + file);
  }

  /** Quotes a name for a POSIX shell. */
  private static String word(String name) {
    return PLAIN_WORD.matcher(name).matches() ? name : "'" + name.replace("'", "'\\''") + "'";
  }
}
