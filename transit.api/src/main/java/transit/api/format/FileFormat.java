package transit.api.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.Context;
import transit.api.InputException;

/**
 * The extension point that reads or writes one kind of file, chosen by {@link
 * transit.api.Provider#extensions()}. A document is a value such as a Scenario, Plan, Frontier,
 * Route, {@link Table}, {@link FeatureTable} or {@link Grid}. Thread-safe.
 */
@ConsumerType
public interface FileFormat {
  /** Returns whether it writes documents of a type. */
  boolean writes(Class<?> type);

  /** Writes a document of a type that it accepts, and leaves the stream open. */
  void write(Object document, OutputStream out, Context context) throws IOException;

  /**
   * Writes a document that will become a file, which a format that names other files needs to know
   * so as to give their paths from there. The file itself must not be touched.
   */
  default void write(Object document, OutputStream out, Path file, Context context)
      throws IOException {
    write(document, out, context);
  }

  /** Returns whether it reads documents of a type. */
  default boolean reads(Class<?> type) {
    return false;
  }

  /** Reads a document of a type that it accepts; bad content is an {@link InputException}. */
  default <T> T read(Path file, Class<T> type, Context context) throws IOException {
    throw new InputException(file.toString(), "", "this format cannot be read");
  }
}
