package transit.app.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.osgi.service.component.annotations.Component;
import transit.api.Context;
import transit.api.ModelSpec;
import transit.api.Plan;
import transit.api.PlanOptions;
import transit.api.Planner;
import transit.api.Point;
import transit.api.ProviderKind;
import transit.api.Region;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.Stage;
import transit.app.Launcher;

/** A plugin of every kind, compiled from source that has not changed since the API was frozen. */
final class SamplePlugin {
  /** 100 km at 14 km/h with a probability of 0.4: the network's route. */
  static final double UNREFINED = 0.4 * 100 / 14;

  /** Half of that way at 8 km/h with a probability of 0.1. */
  static final double REFINED = 0.1 * 50 / 8 + UNREFINED / 2;

  static final Path API = Launcher.HOME.resolve("lib/transit.api.jar");

  private final Path classes;
  private final File annotations;

  SamplePlugin(Path folder) throws Exception {
    this(folder, frozenSource());
  }

  /** Compiles another class {@code sample.Sample} in its place. */
  SamplePlugin(Path folder, String text) throws Exception {
    Path source = Files.writeString(folder.resolve("Sample.java"), text);
    classes = Files.createDirectory(folder.resolve("classes"));
    annotations =
        new File(Component.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int exit =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                said,
                said,
                "--release",
                "17",
                "-proc:none",
                "-cp",
                API + File.pathSeparator + annotations,
                "-d",
                classes.toString(),
                source.toString());
    assertEquals(0, exit, said.toString(StandardCharsets.UTF_8));
  }

  private static String frozenSource() throws IOException {
    try (InputStream in = SamplePlugin.class.getResourceAsStream("Sample-1.0.0.java.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Returns its bundle, with more headers given as names and values. */
  byte[] jar(String version, String... headers) throws Exception {
    try (Builder builder = new Builder()) {
      builder.setBundleSymbolicName("sample");
      builder.setBundleVersion(version);
      builder.setPrivatePackage("sample");
      for (int i = 0; i < headers.length; i += 2) {
        builder.setProperty(headers[i], headers[i + 1]);
      }
      builder.setClasspath(new File[] {classes.toFile(), API.toFile(), annotations});
      Jar jar = builder.build();
      assertEquals(List.of(), builder.getErrors());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      jar.write(bytes);
      return bytes.toByteArray();
    }
  }

  /** Returns a run of 100 km under a model of a type that takes the key given. */
  static Scenario scenario(String type, String key, Object slow, Object fast) {
    return Scenario.builder(new Point(0, 0), new Point(100, 0), List.of(8.0, 14.0), 10)
        .region(new Region(new Point(0, -50), new Point(100, 50)))
        .models(
            Map.of(
                "m",
                ModelSpec.builder(type)
                    .settings(Map.of(key, Map.of("8", slow, "14", fast)))
                    .build()))
        .sensors(List.of(Sensor.builder(new Point(50, 5), "m").build()))
        .build();
  }

  /** Plans with this plugin at every stage. */
  static Plan plan(Planner planner, String mode, Context context) {
    Map<ProviderKind, String> ids = new HashMap<>();
    for (ProviderKind kind : EnumSet.range(ProviderKind.DISCRETIZER, ProviderKind.BOUND)) {
      ids.put(kind, "sample");
    }
    PlanOptions options =
        PlanOptions.builder().providers(ids).settings(Map.of("sample.mode", mode)).build();
    return planner.plan(scenario("sample", "level", List.of(0.1), List.of(0.4)), options, context);
  }

  static Stage stage(Plan plan, String name) {
    return plan.stages().stream()
        .filter(stage -> stage.stage().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
