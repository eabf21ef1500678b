package transit.api.format;

import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import transit.api.Context;

/**
 * Reads and writes files through the installed formats. A service; thread-safe. A file that is
 * missing, bad, unwritable or of no known format is an {@link transit.api.InputException}.
 */
@ProviderType
public interface Documents {
  /** Reads a file in the format of its extension. */
  <T> T read(Path file, Class<T> type, Context context);

  /** Returns whether a format reads documents of a type from files with this one's extension. */
  boolean canRead(Path file, Class<?> type);

  /** Writes a file in the format of its extension, whole or not at all. */
  void write(Object document, Path file, Context context);

  /** Writes to a stream in the format of an extension, and leaves it open. */
  void write(Object document, String extension, OutputStream out, Context context);

  /** Throws now what writing a document of this type to the file would throw later. */
  void checkWritable(Class<?> type, Path file);
}
