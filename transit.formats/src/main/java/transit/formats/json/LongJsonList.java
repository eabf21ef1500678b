package transit.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import transit.api.InputException;
import transit.formats.text.Utf8Text;

/**
 * A list of objects under a key of a file's top object, too long to hold as a tree. It keeps where
 * each stands in the text, and parses one when it is asked for.
 */
public final class LongJsonList extends AbstractList<Json> {
  /** A file with fewer bytes, or a list with fewer objects, is quicker to parse whole. */
  private static final int FEWEST_BYTES = 2_000_000;

  private static final int FEWEST_OBJECTS = 20_000;

  /** For each object: the offsets of its start and its end, and its line. */
  private static final int STRIDE = 3;

  private final Utf8Text text;
  private final int[] spans;
  private final Json top;
  private final Json list;
  private final boolean cut;

  private LongJsonList(
      Path file, Utf8Text text, String key, int[] spans, int lastLine, boolean cut) {
    this.text = text;
    this.cut = cut;
    this.spans = spans;
    String lines = "\n".repeat(lastLine - spans[2]);
    String rest = cut ? "]}" : text.part(spans[spans.length - 2], text.length());
    top = JsonFile.parse(file, text.part(0, spans[0]) + lines + rest);
    list = top.get(key);
  }

  /**
   * Returns the list under a key, if there is one and it is long. The file is read no further than
   * some objects of it.
   */
  public static Optional<LongJsonList> find(Path file, Utf8Text text, String key, int mostObjects) {
    if (text.length() < FEWEST_BYTES || !text.beginsWith('{')) {
      return Optional.empty();
    }
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(JsonFile.MOST_NESTING).build())
            .build();
    try (JsonParser parser = factory.createParser(text.stream())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        if (parser.nextToken() == JsonToken.START_ARRAY && parser.currentName().equals(key)) {
          return scan(file, text, key, parser, mostObjects);
        }
        parser.skipChildren();
      }
      return Optional.empty();
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          file.toString(),
          at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr(),
          "not valid JSON: " + SyntaxErrors.explain(e.getOriginalMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<LongJsonList> scan(
      Path file, Utf8Text text, String key, JsonParser parser, int mostObjects) throws IOException {
    IntStream.Builder builder = IntStream.builder();
    int lastLine = 0;
    for (int count = 0;
        parser.nextToken() == JsonToken.START_OBJECT && count < mostObjects;
        count++) {
      JsonLocation start = parser.currentTokenLocation();
      JsonLocation end = parser.skipChildren().currentLocation();
      builder
          .add((int) start.getByteOffset())
          .add((int) end.getByteOffset())
          .add(start.getLineNr());
      lastLine = end.getLineNr();
    }
    int[] spans = builder.build().toArray();
    boolean cut = parser.currentToken() == JsonToken.START_OBJECT;
    return (cut || parser.currentToken() == JsonToken.END_ARRAY)
            && spans.length >= STRIDE * FEWEST_OBJECTS
        ? Optional.of(new LongJsonList(file, text, key, spans, lastLine, cut))
        : Optional.empty();
  }

  /** The top object, in which the list is empty. */
  public Json top() {
    return top;
  }

  /** Whether more objects follow, unread. */
  public boolean isCut() {
    return cut;
  }

  @Override
  public int size() {
    return spans.length / STRIDE;
  }

  @Override
  public Json get(int index) {
    return placed(alone(index), list, null, index, spans[STRIDE * index + 2] - 1);
  }

  /** Returns an object as if it were a file of its own, which is quicker if no error can follow. */
  public Json alone(int index) {
    return JsonFile.parse(top.file(), text.part(spans[STRIDE * index], spans[STRIDE * index + 1]));
  }

  /**
   * Returns a value that was parsed alone, with the place and the lines that it has in the file.
   */
  private static Json placed(
      Json alone, Json parent, @Nullable String key, int index, int linesAbove) {
    Json copy = new Json(parent.file(), parent, key, index, linesAbove + alone.line());
    if (alone.isObject()) {
      Map<String, Json> members = new LinkedHashMap<>();
      alone
          .members()
          .forEach((name, member) -> members.put(name, placed(member, copy, name, 0, linesAbove)));
      copy.fill(new Json.Members(members));
    } else if (alone.isArray()) {
      List<Json> elements = alone.elements();
      Json[] copies = new Json[elements.size()];
      Arrays.setAll(copies, i -> placed(elements.get(i), copy, null, i, linesAbove));
      copy.fill(copies);
    } else if (!alone.isNull()) {
      copy.fill(scalar(alone));
    }
    return copy;
  }

  private static Object scalar(Json value) {
    try {
      return value.value();
    } catch (InputException notFinite) {
      // It is refused at its own place, if it is ever used.
      return Double.NaN;
    }
  }
}
