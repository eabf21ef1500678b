package transit.view;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Provider;
import transit.api.Scenario;
import transit.api.command.ConsoleCommand;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.PipelineOptions;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.view.session.BlankScenario;
import transit.view.session.Question;

/** Opens the live map: until Ctrl-C on the command line, and beside the prompt in the shell. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(id = "view", description = "Open a map in the browser, and watch the route follow edits.")
@Command(
    footer = {
      "  transit view examples/four-sensors.json",
      "  transit view strait.json --no-browser --port 8400"
    })
public final class ViewCommand extends TransitCommand {
  private static final int HIGHEST_PORT = 65_535;
  private static final long STOP_POLL_MILLIS = 100;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario. Default: the shell's last plan or scenario, or else a blank one.")
  private @Nullable Input input;

  @Mixin private PipelineOptions pipeline = new PipelineOptions();

  @Option(names = "--port", paramLabel = "N", description = "Default: any that is free.")
  private int port;

  @Option(names = "--no-browser", description = "Only print the map's address.")
  private boolean noBrowser;

  @Option(names = "--stop", description = "In the shell, close the map.")
  private boolean stop;

  private final LiveMaps maps;

  @Activate
  public ViewCommand(@Reference LiveMaps maps) {
    this.maps = maps;
  }

  /** What the map opens on. */
  private record Opening(Question question, Plan plan, boolean finished) {}

  @Override
  protected int execute(Session session) {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new InputException("", "--port", "must be from 0 to 65535, not " + port);
    }
    if (stop) {
      close(session);
    } else if (session.invocation().inShell()) {
      openInShell(session);
    } else {
      serveUntilStopped(session);
    }
    return Exit.DONE;
  }

  private void close(Session session) {
    if (session.invocation().arguments().size() > 1) {
      throw new InputException("", "--stop", "takes no other argument");
    }
    session.console().tell(maps.kept().isPresent() ? "The map is closed." : "No map is open.");
    maps.closeKept();
  }

  private void openInShell(Session session) {
    Opening opening = opening(session);
    Optional<LiveMap> open = maps.kept().filter(map -> port == 0 || port == map.server().port());
    LiveMap map = open.orElseGet(() -> open(opening));
    if (open.isPresent()) {
      map.session().show(opening.question, opening.plan, opening.finished);
    } else {
      maps.keep(map);
    }
    map.follow(session.invocation());
    announce(map, session, open.isEmpty() || input == null);
    session
        .console()
        .tell(
            "Plans that you make here appear on it. Its scenario is $"
                + ShellLink.SCENARIO
                + " and its plan $"
                + ShellLink.PLAN
                + "; view --stop closes it.");
  }

  private void serveUntilStopped(Session session) {
    try (LiveMap map = open(opening(session))) {
      announce(map, session, true);
      session.console().tell("Press Ctrl-C to close it. Edits are kept only if you save them.");
      session.console().progress("");
      while (!session.stopped()) {
        Thread.sleep(STOP_POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private LiveMap open(Opening opening) {
    return maps.open(opening.question, opening.plan, opening.finished, pipeline.threads(), port);
  }

  private void announce(LiveMap map, Session session, boolean wantsWindow) {
    session.console().print("The map is at " + map.server().address());
    if (wantsWindow && !noBrowser && session.invocation().showsProgress()) {
      SystemBrowser.open(map.server().invitation());
    }
  }

  /** The first route is planned here, so that bad input ends the command and opens nothing. */
  private Opening opening(Session session) {
    Context context = session.context(pipeline.threads());
    Input source = input != null ? input : new Input(lastDocument(session));
    Scenario given = source.read(Scenario.class, session, context);
    Question question = new Question(pipeline.limited(given), pipeline.options());
    if (source.object().orElse(null) instanceof Plan plan && !pipeline.isGiven()) {
      return new Opening(question, plan, true);
    }
    if (source.file().isPresent()) {
      session.console().notes(given.notes());
    }
    Plan route = session.planner().plan(question.scenario(), question.routeOnly(), context);
    return new Opening(question, route, false);
  }

  private Object lastDocument(Session session) {
    return maps.kept()
        .filter(map -> session.invocation().inShell())
        .map(LiveMap::session)
        .map(map -> map.finishedPlan().<Object>map(plan -> plan).orElse(map.question().scenario()))
        .or(() -> session.invocation().variable("_"))
        .filter(last -> last instanceof Plan || last instanceof Scenario)
        .orElseGet(BlankScenario::create);
  }
}
