package transit.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual. On each page, in order and in one scratch folder: a block fenced with {@code
 * title="NAME"} is saved as that file, an {@code sh} block is run, and {@code gogo} blocks with
 * neither between them are piped to one shell. Commands that must not run here, such as a build,
 * are fenced as {@code bash}.
 */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^( *)```(\\w*)(?: +title=\"([^\"]+)\")? *\\n(.*?)^ *```");

  @TempDir private Path folder;

  static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Launcher.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Launcher.ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .map(page -> Launcher.ROOT.relativize(page).toString())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theCommandsOfAPageRunAndItsLinksLeadSomewhere(String page) throws IOException {
    Path file = Launcher.ROOT.resolve(page);
    String text = Files.readString(file);
    String setUp =
        "cp -R \"$0/examples\" \"$0/schemas\" \"$1/bench\" . && ln -s \"$0/bin\" \"$0/lib\" \"$0/sdk\" .";
    run(Launcher.program("sh", "-c", setUp, Launcher.HOME, Launcher.ROOT), "");
    Matcher block = BLOCK.matcher(text);
    StringBuilder session = new StringBuilder();
    while (block.find()) {
      String body = block.group(4).indent(-block.group(1).length());
      if (block.group(3) != null || block.group(2).equals("sh")) {
        finish(session);
      }
      if (block.group(3) != null) {
        Path saved = folder.resolve(block.group(3));
        Files.createDirectories(saved.getParent());
        Files.writeString(saved, body);
      } else if (block.group(2).equals("sh")) {
        run(Launcher.program("sh", "-ec", body), "");
      } else if (block.group(2).equals("gogo")) {
        session.append(body);
      }
    }
    finish(session);
    // JUnit warns of every link that it has to clear away itself.
    run(Launcher.program("rm", "bin", "lib", "sdk"), "");
    Matcher link =
        Pattern.compile("]\\(([\\w./-]+\\.\\w+)(#[\\w-]*)?\\)").matcher(block.replaceAll(""));
    while (link.find()) {
      assertTrue(Files.exists(file.resolveSibling(link.group(1))), link.group());
    }
  }

  private void finish(StringBuilder session) {
    if (!session.isEmpty()) {
      run(Launcher.transit("shell"), session.toString());
      session.setLength(0);
    }
  }

  private void run(ProcessBuilder builder, String input) {
    String tools =
        Launcher.HOME.resolve("bin") + ":" + Path.of(System.getProperty("java.home"), "bin");
    builder.environment().merge("PATH", tools, (path, first) -> first + ":" + path);
    Result result = Launcher.run(builder.directory(folder.toFile()), input);
    assertEquals(0, result.exit(), () -> builder.command() + input + "\n" + result.err());
  }
}
