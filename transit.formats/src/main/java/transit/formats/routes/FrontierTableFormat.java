package transit.formats.routes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.Frontier;
import transit.api.Plan;
import transit.api.Provider;
import transit.api.Scenario;
import transit.api.format.FileFormat;
import transit.support.text.Decimals;
import transit.support.text.Text;

/** A frontier as CSV (RFC 4180): a row for each plan, with the same columns whatever it is over. */
@Component(service = FileFormat.class)
@Provider(
    id = "csv-frontier",
    description = "Writes a frontier's plans for a spreadsheet as CSV",
    extensions = {"csv"})
public final class FrontierTableFormat implements FileFormat {
  private static final String HEADER =
      "time_limit_h,max_legs,delay_h,departure_utc,status,exposure_h,time_h,distance_km,legs,lower_bound_h";

  /** The columns that a plan with no route leaves empty. */
  private static final int FIGURES = 5;

  @Override
  public boolean writes(Class<?> type) {
    return type == Frontier.class;
  }

  @Override
  public void write(Object document, OutputStream out, Context context) throws IOException {
    StringBuilder csv = new StringBuilder(HEADER).append("\r\n");
    for (Plan plan : ((Frontier) document).plans()) {
      Scenario scenario = plan.scenario();
      OptionalInt legs = scenario.maxLegs();
      List<String> row = new ArrayList<>();
      row.add(number(scenario.timeLimit()));
      row.add(legs.isPresent() ? Integer.toString(legs.getAsInt()) : "");
      row.add(number(scenario.delay()));
      row.add(ExportedRoute.time(plan, 0).orElse(""));
      row.add(Text.words(plan.status()));
      row.addAll(
          plan.status() == Plan.Status.FOUND ? figures(plan) : Collections.nCopies(FIGURES, ""));
      csv.append(String.join(",", row)).append("\r\n");
    }
    out.write(csv.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> figures(Plan plan) {
    return List.of(
        number(plan.exposure()),
        number(plan.time()),
        number(plan.distance()),
        Integer.toString(plan.legs().size()),
        plan.lowerBound().isPresent() ? number(plan.lowerBound().getAsDouble()) : "");
  }

  private static String number(double value) {
    return Decimals.significant(value, LegTableFormat.DIGITS);
  }
}
