package transit.support.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import picocli.CommandLine.Option;
import transit.api.Context;
import transit.api.InputException;

/** The options that say where one result goes: a picocli mixin. */
public final class OutputOptions {
  @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write a file, in the format of its extension. Repeatable.")
  private List<Path> files = new ArrayList<>();

  /** Whether standard output is to be JSON. */
  public boolean json() {
    return json;
  }

  /** The files to write. */
  public List<Path> files() {
    return files;
  }

  /** Refuses now, before any work, a file that could not be written or that is an input. */
  public void check(Session session, Class<?> type, List<Input> inputs) {
    for (Path file : files) {
      session.documents().checkWritable(type, file);
    }
    refuseOverwriting(files, inputs);
  }

  /** Prints a command's result as JSON or as text, writes the files, and returns the exit code. */
  public int deliver(
      Session session, Object document, Supplier<List<String>> text, Context context) {
    session.result(document);
    if (json) {
      session.console().verbatim(session.json(document).strip() + "\n");
    } else {
      session.console().print(text.get());
    }
    return write(session, document, context);
  }

  /** Writes the files. One that fails is reported and does not stop the rest; returns the code. */
  public int write(Session session, Object document, Context context) {
    return write(session, document, files, context, session.console()::error);
  }

  /** Writes a document to some files, even after Ctrl-C, and returns the exit code. */
  public static int write(
      Session session,
      Object document,
      List<Path> files,
      Context context,
      Consumer<String> errors) {
    Context unstoppable =
        Context.builder()
            .threads(context.threads())
            .warnings(context::warn)
            .progress(context::progress)
            .build();
    int exit = Exit.DONE;
    for (Path file : files) {
      try {
        unstoppable.progress("writing " + file);
        session.documents().write(document, file, unstoppable);
      } catch (RuntimeException e) {
        errors.accept(Exit.message(e));
        exit = Math.max(exit, Exit.of(e));
      }
    }
    return exit;
  }

  /** Refuses an output that is one of the inputs, under whatever name. */
  public static void refuseOverwriting(List<Path> outputs, List<Input> inputs) {
    Set<Object> read = new HashSet<>();
    inputs.forEach(input -> input.file().flatMap(OutputOptions::existing).ifPresent(read::add));
    for (Path output : outputs) {
      if (existing(output).filter(read::contains).isPresent()) {
        throw new InputException(output.toString(), "", "is an input, and would be overwritten");
      }
    }
  }

  private static Optional<Path> existing(Path file) {
    try {
      return Optional.of(file.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
