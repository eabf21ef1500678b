package transit.solvers.ipopt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MissingLibraryTest {
  @TempDir Path folder;

  private static String reason(String library) {
    String reason =
        new IpoptBackend(Map.of("TRANSIT_IPOPT", library)).unavailableReason().orElseThrow();
    assertEquals(1, reason.lines().count(), reason);
    return reason;
  }

  @Test
  void saysHowToInstallIpopt() {
    String reason = reason("transit-no-such-library");
    assertTrue(reason.contains("transit-no-such-library"), reason);
    assertTrue(reason.contains("apt install coinor-libipopt-dev"), reason);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void givesTheLoadersReason() throws IOException {
    String broken = reason(Files.writeString(folder.resolve("libipopt.so"), "text").toString());
    assertTrue(broken.contains("file too short"), broken);
    assertTrue(reason("m").contains("CreateIpoptProblem"), reason("m"));
  }

  @Test
  void withAnEmptyVariableItLooksWhereCondaAndHomebrewInstall() throws IOException {
    List<String> expected = new ArrayList<>(List.of("ipopt"));
    for (String file :
        List.of(
            "env/Library/bin/ipopt-3.dll",
            "brew/lib/libipopt.3.dylib",
            "miniforge3/lib/libipopt.so.3")) {
      Files.createDirectories(folder.resolve(file).getParent());
      expected.add(Files.createFile(folder.resolve(file)).toString());
    }
    Files.createFile(folder.resolve("brew/lib/libsipopt.dylib"));
    List<String> found =
        IpoptInstallation.candidates(
            Map.of(
                "TRANSIT_IPOPT",
                "",
                "HOME",
                folder.toString(),
                "CONDA_PREFIX",
                folder.resolve("env").toString(),
                "HOMEBREW_PREFIX",
                folder.resolve("brew").toString()));
    assertEquals(
        expected,
        found.stream()
            .filter(name -> name.equals("ipopt") || name.startsWith(folder.toString()))
            .toList());
  }
}
