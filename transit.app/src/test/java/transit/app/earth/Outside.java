package transit.app.earth;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import transit.app.Launcher;

/** Data and programs that are no part of the project. A test that lacks one is skipped. */
final class Outside {
  private Outside() {}

  static Path data(String name) {
    Path file = Launcher.ROOT.resolve("../shared/data").resolve(name).normalize();
    assumeTrue(Files.exists(file), "the outside data is not here");
    return file;
  }

  /** Runs a program, which must succeed, and returns its output. */
  static String run(String input, String program, Object... arguments) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        "needs " + program);
    return Launcher.run(Launcher.program(program, arguments), input).expect(0).out();
  }
}
