package transit.support.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;
import transit.api.InputException;
import transit.support.text.Suggestions;

/** Fills in a command from its arguments, which in the shell may be objects as well as words. */
final class Arguments {
  /** No typed word holds this character, so it can mark the place of an object. */
  private static final String OBJECT = "\0";

  private final List<String> words = new ArrayList<>();
  private final Map<String, Object> objects = new HashMap<>();

  Arguments(List<?> arguments) {
    arguments.forEach(this::add);
  }

  private void add(Object argument) {
    if (argument instanceof String word) {
      words.add(word);
    } else {
      String mark = OBJECT + objects.size();
      objects.put(mark, argument);
      words.add(mark);
    }
  }

  /** Sets the command's fields, and returns its parser. */
  CommandLine parseInto(TransitCommand command, Session session) {
    CommandLine parser =
        new CommandLine(Help.spec(command))
            .setExpandAtFiles(false)
            .setTrimQuotes(false)
            .setAllowSubcommandsAsOptionParameters(true)
            .setOverwrittenOptionsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(Path.class, word -> path(word, session))
            .registerConverter(Integer.class, Arguments::whole)
            .registerConverter(int.class, Arguments::whole)
            .registerConverter(Object.class, word -> objects.getOrDefault(word, word))
            .registerConverter(
                Input.class,
                word ->
                    new Input(objects.containsKey(word) ? objects.get(word) : path(word, session)));
    try {
      parser.parseArgs(words.toArray(String[]::new));
      return parser;
    } catch (ParameterException e) {
      throw new InputException(explain(e, parser.getCommandName()));
    }
  }

  private static String explain(ParameterException fault, String command) {
    if (fault instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      List<String> known =
          fault.getCommandLine().getCommandSpec().options().stream()
              .map(option -> option.longestName())
              .toList();
      return command
          + ": "
          + Suggestions.unknown("option", unmatched.getUnmatched().get(0).split("=", 2)[0], known);
    }
    if (fault instanceof UnmatchedArgumentException extra && !extra.getUnmatched().isEmpty()) {
      String word = extra.getUnmatched().get(0);
      return command
          + ": "
          + (word.startsWith(OBJECT) ? "an object" : Suggestions.quote(word))
          + " is one argument too many"
          + (word.contains("=")
                  && extra.getCommandLine().getCommandSpec().findOption("--with") != null
              ? "; put --with before an edit"
              : "; see transit help " + command);
    }
    ArgSpec argument = fault.getArgSpec();
    if (argument != null && fault.getValue() != null) {
      String name =
          argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
      if (fault.getValue().isEmpty()) {
        return command + ": " + name + " is empty; is a variable not set?";
      }
      if (fault.getCause() instanceof TypeConversionException cause) {
        return command + ": " + name + ": " + cause.getMessage() + "; see transit help " + command;
      }
    }
    return command + ": " + fault.getMessage() + "; see transit help " + command;
  }

  private static Path path(String word, Session session) {
    if (word.startsWith(OBJECT)) {
      throw new TypeConversionException("expected a file's name, not an object");
    }
    try {
      return session.path(word);
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static Integer whole(String word) {
    try {
      return Integer.valueOf(word);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          Suggestions.quote(word)
              + (word.matches("\\d+") ? " is too large" : " is not a whole number"));
    }
  }
}
