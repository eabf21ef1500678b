package transit.formats.currents;

import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.format.FileFormat;

/** A source of currents: a grid in delimited text. */
@Component(service = FileFormat.class)
@Provider(
    id = "csv-current",
    description = "Reads a current on a grid from delimited text",
    extensions = {"csv", "tsv", "txt", "dat", "csv.gz"})
public final class CsvCurrentFormat implements FileFormat {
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
    throw new InputException("the format csv-current only reads");
  }
}
