package transit.formats.routes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import transit.api.Context;
import transit.api.Leg;
import transit.api.Provider;
import transit.api.Route;
import transit.api.format.FileFormat;
import transit.api.problem.Problems;
import transit.formats.xml.Xml;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;
import transit.support.text.XmlOutput;

/**
 * GPX: writes version 1.1, and reads 1.0 too. GPX has no place for a planned speed, so ours goes in
 * an extension. A point's time may be when it was made or logged, so it never gives a speed. A hold
 * is a second point at the same place, with the time at which it ends.
 */
@Component(service = FileFormat.class)
@Provider(
    id = "gpx",
    description = "Writes a route for a chart plotter as GPX 1.1, and reads one",
    extensions = {"gpx"})
public final class GpxFormat extends RouteExportFormat {
  private static final String SPEED = "speedKmh";
  private static final String HOLD = "holdHours";

  /** Takes the service that says which legs are legal. */
  @Activate
  public GpxFormat(@Reference Problems problems) {
    super("GPX", problems);
  }

  @Override
  void write(ExportedRoute voyage, OutputStream out) throws IOException {
    XmlOutput xml = new XmlOutput();
    xml.open(
        "gpx",
        "version",
        "1.1",
        "creator",
        "Transit",
        "xmlns",
        "http://www.topografix.com/GPX/1/1",
        "xmlns:transit",
        "urn:transit:gpx:1");
    xml.open("rte").text("name", voyage.name()).text("desc", voyage.summary());
    for (Waypoint point : voyage.waypoints()) {
      xml.open(
          "rtept",
          "lat",
          ExportedRoute.degrees(point.at().y()),
          "lon",
          ExportedRoute.longitude(point.at()));
      voyage.time(point).ifPresent(time -> xml.text("time", time));
      xml.text("name", point.name());
      point.leg().ifPresent(leg -> writeLeg(leg, xml));
      xml.close();
    }
    xml.writeTo(out);
  }

  private static void writeLeg(Leg leg, XmlOutput xml) {
    boolean holds = leg.speed() == 0;
    xml.text("desc", ExportedRoute.orders(leg) + (holds ? "" : " to here"));
    xml.open("extensions")
        .empty(
            "transit:leg",
            holds ? HOLD : SPEED,
            Decimals.plain(holds ? leg.duration() : leg.speed()))
        .close();
  }

  @Override
  public boolean reads(Class<?> type) {
    return type == Route.class;
  }

  @Override
  public <T> T read(Path file, Class<T> type, Context context) {
    Xml gpx = Xml.read(file, "GPX", "gpx");
    boolean planned = gpx.first("rte", "rtept").isPresent();
    String[] path = planned ? new String[] {"rtept"} : new String[] {"trkseg", "trkpt"};
    List<Xml> routes =
        gpx.all(planned ? "rte" : "trk").stream()
            .filter(one -> one.first(path).isPresent())
            .toList();
    if (routes.isEmpty()) {
      throw gpx.error("holds no route or track; join the waypoints into a route and save that");
    }
    if (routes.size() > 1) {
      throw gpx.error(
          "holds "
              + routes.size()
              + (planned ? " routes (" : " tracks (")
              + Suggestions.list(
                  routes.stream().map(one -> Suggestions.quote(one.text("name"))).toList())
              + "); save the one that you mean by itself");
    }
    RouteDraft draft = new RouteDraft();
    for (Xml point : routes.get(0).all(path)) {
      OptionalDouble hold = ofLeg(point, HOLD, MOST_HOLD_HOURS);
      // A plotter may have moved one of a hold's two points, or dropped the first.
      if (hold.isEmpty() || !draft.endsAt(point.position())) {
        draft.add(
            point.position(),
            ofLeg(point, SPEED, MOST_SPEED),
            Waypoint.namesAddedPoint(point.text("name")));
      }
      hold.ifPresent(draft::hold);
    }
    return type.cast(draft.build(file, routes.get(0).text("name"), context));
  }

  private static OptionalDouble ofLeg(Xml point, String attribute, double most) {
    return point.all("extensions", "leg").stream()
        .filter(leg -> !leg.attribute(attribute).isEmpty())
        .mapToDouble(leg -> leg.number(attribute, 0, most))
        .findFirst();
  }
}
