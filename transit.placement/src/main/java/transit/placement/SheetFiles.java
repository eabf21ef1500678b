package transit.placement;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import transit.api.InputException;
import transit.api.Scenario;
import transit.placement.sheet.Sheet;
import transit.placement.sheet.SheetGpxFormat;
import transit.support.command.Session;

/** Tells the files that take a list of sensors from the rest. */
final class SheetFiles {
  private SheetFiles() {}

  static boolean hasExtension(Path file, String... extensions) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(extensions).anyMatch(extension -> name.endsWith("." + extension));
  }

  static boolean isSheet(Path file) {
    return hasExtension(file, "csv", "geojson", "gpx");
  }

  /** Throws now what writing the list would throw after all the work. */
  static void check(Path file, Scenario scenario, Session session) {
    session.documents().checkWritable(Sheet.class, file);
    if (hasExtension(file, "gpx") && !scenario.geographic()) {
      throw new InputException(file.toString(), "", SheetGpxFormat.NEEDS_EARTH);
    }
  }

  /** Returns a sensor's name, or else the label that pictures give it. */
  static String name(Scenario scenario, int sensor) {
    String name = scenario.sensors().get(sensor).name();
    return name.isEmpty() ? "S" + (sensor + 1) : name;
  }
}
