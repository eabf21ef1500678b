package transit.formats.geo;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import transit.formats.json.Json;

/** The files of features that no installed format reads, named with the way to convert them. */
public final class UnreadFormats {
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("gpkg", "GeoPackage"),
          Map.entry("sqlite", "SpatiaLite"),
          Map.entry("gdb", "a file geodatabase"),
          Map.entry("fgb", "FlatGeobuf"),
          Map.entry("gml", "GML"),
          Map.entry("000", "an S-57 chart"),
          Map.entry("mif", "MapInfo's format"),
          Map.entry("dxf", "DXF"));

  private UnreadFormats() {}

  /** Refuses the file of an entry if it is one of them, or only a part of a shapefile. */
  public static void refuse(Path file, Json entry) {
    String name = String.valueOf(file.getFileName());
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (extension.matches("dbf|shx|prj|cpg")) {
      throw entry.get("file").error("this is a part of a shapefile; name its .shp file");
    }
    if (NAMES.containsKey(extension)) {
      throw entry
          .get("file")
          .error(
              NAMES.get(extension)
                  + " cannot be read; convert it with: ogr2ogr -t_srs EPSG:4326 OUT.geojson IN."
                  + extension
                  + " LAYER (ogrinfo lists the layers)");
    }
  }
}
