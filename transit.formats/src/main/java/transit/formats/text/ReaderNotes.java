package transit.formats.text;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reader inferred, and what it doubts, for the user to confirm. Not thread-safe. */
public final class ReaderNotes {
  private static final String WARNING = "warning: ";

  private final Set<String> all = new LinkedHashSet<>();

  /** Records what was inferred. */
  public void add(String note) {
    all.add(note);
  }

  /** Records what was inferred from a file. */
  public void add(Path file, String note) {
    add(file.getFileName() + ": " + note);
  }

  /** Records what may be a mistake. */
  public void warn(String warning) {
    add(WARNING + warning);
  }

  /** Records what may be a mistake in a file. */
  public void warn(Path file, String warning) {
    warn(file.getFileName() + ": " + warning);
  }

  /** The notes and the warnings, in order. */
  public List<String> all() {
    return List.copyOf(all);
  }

  /** The warnings alone, without their mark. */
  public List<String> warnings() {
    return all.stream()
        .filter(note -> note.startsWith(WARNING))
        .map(note -> note.substring(WARNING.length()))
        .toList();
  }

  /** Returns a count with its noun: 1 row, 2 rows. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
