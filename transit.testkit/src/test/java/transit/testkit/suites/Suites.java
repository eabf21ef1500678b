package transit.testkit.suites;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import transit.api.bound.LowerBound;
import transit.api.detection.DetectionProvider;
import transit.api.format.FileFormat;
import transit.api.format.Table;
import transit.api.network.CsppSolver;
import transit.api.network.Discretizer;
import transit.api.nlp.NlpBackend;
import transit.api.refine.Refiner;
import transit.testkit.BoundConformance;
import transit.testkit.CsppConformance;
import transit.testkit.DetectionConformance;
import transit.testkit.DiscretizerConformance;
import transit.testkit.FormatConformance;
import transit.testkit.RefinerConformance;
import transit.testkit.nlp.NlpConformance;

/** The testkit's suites, for providers that are known only when the tests run. */
public final class Suites {
  private Suites() {}

  public static Stream<DynamicTest> detection(
      DetectionProvider provider, Map<String, Object> settings, Function<Path, Table> tables) {
    return tests(
        new DetectionConformance() {
          @Override
          protected DetectionProvider provider() {
            return provider;
          }

          @Override
          protected Map<String, Object> settings() {
            return settings;
          }

          @Override
          protected Table table(Path file) {
            return tables.apply(file);
          }

          /** Hills from 0 to 1, and a lake with no values. */
          @Override
          protected double gridValue(Path file, double eastKm, double northKm) {
            return Math.hypot(eastKm - 5, northKm) < 2
                ? Double.NaN
                : (1 + Math.sin(eastKm) * Math.cos(northKm / 3)) / 2;
          }
        });
  }

  public static Stream<DynamicTest> discretizer(Discretizer provider) {
    return tests(
        new DiscretizerConformance() {
          @Override
          protected Discretizer provider() {
            return provider;
          }
        });
  }

  public static Stream<DynamicTest> cspp(CsppSolver provider) {
    return tests(
        new CsppConformance() {
          @Override
          protected CsppSolver provider() {
            return provider;
          }
        });
  }

  public static Stream<DynamicTest> refiner(Refiner provider, NlpBackend backend) {
    return tests(
        new RefinerConformance() {
          @Override
          protected Refiner provider() {
            return provider;
          }

          @Override
          protected NlpBackend backend() {
            return backend;
          }
        });
  }

  public static Stream<DynamicTest> nlp(NlpBackend provider) {
    return tests(
        new NlpConformance() {
          @Override
          protected NlpBackend provider() {
            return provider;
          }
        });
  }

  public static Stream<DynamicTest> bound(LowerBound provider) {
    return tests(
        new BoundConformance() {
          @Override
          protected LowerBound provider() {
            return provider;
          }
        });
  }

  public static Stream<DynamicTest> format(FileFormat provider) {
    return tests(
        new FormatConformance() {
          @Override
          protected FileFormat provider() {
            return provider;
          }
        });
  }

  private static Stream<DynamicTest> tests(Object suite) {
    return Arrays.stream(suite.getClass().getMethods())
        .filter(method -> method.isAnnotationPresent(Test.class))
        .sorted(Comparator.comparing(Method::getName))
        .map(method -> DynamicTest.dynamicTest(method.getName(), () -> invoke(method, suite)));
  }

  private static void invoke(Method method, Object suite) throws Throwable {
    try {
      method.invoke(suite);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
