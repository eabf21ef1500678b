package transit.app;

import java.io.IOException;
import java.io.StringReader;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Uses another core while Felix starts, to make the slow first use of the XML parser, which SCR
 * will need, and of picocli's reflection, which the command will. Nothing that it makes is kept.
 */
final class WarmUp {
  private static final String PARSER = "picocli.CommandLine";
  private static final String COMMAND = "transit.shell.planning.PlanCommand";

  private final FutureTask<Boolean> task = new FutureTask<>(WarmUp::run);

  /** Begins at once. The bundles must be on the class path. */
  WarmUp() {
    Thread thread = new Thread(task, "transit-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for its end, since two threads that initialise the same classes can deadlock. */
  void await() {
    try {
      task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException("cannot start: " + e.getCause(), e);
    }
  }

  private static boolean run()
      throws ReflectiveOperationException, ParserConfigurationException, SAXException, IOException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory
        .newSAXParser()
        .parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
    Object command = Class.forName(COMMAND).getConstructor().newInstance();
    Class.forName(PARSER).getConstructor(Object.class).newInstance(command);
    return true;
  }
}
