package transit.placement;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import transit.api.Sensor;
import transit.placement.game.SiteSearch;
import transit.placement.sheet.SensorJson;

/** Writes {@code transit-placement/1}. */
final class PlacementJson {
  private PlacementJson() {}

  /** Takes the best plan as the installed format writes it. */
  static String of(Placement placement, String plan) {
    return SensorJson.object(
        json -> {
          json.writeStringField("format", "transit-placement/1");
          json.writeNumberField("keepOff", placement.keepOffKm());
          json.writeNumberField("exposureBefore", placement.before().exposure());
          json.writeBooleanField("cutShort", placement.cutShort());
          layout(placement, placement.best(), json);
          json.writeArrayFieldStart("counts");
          for (SiteSearch.Found found : placement.counts()) {
            json.writeStartObject();
            json.writeNumberField("count", found.added());
            layout(placement, found, json);
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeFieldName("plan");
          json.writeRawValue(plan.strip().replace("\n", "\n  "));
        });
  }

  private static void layout(Placement placement, SiteSearch.Found found, JsonGenerator json)
      throws IOException {
    List<Sensor> sensors = found.scenario().sensors();
    json.writeNumberField("exposure", found.plan().exposure());
    SensorJson.number("lowerBound", found.plan().lowerBound().orElse(Double.NaN), json);
    json.writeArrayFieldStart("added");
    for (int index : placement.added(found)) {
      json.writeStartObject();
      SensorJson.fields(sensors.get(index), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("moved");
    for (int index : placement.brief().moved()) {
      json.writeStartObject();
      json.writeNumberField("index", index);
      SensorJson.point("from", placement.brief().scenario().sensors().get(index).at(), json);
      SensorJson.fields(sensors.get(index), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
