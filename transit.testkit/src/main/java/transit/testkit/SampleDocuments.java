package transit.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import transit.api.Frontier;
import transit.api.Leg;
import transit.api.ModelSpec;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;

/** Documents for formats to write and read, with a name that is hard to keep as text. */
final class SampleDocuments {
  private static final String NAME = "=Ærø </script><b>&\"quoted\", 北";
  private static final Point START = new Point(10.25, 54.5);
  private static final Point TURN = new Point(10.75, 54.625);
  private static final Point GOAL = new Point(11.5, 54.5);

  private SampleDocuments() {}

  static List<Object> all() {
    List<Object> documents = new ArrayList<>();
    for (boolean geographic : new boolean[] {true, false}) {
      Plan plan = plan(geographic);
      documents.addAll(
          List.of(plan, plan.scenario(), plan.route(), Frontier.builder(List.of(plan)).build()));
      documents.add(
          Plan.builder(plan.scenario(), Plan.Status.UNKNOWN).message("no route was found").build());
    }
    return documents;
  }

  /** Writes a file in each of the common formats of data that is among some extensions. */
  static List<Path> dataFiles(List<String> extensions, Path folder) throws IOException {
    Map<String, String> texts =
        Map.of(
            "asc",
            "ncols 3\nnrows 2\nxllcorner 10\nyllcorner 54\ncellsize 0.5\nnodata_value 0\n-1 -2 -3\n-4 0 -6\n",
            "geojson",
            "{\"type\": \"Feature\", \"properties\": {\"name\": \"Bank\"}, \"geometry\":"
                + " {\"type\": \"Polygon\", \"coordinates\": [[[10, 54], [11, 54], [11, 55], [10, 54]]]}}");
    List<Path> files = new ArrayList<>();
    for (String extension : extensions) {
      if (texts.containsKey(extension)) {
        files.add(Files.writeString(folder.resolve("sample." + extension), texts.get(extension)));
      }
    }
    return files;
  }

  private static Plan plan(boolean geographic) {
    Scenario scenario =
        Scenario.builder(START, GOAL, List.of(8.0, 14.0), 12.5)
            .name(NAME)
            .geographic(geographic)
            .region(new Region(new Point(10, 54), new Point(12, 55)))
            .models(
                Map.of(
                    "level",
                    ModelSpec.builder("constant").settings(Map.of("probability", 0.125)).build()))
            .sensors(List.of(Sensor.builder(new Point(11, 54.25), "level").name(NAME).build()))
            .build();
    List<Leg> legs =
        geographic
            ? List.of(leg(START, TURN, 8, 66.5, 35.2), leg(TURN, GOAL, 14, 105.7, 50.5))
            : List.of(leg(START, TURN, 8, 76, 0.515), leg(TURN, GOAL, 14, 99.5, 0.76));
    return Plan.builder(scenario, Plan.Status.FOUND).legs(legs).seconds(0.25).build();
  }

  private static Leg leg(Point from, Point to, double speed, double heading, double km) {
    return Leg.builder(from, to, speed)
        .heading(heading)
        .distance(km)
        .duration(km / speed)
        .exposure(0.125 * km / speed)
        .build();
  }
}
