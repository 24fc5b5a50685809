package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.testing.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** Plans in the playground, and holds what it shows against the API's own answers. */
class PlaygroundTest extends PlaygroundPage {
  PlaygroundTest(Api api) {
    super(api);
  }

  @Test
  void thePathFollowsDragsHeadingsViaPointsAndObstacles() {
    open("example-warehouse");
    String before = browser.text(".figure b");
    browser.drag(".pin.start", 0, 0, 0, -190);
    assertThat(assertShowsWhatTheApiAnswers().at("/start/y").asDouble()).isGreaterThan(6);
    assertThat(browser.text(".figure b")).isNotEqualTo(before);

    browser.drag(".pin.knob", 0, 0, -32, -40);
    browser.click("#tool-via");
    browser.drag(".pin.start", 0, 60, 0, 0);
    browser.click("#tool-obstacle");
    browser.drag(".pin.via", 100, -20, 30, 40);
    JsonNode request = assertShowsWhatTheApiAnswers();
    assertThat(request.at("/start/theta").asDouble()).isCloseTo(Math.PI / 2, within(0.2));
    assertThat(request.get("via")).hasSize(1);
    assertThat(request.at("/obstacles/0/points")).hasSize(4);
  }

  @Test
  void aRefusedRadiusMarksTheDoorAndOffersOneThatPasses() {
    open("example-warehouse");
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
    open("example-office");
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
    open("example-office");
    browser.click("#algorithm [value=medwa]");
    assertRobotsMove(1);
    browser.click("#mode-fleet");
    assertRobotsMove(6);
  }

  @Test
  void aVehiclesOutlineDrivesThePath() {
    open("example-warehouse");
    browser.click("#vehicle [value=forklift]");
    JsonNode robot = assertShowsWhatTheApiAnswers().get("robot");
    assertThat(robot.get("minTurningRadius").asDouble()).isPositive();
    assertThat(browser.count("path.footprint")).isGreaterThan(20);
    seek("0");
    String atStart = browser.find("path.robot").getDomAttribute("d");
    assertThat(atStart.split("L")).hasSize(robot.get("footprint").size());
    seek("20");
    assertThat(browser.find("path.robot").getDomAttribute("d")).isNotEqualTo(atStart);

    type("#footprint", "[[0, 0], [1]]");
    assertThat(browser.text("#footprint-fault")).contains("three or more corners");
    type("#footprint", "[[-0.2, -0.2], [0.4, 0], [-0.2, 0.2]]");
    assertThat(assertShowsWhatTheApiAnswers().at("/robot/footprint/1/x").asDouble()).isEqualTo(0.4);
  }

  @Test
  void aWalkerWhoStopsOnTheRouteIsAvoided() {
    browser.open(
        link(
            "{'site': {'mapId': 'example-office'}, 'options': {'timeoutMs': 60000},"
                + " 'start': {'x': 10, 'y': 12.1}, 'goal': {'x': 20, 'y': 12.1}}"));
    browser.find("path.route");
    assertThat(browser.text(".figure b")).isEqualTo("10.00 m");
    browser.click("#tool-walker");
    drag(18, 12.1, 16, 12.1);
    assertThat(assertShowsWhatTheApiAnswers().at("/obstacles/0/path")).hasSize(2);
    assertThat(browser.text(".figure b")).isNotEqualTo("10.00 m");
    seek("0");
    String atStart = browser.find("path.walker").getDomAttribute("d");
    seek("2");
    assertThat(browser.find("path.walker").getDomAttribute("d")).isNotEqualTo(atStart);
  }

  @Test
  void whatAPlannerIgnoresIsNeitherOfferedNorSent() {
    open("example-warehouse");
    browser.run("document.querySelector('#options').parentElement.open = true");
    Map<String, String> controls =
        Map.of(
            "robot.footprint", "#vehicle",
            "robot.minTurningRadius", "[name=minTurningRadius]",
            "robot.allowReverse", "[name=allowReverse]",
            "robot.holonomic", "[name=holonomic]",
            "obstacles.velocity", "#tool-walker");
    browser.click("#vehicle [value=forklift]");
    // With the network held, no planner has to run.
    browser.run("window.fetch = () => new Promise(() => {})");
    for (JsonNode algorithm : api.get("/v1/algorithms").ok()) {
      Object offered =
          browser.run(
              """
              const picker = document.querySelector('#algorithm');
              picker.value = arguments[0];
              picker.dispatchEvent(new Event('change'));
              const controls = arguments[1];
              return Object.keys(controls).filter((field) => document.querySelector(controls[field]).checkVisibility());
              """,
              algorithm.get("name").asString(),
              controls);
      assertThat(Set.copyOf((List<?>) offered))
          .as(algorithm.get("name").asString())
          .isEqualTo(
              algorithm
                  .get("supports")
                  .valueStream()
                  .map(JsonNode::asString)
                  .filter(controls::containsKey)
                  .collect(Collectors.toSet()));
    }
    browser.click("#algorithm [value=shortest]");
    assertThat(copiedRequest().get("robot").propertyNames()).containsExactly("radius");
    assertThat(browser.text("#options")).contains("smooth").doesNotContain("travel", "seed");
    assertThat(browser.text("#set-aside")).contains("the outline", "minTurningRadius");
  }

