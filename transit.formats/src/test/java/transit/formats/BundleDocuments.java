package transit.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import transit.api.Context;
import transit.api.Provider;
import transit.api.format.Documents;
import transit.api.format.FileFormat;
import transit.formats.geo.GeoJsonFeaturesFormat;
import transit.formats.grids.GridFormat;
import transit.formats.kml.KmlFeaturesFormat;
import transit.formats.shapefile.ShapefileFormat;

/** Stands in for the engine's service, with this bundle's readers of data files. */
final class BundleDocuments implements Documents {
  private final List<FileFormat> formats =
      List.of(
          new GeoJsonFeaturesFormat(),
          new ShapefileFormat(),
          new KmlFeaturesFormat(),
          new GridFormat());

  @Override
  public boolean canRead(Path file, Class<?> type) {
    return format(file, type).isPresent();
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    try {
      return format(file, type).orElseThrow().read(file, type, context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<FileFormat> format(Path file, Class<?> type) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return formats.stream()
        .filter(format -> format.reads(type))
        .filter(
            format ->
                Arrays.stream(format.getClass().getAnnotation(Provider.class).extensions())
                    .anyMatch(extension -> name.endsWith("." + extension)))
        .findFirst();
  }

  @Override
  public void write(Object document, Path file, Context context) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void write(Object document, String extension, OutputStream out, Context context) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void checkWritable(Class<?> type, Path file) {
    throw new UnsupportedOperationException();
  }
}
