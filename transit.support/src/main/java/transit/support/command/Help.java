package transit.support.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import transit.api.Provider;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.support.provider.SettingDeclarations;
import transit.support.text.Text;
import transit.support.text.TextTable;

/** The help of a command, from the options that it declares. */
final class Help {
  private static final int WIDTH = 80;
  private static final int OPTION_WIDTH = 26;

  private Help() {}

  /** Returns a command's options, under the name and the first line that its service has. */
  static CommandSpec spec(TransitCommand command) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(command);
    Provider label = Objects.requireNonNull(command.getClass().getAnnotation(Provider.class));
    List<String> description = new ArrayList<>(List.of(label.description()));
    description.addAll(List.of(spec.usageMessage().description()));
    spec.name(label.id()).usageMessage().description(description.toArray(new String[0]));
    return spec;
  }

  /** Returns a command's help, with the pipelines and settings that its options can name. */
  static List<String> of(
      CommandLine command, Function<ProviderKind, List<ProviderInfo>> installed) {
    List<String> lines = new ArrayList<>(usage(command));
    CommandSpec spec = command.getCommandSpec();
    if (spec.findOption("--pipeline") != null) {
      TextTable pipelines = new TextTable("ll");
      inUse(installed.apply(ProviderKind.PIPELINE))
          .forEach(pipeline -> pipelines.row("  " + pipeline.id(), pipeline.description()));
      addSection(lines, "Pipelines:", pipelines.lines());
    }
    if (spec.findOption("--set") != null) {
      List<String> settings = new ArrayList<>();
      for (ProviderInfo provider : configurable(spec, installed)) {
        for (ProviderInfo.DeclaredSetting setting : provider.settings()) {
          settings.add("  " + SettingDeclarations.key(provider, setting));
          settings.add("      " + SettingDeclarations.describe(setting));
        }
      }
      addSection(lines, "Settings, for --set:", settings);
    }
    return lines;
  }

  /** Returns the providers of the kinds that a command has options to choose. */
  static List<ProviderInfo> configurable(
      CommandSpec command, Function<ProviderKind, List<ProviderInfo>> installed) {
    return Stream.of(ProviderKind.values())
        .filter(kind -> command.findOption("--" + Text.words(kind)) != null)
        .flatMap(kind -> inUse(installed.apply(kind)).stream())
        .toList();
  }

  /** Of providers with one id, the planner lists first the one that it uses. */
  static List<ProviderInfo> inUse(List<ProviderInfo> providers) {
    Set<String> ids = new HashSet<>();
    return providers.stream().filter(provider -> ids.add(provider.id())).toList();
  }

  private static void addSection(List<String> lines, String heading, List<String> body) {
    if (!body.isEmpty()) {
      lines.addAll(List.of("", heading));
      lines.addAll(body);
    }
  }

  /** A command's footer holds its examples. */
  private static List<String> usage(CommandLine command) {
    UsageMessageSpec usage = command.getCommandSpec().usageMessage();
    usage
        .width(WIDTH)
        .longOptionsMaxWidth(OPTION_WIDTH)
        .sortOptions(false)
        .abbreviateSynopsis(true);
    usage.synopsisHeading("Usage: transit ").descriptionHeading("%n").parameterListHeading("%n");
    usage.optionListHeading("%nOptions:%n");
    if (usage.footer().length > 0) {
      usage.footerHeading("%nExamples:%n");
    }
    return command.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF).lines().toList();
  }
}
