package transit.formats.routes;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.api.problem.Problems;
import transit.formats.text.GeographicAxis;
import transit.support.text.Figures;
import transit.support.text.XmlOutput;

/**
 * KML 2.2, for virtual globes: a line for each leg, coloured by its speed, or a point for a hold.
 */
@Component(service = FileFormat.class)
@Provider(
    id = "kml",
    description = "Writes a route for a virtual globe as KML",
    extensions = {"kml"})
public final class KmlFormat extends RouteExportFormat {
  /** Okabe and Ito's colours for colour-blind readers, as alpha, blue, green and red. */
  private static final List<String> COLOURS =
      List.of("ffe9b456", "ff009fe6", "ff739e00", "ff005ed5", "ffa779cc", "ff42e4f0");

  /** Takes the service that says which legs are legal. */
  @Activate
  public KmlFormat(@Reference Problems problems) {
    super("KML", problems);
  }

  @Override
  void write(ExportedRoute voyage, OutputStream out) throws IOException {
    Plan plan = voyage.plan();
    XmlOutput xml = new XmlOutput();
    xml.open("kml", "xmlns", "http://www.opengis.net/kml/2.2").open("Document");
    xml.text("name", voyage.name()).text("description", voyage.summary());
    List<Double> speeds = plan.legs().stream().map(Leg::speed).distinct().sorted().toList();
    for (int index = 0; index < speeds.size(); index++) {
      xml.open("Style", "id", "speed" + index).open("LineStyle");
      xml.text("color", COLOURS.get(index % COLOURS.size())).text("width", "3").close().close();
    }
    double hours = 0;
    for (int index = 0; index < plan.legs().size(); index++) {
      Leg leg = plan.legs().get(index);
      xml.open("Placemark").text("name", "Leg " + (index + 1)).text("description", describe(leg));
      Optional<String> begin = ExportedRoute.time(plan, hours);
      hours += leg.duration();
      Optional<String> end = ExportedRoute.time(plan, hours);
      if (begin.isPresent() && end.isPresent()) {
        xml.open("TimeSpan").text("begin", begin.get()).text("end", end.get()).close();
      }
      xml.text("styleUrl", "#speed" + speeds.indexOf(leg.speed()));
      if (leg.speed() == 0) {
        xml.open("Point")
            .text("coordinates", coordinates(List.of(GeographicAxis.wrap(leg.to()))))
            .close();
      } else {
        writeLines(voyage.lines(leg), xml);
      }
      xml.close();
    }
    if (plan.legs().isEmpty()) {
      xml.open("Placemark").text("name", Waypoint.name(0)).open("Point");
      xml.text("coordinates", coordinates(plan.route().waypoints()));
    }
    xml.writeTo(out);
  }

  private static String describe(Leg leg) {
    if (leg.speed() == 0) {
      return ExportedRoute.orders(leg);
    }
    return "Course "
        + Figures.course(leg.heading())
        + " at "
        + ExportedRoute.speed(ExportedRoute.groundSpeed(leg))
        + " for "
        + Figures.clock(leg.duration())
        + (leg.steer().isPresent() ? ". " + ExportedRoute.orders(leg) : "");
  }

  private static void writeLines(List<List<Point>> lines, XmlOutput xml) {
    if (lines.size() > 1) {
      xml.open("MultiGeometry");
    }
    for (List<Point> line : lines) {
      xml.open("LineString").text("tessellate", "1").text("coordinates", coordinates(line)).close();
    }
    if (lines.size() > 1) {
      xml.close();
    }
  }

  private static String coordinates(List<Point> points) {
    return points.stream()
        .map(point -> ExportedRoute.degrees(point.x()) + "," + ExportedRoute.degrees(point.y()))
        .collect(Collectors.joining(" "));
  }
}
