package transit.support.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import transit.api.InputException;
import transit.api.Planner;
import transit.api.command.ConsoleCommand;
import transit.api.command.Invocation;

/**
 * A command whose options picocli reads into its fields, and from which its help and completion
 * follow. One instance serves one call, so a subclass is a component of the prototype scope. It is
 * named and described by {@link transit.api.Provider}; a subcommand, by picocli's annotation.
 */
public abstract class TransitCommand implements ConsoleCommand {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 1000,
      description = "Load plugins from this folder, not from the installation's.")
  @SuppressWarnings("UnusedVariable") // The shell bundle acts on it; it stands here for the help.
  private @Nullable Path plugins;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1001,
      description = "Show this help.")
  @SuppressWarnings("UnusedVariable") // With it, picocli does not insist on required arguments.
  private boolean help;

  /** Does the work and returns an {@link Exit} code. Bad input is an {@link InputException}. */
  protected abstract int execute(Session session) throws IOException;

  @Override
  public final int run(Invocation invocation) throws IOException {
    Session session = new Session(invocation);
    CommandLine chosen = parse(session);
    for (Object mixin : chosen.getMixins().values()) {
      if (mixin instanceof PipelineOptions options) {
        options.bind(session);
      }
    }
    return chosen.<TransitCommand>getCommand().execute(session);
  }

  @Override
  public final List<String> help(Invocation invocation) {
    Session session = new Session(invocation);
    return Help.of(parse(session), kind -> session.planner().providers(kind));
  }

  @Override
  public final Optional<List<String>> complete(Invocation invocation, String begun) {
    List<String> before = invocation.arguments().stream().map(String::valueOf).toList();
    Choices choices =
        new Choices(
            kind -> invocation.service(Planner.class).providers(kind), invocation.directory());
    return Optional.of(choices.after(Help.spec(this), before, begun));
  }

  /** A subcommand, such as that of {@code study merge}, stands in place of its parent. */
  private CommandLine parse(Session session) {
    List<CommandLine> chain =
        new Arguments(session.invocation().arguments())
            .parseInto(this, session)
            .getParseResult()
            .asCommandLineList();
    for (CommandLine level : chain) {
      if (level.isUsageHelpRequested()) {
        return level;
      }
    }
    if (chain.size() > 1 && !chain.get(0).getParseResult().matchedArgs().isEmpty()) {
      String both = chain.get(0).getCommandName() + " " + chain.get(1).getCommandName();
      throw new InputException(
          both + " takes only its own arguments, after its name; see transit help " + both);
    }
    return chain.get(chain.size() - 1);
  }
}
