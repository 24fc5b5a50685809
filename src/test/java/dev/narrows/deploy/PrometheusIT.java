package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.narrows.testing.Api;
import dev.narrows.testing.Programs;
import dev.narrows.testing.RunningService;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Prometheus scrapes the service with a key, by Compose's configuration with other addresses. */
@Tag("deployment")
class PrometheusIT {
  private static final Pattern SELECTOR = Pattern.compile("\\w+\\{[^}]*}");
  private static final JsonNode DASHBOARD =
      JsonMapper.shared().readTree(Path.of("config/grafana/dashboard.json"));
  private static final AtomicInteger WIDTH = new AtomicInteger(3);

  @TempDir static Path home;
  @AutoClose private static RunningService service;
  @AutoClose private static Daemon daemon;
  private static Api prometheus;

  @BeforeAll
  static void start() throws IOException {
    Programs.require("prometheus");
    service = RunningService.start("narrows.api-keys=full", "narrows.metrics-keys=scraper");
    Files.writeString(home.resolve("metrics-key"), "scraper");
    Files.copy(Path.of(Helm.CHART, "files/alerts.yml"), home.resolve("alerts.yml"));
    Files.writeString(
        home.resolve("prometheus.yml"),
        Files.readString(Path.of("config/prometheus.yml"))
            .replace("narrows:8080", service.api().url().substring("http://".length()))
            .replace("/tmp/", "")
            .replace(": 5s", ": 1s"));
    String address = "127.0.0.1:" + Programs.freePort();
    daemon =
        new Daemon(home, "prometheus --config.file=prometheus.yml --web.listen-address=" + address);
    prometheus = new Api("http://" + address);
    daemon.awaitUntil(() -> hasData("up == 1"));
  }

  @Test
  void everyPanelHasDataForTheChosenJobAndNoneForAnother() {
    List<String> queries = DASHBOARD.findValuesAsString("expr");
    assertThat(queries).isNotEmpty();
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInterval(Duration.ofSeconds(1))
        .untilAsserted(
            () -> {
              planOnANewMap();
              stepTraffic();
              assertThat(queries).allMatch(query -> hasData(filledIn(query, "narrows")));
            });
    assertThat(queries).noneMatch(query -> hasData(filledIn(query, "another")));

    assertThat(panelValue("blocked")).as("blocked robots a step").isCloseTo(1, within(0.1));

    String jobs = DASHBOARD.at("/templating/list/0/query").asString();
    assertThat(
            query(jobs.replaceAll("label_values\\((.*), job\\)", "$1")).findValuesAsString("job"))
        .containsExactly("narrows");
  }

  @Test
  void everyAlertWatchesSeriesThatExistAndNoneIsRaised() {
    planOnANewMap();
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () -> {
              JsonNode rules = prometheus.get("/api/v1/rules").ok().at("/data/groups/0/rules");
              assertThat(rules.findValuesAsString("health")).containsOnly("ok");
              assertThat(rules.findValuesAsString("state")).containsOnly("inactive");
              assertThat(
                      SELECTOR
                          .matcher(String.join(" ", rules.findValuesAsString("query")))
                          .results()
                          .map(MatchResult::group))
                  .isNotEmpty()
                  // A sound service has no server errors to show.
                  .allMatch(selector -> hasData(selector.replace("5..", "2..")));
            });
  }

  private static void planOnANewMap() {
    String plan =
        """
        {"map": {"rows": ["%s"]}, "start": {"x": 0.5, "y": 0.5}, "goal": {"x": 2.5, "y": 0.5}, "timeoutMs": 60000}
        """
            .formatted(".".repeat(WIDTH.getAndIncrement()));
    service.api().post("/v1/plans", plan, "Authorization", "Bearer full").ok();
  }

  /** One robot drives, and one is blocked by the wall before its goal. */
  private static void stepTraffic() {
    String step =
        """
        {"map": {"rows": ["....#.", "....#."]}, "timeoutMs": 60000, "robots": [
          {"id": "a", "radius": 0.3, "position": {"x": 0.5, "y": 0.5}, "goal": {"x": 2.5, "y": 0.5}},
          {"id": "b", "radius": 0.3, "position": {"x": 3.5, "y": 1.5}, "goal": {"x": 5.5, "y": 1.5}}]}
        """;
    service.api().post("/v1/traffic", step, "Authorization", "Bearer full").ok();
  }

  /** The present value of the dashboard's line with this legend. */
  private static double panelValue(String legend) {
    JsonNode target =
        DASHBOARD.findParents("legendFormat").stream()
            .filter(line -> line.path("legendFormat").asString().equals(legend))
            .findFirst()
            .orElseThrow();
    return query(filledIn(target.path("expr").asString(), "narrows")).at("/0/value/1").asDouble();
  }

  /** As Grafana sends it. */
  private static String filledIn(String query, String job) {
    return query.replace("$__rate_interval", "1m").replace("$job", job);
  }

  private static boolean hasData(String query) {
    return query(query).valueStream().anyMatch(row -> !row.at("/value/1").asString().equals("NaN"));
  }

  private static JsonNode query(String query) {
    return prometheus
        .get("/api/v1/query?query=" + URLEncoder.encode(query, StandardCharsets.UTF_8))
        .ok()
        .at("/data/result");
  }
}
