package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.Browser;
import dev.narrows.testing.RunningService;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The playground in a real browser. Every test fails on an error in the console, and on a request
 * to another host.
 */
@ExtendWith(RunningService.Shared.class)
abstract class PlaygroundPage {
  static Browser browser;
  final Api api;

  PlaygroundPage(Api api) {
    this.api = api;
  }

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  @BeforeEach
  void sizeTheWindow() {
    browser.resize(1366, 960);
  }

  @AfterEach
  void theConsoleIsCleanAndNoOtherHostWasAsked() {
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.requests()).isNotEmpty().allMatch(url -> url.startsWith(api.url() + "/"));
  }

  /** The page's address for a state, whose JSON has single quotes for double ones. */
  String link(String state) {
    String json = state.replace('\'', '"');
    return api.url() + "/#" + URLEncoder.encode(json, StandardCharsets.UTF_8).replace("+", "%20");
  }

  /** Opens a built-in map or layout. The default time-out is too short for a loaded machine. */
  void open(String name) {
    String kind = name.equals("example-site") ? "layoutId" : "mapId";
    browser.open(
        link("{'site': {'%s': '%s'}, 'options': {'timeoutMs': 60000}}".formatted(kind, name)));
    browser.find("main[aria-busy=false] path.route");
  }

  /** Replaces a field's text, and leaves the field. */
  static void type(String selector, String text) {
    browser.find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.TAB);
  }

  /** Clicks a point of the map, in metres. */
  static void click(double x, double y) {
    drag(x, y, x, y);
  }

  static void drag(double fromX, double fromY, double toX, double toY) {
    // An answer can change the height of the figures, and with it the scale of the map.
    browser.find("main[aria-busy=false]");
    browser.drag(pixel(fromX, fromY), pixel(toX, toY));
  }

  private static Browser.Pixel pixel(double x, double y) {
    List<?> pixel =
        (List<?>)
            browser.run(
                """
                const { stage } = await import('./playground/stage.js');
                await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
                const corner = stage.getContainer().getBoundingClientRect();
                const { x, y } = stage.latLngToContainerPoint([arguments[1], arguments[0]]);
                return [corner.x + x, corner.y + y].map(Math.round);
                """,
                x,
                y);
    return new Browser.Pixel(
        ((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue());
  }

  /** Presses one of the buttons that copy, and returns the text. */
  static String copied(String button) {
    browser.click(button);
    String text = browser.find("#copied:not([hidden]) textarea").getDomProperty("value");
    browser.run("document.querySelector('#copied-close').click()");
    return text;
  }

  static JsonNode copiedRequest() {
    String command = copied("#copy");
    return JsonMapper.shared()
        .readTree(command.substring(command.indexOf("-d '") + 4, command.length() - 1));
  }

  /** Sends the body of the copied command, expects its length on the page, and returns the body. */
  JsonNode assertShowsWhatTheApiAnswers() {
    browser.find("main[aria-busy=false]");
    JsonNode request = copiedRequest();
    double metres = api.post("/v1/plans", request.toString()).ok().get("length").asDouble();
    String length = String.format(Locale.ROOT, metres < 10 ? "%.3f m" : "%.2f m", metres);
    browser.eventually(() -> assertThat(browser.text(".figure b")).isEqualTo(length));
    return request;
  }
}
