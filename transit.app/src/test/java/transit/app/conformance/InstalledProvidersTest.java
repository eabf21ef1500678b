package transit.app.conformance;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import transit.api.Context;
import transit.api.Provider;
import transit.api.bound.LowerBound;
import transit.api.detection.DetectionProvider;
import transit.api.format.FileFormat;
import transit.api.format.Table;
import transit.api.network.CsppSolver;
import transit.api.network.Discretizer;
import transit.api.nlp.NlpBackend;
import transit.api.refine.Refiner;
import transit.app.Transit;
import transit.testkit.suites.Suites;

/** Puts every installed provider through the testkit. NLP backends meet it in their own modules. */
class InstalledProvidersTest {
  private static final List<Map<String, Object>> SONARS =
      List.of(
          Map.of(
              "sourceLevel",
              Map.of("8", 135, "14", 148),
              "noiseLevel",
              70,
              "detectionThreshold",
              -5,
              "frequency",
              "2 kHz"),
          Map.of(
              "sourceLevel",
              140,
              "noiseLevel",
              65,
              "detectionThreshold",
              0,
              "pattern",
              Map.of("aspect", List.of(0, 90, 180), "gain", List.of(-6, 0, 3))),
          Map.of(
              "mode",
              "active",
              "sourceLevel",
              215,
              "targetStrength",
              10,
              "noiseLevel",
              60,
              "detectionThreshold",
              10,
              "transmissionLoss",
              Map.of("range", List.of(0.1, 5, 20, 30, 45), "loss", List.of(40, 75, 95, 78, 105))),
          Map.of(
              "sourceLevel",
              140,
              "noiseLevel",
              65,
              "detectionThreshold",
              0,
              "transmissionLoss",
              Map.of(
                  "bearing",
                  List.of(20, 140, 260),
                  "range",
                  List.of(1, 10),
                  "loss",
                  List.of(55, 70, 60, 95, 65, 60))));

  private static Transit transit;

  @BeforeAll
  static void start() {
    transit = Transit.start();
  }

  @AfterAll
  static void stop() {
    transit.close();
  }

  @TestFactory
  Stream<DynamicNode> detectionModels(@TempDir Path folder) throws IOException {
    Path trial =
        Files.writeString(
            folder.resolve("trial.csv"),
            "distance (m),probability\n50,0.97\n200,0.9\n400,0.55\n600,0.2\n900,0.02\n");
    Map<String, List<Map<String, Object>>> settings =
        Map.of(
            "constant",
            List.of(Map.of("probability", Map.of("8", 0.1, "14", 0.4))),
            "inverse-power",
            List.of(Map.of("range", Map.of("8", 2, "14", "3 nmi"), "exponent", 2.5)),
            "table",
            Stream.of("pchip", "spline", "linear")
                .map(
                    kind ->
                        Map.<String, Object>of(
                            "interpolation",
                            kind,
                            "range",
                            List.of(1, 2, 2.5, 9, 10, 40),
                            "probability",
                            List.of(1, 0.98, 0.01, 0.6, 0.02, 0)))
                .toList(),
            "range-test",
            List.of(Map.of("file", trial.toString())),
            "raster",
            List.of(
                Map.of("file", "hills.tif"),
                Map.of(
                    "file",
                    Map.of("8", "slow.tif", "14", "fast.tif"),
                    "missing",
                    0,
                    "fullScale",
                    2)),
            "sonar-equation",
            SONARS);
    Function<Path, Table> tables =
        file -> transit.documents().read(file, Table.class, Context.quiet());
    return each(
        DetectionProvider.class,
        provider ->
            Objects.requireNonNull(
                    settings.get(id(provider)), id(provider) + " needs sample settings here")
                .stream()
                .flatMap(keys -> Suites.detection(provider, keys, tables)));
  }

  @TestFactory
  Stream<DynamicNode> discretizers() {
    return each(Discretizer.class, Suites::discretizer);
  }

  @TestFactory
  Stream<DynamicNode> csppSolvers() {
    return each(CsppSolver.class, Suites::cspp);
  }

  @TestFactory
  Stream<DynamicNode> refiners() {
    Function<String, NlpBackend> backend =
        id ->
            services(NlpBackend.class).stream()
                .filter(each -> id(each).equals(id))
                .findFirst()
                .orElseThrow();
    return each(
        Refiner.class,
        refiner ->
            Suites.refiner(
                refiner, backend.apply(id(refiner).equals("cpet") ? "line-search" : "newton")));
  }

  @TestFactory
  Stream<DynamicNode> bounds() {
    return each(LowerBound.class, Suites::bound);
  }

  @TestFactory
  Stream<DynamicNode> formats() {
    return each(FileFormat.class, Suites::format);
  }

  private static <T> Stream<DynamicNode> each(
      Class<T> type, Function<T, Stream<DynamicTest>> suite) {
    List<T> providers = services(type);
    assertFalse(providers.isEmpty(), "no " + type.getSimpleName() + " is installed");
    return providers.stream()
        .map(
            provider ->
                DynamicContainer.dynamicContainer(
                    id(provider), suite.apply(provider).map(test -> named(id(provider), test))));
  }

  /** Maven's report gives a dynamic test only a number. */
  private static DynamicTest named(String id, DynamicTest test) {
    return DynamicTest.dynamicTest(
        test.getDisplayName(),
        () -> Assertions.assertAll(id + " " + test.getDisplayName(), test.getExecutable()));
  }

  private static <T> List<T> services(Class<T> type) {
    BundleContext context = transit.bundleContext();
    try {
      return context.getServiceReferences(type, null).stream().map(context::getService).toList();
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    }
  }

  private static String id(Object provider) {
    return provider.getClass().getAnnotation(Provider.class).id();
  }
}
