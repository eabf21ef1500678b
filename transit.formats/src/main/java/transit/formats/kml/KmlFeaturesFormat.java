package transit.formats.kml;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.format.FeatureTable;
import transit.api.format.FileFormat;
import transit.formats.geo.FeatureFormat;
import transit.formats.text.InputFile;
import transit.formats.text.Utf8Text;
import transit.formats.text.ZipArchive;

/** Reads KML (OGC 12-007r2), and KMZ, which is a zip archive of it. */
@Component(service = FileFormat.class)
@Provider(
    id = "kml-features",
    description = "Reads areas and sensors from KML or KMZ",
    extensions = {"kml", "kmz", "kml.gz"})
public final class KmlFeaturesFormat extends FeatureFormat {
  @Override
  protected FeatureTable features(Path file, Context context) {
    KmlDocuments documents = new KmlDocuments(file, context);
    // People rename one kind to the other, and Google Earth opens both.
    if (!ZipArchive.is(file)) {
      documents.read(file, "", Utf8Text.read(file));
      return documents.features(List.of());
    }
    try (ZipArchive archive = new ZipArchive(file, InputFile.MOST_MEGABYTES)) {
      List<String> names = archive.names("kml");
      if (names.isEmpty()) {
        throw new InputException(file.toString(), "", "holds no .kml file");
      }
      for (String name : names) {
        documents.read(
            archive.path(name), name, Utf8Text.of(archive.path(name), archive.bytes(name)));
      }
      return documents.features(names);
    }
  }
}
