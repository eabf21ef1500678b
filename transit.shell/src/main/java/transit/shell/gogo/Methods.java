package transit.shell.gogo;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.Token;
import org.jspecify.annotations.Nullable;
import transit.api.Difference;
import transit.api.Frontier;
import transit.api.Leg;
import transit.api.Plan;
import transit.api.Scenario;
import transit.api.Sensor;
import transit.api.SensorShare;
import transit.api.Stage;
import transit.support.text.Suggestions;

/** The methods of the shell's objects, to complete them and to correct a misspelt one. */
final class Methods {
  /** How Gogo's runtime says that no method fits. */
  private static final Pattern NO_MATCH =
      Pattern.compile("(?s)Cannot coerce _?(\\S+?)\\((.*)\\) to any of \\[(.*)\\]");

  private static final Pattern CALL =
      Pattern.compile("\\(\\s*(\\$\\w+|\\(.*\\))\\s+(\\w+)(?:\\s+(\\d{1,9}))?\\s*\\)");
  private static final Set<String> PLUMBING = Set.of("equals", "hashCode", "toString", "toBuilder");

  /** What an object that cannot be looked at, such as {@code $it}, most likely is. */
  private static final List<Class<?>> USUAL =
      List.of(
          Plan.class,
          Leg.class,
          Scenario.class,
          Sensor.class,
          SensorShare.class,
          Stage.class,
          Frontier.class,
          Difference.class);

  private final Function<String, @Nullable Object> variables;

  Methods(Function<String, @Nullable Object> variables) {
    this.variables = variables;
  }

  /** Returns the methods of what a word such as {@code $p} or {@code ($p legs)} stands for. */
  Optional<Set<String>> of(String word) {
    return value(word).map(value -> names(value.getClass()));
  }

  /** Rewords Gogo's message for a call that fits no method, and leaves any other as it is. */
  String explain(String message, String statement) {
    Matcher call = NO_MATCH.matcher(message);
    if (!call.matches()) {
      return message;
    }
    String name = call.group(1);
    if (!call.group(3).isEmpty()) {
      return name
          + " takes "
          + (call.group(3).equals("()")
              ? "no arguments; to go on from its result, put the call in ( )"
              : call.group(3).replace("), (", ") or ("));
    }
    for (Parser.Statement part : statements(statement)) {
      List<Token> words = part.tokens();
      for (int i = 1; i < words.size(); i++) {
        Optional<Set<String>> known =
            name.equalsIgnoreCase(words.get(i).toString())
                ? of(words.get(i - 1).toString())
                : Optional.empty();
        if (known.isPresent()) {
          return Suggestions.unknown("method", words.get(i).toString(), known.get());
        }
      }
    }
    List<String> usual = USUAL.stream().flatMap(type -> names(type).stream()).toList();

    if (usual.stream().anyMatch(name::equalsIgnoreCase)) {
      return "what stands before " + Suggestions.quote(name) + " has no such method";
    }
    return "unknown method "
        + Suggestions.quote(name)
        + Suggestions.nearest(name, usual)
            .map(near -> "; did you mean " + Suggestions.quote(near) + "?")
            .orElse("");
  }

  private static List<Parser.Statement> statements(String text) {
    Parser parser = new Parser(text);
    parser.program();
    return new ArrayList<>(parser.statements());
  }

  /** Only the getters of our own values are called, since they change nothing. */
  private Optional<Object> value(String word) {
    Matcher call = CALL.matcher(word);
    if (!call.matches()) {
      return word.matches("\\$\\w+")
          ? Optional.ofNullable(variables.apply(word.substring(1)))
          : Optional.empty();
    }
    return value(call.group(1))
        .flatMap(
            target -> {
              if (call.group(3) != null) {
                int index = Integer.parseInt(call.group(3));
                return target instanceof List<?> list
                        && call.group(2).equals("get")
                        && index < list.size()
                    ? Optional.ofNullable(list.get(index))
                    : Optional.empty();
              }
              return isValue(target) ? get(target, call.group(2)) : Optional.empty();
            });
  }

  private static boolean isValue(Object target) {
    return target.getClass().getPackageName().equals(Plan.class.getPackageName());
  }

  private static Optional<Object> get(Object target, String name) {
    try {
      return Optional.ofNullable(target.getClass().getMethod(name).invoke(target));
    } catch (ReflectiveOperationException noSuchGetter) {
      return Optional.empty();
    }
  }

  private static Set<String> names(Class<?> type) {
    if (Collection.class.isAssignableFrom(type)) {
      // The rest would change a list, which ours refuse, or take what cannot be typed.
      return new TreeSet<>(
          List.class.isAssignableFrom(type)
              ? List.of("contains", "get", "indexOf", "isEmpty", "size", "subList")
              : List.of("contains", "isEmpty", "size"));
    }
    return new TreeSet<>(
        Stream.of(type.getMethods())
            .filter(
                method ->
                    method.getDeclaringClass() != Object.class
                        && !Modifier.isStatic(method.getModifiers()))
            .map(Method::getName)
            .filter(name -> !PLUMBING.contains(name))
            .toList());
  }
}
