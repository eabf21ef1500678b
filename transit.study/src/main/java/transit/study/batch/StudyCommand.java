package transit.study.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.Scenario;
import transit.api.command.ConsoleCommand;
import transit.api.format.Documents;
import transit.support.command.EditOptions;
import transit.support.command.Exit;
import transit.support.command.Input;
import transit.support.command.Session;
import transit.support.command.TransitCommand;

/** Plans each of a user's scenarios with each of several pipelines. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(
    id = "study",
    description = "Run and summarise many scenarios and pipelines; a rerun resumes.")
@Command(
    subcommands = {PaperCommand.class, MergeCommand.class},
    footer = {
      "  transit study paper --out paper.html",
      "  transit study *.json --pipeline best --pipeline \"paper --grid 40\"",
      "  transit study *.json --pipeline paper --grid 20,40 --nlp feasible,augmented",
      "  transit study *.json --shard 3/8",
      "  transit study merge study-*-of-8.csv --out all.csv"
    })
public final class StudyCommand extends TransitCommand {
  @Parameters(paramLabel = "FILE", description = "A scenario.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--pipeline",
      paramLabel = "\"NAME [OPTION...]\"",
      description = "A pipeline, then any options of plan. Repeatable. Default: best and paper.")
  private List<String> pipelines = new ArrayList<>();

  @Option(names = "--discretizer", split = ",", paramLabel = "ID", description = "Try each.")
  private List<String> discretizers = new ArrayList<>();

  @Option(names = "--grid", split = ",", paramLabel = "CELLS", description = "Try each.")
  private List<String> grids = new ArrayList<>();

  @Option(names = "--cspp", split = ",", paramLabel = "ID", description = "Try each.")
  private List<String> solvers = new ArrayList<>();

  @Option(names = "--refiner", split = ",", paramLabel = "ID", description = "Try each.")
  private List<String> refiners = new ArrayList<>();

  @Option(names = "--nlp", split = ",", paramLabel = "ID", description = "Try each.")
  private List<String> backends = new ArrayList<>();

  @Option(names = "--no-bound", description = "Prove no lower bounds.")
  private boolean noBound;

  @Mixin private EditOptions edits = new EditOptions();
  @Mixin private RunOptions options = new RunOptions();
  @Mixin private StudyOutput output = new StudyOutput();

  @Override
  protected int execute(Session session) {
    if (files.isEmpty()) {
      throw new InputException(
          "study: name scenario files, paper or merge; see transit help study");
    }
    List<StudyPipeline> ways = pipelines();
    output.check(session, files.stream().map(Input::new).toList());
    List<StudyRun> runs = new ArrayList<>();
    int exit = Exit.DONE;
    for (Map.Entry<String, Path> named : byName(files).entrySet()) {
      if (session.stopped()) {
        return Exit.NO_ROUTE;
      }
      try {
        runs.addAll(runs(session, named.getKey(), named.getValue(), ways));
      } catch (InputException e) {
        if (options.shard().count() > 1) {
          // Without this file's runs the shards would not agree on who does what.
          throw e;
        }
        exit = session.console().report(e);
      }
    }
    Study study = new Study(Study.CUSTOM, "", runs);
    return runs.isEmpty()
        ? exit
        : Math.max(exit, new StudyRunner(session, study).run(options, output, "study"));
  }

  private List<StudyPipeline> pipelines() {
    List<String> texts = pipelines.isEmpty() ? List.of("best", "paper") : pipelines;
    texts = crossed(texts, "--discretizer", discretizers);
    texts = crossed(texts, "--grid", grids);
    texts = crossed(texts, "--cspp", solvers);
    texts = crossed(texts, "--refiner", refiners);
    texts = crossed(texts, "--nlp", backends);
    Map<String, StudyPipeline> distinct = new LinkedHashMap<>();
    for (String text : texts) {
      StudyPipeline pipeline =
          StudyPipeline.parse(noBound ? text + " --no-bound" : text, options.timeout());
      distinct.putIfAbsent(pipeline.label(), pipeline);
    }
    return List.copyOf(distinct.values());
  }

  private static List<String> crossed(List<String> texts, String option, List<String> values) {
    return values.isEmpty()
        ? texts
        : texts.stream()
            .flatMap(text -> values.stream().map(value -> text + " " + option + " " + value))
            .toList();
  }

  private List<StudyRun> runs(
      Session session, String name, Path file, List<StudyPipeline> pipelines) {
    Documents documents = session.documents();
    Function<Context, Scenario> reader =
        context -> edits.applyTo(documents.read(file, Scenario.class, context), session);
    session.console().progress("reading " + file);
    Scenario scenario = session.planner().check(reader.apply(Context.quiet()), Context.quiet());
    session.console().notes(scenario.notes());
    scenario.warnings().forEach(session.console()::warn);
    // The JSON holds the hashes of the data files too; its layout must not matter.
    String content = RunKey.fingerprint(session.json(scenario).replaceAll("\\s", ""));
    return pipelines.stream()
        .map(pipeline -> StudyRun.of(name, content, pipeline, reader))
        .toList();
  }

  /** Names files as briefly as tells them apart: with folders only where names clash. */
  static Map<String, Path> byName(List<Path> files) {
    Map<Path, Path> distinct = new LinkedHashMap<>();
    files.forEach(file -> distinct.putIfAbsent(file.toAbsolutePath().normalize(), file));
    Map<String, List<Path>> namesakes =
        distinct.keySet().stream().collect(Collectors.groupingBy(StudyCommand::lastName));
    Map<String, Path> named = new LinkedHashMap<>();
    distinct.forEach(
        (full, typed) ->
            named.put(shortName(full, namesakes.getOrDefault(lastName(full), List.of())), typed));
    return named;
  }

  private static String lastName(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String shortName(Path file, List<Path> all) {
    for (int first = file.getNameCount() - 1; first >= 0; first--) {
      Path tail = file.subpath(first, file.getNameCount());
      if (all.stream().filter(other -> other.endsWith(tail)).count() == 1) {
        return tail.toString().replace(file.getFileSystem().getSeparator(), "/");
      }
    }
    return file.toString();
  }
}
