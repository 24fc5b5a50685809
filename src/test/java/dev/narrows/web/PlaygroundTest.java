package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.testing.Api;
import dev.narrows.testing.Browser;
import dev.narrows.testing.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Uses the playground in a real browser, and holds what it shows against the API's own answers. */
@ExtendWith(RunningService.Shared.class)
class PlaygroundTest {
  private static Browser browser;
  private final Api api;

  PlaygroundTest(Api api) {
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
    }
  }

  @AfterEach
  void theConsoleHasNoErrors() {
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void anUploadIsPlannedOnAndItsTextStaysText(@TempDir Path folder) throws IOException {
    open("");
    String yaml =
        "image: <img src=x onerror=alert(1)>.png\nresolution: 0.05\norigin: [4, -2, 0.6]\n";
    browser
        .find("#files")
        .sendKeys(
            Files.writeString(folder.resolve("it's.yaml"), yaml)
                + "\n"
                + Path.of("examples/maps/office.png").toAbsolutePath());
    browser.eventually(
        () ->
            assertThat(browser.text("#map-messages")).contains("<img src=x onerror=alert(1)>.png"));
    assertThat(browser.count("aside img")).isZero();
    JsonNode request = assertShowsWhatTheApiAnswers();
    assertThat(browser.text("#maps option:checked")).isEqualTo("it's");
    assertThat(api.delete("/v1/maps/" + request.get("mapId").asString()).status()).isEqualTo(204);
  }

  @Test
  void thePathFollowsDragsHeadingsViaPointsAndZones() {
    open("");
    String before = browser.text(".figure b");
    browser.drag(".pin.start", 0, 0, 0, -190);
    assertThat(assertShowsWhatTheApiAnswers().at("/start/y").asDouble()).isGreaterThan(6);
    assertThat(browser.text(".figure b")).isNotEqualTo(before);

    browser.drag(".pin.knob", 0, 0, -32, -40);
    browser.click("#tool-via");
    browser.drag(".pin.start", 0, 60, 0, 0);
    browser.click("#tool-zone");
    browser.drag(".pin.via", 100, -20, 30, 40);
    JsonNode request = assertShowsWhatTheApiAnswers();
    assertThat(request.at("/start/theta").asDouble()).isCloseTo(Math.PI / 2, within(0.2));
    assertThat(request.get("via")).hasSize(1);
    assertThat(request.at("/obstacles/0/points")).hasSize(4);
  }

  @Test
  void aRefusedRadiusMarksTheDoorAndOffersOneThatPasses() {
    open("");
    browser.find("#radius").sendKeys(Keys.ARROW_RIGHT.toString().repeat(13));
    browser.eventually(
        () -> assertThat(browser.text("#result")).contains("NO_VALID_PATH", "0.38 m"));
    browser.eventually(
        () -> assertThat(browser.text(".bottleneck")).isEqualTo("Radius 0.35 m passes here"));
    assertThat(browser.count("path.route")).isZero();
    browser.click("#result button");
    assertThat(assertShowsWhatTheApiAnswers().at("/robot/radius").asDouble()).isEqualTo(0.35);
    // Chromium itself notes every reply with an error status, which no page can prevent.
    assertThat(browser.errors())
        .isNotEmpty()
        .allMatch(error -> error.matches(".*/v1/plans - Failed to load resource.* 422 .*"));
  }

  @Test
  void algorithmsAreComparedAndLayersDrawn() {
    open("#example-office");
    browser.click("#compare");
    browser.eventually(() -> assertThat(browser.count("path.rival")).isEqualTo(4));
    assertThat(browser.text("#comparison tbody").lines())
        .hasSize(4)
        .allMatch(row -> row.matches("\\S+ [\\d.]+ m [\\d.]+ m .*"));
    for (String layer : List.of("passages", "regions", "roadmap", "clearance")) {
      browser.click("#layers [value=" + layer + "]");
    }
    browser.eventually(
        () ->
            assertThat(browser.text("#layer-messages"))
                .contains("entrances", "junctions", "edges", "too tight"));
  }

  @Test
  void aTrajectoryAndAFleetArePlayed() {
    open("#example-office");
    browser.click("#algorithm [value=medwa]");
    assertRobotsMove(1);
    browser.click("#mode-fleet");
    assertRobotsMove(6);
  }

  @Test
  void slowWorkShowsAndCanBeCancelled() {
    open("#example-office");
    // A network that holds the next request until it is aborted.
    browser.run(
        "const real = fetch; window.fetch = (url, {signal}) => { window.fetch = real; return new"
            + " Promise((_, fail) => { signal.onabort = fail; }); };");
    browser.click("#algorithm [value=birrt]");
    browser.eventually(() -> assertThat(browser.text("#activity")).contains("Planning with birrt"));
    browser.click("#cancel");
    browser.eventually(() -> assertThat(browser.text("#result")).contains("CANCELLED"));
    browser.click("#result button");
    assertThat(assertShowsWhatTheApiAnswers().get("algorithm").asString()).isEqualTo("birrt");
  }

  @Test
  void theCopiedCommandHidesTheKeyAndSurvivesAShell() throws IOException {
    Assumptions.assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    open("");
    browser.click("#key-open");
    browser.find("#key").sendKeys("a-secret-key", Keys.ENTER);
    browser.eventually(() -> assertThat(browser.run("return sessionStorage.length")).isEqualTo(1L));
    assertThat(copiedCommand()).contains("$NARROWS_KEY").doesNotContain("a-secret-key");
    String text = "it's $HOME `id` \\ \"";
    Object quoted =
        browser.run(
            "sessionStorage.clear(); return import('./playground/curl.js').then((curl) =>"
                + " curl.quoted(arguments[0]))",
            text);
    assertThat(new ProcessBuilder("/bin/sh", "-c", "printf %s " + quoted).start().getInputStream())
        .hasContent(text);
  }

  @Test
  void swaggerUiExecutesItsExample() {
    browser.open(api.url() + "/swagger-ui.html");
    browser.click("#operations-Plans-plan .opblock-summary-control");
    browser.find("#operations-Plans-plan textarea");
    browser.eventually(() -> browser.click("#operations-Plans-plan .execute"));
    browser.eventually(
        () ->
            assertThat(browser.text(".live-responses-table .response"))
                .startsWith("200")
                .contains("minClearance"));
  }

  private void open(String fragment) {
    browser.open(api.url() + "/" + fragment);
    browser.find("main[aria-busy=false] #result > *");
    // The default time-out is too short for a loaded machine.
    browser.run(
        "const field = document.querySelector('#options [name=timeoutMs]'); field.value = 60000;"
            + " field.dispatchEvent(new Event('change', {bubbles: true}));");
    browser.find("main[aria-busy=false] path.route");
  }

  private static void assertRobotsMove(int count) {
    browser.eventually(() -> assertThat(browser.count("path.robot")).isEqualTo(count));
    assertThat(browser.count("#speed polyline")).isEqualTo(count);
    String before = browser.find("path.robot").getDomAttribute("d");
    browser.click("#play");
    browser.eventually(
        () -> assertThat(browser.find("path.robot").getDomAttribute("d")).isNotEqualTo(before));
  }

  /**
   * Sends the body of the copied command, expects its length on the page, and returns that body.
   */
  private JsonNode assertShowsWhatTheApiAnswers() {
    String command = copiedCommand();
    String body = command.substring(command.indexOf("-d '") + 4, command.length() - 1);
    String length =
        String.format(
            Locale.ROOT, "%.2f m", api.post("/v1/plans", body).ok().get("length").asDouble());
    browser.eventually(() -> assertThat(browser.text(".figure b")).isEqualTo(length));
    return JsonMapper.shared().readTree(body);
  }

  private static String copiedCommand() {
    browser.click("#copy");
    String command = browser.find("dialog[open] #curl").getDomProperty("value");
    browser.click("#curl-dialog button");
    return command;
  }
}
