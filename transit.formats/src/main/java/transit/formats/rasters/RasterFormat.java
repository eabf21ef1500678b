package transit.formats.rasters;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.detection.Raster;
import transit.api.format.Documents;
import transit.api.format.FileFormat;
import transit.api.format.Grid;
import transit.support.raster.RasterKeys;

/**
 * Gives detection models their grids. It is also asked for any other file that an installed format
 * reads as a {@link Grid}.
 */
@Component(service = FileFormat.class)
@Provider(
    id = "model-grid",
    description = "Places a grid of any installed format for a detection model",
    extensions = {"tif", "asc", "nc"})
public final class RasterFormat implements FileFormat {
  private final Documents documents;

  /** Takes the service that reads grids. */
  @Activate
  public RasterFormat(@Reference Documents documents) {
    this.documents = documents;
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Raster.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    Optional<String> variable = context.setting(RasterKeys.VARIABLE);
    AtomicBoolean asked = new AtomicBoolean();
    Context reading =
        context.toBuilder()
            .warnings(warning -> context.warn(file.getFileName() + ": " + warning))
            .settings(
                name -> {
                  asked.compareAndSet(false, name.equals(RasterKeys.VARIABLE));
                  return name.equals(RasterKeys.VARIABLE) ? variable : Optional.empty();
                })
            .build();
    Grid grid = documents.read(file, Grid.class, reading);
    if (variable.isPresent() && !asked.get()) {
      throw new InputException(
          file.toString(), "", "it has no variables to choose from; leave out \"variable\"");
    }
    return type.cast(new RasterReader(file, grid, context).read());
  }

  @Override
  public boolean writes(Class<?> type) {
    return false;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) {
    throw new InputException("the format model-grid only reads");
  }
}
