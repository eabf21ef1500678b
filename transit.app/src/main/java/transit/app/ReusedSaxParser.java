package transit.app;

import java.util.function.Supplier;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotSupportedException;

/**
 * Gives one parser again and again. SCR asks for a new one for each component's description, and
 * making it takes longer than reading that.
 */
public final class ReusedSaxParser extends SAXParserFactory {
  private static final String PROPERTY = "javax.xml.parsers.SAXParserFactory";
  private static final ThreadLocal<SAXParser> KEPT = new ThreadLocal<>();

  /**
   * Returns the result of work during which this is the default factory. Only our own bundles may
   * run in it.
   */
  static <T> T during(Supplier<T> work) {
    if (System.getProperties().putIfAbsent(PROPERTY, ReusedSaxParser.class.getName()) != null) {
      return work.get();
    }
    try {
      return work.get();
    } finally {
      System.clearProperty(PROPERTY);
      KEPT.remove();
    }
  }

  @Override
  public SAXParser newSAXParser() throws ParserConfigurationException, SAXException {
    SAXParser parser = KEPT.get();
    if (parser == null || parser.isNamespaceAware() != isNamespaceAware()) {
      SAXParserFactory standard = SAXParserFactory.newDefaultInstance();
      standard.setNamespaceAware(isNamespaceAware());
      parser = standard.newSAXParser();
      KEPT.set(parser);
    }
    return parser;
  }

  @Override
  public void setFeature(String name, boolean value) throws SAXNotSupportedException {
    throw new SAXNotSupportedException(name);
  }

  @Override
  public boolean getFeature(String name) throws SAXNotSupportedException {
    throw new SAXNotSupportedException(name);
  }
}
