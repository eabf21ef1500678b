package transit.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import transit.api.Context;
import transit.api.InputException;
import transit.api.Scenario;
import transit.formats.scenario.JsonFormat;

/** A folder in which a test writes files and reads scenarios. In its JSON, ` stands for ". */
public record Workbench(Path folder) {
  /** The top of the project. */
  public static final Path ROOT = Path.of(System.getProperty("transit.root"));

  /** Returns a file of the outside data, and skips the test if it is not there. */
  public static String outside(String name) {
    Path file = ROOT.resolve("../shared/data").resolve(name);
    assumeTrue(Files.exists(file), "the outside data is not here");
    return file.toString().replace('\\', '/');
  }

  /** Asserts that the action is refused with a one-line message that holds each part. */
  public static void assertRefused(Executable action, String... parts) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertEquals(1, message.lines().count(), message);
    for (String part : parts) {
      assertTrue(message.contains(part.replace('`', '"')), message);
    }
  }

  /** Asserts that one of some notes holds each part. */
  public static void assertNoted(List<String> notes, String... parts) {
    assertTrue(
        notes.stream().anyMatch(note -> Arrays.stream(parts).allMatch(note::contains)),
        notes.toString());
  }

  public static <T> T read(Path file, Class<T> type) {
    return new JsonFormat(new BundleDocuments()).read(file, type, Context.quiet());
  }

  public static String json(Object document) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonFormat().write(document, out, Context.quiet());
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Saves a document as the engine would, and returns its file. */
  public Path save(String name, Object document) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Files.createDirectories(folder.resolve(name).getParent());
    new JsonFormat().write(document, out, folder.resolve(name), Context.quiet());
    return write(name, out.toByteArray());
  }

  public Path write(String name, String text) {
    return write(name, text.replace('`', '"').getBytes(StandardCharsets.UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Scenario scenario(String text) {
    return read(write("scenario.json", text), Scenario.class);
  }

  /** Reads a scenario on the Earth, with the models near and far, and these entries. */
  public Scenario onEarth(String sensors, String noGo) {
    return scenario(
        """
        {`format`: `transit-scenario/1`, `crs`: `EPSG:4326`, `start`: [-63.1, 44.1], `goal`: [-63, 44],
         `speeds`: [`10 kn`], `timeLimit`: 2000,
         `models`: {`near`: {`type`: `constant`, `probability`: 0.1},
                    `far`: {`type`: `constant`, `probability`: 0.2}},
        """
            + " `sensors`: ["
            + sensors
            + "],\n `noGo`: ["
            + noGo
            + "]}");
  }
}
