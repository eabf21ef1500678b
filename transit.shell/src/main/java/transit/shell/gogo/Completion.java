package transit.shell.gogo;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import transit.shell.host.CommandRun;
import transit.support.command.Choices;
import transit.support.text.Text;

/** Completes commands, methods, options, provider ids, settings, variables and files. */
final class Completion implements Completer {
  private final Interpreter interpreter;

  Completion(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> before = line.words().subList(0, line.wordIndex());
    boolean assignment = before.size() >= 2 && before.get(1).equals("=");
    try (CommandRun run =
        interpreter.bridge().begin(interpreter.shell().streams(), interpreter.gogo())) {
      for (String word :
          words(assignment ? before.subList(2, before.size()) : before, line.word().strip(), run)) {
        candidates.add(
            new Candidate(word, display(word), null, null, null, null, !word.matches(".*[/=]")));
      }
    }
  }

  private Collection<String> words(List<String> before, String word, CommandRun run) {
    if (word.startsWith("$")) {
      return interpreter.names(".variables").stream()
          .filter(name -> name.matches("[a-z]\\w*"))
          .map(name -> "$" + name)
          .toList();
    }
    if (before.isEmpty() || before.equals(List.of("help"))) {
      return word.contains(":") ? interpreter.scopedCommands() : interpreter.commands();
    }
    Optional<Set<String>> methods =
        before.size() == 1 ? interpreter.methods().of(before.get(0)) : Optional.empty();
    if (methods.isPresent()) {
      return methods.get();
    }
    return ofCommand(before, word, run).orElseGet(() -> Choices.files(run.directory(), word));
  }

  private static Optional<List<String>> ofCommand(
      List<String> before, String word, CommandRun run) {
    String name = before.get(0).replaceFirst("^transit:", "");
    if (run.host().commands().find(name).isEmpty()) {
      return Optional.empty();
    }
    try {
      return run.start(name, before.subList(1, before.size()))
          .complete(run, word)
          .map(List::copyOf);
    } catch (RuntimeException | LinkageError e) {
      // A message would break into the line being typed; running the command shows the fault.
      return Optional.of(List.of());
    }
  }

  /** A file is listed by its own name, without its folders. */
  private static String display(String word) {
    return Text.harmless(word.substring(word.lastIndexOf('/', word.length() - 2) + 1));
  }
}
