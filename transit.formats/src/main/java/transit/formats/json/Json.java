package transit.formats.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import transit.api.InputException;
import transit.api.Origin;
import transit.api.Point;
import transit.api.Unit;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;
import transit.support.text.Units;

/**
 * A value in a JSON file, which knows its place and its line. Asking for what it is not throws an
 * {@link InputException} that names them. A key whose value is null counts as absent.
 */
public final class Json {
  private static final int LONGEST_PLACE = 200;

  private final Path file;
  private final @Nullable Json parent;
  private final @Nullable String key;
  private final int index;
  private final int line;

  /**
   * A String, Double, Boolean, Json[], {@link Members} or null. A short list of numbers is a
   * double[], which cuts the memory that a coastline takes to a third.
   */
  private @Nullable Object content;

  Json(Path file, @Nullable Json parent, @Nullable String key, int index, int line) {
    this.file = file;
    this.parent = parent;
    this.key = key;
    this.index = index;
    this.line = line;
  }

  void fill(@Nullable Object content) {
    this.content = content;
  }

  /** The file that holds it. */
  public Path file() {
    return file;
  }

  /** The line where it begins, from 1; 0 if it was not read from text. */
  public int line() {
    return line;
  }

  /** The way to it from the top, such as {@code models.sonar.range[2]}. */
  public String place() {
    return parent == null ? "" : placeUnder(parent.place());
  }

  /** Its line and its place, as a message gives them; empty at the top. */
  public String lineAndPlace() {
    String place = place();
    String shown =
        place.length() > LONGEST_PLACE ? place.substring(0, LONGEST_PLACE) + "..." : place;
    return parent == null || line == 0 ? shown : "line " + line + ", " + shown;
  }

  /** Returns an error, to throw, at this value. */
  public InputException error(String cause) {
    return new InputException(file.toString(), lineAndPlace(), cause);
  }

