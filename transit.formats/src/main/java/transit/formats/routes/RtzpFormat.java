package transit.formats.routes;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.Route;
import transit.api.format.FileFormat;
import transit.formats.text.ZipArchive;
import transit.formats.xml.Xml;
import transit.support.text.Suggestions;

/** RTZP, the container of IEC 61174: a zip archive of one RTZ file, and any attachments. */
@Component(service = FileFormat.class)
@Provider(
    id = "rtzp",
    description = "Reads the route in an RTZP container",
    extensions = {"rtzp"})
public final class RtzpFormat implements FileFormat {
  /** Far more than any route takes. */
  private static final int MOST_MEGABYTES = 10;

  @Override
  public boolean reads(Class<?> type) {
    return type == Route.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    try (ZipArchive archive = new ZipArchive(file, MOST_MEGABYTES)) {
      List<String> routes = archive.names("rtz");
      if (routes.size() != 1) {
        throw new InputException(
            file.toString(),
            "",
            "must hold one .rtz file, but holds "
                + (routes.isEmpty()
                    ? "none"
                    : Suggestions.list(routes.stream().map(Suggestions::quote).toList())));
      }
      Path route = archive.path(routes.get(0));
      return type.cast(
          RtzFormat.route(
              route, Xml.read(route, archive.bytes(routes.get(0)), "RTZ", "route"), context));
    }
  }

  @Override
  public boolean writes(Class<?> type) {
    return false;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) {
    throw new InputException("the format rtzp only reads; write .rtz");
  }
}
