package transit.formats.xml;

import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import transit.api.InputException;
import transit.api.Point;
import transit.formats.text.InputFile;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/**
 * An element of an XML file, with its line for messages. Names are local: the versions of a format
 * differ in their namespace. No DTD is read, so no entity is ever fetched or expanded.
 */
public final class Xml {
  private static final int MOST_NESTING = 200;

  private final Path file;
  private final @Nullable Xml parent;
  private final String name;
  private final int line;
  private final Map<String, String> attributes = new HashMap<>();
  private final List<Xml> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private Xml(Path file, String name, int line, @Nullable Xml parent) {
    this.parent = parent;
    this.file = file;
    this.name = name;
    this.line = line;
  }

  /** Reads a file of a format, whose top element must have a name. */
  public static Xml read(Path file, String format, String top) {
    return read(file, InputFile.bytes(file), format, top);
  }

  /** As {@link #read(Path, String, String)}, from bytes that came from the file. */
  public static Xml read(Path file, byte[] bytes, String format, String top) {
    Xml root =
        parse(
            file,
            new StringReader(InputFile.text(file, bytes).strip()),
            element -> true,
            () -> false);
    if (!root.name.equals(top)) {
      throw root.error("is not " + format + ", which begins with <" + top + ">");
    }
    return root;
  }

  /**
   * Returns the top element of a text. Each element is shown to a test when it ends, and is kept
   * only if it passes, so a long file need not be held whole. Once there is enough, the rest is
   * left unread.
   */
  public static Xml parse(Path file, Reader text, Predicate<Xml> keep, BooleanSupplier enough) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      PieceReader pieces = new PieceReader(file, text);
      return parse(file, factory.createXMLStreamReader(pieces), pieces, keep, enough);
    } catch (XMLStreamException e) {
      String message = String.valueOf(e.getMessage());
      throw new InputException(
          file.toString(),
          e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber(),
          "is not well-formed XML: "
              + message
                  .substring(message.indexOf('\n') + 1)
                  .replaceFirst("^Message: ", "")
                  .replaceAll("\\s+", " "));
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the words for some faults in a DTD.
      throw new InputException(file.toString(), "", "is not well-formed XML");
    }
  }

  private static Xml parse(
      Path file,
      XMLStreamReader reader,
      PieceReader pieces,
      Predicate<Xml> keep,
      BooleanSupplier enough)
      throws XMLStreamException {
    Deque<Xml> open = new ArrayDeque<>(List.of(new Xml(file, "", 1, null)));
    while (reader.hasNext()) {
      int event = reader.next();
      if (reader.isStartElement() || reader.isEndElement()) {
        pieces.reachedTag();
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        Xml element =
            new Xml(
                file, reader.getLocalName(), reader.getLocation().getLineNumber(), open.element());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          element.attributes.put(
              reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
        }
        if (open.size() > MOST_NESTING) {
          throw element.error("is nested deeper than the limit of " + MOST_NESTING + " levels");
        }
        open.push(element);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        Xml element = open.pop();
        if (keep.test(element) || open.size() == 1) {
          open.element().children.add(element);
        }
        if (open.size() > 1 && enough.getAsBoolean()) {
          open.removeLast();
          return open.getLast();
        }
      } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
          && !(reader.isWhiteSpace() && open.element().text.isEmpty())) {
        open.element().text.append(reader.getText());
      }
    }
    return open.element().children.get(0);
  }

  public String name() {
    return name;
  }

  public int line() {
    return line;
  }

  /** The element that holds it, unless it is the top one. */
  public Optional<Xml> parent() {
    return Optional.ofNullable(parent).filter(above -> above.parent != null);
  }

  public List<Xml> children() {
    return Collections.unmodifiableList(children);
  }

  /** Returns the elements at the end of a path of names, in the file's order. */
  public List<Xml> all(String... path) {
    List<Xml> found = List.of(this);
    for (String step : path) {
      List<Xml> next = new ArrayList<>();
      for (Xml element : found) {
        for (Xml child : element.children) {
          if (child.name.equals(step)) {
            next.add(child);
          }
        }
      }
      found = next;
    }
    return found;
  }

  public Optional<Xml> first(String... path) {
    List<Xml> found = all(path);
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  /** Returns the text of the first element on a path; empty if there is none. */
  public String text(String... path) {
    return first(path).map(element -> element.text.toString().strip()).orElse("");
  }

  /** Returns an attribute; empty if it is absent. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** Returns the position in the attributes {@code lon} and {@code lat}. */
  public Point position() {
    return new Point(number("lon", -360, 360), number("lat", -90, 90));
  }

  /** Returns an attribute that must be a number in a range. */
  public double number(String key, double least, double most) {
    String value = attribute(key);
    if (value.isEmpty()) {
      throw error("the attribute " + key + " is missing");
    }
    double number;
    try {
      // Programs that ignore the schema write the decimal comma of their locale.
      number = new BigDecimal(value.replace(',', '.')).doubleValue();
    } catch (NumberFormatException e) {
      throw error(key + " must be a number, not " + Suggestions.quote(value));
    }
    if (number < least || number > most) {
      throw error(
          key
              + " must be from "
              + Decimals.plain(least)
              + " to "
              + Decimals.plain(most)
              + ", not "
              + Suggestions.quote(value));
    }
    return number;
  }

  public InputException error(String cause) {
    return new InputException(file.toString(), "line " + line + ", <" + name + ">", cause);
  }
}
