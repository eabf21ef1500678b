package transit.support.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Builds an indented XML document in UTF-8. Attributes are given as names and values by turns. */
public final class XmlOutput {
  /** What XML 1.0 cannot hold, even escaped. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private final StringBuilder xml =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  private final Deque<String> open = new ArrayDeque<>();

  public XmlOutput open(String name, String... attributes) {
    tag(name, attributes).append(">\n");
    open.push(name);
    return this;
  }

  public XmlOutput close() {
    String name = open.pop();
    xml.append("  ".repeat(open.size())).append("</").append(name).append(">\n");
    return this;
  }

  public XmlOutput empty(String name, String... attributes) {
    tag(name, attributes).append("/>\n");
    return this;
  }

  public XmlOutput text(String name, String text) {
    tag(name).append('>').append(escape(text)).append("</").append(name).append(">\n");
    return this;
  }

  /** Closes what is open, and writes the document. */
  public void writeTo(OutputStream out) throws IOException {
    while (!open.isEmpty()) {
      close();
    }
    out.write(xml.toString().getBytes(StandardCharsets.UTF_8));
  }

  private StringBuilder tag(String name, String... attributes) {
    xml.append("  ".repeat(open.size())).append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(escape(attributes[i + 1]))
          .append('"');
    }
    return xml;
  }

  /** Returns text that is safe in an element or an attribute. */
  public static String escape(String text) {
    return UNWRITABLE
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\t", "&#9;")
        .replace("\n", "&#10;")
        .replace("\r", "&#13;");
  }
}
