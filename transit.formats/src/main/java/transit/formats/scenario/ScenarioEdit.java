package transit.formats.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.api.InputException;
import transit.formats.json.Json;
import transit.formats.json.JsonFile;
import transit.formats.json.JsonTree;
import transit.support.text.Suggestions;

/**
 * One edit, parsed: {@code PATH=VALUE}, {@code LIST+=VALUE} or {@code LIST-=VALUE}.
 *
 * @param value a tree of JSON values; nothing for {@code null}
 */
record ScenarioEdit(String path, List<Step> steps, Action action, Optional<Object> value) {
  private static final Pattern STEP =
      Pattern.compile("\\G(?:(?:^|\\.)([^.\\[\\]]+)|\\[([^\\[\\]]+)\\])");
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  /** A string in quotes, or the text between two marks of JSON. */
  private static final Pattern WORD =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\[\\]{},:\"]++");

  private static final Pattern LITERAL =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?|true|false|null");

  /** What an edit does with its value. */
  enum Action {
    SET,
    ADD,
    DROP
  }

  /** A key or a name; in brackets it may hold dots, and digits alone are an index. */
  record Step(String name, boolean bracketed) {
    boolean isIndex() {
      return bracketed && INDEX.matcher(name).matches();
    }

    int index() {
      return Integer.parseInt(name);
    }
  }

  static ScenarioEdit parse(String edit) {
    int equals = edit.indexOf('=');
    if (equals <= 0) {
      throw new InputException(
          Suggestions.quote(edit) + " is not an edit; write PATH=VALUE, as in timeLimit=12");
    }
    char before = edit.charAt(equals - 1);
    Action action = before == '+' ? Action.ADD : before == '-' ? Action.DROP : Action.SET;
    String path = edit.substring(0, action == Action.SET ? equals : equals - 1).strip();
    List<Step> steps = steps(path);
    boolean label = steps.get(steps.size() - 1).name().equals("name");
    return new ScenarioEdit(
        path, steps, action, value(path, edit.substring(equals + 1).strip(), label));
  }

  /** Returns whether it needs to find an item of the list at the top of its path. */
  boolean choosesFromList() {
    return steps.size() > 1 || action == Action.DROP;
  }

  /** Returns an error, to throw, at this edit's path. */
  InputException error(String cause) {
    return new InputException("", path, cause);
  }

  private static List<Step> steps(String path) {
    List<Step> steps = new ArrayList<>();
    Matcher step = STEP.matcher(path);
    int end = 0;
    while (step.find() && steps.size() < JsonFile.MOST_NESTING) {
      steps.add(
          step.group(1) == null ? new Step(step.group(2), true) : new Step(step.group(1), false));
      end = step.end();
    }
    if (steps.isEmpty() || end < path.length()) {
      throw new InputException(
          Suggestions.quote(path)
              + " is not a path; write one such as timeLimit, sensors[0].at or models.sonar.maxRange");
    }
    return steps;
  }

  private static Optional<Object> value(String path, String text, boolean label) {
    boolean nested = !label && (text.startsWith("[") || text.startsWith("{"));
    Optional<Json> json = json(text).or(() -> nested ? json(quoted(text)) : Optional.empty());
    if (json.isEmpty() && nested) {
      throw new InputException(
          "",
          path,
          Suggestions.quote(text)
              + " is not a whole list or object; write one as in [40,41] or {\"at\":[40,41]}");
    }
    if (json.isPresent() && json.get().isNull()) {
      return Optional.empty();
    }
    if (json.isEmpty() || (label && !json.get().isText())) {
      return Optional.of(text);
    }
    try {
      return Optional.of(JsonTree.copy(json.get().value()));
    } catch (InputException e) {
      throw new InputException(
          "", path, Suggestions.quote(text) + " holds a null or a number that is not finite");
    }
  }

  private static Optional<Json> json(String text) {
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(JsonFile.parse(Path.of(""), text));
    } catch (InputException notJson) {
      return Optional.empty();
    }
  }

  /** Puts back the quotes that a shell takes out of {@code ["5 kn","9 kn"]}. */
  private static String quoted(String text) {
    return WORD.matcher(text)
        .replaceAll(
            match -> {
              String word = match.group().strip();
              boolean key = text.startsWith(":", match.end());
              boolean valid =
                  word.isEmpty()
                      || word.startsWith("\"")
                      || (!key && LITERAL.matcher(word).matches());
              return Matcher.quoteReplacement(
                  valid ? word : '"' + word.replace("\\", "\\\\") + '"');
            });
  }
}
