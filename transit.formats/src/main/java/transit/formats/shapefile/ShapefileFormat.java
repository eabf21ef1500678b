package transit.formats.shapefile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.format.FeatureTable;
import transit.api.format.FileFormat;
import transit.formats.geo.FeatureFormat;
import transit.formats.text.InputFile;
import transit.formats.text.ZipArchive;
import transit.support.text.Suggestions;

/** Finds the parts of a shapefile, beside its {@code .shp} or in a zip archive. */
@Component(service = FileFormat.class)
@Provider(
    id = "shapefile",
    description = "Reads areas and sensors from a shapefile, which may be zipped",
    extensions = {"shp", "zip", "shz"})
public final class ShapefileFormat extends FeatureFormat {
  private static final List<String> EXTENSIONS = List.of("shp", "shx", "dbf", "prj", "cpg");

  @Override
  protected FeatureTable features(Path file, Context context) throws IOException {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".shp")
        ? loose(file, context)
        : zipped(file, context);
  }

  private static FeatureTable loose(Path file, Context context) throws IOException {
    List<String> siblings;
    try (Stream<Path> all = Files.list(file.toAbsolutePath().getParent())) {
      siblings = all.map(path -> String.valueOf(path.getFileName())).sorted().toList();
    }
    Map<String, ShapefilePart> parts = new HashMap<>();
    partsOf(String.valueOf(file.getFileName()), siblings)
        .forEach(
            (extension, name) ->
                parts.put(
                    extension,
                    new ShapefilePart(
                        file.resolveSibling(name), InputFile.bytes(file.resolveSibling(name)))));
    return new Shapefile(parts, true, context);
  }

  private static FeatureTable zipped(Path file, Context context) {
    try (ZipArchive archive = new ZipArchive(file, InputFile.MOST_MEGABYTES)) {
      Map<String, ShapefilePart> parts = new HashMap<>();
      partsOf(layer(file, archive, context), archive.names())
          .forEach(
              (extension, name) ->
                  parts.put(extension, new ShapefilePart(archive.path(name), archive.bytes(name))));
      return new Shapefile(parts, false, context);
    }
  }

  /** Returns the name of the .shp file that the setting chooses, by its path or its last part. */
  private static String layer(Path file, ZipArchive archive, Context context) {
    List<String> all = archive.names("shp");
    if (all.isEmpty()) {
      throw new InputException(
          file.toString(), "", "holds no shapefile; unpack it and name the file that you want");
    }
    Optional<String> wanted =
        context
            .setting("layer")
            .map(layer -> layer.strip().replace('\\', '/').replaceFirst("(?i)\\.shp$", ""));
    List<String> found =
        all.stream()
            .filter(name -> wanted.isEmpty() || stem(name).equalsIgnoreCase(wanted.get()))
            .toList();
    if (found.isEmpty()) {
      found =
          all.stream()
              .filter(
                  name ->
                      stem(name)
                          .substring(name.lastIndexOf('/') + 1)
                          .equalsIgnoreCase(wanted.orElseThrow()))
              .toList();
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    List<String> layers =
        (found.isEmpty() ? all : found)
            .stream().map(name -> stem(name).replaceAll("\\p{Cntrl}", "?")).toList();
    throw new InputException(
        file.toString(),
        "",
        found.isEmpty()
            ? Suggestions.unknown("layer", wanted.orElseThrow(), layers)
            : "holds several layers; choose one with \"layer\": " + Suggestions.list(layers));
  }

  /** Returns the name of each part by its extension. Letter case counts only between rivals. */
  private static Map<String, String> partsOf(String shp, List<String> names) {
    Map<String, String> parts = new LinkedHashMap<>(Map.of("shp", shp));
    for (String extension : EXTENSIONS) {
      names.stream()
          .filter((stem(shp) + "." + extension)::equalsIgnoreCase)
          .min(Comparator.comparing(name -> !name.startsWith(stem(shp))))
          .ifPresent(name -> parts.putIfAbsent(extension, name));
    }
    return parts;
  }

  private static String stem(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }
}
