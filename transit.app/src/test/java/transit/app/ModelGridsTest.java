package transit.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static transit.app.Samples.assertContains;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.format.FileFormat;
import transit.api.format.Grid;

/** Models that read files, from the scenario to the saved plan. In JSON here, ` stands for ". */
class ModelGridsTest {
  /** From 10% to 50% between the centres at x = 2 and 6 km, so 30% on average from 0 to 8. */
  private static final String RAMP = "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 4\n";

  private static Transit transit;

  @TempDir private Path folder;

  @BeforeAll
  static void start() {
    transit = Transit.start();
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('`', '"'));
  }

  private Scenario scenario(String model, String keys) throws IOException {
    Path file =
        write(
            "s.json",
            "{`format`: `transit-scenario/1`, `timeLimit`: 9, `models`: {`m`: {"
                + model
                + "}}, "
                + keys
                + "}");
    return transit.documents().read(file, Scenario.class, Context.quiet());
  }

  private Scenario background(String keys) throws IOException {
    return scenario(
        "`type`: `raster`, " + keys,
        "`region`: {`min`: [0, 0], `max`: [12, 4]}, `start`: [0, 2], `goal`: [12, 2], `speeds`: [4, `4 kn`], `sensors`: [], `background`: [`m`]");
  }

  private static Plan straight(Scenario scenario, double speed) {
    Route route =
        Route.builder(List.of(scenario.start(), scenario.goal())).speeds(List.of(speed)).build();
    return transit.planner().evaluate(scenario, route, Context.quiet());
  }

  @Test
  void eachSpeedHasItsGridAndTheOutsideIsNotSafeUnlessTheUserSaysSo() throws IOException {
    write("slow.asc", RAMP + "10 50");
    write("fast.asc", RAMP + "20 100");
    String keys = "`file`: {`4`: `slow.asc`, `4 kn`: `fast.asc`}, `fullScale`: 100";
    Plan plan = straight(background(keys), 4);
    assertEquals((0.3 * 8 + 4) / 4, plan.exposure(), 2e-6);
    assertContains(plan.scenario().notes().toString(), "2 x 1 cells in km", "taken as certain");
    assertEquals(
        0.6 * 8 / 7.408, straight(background(keys + ", `missing`: 0"), 7.408).exposure(), 1e-6);
  }

  @Test
  void refusesWithAdvice() throws IOException {
    write("view.asc", RAMP + "0 255");
    write("marked.asc", RAMP + "-9999 1");
    Map.of(
            "`file`: `view.asc`",
                "run from 0 to 255, but must be from 0 to 1; give the value that means certain",
            "`file`: `marked.asc`", "-a_nodata",
            "`file`: `lost.asc`", "models.m.file: no such file",
            "`file`: `s.json`", "a grid cannot be read with this extension",
            "`file`: `view.asc`, `variable`: `p`", "no variables to choose from",
            "`file`: `view.asc`, `crs`: 32631", "lies on the Earth")
        .forEach(
            (keys, cause) ->
                assertContains(
                    assertThrows(InputException.class, () -> straight(background(keys), 4))
                        .getMessage(),
                    cause));
  }

  @Test
  void aSensorsOwnGridIsPlacedByItsSidecarWhichASavedPlanWatches() throws IOException {
    // UTM zone 31 has its meridian at 3° E, where 0.1° of latitude from the equator is 11,057.4 m.
    write(
        "own.asc",
        "ncols 2\nnrows 2\nxllcorner 480000\nyllcorner -10000\ncellsize 20000\n1 1\n0 0");
    write("own.prj", "EPSG:32631");
    Scenario scenario =
        scenario(
            "`type`: `raster`",
            "`crs`: `EPSG:4326`, `start`: [3, 0], `goal`: [3, 0.1], `speeds`: [10],"
                + " `sensors`: [{`at`: [3.1, 0], `settings`: {`file`: `own.asc`}}]");
    Plan plan = straight(scenario, 10);
    assertEquals(1.10574 * 0.9996 * 11.0574 / 20 / 2, plan.exposure(), 1e-5);
    Path saved = Files.createDirectory(folder.resolve("plans")).resolve("p.json");
    transit.write(plan, saved);
    write("own.prj", "EPSG:32632");
    List<String> warnings = new ArrayList<>();
    Plan read =
        transit
            .documents()
            .read(saved, Plan.class, Context.builder().warnings(warnings::add).build());
    warnings.addAll(read.scenario().warnings());
    assertContains(warnings.toString(), "own.prj has changed");
  }

  @Test
  void aPluginsFormatOfGridsServesModelsToo() throws IOException {
    write("risk.level", "0.25");
    ServiceRegistration<FileFormat> format =
        transit
            .bundleContext()
            .registerService(
                FileFormat.class,
                new LevelFormat(),
                FrameworkUtil.asDictionary(
                    Map.of(
                        "transit.id",
                        "level",
                        "transit.description",
                        "One value",
                        "transit.extensions",
                        new String[] {"level"})));
    try {
      assertEquals(0.25 * 3, straight(background("`file`: `risk.level`"), 4).exposure(), 1e-9);
    } finally {
      format.unregister();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "`type`: `constant`, `probability`: {`4`: 0.5, `8`: 0.9}",
        "`type`: `inverse-power`, `range`: {`4`: 1, `8`: 2}, `exponent`: 1",
        "`type`: `table`, `range`: [0, 4], `probability`: {`4`: [1, 0], `8`: [1, 1]}",
        "`type`: `table`, `file`: `speeds.csv`",
        "`type`: `raster`, `file`: {`4`: `half.asc`, `8`: `full.asc`}",
        "`type`: `sonar-equation`, `sourceLevel`: {`4`: 60, `8`: 90}, `noiseLevel`: 0, `detectionThreshold`: 0, `transmissionLoss`: {`file`: `tl.line`}",
      })
  void holdingIsAsLoudAsTheSlowestSpeed(String model) throws IOException {
    write("speeds.csv", "range (km),4 km/h,8 km/h\n0,1,1\n4,0,1\n");
    write("half.asc", RAMP + "0.5 0.5");
    write("full.asc", RAMP + "1 1");
    write("tl.line", "  1000.0  50.0\n  2000.0  60.0\n");
    Scenario scenario =
        scenario(
            model,
            "`region`: {`min`: [0, 0], `max`: [8, 4]}, `start`: [1, 2], `goal`: [1, 2], `speeds`: [0, 4, 8], `sensors`: [{`at`: [3, 2]}]");
    Route hold =
        Route.builder(List.of(scenario.start(), scenario.goal()))
            .speeds(List.of(0.0))
            .holds(List.of(2.0))
            .build();
    assertEquals(
        0.5 * 2, transit.planner().evaluate(scenario, hold, Context.quiet()).exposure(), 1e-6);
  }

  private static final class LevelFormat implements FileFormat {
    @Override
    public boolean reads(Class<?> type) {
      return type == Grid.class;
    }

    @Override
    public <T> T read(Path file, Class<T> type, Context context) throws IOException {
      return type.cast(
          new OneCell(
              1,
              1,
              new Grid.Placement(0, 12, 0, 0, 0, 4),
              Float.parseFloat(Files.readString(file))));
    }

    @Override
    public boolean writes(Class<?> type) {
      return false;
    }

    @Override
    public void write(Object document, OutputStream out, Context context) {
      throw new UnsupportedOperationException();
    }
  }

  private record OneCell(int columns, int rows, Placement placement, float value) implements Grid {
    @Override
    public float[] read(int firstColumn, int firstRow, int width, int height) {
      return new float[] {value};
    }
  }
}
