package transit.formats.currents;

import java.nio.file.Path;
import transit.api.Context;
import transit.api.CurrentField;

/** Reads a file of currents by its content, whatever its name. */
public final class CurrentFiles {
  private CurrentFiles() {}

  /** The context's settings are the other keys of the scenario's entry. */
  public static CurrentField read(Path file, Context context) {
    return CurrentTable.read(file, context);
  }
}
