package transit.shell.cspp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.Outcome;
import transit.api.PlanOptions;
import transit.api.Provider;
import transit.api.ProviderKind;
import transit.api.command.ConsoleCommand;
import transit.api.network.CsppRequest;
import transit.api.network.CsppResult;
import transit.api.network.NetworkPath;
import transit.api.network.Networks;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.provider.SettingDeclarations;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;
import transit.support.text.Text;
import transit.support.text.TextTable;

/** Solves a constrained shortest path problem that comes as a file, with no scenario. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(
    id = "cspp",
    description = "Solve a constrained shortest path problem in the OR-Library's rcsp format.")
@Command(
    footer = {"  transit cspp rcsp1.txt", "  transit cspp rcsp1.txt --cspp alpha-sweep --json"})
public final class CsppCommand extends TransitCommand {
  /** Enough digits for any whole sum, and too few to show the rounding of decimal ones. */
  private static final int DIGITS = 15;

  @Parameters(paramLabel = "FILE", description = "An rcsp file.")
  private Input input = Input.UNSET;

  @Option(names = "--cspp", paramLabel = "ID", description = "The solver. Default: exact.")
  private String solver = "exact";

  @Option(
      names = "--set",
      paramLabel = "ID.NAME=VALUE",
      description = "A provider's own setting. Repeatable.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The best path so far is kept. Default: 60.")
  private String timeout = "60";

  @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
  private boolean json;

  @Override
  protected int execute(Session session) {
    List<String> words = new ArrayList<>(List.of("--timeout=" + timeout));
    settings.forEach(setting -> words.add("--set=" + setting));
    PipelineOptions options = PipelineOptions.parse(words);
    Context context = session.context(options.threads());
    PlanOptions checked = options.options();
    session.planner().providers(ProviderKind.CSPP).stream()
        .filter(provider -> provider.id().equals(solver))
        .findFirst()
        .ifPresent(provider -> SettingDeclarations.check(provider, checked.settings()));
    CsppRequest request = input.read(CsppRequest.class, session, context);
    Map<String, String> unread = new ConcurrentHashMap<>(checked.settings());
    long began = System.nanoTime();
    Context limited =
        context.toBuilder()
            .stopWhen(() -> System.nanoTime() - began > checked.timeout().toNanos())
            .settings(
                name -> {
                  unread.remove(solver + "." + name);
                  return Optional.ofNullable(checked.settings().get(solver + "." + name));
                })
            .build();
    limited.progress("solving with " + solver);
    CsppResult result = session.service(Networks.class).solve(solver, request, limited);
    double seconds = (System.nanoTime() - began) / 1e9;
    unread
        .keySet()
        .forEach(key -> context.warn("no provider read the setting " + Suggestions.quote(key)));
    session.result(result);
    if (json) {
      session.console().verbatim(session.json(result));
    } else {
      session.console().print(describe(request, result, seconds));
    }
    if (result.path().isEmpty()) {
      session.console().error(input + ": " + result.message());
    } else if (result.outcome() != Outcome.SOLVED) {
      session.console().warn(result.message());
    }
    return exit(result);
  }

  private List<String> describe(CsppRequest request, CsppResult result, double seconds) {
    TextTable table = new TextTable("ll");
    if (result.path().isPresent()) {
      NetworkPath path = result.path().get();
      table.row("status", result.optimal() ? "found, proven optimal" : "found, not proven optimal");
      table.row("cost", Decimals.significant(path.cost(), DIGITS));
      table.row(
          "path", words(Arrays.stream(path.nodes()).mapToObj(node -> Integer.toString(node + 1))));
      table.row(
          "spare",
          words(
              IntStream.range(0, request.limits().length)
                  .mapToObj(i -> Decimals.rounded(request.limits()[i] - path.use(i), 6))));
    } else {
      table.row("status", result.outcome() == Outcome.INFEASIBLE ? "infeasible" : "unknown");
    }
    table.row(
        "solver",
        solver
            + ", "
            + Text.count(result.iterations(), "iteration")
            + ", "
            + Decimals.fixed(seconds, 3)
            + " s");
    return table.lines();
  }

  private static String words(Stream<String> words) {
    return words.collect(Collectors.joining(" "));
  }

  private static int exit(CsppResult result) {
    if (result.path().isPresent()) {
      return Exit.DONE;
    }
    return switch (result.outcome()) {
      case INFEASIBLE -> Exit.INFEASIBLE;
      case FAILED, REJECTED, WITHDRAWN -> Exit.FAULT;
      default -> Exit.NO_ROUTE;
    };
  }
}
