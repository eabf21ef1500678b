package transit.api;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The file that a scenario came from, and where each of its values stands in it. Immutable. */
public final class Origin {
  private static final Origin NONE = new Origin(null, Map.of(), null);

  private final @Nullable Path file;
  private final Map<String, Integer> lines;
  private final @Nullable Object attachment;

  private Origin(@Nullable Path file, Map<String, Integer> lines, @Nullable Object attachment) {
    this.attachment = attachment;
    this.file = file;
    this.lines = Map.copyOf(lines);
  }

  /** Returns the origin of a scenario that a program built. */
  public static Origin none() {
    return NONE;
  }

  /**
   * Returns the origin in a file, with the lines of places such as {@code models.sonar.range[2]}.
   */
  public static Origin of(Path file, Map<String, Integer> lines) {
    return new Origin(file, lines, null);
  }

  /**
   * Returns this origin with an immutable value that its reader keeps, such as the text as typed.
   */
  public Origin attach(Object value) {
    return new Origin(file, lines, value);
  }

  /** Returns what the reader attached, if it is of a type. */
  public <T> Optional<T> attachment(Class<T> type) {
    return Optional.ofNullable(attachment).filter(type::isInstance).map(type::cast);
  }

  /** The file, as the user named it. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Returns a path that the scenario gives, resolved against the scenario's folder. */
  public Path resolve(String path) {
    return file == null ? Path.of(path) : file.resolveSibling(path);
  }

  /** Returns an error at a place, with the line of the place or of what encloses it. */
  public InputException error(String place, String cause) {
    String known = place;
    while (!known.isEmpty() && !lines.containsKey(known)) {
      known =
          known.substring(0, Math.max(0, Math.max(known.lastIndexOf('.'), known.lastIndexOf('['))));
    }
    String line = known.isEmpty() ? "" : "line " + lines.get(known) + ", ";
    return new InputException(file == null ? "" : file.toString(), line + place, cause);
  }

  @Override
  public String toString() {
    return file == null ? "no file" : file.toString();
  }
}
