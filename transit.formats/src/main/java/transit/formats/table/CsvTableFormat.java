package transit.formats.table;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.api.format.Table;
import transit.formats.text.Utf8Text;

/** Gives detection models their tables. */
@Component(service = FileFormat.class)
@Provider(
    id = "csv-table",
    description = "Reads a table, such as a range test, from delimited text",
    extensions = {"csv", "tsv", "txt", "dat", "csv.gz", "line"})
public final class CsvTableFormat implements FileFormat {
  @Override
  public boolean reads(Class<?> type) {
    return type == Table.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    return type.cast(
        file.toString().toLowerCase(Locale.ROOT).endsWith(".line")
            ? new RamLine(file, Utf8Text.read(file).toString())
            : CsvTable.read(file));
  }

  @Override
  public boolean writes(Class<?> type) {
    return false;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) {
    throw new InputException("the format csv-table only reads");
  }
}
