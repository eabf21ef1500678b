package transit.formats.text;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reader inferred, and what it doubts, for the user to confirm. Not thread-safe. */
public final class ReaderNotes {

  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Records what was inferred. */
  public void add(String note) {
    notes.add(note);
  }

  /** Records what was inferred from a file. */
  public void add(Path file, String note) {
    add(file.getFileName() + ": " + note);
  }

  /** Records what may be a mistake. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Records what may be a mistake in a file. */
  public void warn(Path file, String warning) {
    warn(file.getFileName() + ": " + warning);
  }

  /** What was inferred, in order. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** What may be a mistake, in order. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
