package transit.formats.routes;

import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import transit.api.InputException;
import transit.api.Point;
import transit.formats.text.InputFile;
import transit.support.text.Decimals;
import transit.support.text.Suggestions;

/**
 * An element of an XML file, with its line for messages. Names are local: the versions of a format
 * differ in their namespace. No DTD is read, so no entity is ever fetched or expanded.
 */
final class Xml {
  private final Path file;
  private final String name;
  private final int line;
  private final Map<String, String> attributes = new HashMap<>();
  private final List<Xml> children = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private Xml(Path file, String name, int line) {
    this.file = file;
    this.name = name;
    this.line = line;
  }

  /** Reads a file of a format, whose top element must have a name. */
  static Xml read(Path file, String format, String top) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    Xml root;
    try {
      root =
          parse(
              file, factory.createXMLStreamReader(new StringReader(InputFile.text(file).strip())));
    } catch (XMLStreamException e) {
      String message = String.valueOf(e.getMessage());
      throw new InputException(
          file.toString(),
          e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber(),
          "is not well-formed XML: "
              + message.substring(message.indexOf('\n') + 1).replaceFirst("^Message: ", ""));
    }
    if (!root.name.equals(top)) {
      throw root.error("is not " + format + ", which begins with <" + top + ">");
    }
    return root;
  }

  private static Xml parse(Path file, XMLStreamReader reader) throws XMLStreamException {
    Deque<Xml> open = new ArrayDeque<>(List.of(new Xml(file, "", 1)));
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        Xml element = new Xml(file, reader.getLocalName(), reader.getLocation().getLineNumber());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          element.attributes.put(
              reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
        }
        open.element().children.add(element);
        open.push(element);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        open.element().text.append(reader.getText());
      }
    }
    return open.element().children.get(0);
  }

  /** Returns the elements at the end of a path of names, in the file's order. */
  List<Xml> all(String... path) {
    List<Xml> found = List.of(this);
    for (String step : path) {
      found =
          found.stream()
              .flatMap(parent -> parent.children.stream())
              .filter(child -> child.name.equals(step))
              .toList();
    }
    return found;
  }

  Optional<Xml> first(String... path) {
    return all(path).stream().findFirst();
  }

  /** Returns the text of the first element on a path; empty if there is none. */
  String text(String... path) {
    return first(path).map(element -> element.text.toString().strip()).orElse("");
  }

  /** Returns an attribute; empty if it is absent. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** Returns the position in the attributes {@code lon} and {@code lat}. */
  Point position() {
    return new Point(number("lon", -360, 360), number("lat", -90, 90));
  }

  /** Returns an attribute that must be a number in a range. */
  double number(String key, double least, double most) {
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

  InputException error(String cause) {
    return new InputException(file.toString(), "line " + line + ", <" + name + ">", cause);
  }
}
