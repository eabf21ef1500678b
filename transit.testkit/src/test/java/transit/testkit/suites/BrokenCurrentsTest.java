package transit.testkit.suites;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import transit.api.Context;
import transit.api.CurrentField;
import transit.api.InputException;
import transit.api.Point;
import transit.api.Polygon;
import transit.api.Region;
import transit.api.format.FileFormat;
import transit.testkit.CurrentConformance;

/** A source of currents with one planted fault fails the testkit, which says what the fault is. */
class BrokenCurrentsTest {
  enum Flaw {
    NONE,
    FALLING_TIMES,
    SHARED_TIMES,
    UNDECLARED_TIDE,
    LIMITS_AT_A_CORNER,
    LAND_AS_STILL_WATER,
    OTHER_CONTINUATION,
    NO_COVERAGE,
    MEMORY,
    TRUSTS_ITS_FILE
  }

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "FALLING_TIMES, describesItself, must be finite and rise",
    "SHARED_TIMES, describesItself, must return a copy",
    "UNDECLARED_TIDE, changesOnlyWithinItsTimes, changes outside its times",
    "LIMITS_AT_A_CORNER, staysWithinItsLimits, is outside the limits",
    "LAND_AS_STILL_WATER, isContinuousWhereItHasData, jumps within its coverage",
    "OTHER_CONTINUATION, isContinuousWhereItHasData, continued() must be the same",
    "NO_COVERAGE, isContinuousWhereItHasData, leaves out all of the window",
    "MEMORY, sharesItsField, another answer",
    "TRUSTS_ITS_FILE, refusesDamagedCurrentsClearly, must be an InputException"
  })
  void aFaultFailsTheTestThatASoundSourcePasses(Flaw flaw, String test, String message)
      throws ReflectiveOperationException {
    Method method = CurrentConformance.class.getMethod(test, Path.class);
    method.invoke(suite(Flaw.NONE), folder);
    Throwable failure =
        assertThrows(InvocationTargetException.class, () -> method.invoke(suite(flaw), folder))
            .getCause();
    assertTrue(
        failure instanceof AssertionError && failure.getMessage().contains(message),
        failure.toString());
  }

  private static CurrentConformance suite(Flaw flaw) {
    return new CurrentConformance() {
      @Override
      protected FileFormat provider() {
        return new Source(flaw);
      }

      @Override
      protected Path sampleFile(Path folder) throws IOException {
        return Files.writeString(folder.resolve("river.txt"), "2.5");
      }

      @Override
      protected Region window() {
        return new Region(new Point(-2, 0), new Point(10, 10));
      }
    };
  }

  private record Source(Flaw flaw) implements FileFormat {
    @Override
    public boolean reads(Class<?> type) {
      return type == CurrentField.class;
    }

    @Override
    public <T> T read(Path file, Class<T> type, Context context) throws IOException {
      String text = Files.readString(file, StandardCharsets.ISO_8859_1);
      if (flaw != Flaw.TRUSTS_ITS_FILE && !text.matches("[0-9]\\.[0-9]")) {
        throw new InputException(file.toString(), "", "expected a number");
      }
      return type.cast(new River(flaw, Double.parseDouble(text)));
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

  /** East of a bank at x = 0, it runs north at a speed that grows with x. */
  private static final class River implements CurrentField {
    private final Flaw flaw;
    private final double atBank;
    private final double[] times = {0, 6};
    private int calls;

    River(Flaw flaw, double atBank) {
      this.flaw = flaw;
      this.atBank = atBank;
    }

    private double north(double x) {
      return x < 0 ? 0 : atBank + x / 10;
    }

    @Override
    public void velocity(double x, double y, double hours, double[] eastAndNorth) {
      eastAndNorth[0] = flaw == Flaw.UNDECLARED_TIDE ? Math.sin(hours) : 0;
      eastAndNorth[1] = north(x) + (flaw == Flaw.MEMORY ? calls++ : 0);
    }

    @Override
    public void limits(Region box, double fromHours, double toHours, double[] limits) {
      Arrays.fill(limits, 0);
      limits[3] = north((flaw == Flaw.LIMITS_AT_A_CORNER ? box.min() : box.max()).x());
    }

    @Override
    public double resolutionKm() {
      return 10;
    }

    @Override
    public double[] times() {
      return switch (flaw) {
        case FALLING_TIMES -> new double[] {6, 0};
        case SHARED_TIMES -> times;
        default -> new double[0];
      };
    }

    @Override
    public Optional<List<Polygon>> coverage(Region window, double fromHours, double toHours) {
      List<Point> ring =
          List.of(new Point(0, -1), new Point(11, -1), new Point(11, 11), new Point(0, 11));
      return switch (flaw) {
        case LAND_AS_STILL_WATER -> Optional.empty();
        case NO_COVERAGE -> Optional.of(List.of());
        default -> Optional.of(List.of(new Polygon(ring, List.of())));
      };
    }

    @Override
    public CurrentField continued() {
      return flaw == Flaw.OTHER_CONTINUATION ? CurrentField.uniform(0, atBank) : this;
    }
  }
}