  @Test
  void aLinkRestoresTheWholeRequest() {
    open("example-warehouse");
    browser.click("#tool-via");
    click(15.3, 7);
    browser.click("#tool-obstacle");
    drag(16, 22, 18, 24);
    browser.click("#tool-walker");
    drag(5, 13, 9, 13);
    browser.click("#vehicle [value=cart]");
    type("#goal-theta", "90");
    assertLinkRestores("footprint", "via", "polygon", "circle", "theta", "timed");
    assertThat(browser.text("#vehicle :checked")).startsWith("Cart");

    browser.click("#algorithm [value=birrt]");
    browser.click("#parameter-box summary");
    type("#parameters [name=step]", "0.5");
    assertLinkRestores("birrt", "parameters");
    assertThat(browser.find("#parameters [name=step]").getDomProperty("value")).isEqualTo("0.5");
  }

  @Test
  void aShortLinkOpensASiteByNameAndADamagedOneSaysSo() {
    browser.open(api.url() + "/#example-site/layout");
    browser.eventually(() -> assertThat(browser.text("#draft-facts")).startsWith("6 stations"));
    browser.eventually(
        () -> assertThat(browser.run("return location.hash")).asString().contains("layoutId"));
    browser.run(
        "location = arguments[0]",
        link("{'site': {'mapId': 'example-office'}, 'start': {'x': 'far'}}"));
    browser.eventually(
        () -> assertThat(browser.text("#site-messages")).contains("damaged", "start"));
  }

  @Test
  void theMapStaysInViewOnALaptopAndATablet() {
    open("example-office");
    browser.click("#vehicle [value=cart]");
    browser.find("path.robot");
    browser.click("#copy");
    browser.find("#copied:not([hidden])");
    browser.run("document.querySelectorAll('details').forEach((box) => { box.open = true; })");
    for (int[] size : new int[][] {{1366, 680}, {1024, 700}, {768, 950}}) {
      browser.resize(size[0], size[1]);
      Object share =
          browser.run(
              """
              document.querySelector('#compare').scrollIntoView();
              const { x, y, width, height } = document.querySelector('#map').getBoundingClientRect();
              const steps = [0.02, 0.25, 0.5, 0.75, 0.98];
              const isClear = steps.every((across) => steps.every((down) =>
                document.elementFromPoint(x + across * width, y + down * height)?.closest('#map')));
              return isClear ? width * height / innerWidth / innerHeight : 0;
              """);
      assertThat(((Number) share).doubleValue()).as("%d wide", size[0]).isGreaterThan(1 / 3.0);
    }
  }

  @Test
  void slowWorkShowsAndCanBeCancelled() {
    open("example-office");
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
    open("example-warehouse");
    browser.click("#key-open");
    browser.find("#key").sendKeys("a-secret-key", Keys.ENTER);
    browser.eventually(() -> assertThat(browser.run("return sessionStorage.length")).isEqualTo(1L));
    assertThat(copied("#copy")).contains("$NARROWS_KEY").doesNotContain("a-secret-key");
    String text = "it's $HOME `id` \\ \"";
    Object quoted =
        browser.run(
            "sessionStorage.clear(); return import('./playground/share.js').then((share) =>"
                + " share.quoted(arguments[0]))",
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

  private static void assertLinkRestores(String... parts) {
    String command = copied("#copy");
    assertThat(command).contains(parts);
    String link = copied("#copy-link");
    browser.eventually(() -> assertThat(browser.run("return location.href")).isEqualTo(link));
    browser.open(link);
    browser.find("main[aria-busy=false] path.route");
    assertThat(copied("#copy")).isEqualTo(command);
  }

  private static void seek(String seconds) {
    browser.run(
        "const time = document.querySelector('#time'); time.value = arguments[0];"
            + " time.dispatchEvent(new Event('input'));",
        seconds);
  }

  private static void assertRobotsMove(int count) {
    browser.eventually(() -> assertThat(browser.count("path.robot")).isEqualTo(count));
    assertThat(browser.count("#speed polyline")).isEqualTo(count);
    String before = browser.find("path.robot").getDomAttribute("d");
    browser.click("#play");
    browser.eventually(
        () -> assertThat(browser.find("path.robot").getDomAttribute("d")).isNotEqualTo(before));
  }
}