  /** Returns what a parser gives, and reports its {@link IllegalArgumentException} here. */
  public <T> T parsed(Supplier<T> parser) {
    try {
      return parser.get();
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public boolean isObject() {
    return content instanceof Members;
  }

  public boolean isArray() {
    return content instanceof Json[] || content instanceof double[];
  }

  public boolean isText() {
    return content instanceof String;
  }

  public boolean isNumber() {
    return content instanceof Double;
  }

  public boolean isNull() {
    return content == null;
  }

  /** Returns an object's members, in the file's order. */
  public Map<String, Json> members() {
    if (content instanceof Members members) {
      return Collections.unmodifiableMap(members.byKey());
    }
    throw expected("an object in { }");
  }

  /** Returns whether this is an object that gives the key. */
  public boolean has(String key) {
    return isObject() && find(key).isPresent();
  }

  /** Returns an object's value for a key that may be absent. */
  public Optional<Json> find(String key) {
    Json member = members().get(key);
    return member == null || member.isNull() ? Optional.empty() : Optional.of(member);
  }

  /** Returns an object's value for a key that it must give. */
  public Json get(String key) {
    Json member = members().get(key);
    if (member == null) {
      throw error("the key \"" + key + "\" is missing");
    }
    return member;
  }

  /** Returns an object that stands in this value's place and holds it under a key. */
  public Json under(String name) {
    Json object = new Json(file, parent, key, index, line);
    object.fill(new Members(Map.of(name, this)));
    return object;
  }

  /** Refuses an object's keys other than these, and suggests the nearest. */
  public void allowOnly(List<String> keys) {
    for (Map.Entry<String, Json> member : members().entrySet()) {
      if (!keys.contains(member.getKey())) {
        throw member.getValue().error(Suggestions.unknown("key", member.getKey(), keys));
      }
    }
  }

  /** Returns a list's elements. */
  public List<Json> elements() {
    if (content instanceof Json[] elements) {
      return List.of(elements);
    }
    if (content instanceof double[] numbers) {
      List<Json> elements = new ArrayList<>(numbers.length);
      for (int i = 0; i < numbers.length; i++) {
        elements.add(new Json(file, this, null, i, line));
        elements.get(i).fill(numbers[i]);
      }
      return elements;
    }
    throw expected("a list in [ ]");
  }

  /** Returns the elements of the list under a key; none if the key is absent. */
  public List<Json> elements(String key) {
    return has(key) ? get(key).elements() : List.of();
  }

  /** Returns a string. */
  public String text() {
    if (content instanceof String text) {
      return text;
    }
    throw expected("a string in quotes");
  }

  /** Returns the string under a key, or the fallback if the key is absent. */
  public String text(String key, String fallback) {
    return has(key) ? get(key).text() : fallback;
  }

  /** Returns a string, a number or a truth value as text, as a label may be any of them. */
  public String label() {
    if (content instanceof Double number) {
      return Decimals.plain(number);
    }
    return content instanceof Boolean truth ? truth.toString() : text();
  }

  /** Returns which of some words this is, in whatever letter case it was typed. */
  public String choice(List<String> words) {
    for (String word : words) {
      if (word.equalsIgnoreCase(text().strip())) {
        return word;
      }
    }
    throw error(Suggestions.unknown("value", text(), words));
  }

  /** Returns true or false. */
  public boolean truth() {
    if (content instanceof Boolean truth) {
      return truth;
    }
    throw expected("true or false");
  }

  /** Returns a finite number, which may be in quotes. */
  public double number() {
    return number(Unit.NONE);
  }

  /** Returns a finite number in km, km/h or hours, from a number or a string with a unit. */
  public double number(Unit unit) {
    if (content instanceof Double number && Double.isFinite(number) && unit != Unit.PROBABILITY) {
      return number;
    }
    if (!isNumber() && !isText()) {
      throw expected("a number");
    }
    return parsed(() -> Units.parse(Objects.requireNonNull(content), unit));
  }

  /** Returns a whole number. */
  public int integer() {
    double number = number();
    if (number != (int) number) {
      throw error("must be a whole number, at most " + Integer.MAX_VALUE);
    }
    return (int) number;
  }

  /** Returns the first two numbers of a list, such as a GeoJSON position. */
  public Point point() {
    if (content instanceof double[] numbers && numbers.length >= 2) {
      return new Point(numbers[0], numbers[1]);
    }
    List<Json> elements = elements();
    if (elements.size() < 2) {
      throw error("a position needs two numbers");
    }
    return new Point(elements.get(0).number(), elements.get(1).number());
  }

  /** Returns the value as a String, Double, Boolean, or an unmodifiable List or Map of them. */
  public Object value() {
    if (isObject()) {
      return Collections.unmodifiableMap(values());
    }
    if (isArray()) {
      return elements().stream().map(Json::value).toList();
    }
    if (content == null) {
      throw expected("a value");
    }
    return isNumber() ? number() : content;
  }

  /** Returns a new map of an object's values. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, Json> member : members().entrySet()) {
      if (!member.getValue().isNull()) {
        values.put(member.getKey(), member.getValue().value());
      }
    }
    return values;
  }

  /** Returns the lines of the places within this value. */
  public Origin origin() {
    Map<String, Integer> lines = new HashMap<>();
    if (line > 0) {
      addLines("", lines);
    }
    return file.toString().isEmpty() ? Origin.none() : Origin.of(file, lines);
  }

  private void addLines(String place, Map<String, Integer> lines) {
    Collection<Json> children =
        content instanceof Json[] ? elements() : isObject() ? members().values() : List.of();
    for (Json child : children) {
      String childPlace = child.placeUnder(place);
      // An origin falls back on the enclosing place, so a place on the same line needs no entry.
      if (child.line != line || place.isEmpty()) {
        lines.put(childPlace, child.line);
      }
      child.addLines(childPlace, lines);
    }
  }

  private String placeUnder(String above) {
    return key == null ? above + "[" + index + "]" : above.isEmpty() ? key : above + "." + key;
  }

  private InputException expected(String kind) {
    String found;
    if (isObject() || isArray()) {
      found = isObject() ? "an object" : "a list";
    } else {
      found = isNull() ? "null" : isText() ? Suggestions.quote(text()) : label();
    }
    return error("expected " + kind + ", not " + found);
  }

  /** The content of an object. */
  record Members(Map<String, Json> byKey) {}
}
