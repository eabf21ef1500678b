package transit.placement.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Point;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.support.text.Decimals;
import transit.support.text.SpreadsheetText;

/** Sensors as CSV (RFC 4180), under the headers that a scenario reads back as a sensor list. */
@Component(service = FileFormat.class)
@Provider(
    id = "sites-csv",
    description = "Writes sites for a spreadsheet as CSV",
    extensions = "csv")
public final class SheetCsvFormat implements FileFormat {
  @Override
  public boolean writes(Class<?> type) {
    return type == Sheet.class;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) throws IOException {
    Sheet sheet = (Sheet) document;
    boolean facings = sheet.hasFacings();
    StringBuilder csv = new StringBuilder(sheet.geographic() ? "name,lat,lon" : "name,x,y");
    csv.append(facings ? ",model,facing" : ",model");
    sheet.columns().forEach(column -> csv.append(',').append(column));
    for (Sheet.Row row : sheet.rows()) {
      Point at = row.sensor().at();
      csv.append("\r\n").append(SpreadsheetText.cell(row.name()));
      csv.append(sheet.geographic() ? cell(at.y()) + cell(at.x()) : cell(at.x()) + cell(at.y()));
      csv.append(',').append(SpreadsheetText.cell(row.sensor().model()));
      csv.append(facings ? cell(row.sensor().facing().orElse(Double.NaN)) : "");
      row.figures().forEach(figure -> csv.append(cell(figure)));
    }
    out.write(csv.append("\r\n").toString().getBytes(StandardCharsets.UTF_8));
  }

  private static String cell(double number) {
    return Double.isNaN(number) ? "," : "," + Decimals.plain(number);
  }
}
