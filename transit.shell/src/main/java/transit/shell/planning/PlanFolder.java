package transit.shell.planning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.format.Documents;
import transit.support.command.Input;
import transit.support.command.OutputOptions;
import transit.support.command.Session;

/** The folder of {@code --out-dir}. */
final class PlanFolder {
  private PlanFolder() {}

  /**
   * Makes the folder, and returns the file for each input's plan, once all are known to be safe.
   */
  static List<Path> prepare(Path folder, List<Input> inputs, Session session) {
    // These systems take names that differ only in case to be one file.
    boolean ignoreCase = System.getProperty("os.name").matches("(?i)(windows|mac).*");
    Map<String, Input> owners = new HashMap<>();
    List<Path> files = new ArrayList<>();
    for (Input input : inputs) {
      String name = stem(input) + ".plan.json";
      Input earlier = owners.put(ignoreCase ? name.toLowerCase(Locale.ROOT) : name, input);
      if (earlier != null) {
        throw new InputException(
            "",
            "--out-dir",
            earlier + " and " + input + " would both be saved as " + folder.resolve(name));
      }
      files.add(folder.resolve(name));
    }
    OutputOptions.refuseOverwriting(files, inputs);
    create(folder);
    Documents documents = session.documents();
    files.forEach(file -> documents.checkWritable(Plan.class, file));
    return files;
  }

  private static void create(Path folder) {
    if (Files.isDirectory(folder)) {
      return;
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      String cause = Files.exists(folder) ? "is a file, not a folder" : "the folder cannot be made";
      throw new InputException(folder.toString(), "", cause);
    }
  }

  private static String stem(Input input) {
    String name = input.file().map(Path::getFileName).map(Path::toString).orElse(input.toString());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
