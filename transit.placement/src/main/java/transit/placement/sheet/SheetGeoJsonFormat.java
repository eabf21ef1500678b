package transit.placement.sheet;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Point;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.support.geometry.Angles;

/** Sensors as GeoJSON points (RFC 7946). On a plane the coordinates are km. */
@Component(service = FileFormat.class)
@Provider(
    id = "sites-geojson",
    description = "Writes sites for a GIS as GeoJSON",
    extensions = "geojson")
public final class SheetGeoJsonFormat implements FileFormat {
  @Override
  public boolean writes(Class<?> type) {
    return type == Sheet.class;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) throws IOException {
    Sheet sheet = (Sheet) document;
    out.write(
        SensorJson.object(
                json -> {
                  json.writeStringField("type", "FeatureCollection");
                  json.writeArrayFieldStart("features");
                  for (Sheet.Row row : sheet.rows()) {
                    feature(sheet, row, json);
                  }
                  json.writeEndArray();
                })
            .getBytes(StandardCharsets.UTF_8));
  }

  private static void feature(Sheet sheet, Sheet.Row row, JsonGenerator json) throws IOException {
    Point at = row.sensor().at();
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", "Point");
    SensorJson.point(
        "coordinates", sheet.geographic() ? new Point(Angles.signed(at.x()), at.y()) : at, json);
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
    json.writeStringField("name", row.name());
    json.writeStringField("model", row.sensor().model());
    SensorJson.number("facing", row.sensor().facing().orElse(Double.NaN), json);
    for (int i = 0; i < sheet.columns().size(); i++) {
      SensorJson.number(sheet.columns().get(i), row.figures().get(i), json);
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
