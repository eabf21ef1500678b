package transit.formats.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import transit.support.text.Suggestions;

/**
 * An element of well-known text, such as {@code UNIT["metre",1]}. Each method throws {@link
 * IllegalArgumentException} with the cause.
 *
 * @param keyword in upper case
 * @param values its texts, numbers and bare words, in order
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[\\s,]*+(?:(\\w++)\\s*+[\\[(]|([\\])])|\"((?:[^\"]++|\"\")*+)\"|([^\\s,\\[\\]()\"]++))");

  /** Twice the depth of any real system. */
  private static final int MOST_DEPTH = 16;

  /** Returns the elements of a text. ESRI writes a vertical system as a second one. */
  static List<WktNode> parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>(List.of(empty("")));
    Matcher token = TOKEN.matcher(text);
    int end = 0;
    while (token.find() && open.size() < MOST_DEPTH) {
      if (token.group(1) != null) {
        WktNode child = empty(token.group(1).toUpperCase(Locale.ROOT));
        open.element().children().add(child);
        open.push(child);
      } else if (open.size() == 1) {
        break;
      } else if (token.group(2) != null) {
        open.pop();
      } else {
        open.element().values().add(token.group(3) == null ? token.group(4) : token.group(3));
      }
      end = token.end();
    }
    if (open.size() > 1 || end == 0 || !text.substring(end).isBlank()) {
      throw new IllegalArgumentException("it is cut short, or is not well-known text (WKT)");
    }
    return open.element().children();
  }

  private static WktNode empty(String keyword) {
    return new WktNode(keyword, new ArrayList<>(), new ArrayList<>());
  }

  boolean is(String keywords) {
    return keyword.matches(keywords);
  }

  List<WktNode> all(String keywords) {
    return children.stream().filter(child -> child.is(keywords)).toList();
  }

  Optional<WktNode> find(String keywords) {
    return all(keywords).stream().findFirst();
  }

  /** Returns a child that must be there. A message names it by the first of its keywords. */
  WktNode get(String keywords) {
    return find(keywords)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "its " + keyword + " has no " + keywords.split("\\|", 2)[0]));
  }

  String name() {
    return value(0);
  }

  String value(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  double number(int index) {
    try {
      double number = Double.parseDouble(value(index));
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw notANumber(index);
    }
    throw notANumber(index);
  }

  /** Its own code in the EPSG dataset, if it gives one. */
  Optional<Integer> code() {
    return all("AUTHORITY|ID").stream()
        .filter(id -> id.name().equalsIgnoreCase("EPSG") && id.value(1).matches("\\d{1,9}"))
        .map(id -> Integer.valueOf(id.value(1)))
        .findFirst();
  }

  private IllegalArgumentException notANumber(int index) {
    return new IllegalArgumentException(
        "its " + keyword + " has " + Suggestions.quote(value(index)) + " in place of a number");
  }
}
