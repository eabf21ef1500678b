package transit.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Point;
import transit.api.Route;
import transit.api.Scenario;
import transit.api.format.FeatureTable;
import transit.api.format.FileFormat;
import transit.api.format.Grid;
import transit.api.format.Table;
import transit.api.network.CsppRequest;

/**
 * What every {@link FileFormat} must do. It may refuse a document with an {@link InputException}.
 */
@ConsumerType
public abstract class FormatConformance extends Conformance<FileFormat> {
  /** A position may be rounded to six decimals. */
  private static final double POSITION_ERROR = 1e-6;

  /** Decimal commas, a dotless i, and other digits. */
  private static final List<String> LOCALES = List.of("de-DE", "tr-TR", "ar-EG");

  private static final List<Class<?>> READABLE =
      List.of(
          Scenario.class,
          Plan.class,
          Route.class,
          Table.class,
          FeatureTable.class,
          Grid.class,
          CsppRequest.class);

  /** For subclasses. */
  protected FormatConformance() {}

  /** Returns the documents to try: by default plans, scenarios, routes and frontiers. */
  protected List<Object> documents() {
    return SampleDocuments.all();
  }

  /**
   * Returns sound files for a reader of grids or features to try. By default they are an ESRI ASCII
   * grid and a GeoJSON file, where its extensions take them, so give your own.
   *
   * @param folder an empty folder, in which they may be written
   */
  protected List<Path> sampleFiles(Path folder) throws IOException {
    List<String> extensions = new ArrayList<>(List.of(label().extensions()));
    extensions.removeIf(
        extension -> !provider().reads(extension.equals("asc") ? Grid.class : FeatureTable.class));
    return SampleDocuments.dataFiles(extensions, folder);
  }

  /**
   * A grid gives the same cells through any window and to any thread, and features have shapes and
   * places. Damage to either is an {@link InputException}, or is read.
   */
  @Test
  public final void readsItsSampleFiles() throws IOException {
    Path folder = Files.createTempDirectory("samples");
    try {
      for (Path file : sampleFiles(folder)) {
        DataFileChecks.check(provider(), file, Files.createTempDirectory(folder, "damaged"));
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** It names the endings of its files. */
  @Test
  public final void namesItsExtensions() {
    assertTrue(label().extensions().length > 0, "@Provider must give extensions");
    for (String extension : label().extensions()) {
      assertTrue(
          extension.matches("[a-z0-9][a-z0-9._-]*"),
          "the extension \"" + extension + "\" must be in lower case, without the first dot");
    }
  }

  /** It writes at least one of the documents whose type it accepts, and leaves the stream open. */
  @Test
  public final void writesWhatItAccepts() {
    FileFormat format = provider();
    boolean accepts = documents().stream().anyMatch(document -> format.writes(document.getClass()));
    List<String> all =
        documents().stream()
            .flatMap(document -> write(format, document, Context.quiet()).stream())
            .toList();
    assertEquals(accepts, !all.isEmpty(), "it refuses every document of the types that it accepts");
  }

  /** What it writes does not depend on the locale. */
  @Test
  public final void writesTheSameInEveryLocale() {
    FileFormat format = provider();
    Optional<String> expected = oneWritten(format, Context.quiet());
    Locale original = Locale.getDefault();
    try {
      for (String tag : LOCALES) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertTrue(
            expected.equals(oneWritten(format, Context.quiet())),
            "the output differs in the locale " + tag + "; use Locale.ROOT");
      }
    } finally {
      Locale.setDefault(original);
    }
  }

  /** A full disk is not swallowed, or half a file would take the place of a whole one. */
  @Test
  public final void passesOnAFailureToWrite() {
    FileFormat format = provider();
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("no space left");
          }
        };
    for (Object document : documents()) {
      if (write(format, document, Context.quiet()).isPresent()) {
        Exception thrown =
            assertThrows(
                Exception.class,
                () -> format.write(document, full, Context.quiet()),
                "an IOException was swallowed");
        assertTrue(
            thrown instanceof IOException || thrown instanceof UncheckedIOException,
            "an IOException became " + thrown);
        return;
      }
    }
  }

  /** If it reads routes, it finds the waypoints of a plan that it wrote. */
  @Test
  public final void readsBackItsOwnRoutes() throws IOException {
    FileFormat format = provider();
    for (Object document : format.reads(Route.class) ? documents() : List.of()) {
      Optional<String> bytes = write(format, document, Context.quiet());
      if (bytes.isPresent() && document instanceof Plan plan && !plan.legs().isEmpty()) {
        List<Point> read = read(bytes.get(), Route.class).waypoints();
        for (Point point : plan.route().waypoints()) {
          assertTrue(
              read.stream()
                  .anyMatch(
                      near ->
                          Math.hypot(near.x() - point.x(), near.y() - point.y()) <= POSITION_ERROR),
              point + " is not among the waypoints read back: " + read);
        }
      }
    }
  }

  /**
   * A file that is empty, cut short or of another kind is an {@link InputException}, or is read.
   */
  @Test
  public final void refusesBadFilesClearly() throws IOException {
    List<String> contents =
        new ArrayList<>(List.of("", "\0\1\2\377\376", "{\"a\": [", "<a><b>", "a,b\n1,x\n"));
    oneWritten(provider(), Context.quiet())
        .ifPresent(whole -> contents.add(whole.substring(0, whole.length() / 2)));
    for (Class<?> type : READABLE.stream().filter(provider()::reads).toList()) {
      for (String content : contents) {
        try {
          assertNotNull(read(content, type), "it read null");
        } catch (InputException refused) {
          assertTrue(
              String.valueOf(refused.getMessage()).contains("sample"),
              "the message must name the file: " + refused.getMessage());
        } catch (RuntimeException e) {
          throw new AssertionError("a bad file must be an InputException, not " + e, e);
        }
      }
    }
  }

  /** It writes the same bytes whatever the threads. */
  @Test
  public final void isThreadSafe() {
    FileFormat format = provider();
    Trials.assertRepeatable(context -> oneWritten(format, context));
  }

  private Optional<String> oneWritten(FileFormat format, Context context) {
    return documents().stream()
        .flatMap(document -> write(format, document, context).stream())
        .findFirst();
  }

  /** Returns the bytes, one to a character, unless the document is refused. */
  private static Optional<String> write(FileFormat format, Object document, Context context) {
    if (!format.writes(document.getClass())) {
      return Optional.empty();
    }
    AtomicBoolean closed = new AtomicBoolean();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            closed.set(true);
          }
        };
    try {
      format.write(document, out, context);
    } catch (InputException refused) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertFalse(closed.get(), "it must leave the stream open");
    assertTrue(
        out.size() > 0,
        "it wrote nothing for a "
            + document.getClass().getSimpleName()
            + "; is a writer not flushed?");
    return Optional.of(out.toString(StandardCharsets.ISO_8859_1));
  }

  private <T> T read(String bytes, Class<T> type) throws IOException {
    Path file = Files.createTempFile("sample", "." + label().extensions()[0]);
    try {
      Files.writeString(file, bytes, StandardCharsets.ISO_8859_1);
      return DataFileChecks.readWhole(provider(), file, type);
    } finally {
      Files.delete(file);
    }
  }
}
