package transit.formats.routes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Provider;
import transit.api.format.FileFormat;
import transit.support.text.Decimals;
import transit.support.text.Figures;
import transit.support.text.SpreadsheetText;

/** A plan's legs as CSV (RFC 4180), with each unit in its column's name. */
@Component(service = FileFormat.class)
@Provider(
    id = "csv-legs",
    description = "Writes a plan's legs for a spreadsheet as CSV",
    extensions = {"csv"})
public final class LegTableFormat implements FileFormat {
  /** Spreadsheets keep 15 digits; these drop the noise of rounding and nothing else. */
  static final int DIGITS = 13;

  @Override
  public boolean writes(Class<?> type) {
    return type == Plan.class;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) throws IOException {
    Plan plan = (Plan) document;
    ExportedRoute.requireRoute(plan, "CSV");
    boolean earth = plan.scenario().geographic();
    boolean current = plan.legs().stream().anyMatch(leg -> leg.steer().isPresent());
    StringBuilder csv = new StringBuilder("leg,");
    csv.append(earth ? "from_lat,from_lon,to_lat,to_lon" : "from_x_km,from_y_km,to_x_km,to_y_km");
    csv.append(current ? ",heading_deg,steer_deg" : ",heading_deg");
    csv.append(",speed_kmh,speed_kn,distance_km,distance_nmi,duration_h,elapsed_h,exposure_h");
    csv.append(plan.scenario().departure().isPresent() ? ",arrival_utc" : "").append(",route\r\n");
    double hours = 0;
    int number = 0;
    for (Leg leg : plan.legs()) {
      hours += leg.duration();
      csv.append(++number);
      for (Point end : List.of(leg.from(), leg.to())) {
        csv.append(earth ? cells(end.y(), end.x()) : cells(end.x(), end.y()));
      }
      csv.append(leg.speed() > 0 ? cells(leg.heading()) : ",");
      if (current) {
        csv.append(leg.steer().isPresent() ? cells(leg.steer().getAsDouble()) : ",");
      }
      csv.append(cells(leg.speed(), Figures.nautical(leg.speed())));
      csv.append(cells(leg.distance(), Figures.nautical(leg.distance())));
      csv.append(cells(leg.duration(), hours, leg.exposure()));
      ExportedRoute.time(plan, hours).ifPresent(time -> csv.append(',').append(time));
      csv.append(',').append(SpreadsheetText.cell(plan.scenario().name())).append("\r\n");
    }
    out.write(csv.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static String cells(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(number -> "," + Decimals.significant(number, DIGITS))
        .collect(Collectors.joining());
  }
}
