package transit.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import transit.api.InputException;
import transit.formats.text.InputFile;

/** Parses a file into a {@link Json} tree. Refuses repeated keys and deep nesting. */
public final class JsonFile {
  /** The deepest that lists and objects may nest; a GeoJSON multipolygon needs 8. */
  public static final int MOST_NESTING = 64;

  /** The longest list of numbers that is packed: a position with height and measure. */
  private static final int LONGEST_PACKED = 4;

  // NaN is let through the parser so that its message can name the place.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  private final Path file;
  private final JsonParser parser;
  private final Map<String, Integer> longestLists;

  private JsonFile(Path file, JsonParser parser, Map<String, Integer> longestLists) {
    this.longestLists = longestLists;
    this.file = file;
    this.parser = parser;
  }

  /** Reads a file, in any encoding that {@link InputFile} knows. */
  public static Json read(Path file) {
    return parse(file, InputFile.text(file));
  }

  /**
   * Reads a file, and refuses it as soon as a list under one of some keys is longer than its limit.
   */
  public static Json read(Path file, Map<String, Integer> longestLists) {
    return parse(file, InputFile.text(file), longestLists);
  }

  /** Parses text that came from a file. */
  public static Json parse(Path file, String text) {
    return parse(file, text, Map.of());
  }

  private static Json parse(Path file, String text, Map<String, Integer> longestLists) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonFile(file, parser, longestLists).document();
    } catch (IOException e) {
      throw new InputException(file.toString(), "", "cannot be read: " + e.getMessage());
    }
  }

  private Json document() throws IOException {
    try {
      parser.nextToken();
      Json top = new Json(file, null, null, 0, line());
      fill(top, 1);
      if (parser.nextToken() != null) {
        throw error(parser.currentTokenLocation(), "not valid JSON: there is more after its end");
      }
      return top;
    } catch (StreamConstraintsException e) {
      throw error(parser.currentLocation(), "a number, key or string is too long");
    } catch (JsonProcessingException e) {
      JsonLocation at = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
      throw error(at, "not valid JSON: " + SyntaxErrors.explain(e.getOriginalMessage()));
    }
  }

  private void fill(Json node, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth > MOST_NESTING) {
      throw error(
          parser.currentTokenLocation(),
          "nested deeper than the limit of " + MOST_NESTING + " levels");
    }
    node.fill(
        switch (token) {
          case START_OBJECT -> members(node, depth);
          case START_ARRAY -> elements(node, depth);
          case VALUE_STRING -> parser.getText();
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          default -> null;
        });
  }

  private Json.Members members(Json object, int depth) throws IOException {
    Map<String, Json> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      Json member = new Json(file, object, key, 0, line());
      Json earlier = members.put(key, member);
      if (earlier != null) {
        throw member.error("duplicate key; it is also given on line " + earlier.line());
      }
      parser.nextToken();
      fill(member, depth + 1);
    }
    return new Json.Members(members);
  }

  private Object elements(Json array, int depth) throws IOException {
    List<Json> elements = new ArrayList<>();
    boolean packable = true;
    String key = parser.currentName();
    int longest =
        key == null ? Integer.MAX_VALUE : longestLists.getOrDefault(key, Integer.MAX_VALUE);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (elements.size() == longest) {
        throw array.error("the " + key + " so far are over the limit of " + longest);
      }
      Json element = new Json(file, array, null, elements.size(), line());
      fill(element, depth + 1);
      elements.add(element);
      packable &= element.isNumber() && Double.isFinite(parser.getDoubleValue());
    }
    if (!packable || elements.size() > LONGEST_PACKED) {
      return elements.toArray(new Json[0]);
    }
    double[] numbers = new double[elements.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = elements.get(i).number();
    }
    return numbers;
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private InputException error(JsonLocation at, String cause) {
    return new InputException(
        file.toString(), "line " + at.getLineNr() + ", column " + at.getColumnNr(), cause);
  }
}
