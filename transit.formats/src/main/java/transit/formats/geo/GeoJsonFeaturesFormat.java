package transit.formats.geo;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Provider;
import transit.api.format.FeatureTable;
import transit.api.format.FileFormat;
import transit.formats.table.FirstRows;
import transit.formats.text.Utf8Text;

/** Reads the features of a GeoJSON file. */
@Component(service = FileFormat.class)
@Provider(
    id = "geojson-features",
    description = "Reads areas and sensors from GeoJSON",
    extensions = {"geojson", "geojson.gz"})
public final class GeoJsonFeaturesFormat extends FeatureFormat {
  @Override
  protected FeatureTable features(Path file, Context context) {
    return GeoJson.parse(file, Utf8Text.read(file), FirstRows.wanted(context));
  }
}
