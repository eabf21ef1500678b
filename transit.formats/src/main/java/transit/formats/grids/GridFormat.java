package transit.formats.grids;

import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.api.format.Grid;
import transit.formats.text.InputFile;

/** Reads grids. A file's content decides how it is read, since {@code .grd} may be anything. */
@Component(service = FileFormat.class)
@Provider(
    id = "grid-file",
    description = "Reads a grid from GeoTIFF or ESRI ASCII",
    extensions = {"tif", "tiff", "tif.gz", "tiff.gz", "asc", "asc.gz"})
public final class GridFormat implements FileFormat {
  @Override
  public boolean reads(Class<?> type) {
    return type == Grid.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    if (file.toString().matches("(?i).*\\.(nc|nc4|bag|h5)")) {
      throw new InputException(
          file.toString(),
          "",
          "depth grids are read from GeoTIFF or ESRI ASCII; convert the file with gdal_translate");
    }
    byte[] bytes = InputFile.bytes(file);
    boolean tiff = bytes.length > 1 && bytes[0] == bytes[1] && (bytes[0] == 'I' || bytes[0] == 'M');
    return type.cast(
        tiff ? new GeoTiff(file, bytes) : new AsciiGrid(file, InputFile.text(file, bytes)));
  }

  @Override
  public boolean writes(Class<?> type) {
    return false;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) {
    throw new InputException("the format grid-file only reads");
  }
}
