package transit.view;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;

/** Opens the user's browser. Java's Desktop class cannot, since Transit runs headless. */
final class SystemBrowser {
  private SystemBrowser() {}

  /** Tries to open an address, and returns whether there was a program to hand it to. */
  static boolean open(String address) {
    List<String> command = new ArrayList<>(opener());
    if (command.isEmpty()) {
      return false;
    }
    command.add(address);
    try {
      new ProcessBuilder(command)
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start()
          .getOutputStream()
          .close();
      return true;
    } catch (IOException missing) {
      return false;
    }
  }

  private static List<String> opener() {
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    if (system.startsWith("Mac")) {
      return List.of("open");
    }
    // Without a display xdg-open would start a text browser on the shell's own terminal.
    boolean display = System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null;
    return display ? List.of("xdg-open") : List.of();
  }
}
