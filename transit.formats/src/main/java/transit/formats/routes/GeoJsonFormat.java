package transit.formats.routes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import transit.api.Context;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Provider;
import transit.api.Route;
import transit.api.format.FileFormat;
import transit.api.problem.Problems;
import transit.formats.json.JsonFile;
import transit.formats.json.JsonOutput;
import transit.formats.text.GeographicAxis;

/** GeoJSON (RFC 7946): a feature for each leg, with the fields that it has in a saved plan. */
@Component(service = FileFormat.class)
@Provider(
    id = "geojson",
    description = "Writes a route for a GIS as GeoJSON, and reads one",
    extensions = {"geojson"})
public final class GeoJsonFormat extends RouteExportFormat {
  /** Takes the service that says which legs are legal. */
  @Activate
  public GeoJsonFormat(@Reference Problems problems) {
    super("GeoJSON", problems);
  }

  @Override
  void write(ExportedRoute voyage, OutputStream out) throws IOException {
    Plan plan = voyage.plan();
    List<Object> features = new ArrayList<>();
    double hours = 0;
    for (Leg leg : plan.legs()) {
      Map<String, Object> properties = new LinkedHashMap<>();
      properties.put("leg", features.size() + 1);
      properties.put("speed", leg.speed());
      properties.put("heading", leg.heading());
      leg.steer().ifPresent(steer -> properties.put("steer", steer));
      properties.put("distance", leg.distance());
      properties.put("duration", leg.duration());
      properties.put("exposure", leg.exposure());
      ExportedRoute.time(plan, hours).ifPresent(time -> properties.put("departure", time));
      hours += leg.duration();
      ExportedRoute.time(plan, hours).ifPresent(time -> properties.put("arrival", time));
      features.add(feature(properties, leg, voyage));
    }
    if (features.isEmpty()) {
      features.add(feature(Map.of(), "Point", plan.route().waypoints().get(0)));
    }
    Map<String, Object> collection = typed("FeatureCollection", "name", voyage.name());
    collection.put("description", voyage.summary());
    collection.put("features", features);
    JsonOutput.write(collection, out);
  }

  private static Object feature(Map<String, Object> properties, Leg leg, ExportedRoute voyage) {
    if (leg.speed() == 0) {
      return feature(properties, "Point", GeographicAxis.wrap(leg.to()));
    }
    List<List<Point>> lines = voyage.lines(leg);
    return lines.size() == 1
        ? feature(properties, "LineString", lines.get(0))
        : feature(properties, "MultiLineString", lines);
  }

  private static Object feature(Map<String, Object> properties, String type, Object coordinates) {
    Map<String, Object> feature = typed("Feature", "properties", properties);
    feature.put("geometry", typed(type, "coordinates", coordinates));
    return feature;
  }

  private static Map<String, Object> typed(String type, String key, Object value) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("type", type);
    object.put(key, value);
    return object;
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Route.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    return type.cast(GeoJsonRoute.read(JsonFile.read(file), context));
  }
}
