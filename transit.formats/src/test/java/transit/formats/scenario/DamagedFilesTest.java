package transit.formats.scenario;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import transit.api.InputException;
import transit.api.Plan;
import transit.api.Scenario;
import transit.formats.Workbench;

class DamagedFilesTest {
  private static final byte[] TYPED = "\"{}[],;:.-e0 9\n#N".getBytes(StandardCharsets.US_ASCII);

  @TempDir Path folder;

  @ParameterizedTest
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ValueSource(
      strings = {"sound.json", "sound.plan.json", "receivers.csv", "land.geojson", "depth.tif"})
  void aDamagedFileIsReadOrRefusedButNeverCrashesTheReader(String name) throws IOException {
    Workbench bench = new Workbench(folder);
    SampleScenarios.copyTo(bench, "");
    byte[] whole = Files.readAllBytes(folder.resolve(name));
    boolean plan = name.contains("plan");
    Class<?> type = plan ? Plan.class : Scenario.class;
    Random random = new Random(7);
    int refused = 0;
    for (int trial = 0; trial < 100; trial++) {
      byte[] damaged = whole.clone();
      for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
        damaged[random.nextInt(whole.length)] =
            name.endsWith("tif") ? (byte) random.nextInt() : TYPED[random.nextInt(TYPED.length)];
      }
      bench.write(name, damaged);
      try {
        Workbench.read(folder.resolve(plan ? name : "sound.json"), type);
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(folder.toString()), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 0);
  }
}
