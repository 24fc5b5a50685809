package dev.narrows.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import tools.jackson.databind.json.JsonMapper;

/** Headless Chromium from the PATH. Elements are named by CSS selectors, and waited for. */
public final class Browser implements AutoCloseable {
  /** A place in the window, from its top left. */
  public record Pixel(int x, int y) {}

  private final ChromeDriver driver;

  /** Skips the test, and says so, if there is no browser. Nothing is downloaded. */
  public Browser() {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String reason =
          "The browser test is skipped: it needs chromium and chromedriver on the PATH.";
      System.err.println(reason);
      Assumptions.abort(reason);
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-back-forward-cache",
                "--disable-dev-shm-usage",
                "--window-size=1366,1100");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium will not start its sandbox as root.
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.SEVERE);
    logs.enable(LogType.PERFORMANCE, Level.INFO);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  public void open(String url) {
    // Going to another fragment of the same page would not load it again.
    driver.get("about:blank");
    driver.get(url);
  }

  /** Repeats assertions until they hold. The patience is for loaded machines. */
  public void eventually(Runnable assertions) {
    Awaitility.await()
        .atMost(Duration.ofSeconds(90))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .pollInSameThread()
        .ignoreExceptions()
        .untilAsserted(assertions::run);
  }

  public WebElement find(String selector) {
    eventually(() -> assertThat(count(selector)).as(selector).isPositive());
    return driver.findElement(By.cssSelector(selector));
  }

  public int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  /** The visible text of an element as it is now. */
  public String text(String selector) {
    return driver.findElement(By.cssSelector(selector)).getText();
  }

  public void click(String selector) {
    find(selector).click();
  }

  /** Drags with the mouse in two moves, starting at an offset from an element's centre. */
  public void drag(String selector, int fromX, int fromY, int right, int down) {
    new Actions(driver, Duration.ofMillis(30))
        .moveToElement(find(selector), fromX, fromY)
        .clickAndHold()
        .moveByOffset(right / 2, down / 2)
        .moveByOffset(right - right / 2, down - down / 2)
        .release()
        .perform();
  }

  /** Drags with the mouse between two pixels of the window. Without a distance, it is a click. */
  public void drag(Pixel from, Pixel to) {
    new Actions(driver, Duration.ZERO)
        .moveToLocation(from.x(), from.y())
        .clickAndHold()
        .moveToLocation(to.x(), to.y())
        .release()
        .perform();
  }

  /** Drops a file or a folder on the page, as from a file manager. */
  public void drop(Path path) {
    Map<String, Object> data =
        Map.of(
            "items", List.of(),
            "files", List.of(path.toAbsolutePath().toString()),
            "dragOperationsMask", 1);
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      driver.executeCdpCommand(
          "Input.dispatchDragEvent", Map.of("type", type, "x", 600, "y", 400, "data", data));
    }
  }

  /** Gives the page exactly so many pixels. */
  public void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** The addresses that pages have asked the network for since the last call. */
  public List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> message.contains("\"Network.requestWillBeSent\""))
        .map(message -> JsonMapper.shared().readTree(message))
        .map(event -> event.at("/message/params/request/url").asString())
        .filter(url -> !url.matches("(data|blob|about|chrome[\\w-]*):.*"))
        .toList();
  }

  /** Runs JavaScript, and waits for a promise that it returns. */
  public Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** The console's errors since the last call. */
  public List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
