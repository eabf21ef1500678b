package transit.formats.currents;

import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.format.FileFormat;

/** A source of currents: an ocean model's forecast in NetCDF. */
@Component(service = FileFormat.class)
@Provider(
    id = "netcdf-current",
    description = "Reads a current from NetCDF, on axes or on a curvilinear grid",
    extensions = {"nc", "nc4", "nc.gz"})
public final class NetCdfCurrentFormat implements FileFormat {
  @Override
  public boolean reads(Class<?> type) {
    return type == CurrentField.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    return type.cast(CurrentFiles.read(file, context));
  }

  @Override
  public boolean writes(Class<?> type) {
    return false;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) {
    throw new InputException("the format netcdf-current only reads");
  }
}
