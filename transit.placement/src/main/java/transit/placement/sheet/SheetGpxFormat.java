package transit.placement.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.support.geometry.Angles;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.XmlOutput;

/** Sensors as GPX 1.1 waypoints, for the plotter of the boat that lays them. */
@Component(service = FileFormat.class)
@Provider(
    id = "sites-gpx",
    description = "Writes sites for a chart plotter as GPX waypoints",
    extensions = "gpx")
public final class SheetGpxFormat implements FileFormat {
  /** Why a plane has no waypoints. */
  public static final String NEEDS_EARTH =
      "GPX needs latitudes and longitudes, and this scenario is on a plane; write .csv or .geojson";

  /** Decimal places of a degree: a centimetre. */
  private static final int PLACES = 7;

  @Override
  public boolean writes(Class<?> type) {
    return type == Sheet.class;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) throws IOException {
    Sheet sheet = (Sheet) document;
    if (!sheet.geographic()) {
      throw new InputException(NEEDS_EARTH);
    }
    XmlOutput xml = new XmlOutput();
    xml.open(
        "gpx",
        "version",
        "1.1",
        "creator",
        "Transit",
        "xmlns",
        "http://www.topografix.com/GPX/1/1");
    for (Sheet.Row row : sheet.rows()) {
      Point at = row.sensor().at();
      // GPX has -180 but not 180.
      String longitude = Decimals.rounded(Angles.signed(at.x()), PLACES);
      xml.open(
          "wpt",
          "lat",
          Decimals.rounded(at.y(), PLACES),
          "lon",
          longitude.equals("180") ? "-180" : longitude);
      xml.text("name", row.name()).text("desc", description(sheet, row)).close();
    }
    xml.writeTo(out);
  }

  private static String description(Sheet sheet, Sheet.Row row) {
    List<String> parts = new ArrayList<>(List.of(row.sensor().model()));
    row.sensor().facing().ifPresent(facing -> parts.add("facing " + Figures.course(facing)));
    for (int i = 0; i < sheet.columns().size(); i++) {
      if (!row.figures().get(i).isNaN()) {
        parts.add(sheet.columns().get(i) + " " + Figures.number(row.figures().get(i)));
      }
    }
    return String.join(", ", parts);
  }
}
