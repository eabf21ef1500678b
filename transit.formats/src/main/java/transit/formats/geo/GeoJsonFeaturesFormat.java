package transit.formats.geo;

import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.format.FeatureTable;
import transit.api.format.FileFormat;
import transit.formats.json.JsonFile;

/** Reads the features of a GeoJSON file. */
@Component(service = FileFormat.class)
@Provider(
    id = "geojson-features",
    description = "Reads areas and sensors from GeoJSON",
    extensions = {"geojson", "geojson.gz"})
public final class GeoJsonFeaturesFormat implements FileFormat {
  @Override
  public boolean reads(Class<?> type) {
    return type == FeatureTable.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    return type.cast(new GeoJson(JsonFile.read(file)));
  }

  @Override
  public boolean writes(Class<?> type) {
    return false;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) {
    throw new InputException("the format geojson-features only reads");
  }
}
