package transit.app.earth;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import transit.app.Launcher;

/** A sample of the comparison of coordinate systems with PROJ. */
class CrsSweepTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final int SAMPLE = 120;

  @Test
  void eachSystemIsRightOrWarnedOfOrRefused() {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && Launcher.run(Launcher.program(PYTHON, "-c", "import osgeo")).exit() == 0,
        "needs GDAL's Python bindings");
    String report =
        Launcher.run(Launcher.program(PYTHON, "bench/crs/sweep.py", "--sample", SAMPLE))
            .expect(0)
            .out();
    // Refusing or warning of all would pass the script.
    for (String form : List.of("code", "ESRI WKT", "OGC WKT 1", "WKT 2")) {
      Matcher right = Pattern.compile(form + ": (\\d+) right").matcher(report);
      assertTrue(right.find() && Integer.parseInt(right.group(1)) > SAMPLE / 3, report);
    }
  }
}
