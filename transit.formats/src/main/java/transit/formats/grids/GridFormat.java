package transit.formats.grids;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.api.format.Grid;
import transit.formats.binary.BinaryFile;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.text.ForeignFormats;
import transit.formats.text.InputFile;

/** Reads grids. A file's content decides how it is read, since {@code .grd} may be anything. */
@Component(service = FileFormat.class)
@Provider(
    id = "grid-file",
    description = "Reads a grid from GeoTIFF, NetCDF or ESRI ASCII",
    extensions = {"tif", "tiff", "tif.gz", "tiff.gz", "asc", "asc.gz", "nc", "nc4", "nc.gz", "grd"})
public final class GridFormat implements FileFormat {
  @Override
  public boolean reads(Class<?> type) {
    return type == Grid.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    BinaryFile bytes = BinaryFile.of(file);
    return type.cast(new GridWithSidecars(file, aux -> stored(bytes, aux, context), context));
  }

  private static StoredGrid stored(BinaryFile file, GdalMetadata aux, Context context) {
    String head = file.head(ForeignFormats.HEAD_BYTES);
    if (TiffDirectory.begins(head)) {
      return new GeoTiff(file, aux, context);
    }
    if (NetCdfFile.begins(head)) {
      return new NetCdfGrid(NetCdfFile.read(file), context.setting("variable"));
    }
    Optional<String> foreign = ForeignFormats.asGrid(file.path(), head);
    if (foreign.isPresent()) {
      throw file.error(foreign.get());
    }
    // The first word of an ASCII grid is a key of its header, in any encoding.
    if (!head.isBlank()
        && !head.replace("\0", "").matches("(?is)[^a-z]{0,99}(n|[xy]ll|cell|d[xy]).*")) {
      throw file.error(
          "is not a GeoTIFF, a NetCDF file or an ESRI ASCII grid; if it is another kind of grid, "
              + ForeignFormats.translate(file.path(), ""));
    }
    byte[] content =
        file.unpacked().map(ByteBuffer::array).orElseGet(() -> InputFile.bytes(file.path()));
    return new AsciiGrid(file.path(), InputFile.text(file.path(), content));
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
