package transit.shell.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import transit.api.PlanOptions;

/** The text files of a new plugin's project, from the templates beside this class. */
record Skeleton(PluginKind kind, String id, String version) {
  private static final int LONGEST_ID = 40;

  /** Returns an id after a folder's name, that is valid and is no installed provider's. */
  static String idFor(String folderName, List<String> taken) {
    String plain = Normalizer.normalize(folderName, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String words = plain.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String id = words.substring(0, Math.min(words.length(), LONGEST_ID)).replaceAll("^-|-$", "");
    if (id.isEmpty()) {
      return "my-plugin";
    }
    boolean free =
        Character.isLetter(id.charAt(0)) && !id.equals(PlanOptions.NONE) && !taken.contains(id);
    return free ? id : "my-" + id;
  }

  /** Returns each file's text by its path in the project. */
  Map<String, String> files() {
    String test =
        Set.of(PluginKind.DETECTION, PluginKind.CURRENT, PluginKind.COMMAND).contains(kind)
            ? word() + "-test.java"
            : "test.java";
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "pom.xml",
                fill("pom.xml"),
                "README.md",
                fill("README.md"),
                "scenario.json",
                fill("scenario.json"),
                ".gitignore",
                "target/\n",
                // Lets Maven read the project's own repository while it is offline.
                ".mvn/maven.config",
                "-Daether.offline.protocols=file\n",
                source(),
                fill(word() + ".java"),
                "src/test/java/plugin/" + className() + "Test.java",
                fill(test)));
    if (kind == PluginKind.CURRENT) {
      files.put("tide." + id, read("tide"));
    }
    return files;
  }

  /** The path of the provider's source. */
  String source() {
    return "src/main/java/plugin/" + className() + ".java";
  }

  /** The command line that puts the plugin to use. */
  String trial() {
    return (kind == PluginKind.COMMAND ? id : "plan")
        + " scenario.json --plugins target"
        + options();
  }

  private String options() {
    return switch (kind) {
      case DETECTION, CURRENT, COMMAND -> "";
      case FORMAT -> " --out route." + id;
      case NLP -> " --pipeline paper --nlp " + id;
      default -> " --" + word() + " " + id;
    };
  }

  private String word() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** The suffix keeps the name apart from those that the templates import. */
  private String className() {
    StringBuilder name = new StringBuilder();
    for (String part : id.split("-", -1)) {
      name.append(capitalised(part));
    }
    return name.toString().endsWith("Plugin") ? name.toString() : name + "Plugin";
  }

  private String fill(String template) {
    String suite = capitalised(word()) + "Conformance";
    String model =
        kind == PluginKind.DETECTION
            ? "{\"type\": \"sample-id\", \"range\": {\"8\": 5, \"14\": 12}}"
            : "{\"type\": \"inverse-power\", \"range\": {\"8\": 2, \"14\": 5}, \"exponent\": 2}";
    String current =
        kind == PluginKind.CURRENT ? "\n  \"current\": {\"file\": \"tide.sample-id\"}," : "";
    return read(template)
        .replace("{{current}}", current)
        .replace("{{model}}", model)
        .replace("sample-id", id)
        .replace("SamplePlugin", className())
        .replace("{{kind}}", word())
        .replace("{{version}}", version)
        .replace("{{trial}}", trial())
        .replace("{{Suite}}", suite)
        .replace("{{suite}}", "transit.testkit." + (kind == PluginKind.NLP ? "nlp." : "") + suite);
  }

  private static String capitalised(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  private static String read(String template) {
    try (InputStream in =
        Objects.requireNonNull(Skeleton.class.getResourceAsStream(template + ".txt"), template)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
