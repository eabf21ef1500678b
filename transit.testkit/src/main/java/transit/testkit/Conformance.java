package transit.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.Feature;
import transit.api.PlanOptions;
import transit.api.Provider;

/**
 * What every provider must do. Extend one of its subclasses in a JUnit test.
 *
 * @param <T> the extension point
 */
@ConsumerType
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class Conformance<T> {
  Conformance() {}

  /** Returns the provider under test. */
  protected abstract T provider();

  /** It has an id that users can type, and a description that fits a listing. */
  @Test
  public final void isLabelled() {
    Provider label = label();
    assertTrue(
        label.id().matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") && !label.id().equals(PlanOptions.NONE),
        "the id \"" + label.id() + "\" must be in lower case with hyphens, and not \"none\"");
    assertTrue(
        !label.description().isBlank() && label.description().lines().count() == 1,
        "the description must be one line");
  }

  final Provider label() {
    Class<?> type = provider().getClass();
    return Objects.requireNonNull(
        type.getAnnotation(Provider.class), type.getName() + " must carry @Provider");
  }

  /** Returns the sample problems whose features the provider declares. */
  final List<SampleProblem> problems() {
    return declared(SampleProblem.all().stream());
  }

  /** Returns those, and the ones in a current or in time. */
  final List<SampleProblem> problemsWithMotion() {
    return declared(Stream.concat(SampleProblem.all().stream(), SampleProblem.inMotion().stream()));
  }

  private List<SampleProblem> declared(Stream<SampleProblem> problems) {
    List<Feature> declared = List.of(label().handles());
    return problems.filter(problem -> declared.containsAll(problem.features())).toList();
  }
}
