package transit.api.format;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import transit.api.Context;
import transit.api.Difference;
import transit.api.Scenario;

/**
 * Changes scenarios, and saves them as they were typed. A service; thread-safe. A bad edit is an
 * {@link transit.api.InputException} that names its path.
 *
 * <p>An edit is {@code PATH=VALUE}, as in {@code timeLimit=90 min}, {@code sensors[0].at=[40,41]}
 * or {@code sensors.N1.model=sonar}. A value is JSON, or else text; {@code null} drops what the
 * path names. {@code LIST+=VALUE} adds to a list, and {@code LIST-=VALUE} drops from it by name or
 * value. A file is named as in the scenario's own file, from its folder.
 *
 * <p>A scenario may also be changed through {@link Scenario#toBuilder()}: what is left alone stays
 * as typed.
 */
@ProviderType
public interface ScenarioEditor {
  /** Returns the scenario that edits make from nothing. It starts with no sensors and no models. */
  Scenario create(List<String> edits, Context context);

  /**
   * Returns a scenario with edits applied in order. A data file is read again only if an edit
   * changes its entry, or what it is read for.
   */
  Scenario edit(Scenario scenario, List<String> edits, Context context);

  /** Edits as {@link #edit} does, but refuses an edit that could name a file. */
  Scenario editWithoutFiles(Scenario scenario, List<String> edits, Context context);

  /** Saves a scenario as typed, whole or not at all, with paths that hold from its new folder. */
  void save(Scenario scenario, Path file, Context context);

  /** Writes a scenario as typed, in JSON and with absolute paths, and leaves the stream open. */
  void write(Scenario scenario, OutputStream out, Context context);

  /** Returns the values that differ between two scenarios, however each was typed. */
  List<Difference.Change> changes(Scenario before, Scenario after);
}
