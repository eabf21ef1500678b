package transit.formats.currents;

import org.osgi.service.component.annotations.Component;
import transit.api.Provider;
import transit.api.format.FileFormat;

/** A source of currents: a grid in delimited text. */
@Component(service = FileFormat.class)
@Provider(
    id = "csv-current",
    description = "Reads a current on a grid from delimited text",
    extensions = {"csv", "tsv", "txt", "dat", "csv.gz"})
public final class CsvCurrentFormat extends CurrentFormat {
  public CsvCurrentFormat() {
    super("csv-current");
  }
}
