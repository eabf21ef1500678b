package transit.app.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import transit.app.view.RunningTransit;
import transit.report.Browser;

class LiveMapPluginsTest {
  @Test
  void aPluginThatIsDroppedInAppearsInTheListsAndOneThatIsTakenOutIsMissed(@TempDir Path folder)
      throws Exception {
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    try (Browser browser = new Browser();
        RunningTransit shell = new RunningTransit("shell", "--plugins", plugins)) {
      browser.open(RunningTransit.addressIn(shell.type("view --no-bound")), 1300, 1000);
      browser.await("document.body.dataset.phase === 'done'");
      assertEquals(0, browser.number("all('[value=sample]').length"));

      Path jar = Files.write(plugins.resolve("sample.jar"), new SamplePlugin(folder).jar("1.0.0"));
      browser.await("all('[data-kind] [value=sample]').length === 5");
      browser.find("[data-kind=cspp] [value=sample]").click();
      browser.await("document.querySelector('.stages').innerText.includes('sample 1.0.0')");

      Files.delete(jar);
      browser.await("all('[value=sample]').length === 1 && server.latest.error");
      assertTrue(browser.text("#figures").contains("sample"), browser.text("#figures"));
    }
  }
}
