package transit.placement.sheet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import transit.api.Point;
import transit.api.Sensor;

/** The pieces of JSON that lists of sensors are made of. */
public final class SensorJson {
  private SensorJson() {}

  /** Writes the fields of an object. */
  public interface Body {
    void write(JsonGenerator json) throws IOException;
  }

  /** Returns an object as text that ends its line. */
  public static String object(Body body) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      body.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /** Writes a sensor's position, model, name and facing, as a scenario has them. */
  public static void fields(Sensor sensor, JsonGenerator json) throws IOException {
    point("at", sensor.at(), json);
    json.writeStringField("model", sensor.model());
    if (!sensor.name().isEmpty()) {
      json.writeStringField("name", sensor.name());
    }
    number("facing", sensor.facing().orElse(Double.NaN), json);
  }

  public static void point(String key, Point point, JsonGenerator json) throws IOException {
    json.writeFieldName(key);
    json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
  }

  /** Writes a number, or leaves the key out for NaN. */
  public static void number(String key, double value, JsonGenerator json) throws IOException {
    if (!Double.isNaN(value)) {
      json.writeNumberField(key, value);
    }
  }
}
