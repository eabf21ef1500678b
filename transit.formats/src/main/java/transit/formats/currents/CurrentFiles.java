package transit.formats.currents;

import java.nio.file.Path;
import java.util.Optional;
import transit.api.Context;
import transit.api.CurrentField;
import transit.formats.binary.BinaryFile;
import transit.formats.netcdf.NetCdfFile;
import transit.formats.text.ForeignFormats;

/** Reads a file of currents by its content, whatever its name. */
public final class CurrentFiles {
  private CurrentFiles() {}

  /** The context's settings are the other keys of the scenario's entry. */
  public static CurrentField read(Path file, Context context) {
    BinaryFile bytes = BinaryFile.of(file);
    String head = bytes.head(ForeignFormats.HEAD_BYTES);
    if (NetCdfFile.begins(head)) {
      return NetCdfCurrent.read(NetCdfFile.read(bytes), context);
    }
    Optional<String> foreign = ForeignFormats.asCurrent(file, head);
    if (foreign.isPresent()) {
      throw bytes.error(foreign.get());
    }
    if (file.toString().matches("(?is).*\\.nc4?(\\.gz)?")) {
      throw bytes.error(
          "is not a NetCDF file; a download that failed may have left a message in it");
    }
    return CurrentTable.read(file, context);
  }
}
