package transit.support.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.support.provider.SettingDeclarations;
import transit.support.text.Text;

/** What may stand as a command's next argument, from the options that it declares. */
public final class Choices {
  /** The beginnings of the edits that most questions call for. */
  private static final List<String> EDITS =
      List.of(
          "timeLimit=",
          "speeds=",
          "start=",
          "goal=",
          "maxLegs=",
          "minLegTime=",
          "sensors+=",
          "sensors-=",
          "noGo+=",
          "noGo-=");

  private final Function<ProviderKind, List<ProviderInfo>> installed;
  private final Path directory;

  Choices(Function<ProviderKind, List<ProviderInfo>> installed, Path directory) {
    this.installed = installed;
    this.directory = directory;
  }

  /** Returns the choices for a begun word, after a command's earlier arguments. */
  List<String> after(CommandSpec top, List<String> before, String word) {
    CommandLine subcommand = before.isEmpty() ? null : top.subcommands().get(before.get(0));
    CommandSpec command = subcommand == null ? top : subcommand.getCommandSpec();
    OptionSpec option =
        before.isEmpty() ? null : command.optionsMap().get(before.get(before.size() - 1));
    if (option != null && option.longestName().equals("--set")) {
      return settings(command);
    }
    if (option != null && option.longestName().equals("--with")) {
      return EDITS;
    }
    if (option != null && option.arity().max() > 0) {
      return values(option, option.longestName().substring(2), word);
    }
    if (word.startsWith("-")) {
      return command.options().stream().map(OptionSpec::longestName).toList();
    }
    List<String> choices =
        new ArrayList<>(before.isEmpty() ? command.subcommands().keySet() : Set.of());
    command
        .positionalParameters()
        .forEach(parameter -> choices.addAll(values(parameter, "", word)));
    if (!before.isEmpty()
        && command.positionalParameters().stream()
            .anyMatch(parameter -> parameter.paramLabel().equals("PATH=VALUE"))) {
      return EDITS;
    }
    return choices.stream().distinct().toList();
  }

  private List<String> settings(CommandSpec command) {
    List<String> words = new ArrayList<>();
    for (ProviderInfo provider : Help.configurable(command, installed)) {
      for (ProviderInfo.DeclaredSetting setting : provider.settings()) {
        String assignment = SettingDeclarations.key(provider, setting) + "=";
        List<String> choices = SettingDeclarations.choices(setting);
        (choices.isEmpty() ? List.of("") : choices).forEach(value -> words.add(assignment + value));
      }
    }
    return words;
  }

  private List<String> values(ArgSpec argument, String name, String word) {
    Class<?> type = argument.auxiliaryTypes()[0];
    if (type.isEnum()) {
      return Stream.of(type.getEnumConstants())
          .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
          .toList();
    }
    // In a label such as ID|none, what is in lower case stands for itself.
    List<String> values = new ArrayList<>();
    Stream.of(argument.paramLabel().split("\\|", -1))
        .filter(part -> part.matches("[a-z-]+"))
        .forEach(values::add);
    for (ProviderKind kind : ProviderKind.values()) {
      if (Text.words(kind).equals(name)) {
        Help.inUse(installed.apply(kind)).forEach(provider -> values.add(provider.id()));
      }
    }
    if (type == Path.class
        || type == Input.class
        || type == Object.class
        || argument.paramLabel().contains("FILE")) {
      values.addAll(files(directory, word));
    }
    return values;
  }

  /** Returns the files in the folder that a begun word names. */
  public static List<String> files(Path directory, String word) {
    String folder = word.substring(0, word.lastIndexOf('/') + 1);
    boolean hidden = word.startsWith(".", folder.length());
    try (Stream<Path> files = Files.list(directory.resolve(folder))) {
      return files
          .map(file -> file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
          .filter(name -> hidden || !name.startsWith("."))
          .map(name -> folder + name)
          .sorted()
          .toList();
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }
}
