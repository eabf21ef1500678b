package transit.support.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import transit.api.Provider;
import transit.api.ProviderInfo;
import transit.api.ProviderKind;
import transit.support.provider.SettingDeclarations;

class ChoicesTest {
  @TempDir private Path folder;

  @Provider(id = "sample", description = "A command with the shared options.")
  @picocli.CommandLine.Command
  @SuppressWarnings("UnusedVariable") // picocli reads the fields.
  private static final class WithOptions extends TransitCommand {
    @Parameters List<Input> inputs = new ArrayList<>();
    @Mixin PipelineOptions pipeline = new PipelineOptions();
    @Mixin OutputOptions output = new OutputOptions();

    @Option(names = "--kind")
    ProviderKind kind = ProviderKind.NLP;

    @Override
    protected int execute(Session session) {
      return Exit.DONE;
    }
  }

  private static List<ProviderInfo> installed(ProviderKind kind) {
    List<String> settings =
        kind == ProviderKind.NLP ? List.of("way (a|b) = a: Way", "n (number) = 1: N") : List.of();
    return List.of(
        ProviderInfo.builder(kind, "some-" + kind)
            .settings(settings.stream().map(SettingDeclarations::parse).toList())
            .build());
  }

  private List<String> after(String line, String word) {
    return new Choices(ChoicesTest::installed, folder)
        .after(Help.spec(new WithOptions()), List.of(line.split(" ")), word);
  }

  @Test
  void optionsAreTheCommandsOwn() {
    assertTrue(after("a.json", "--p").containsAll(List.of("--plugins", "--pipeline")));
    assertFalse(after("a.json", "--p").contains("--points"));
  }

  @Test
  void anOptionsValuesAreItsWordsAndItsProviders() {
    assertEquals(List.of("some-NLP"), after("a.json --nlp", ""));
    assertEquals(List.of("none", "some-REFINER"), after("--refiner", ""));
    assertEquals(List.of("some-PIPELINE"), after("--pipeline", "p"));
    assertEquals(List.of(), after("--grid", ""));
    assertTrue(after("--kind", "").contains("detection"));
    assertEquals(List.of("some-NLP.way=a", "some-NLP.way=b", "some-NLP.n="), after("--set", ""));
  }

  @Test
  void filesComeFromTheShellsFolder() throws IOException {
    Files.createDirectories(folder.resolve("sub/deep"));
    Files.createFile(folder.resolve("sub/a b.json"));
    Files.createFile(folder.resolve("sub/.hidden"));
    assertEquals(List.of("sub/"), after("--json", ""));
    assertEquals(List.of("sub/a b.json", "sub/deep/"), after("x --out", "sub/"));
    assertEquals(List.of(), after("a.json", "missing/"));
  }
}
