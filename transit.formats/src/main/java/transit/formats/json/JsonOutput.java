package transit.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import transit.api.Point;
import transit.support.text.Decimals;

/**
 * Writes a tree of maps, lists, strings, numbers, truth values and {@link Point}s as JSON in UTF-8.
 * What is flat, such as a sensor or a leg, stays on one line. A number that is not finite is null.
 */
public final class JsonOutput {
  /** Outside these sizes an exponent is easier to read than a row of zeros. */
  private static final double SMALLEST_PLAIN = 1e-20;

  private static final double LARGEST_PLAIN = 1e20;

  private final Writer out;

  private JsonOutput(Writer out) {
    this.out = out;
  }

  /** Writes the tree and a line end, and leaves the stream open. */
  public static void write(Object tree, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    new JsonOutput(out).value(tree, "\n");
    out.write('\n');
    out.flush();
  }

  private void value(@Nullable Object value, String newLine) throws IOException {
    if (value instanceof Map<?, ?> map) {
      container(
          "{", map.entrySet(), "}", map.values().stream().allMatch(JsonOutput::flat), newLine);
    } else if (value instanceof Map.Entry<?, ?> member) {
      value(member.getKey().toString(), newLine);
      out.write(": ");
      value(member.getValue(), newLine);
    } else if (value instanceof Collection<?> list) {
      container("[", list, "]", flat(list), newLine);
    } else if (value instanceof Point point) {
      out.write("[" + number(point.x()) + ", " + number(point.y()) + "]");
    } else if (value instanceof Number number) {
      out.write(number(number.doubleValue()));
    } else if (value == null || value instanceof Boolean) {
      out.write(String.valueOf(value));
    } else {
      out.write('"');
      out.write(JsonStringEncoder.getInstance().quoteAsString(value.toString()));
      out.write('"');
    }
  }

  private void container(
      String open, Collection<?> items, String close, boolean oneLine, String newLine)
      throws IOException {
    String inner = newLine + "  ";
    String before = oneLine ? "" : inner;
    String between = oneLine ? ", " : "," + inner;
    out.write(open);
    for (Object item : items) {
      out.write(before);
      value(item, inner);
      before = between;
    }
    out.write(oneLine ? close : newLine + close);
  }

  private static boolean flat(@Nullable Object value) {
    if (value instanceof Collection<?> list) {
      return list.stream().noneMatch(item -> item instanceof Map || item instanceof Collection);
    }
    return !(value instanceof Map);
  }

  private static String number(double number) {
    if (!Double.isFinite(number)) {
      return "null";
    }
    double size = Math.abs(number);
    boolean plain = size == 0 || (size >= SMALLEST_PLAIN && size <= LARGEST_PLAIN);
    return plain ? Decimals.plain(number) : Double.toString(number);
  }
}
