package transit.report;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, for pages in local files or on the loopback address. */
public final class Browser implements AutoCloseable {
  /** Waits out a frame or two, and any redrawing that the map has put off. */
  private static final String SETTLE =
      """
      const done = arguments[0];
      const busy = () => document.querySelector('[aria-busy=true]');
      const check = () => requestAnimationFrame(() => (busy() ? check() : requestAnimationFrame(done)));
      check();
      """;

  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final ChromeDriver driver;

  /** Starts the browser, or skips the test if it or its driver is not on the PATH. */
  public Browser() {
    ChromeOptions options =
        new ChromeOptions().setBinary(onPath("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logging = new LoggingPreferences();
    logging.enable(LogType.BROWSER, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logging);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String... names) {
    Optional<File> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
            .filter(File::canExecute)
            .findFirst();
    assumeTrue(found.isPresent(), "needs " + names[0]);
    return found.orElseThrow();
  }

  public ChromeDriver driver() {
    return driver;
  }

  public void open(Path page, int width, int height) {
    open(page.toUri().toString(), width, height);
  }

  public void open(String address, int width, int height) {
    resize(width, height);
    driver.get(address);
    settle();
  }

  /** Sets the size of the window; one of a phone's width is a phone's. */
  public void resize(int width, int height) {
    boolean phone = width > 300 && width < 600;
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", phone));
  }

  public void settle() {
    driver.executeAsyncScript(SETTLE);
  }

  /** Waits until an expression holds in the page. */
  public void await(String condition) {
    driver.manage().timeouts().scriptTimeout(PATIENCE);
    driver.executeAsyncScript(
        "const check = () => (("
            + condition
            + ") ? arguments[0]() : setTimeout(check, 10)); check();");
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public String text(String selector) {
    return find(selector).getText();
  }

  /** Returns the value of an expression in the page, once it has settled. */
  public Object value(String expression) {
    settle();
    return driver.executeScript("return " + expression);
  }

  public double number(String expression) {
    return ((Number) value(expression)).doubleValue();
  }

  /** Returns what the page has logged since the last call. */
  public List<String> log() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
