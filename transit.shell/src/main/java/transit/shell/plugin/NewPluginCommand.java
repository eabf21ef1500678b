package transit.shell.plugin;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import transit.api.InputException;
import transit.api.Provider;
import transit.api.ProviderKind;
import transit.api.command.ConsoleCommand;
import transit.shell.host.CommandHost;
import transit.support.command.Exit;
import transit.support.command.Session;
import transit.support.command.TransitCommand;
import transit.support.text.ReservedWords;

/** Writes a Maven project that needs nothing of the installation once it is written. */
@Component(service = ConsoleCommand.class, scope = ServiceScope.PROTOTYPE)
@Provider(
    id = "new-plugin",
    description = "Start a plugin project, with a working provider and its tests.")
@Command(
    footer = {"  transit new-plugin detection my-radar", "  transit new-plugin cspp ../my-solver"})
public final class NewPluginCommand extends TransitCommand {
  private static final String REPOSITORY = "sdk/repository";

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description =
          "One of detection, discretizer, cspp, refiner, nlp, bound, format, current, command.")
  private PluginKind kind = PluginKind.DETECTION;

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "A new or empty folder. Its name becomes the provider's id.")
  private Path folder = Path.of("");

  private final BundleContext bundles;

  @Activate
  public NewPluginCommand(BundleContext bundles) {
    this.bundles = bundles;
  }

  @Override
  protected int execute(Session session) {
    String home = bundles.getProperty("transit.home");
    if (home == null) {
      throw new InputException(
          "new-plugin copies jars from an installation; run it with bin/transit");
    }
    Path project = folder.toAbsolutePath().normalize();
    String id = Skeleton.idFor(Objects.toString(project.getFileName(), ""), takenIds(session));
    Skeleton skeleton = new Skeleton(kind, id, session.version());
    try {
      refuseIfInUse(project);
      Map<String, byte[]> files = new HashMap<>();
      skeleton
          .files()
          .forEach((path, text) -> files.put(path, text.getBytes(StandardCharsets.UTF_8)));
      Path repository = Path.of(home).resolve(REPOSITORY);
      try (Stream<Path> all = Files.walk(repository, FileVisitOption.FOLLOW_LINKS)) {
        for (Path source : all.filter(Files::isRegularFile).toList()) {
          files.put("sdk/" + repository.relativize(source), Files.readAllBytes(source));
        }
      }
      writeAllOrNone(project, files);
    } catch (IOException e) {
      String cause =
          e instanceof AccessDeniedException
              ? "permission denied: " + e.getMessage()
              : e.getMessage();
      throw new InputException(folder.toString(), "", "the project cannot be written: " + cause);
    }
    session
        .console()
        .print(
            List.of(
                "Wrote the plugin \""
                    + id
                    + "\" to "
                    + folder
                    + ". Its code is "
                    + skeleton.source()
                    + ".",
                "In that folder, build and try it with:",
                "  mvn package",
                "  transit " + skeleton.trial()));
    session.result(project);
    return Exit.DONE;
  }

  private List<String> takenIds(Session session) {
    if (kind == PluginKind.CURRENT) {
      return session.ids(ProviderKind.FORMAT);
    }
    if (kind != PluginKind.COMMAND) {
      return session.ids(ProviderKind.valueOf(kind.name()));
    }
    List<String> names = new ArrayList<>(session.service(CommandHost.class).commands().names());
    names.addAll(ReservedWords.COMMANDS);
    return names;
  }

  private void refuseIfInUse(Path project) throws IOException {
    if (Files.isDirectory(project)) {
      try (Stream<Path> entries = Files.list(project)) {
        if (entries.findAny().isPresent()) {
          throw new InputException(folder.toString(), "", "the folder is not empty");
        }
      }
    } else if (Files.exists(project)) {
      throw new InputException(folder.toString(), "", "it is a file, not a folder");
    }
  }

  private static void writeAllOrNone(Path project, Map<String, byte[]> files) throws IOException {
    Deque<Path> made = new ArrayDeque<>();
    try {
      for (Map.Entry<String, byte[]> entry : files.entrySet()) {
        Path file = project.resolve(entry.getKey());
        makeFolderFor(file, made);
        made.push(Files.createFile(file));
        Files.write(file, entry.getValue());
      }
    } catch (IOException e) {
      for (Path path : made) {
        Files.deleteIfExists(path);
      }
      throw e;
    }
  }

  private static void makeFolderFor(Path path, Deque<Path> made) throws IOException {
    Path parent = path.getParent();
    if (parent != null && !Files.exists(parent)) {
      makeFolderFor(parent, made);
      made.push(Files.createDirectory(parent));
    }
  }
}
