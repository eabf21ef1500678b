package transit.support.command;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Route;
import transit.api.Scenario;

/** An argument that names a file or, in the shell, is an object such as a plan. */
public final class Input {
  /** What a required argument holds until picocli sets it. */
  public static final Input UNSET = new Input(Path.of(""));

  private final Object source;

  /** Takes a {@link Path} or a document. */
  public Input(Object source) {
    this.source = source;
  }

  /** The file, if it is one. */
  public Optional<Path> file() {
    return source instanceof Path path ? Optional.of(path) : Optional.empty();
  }

  /** Returns the document. A plan serves for its scenario or its route. */
  public <T> T read(Class<T> type, Session session, Context context) {
    if (source instanceof Path path) {
      return session.documents().read(path, type, context);
    }
    if (type.isInstance(source)) {
      return type.cast(source);
    }
    if (source instanceof Plan plan && (type == Scenario.class || type == Route.class)) {
      return type.cast(type == Route.class ? plan.route() : plan.scenario());
    }
    throw new InputException(
        "expected a " + noun(type) + " but was given a " + noun(source.getClass()));
  }

  /** The object, if it is not a file. */
  public Optional<Object> object() {
    return source instanceof Path ? Optional.empty() : Optional.of(source);
  }

  @Override
  public String toString() {
    return source instanceof Path ? source.toString() : noun(source.getClass());
  }

  private static String noun(Class<?> type) {
    return type.getSimpleName().toLowerCase(Locale.ROOT);
  }
}
