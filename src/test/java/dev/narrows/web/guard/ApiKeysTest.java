package dev.narrows.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.Browser;
import dev.narrows.testing.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

class ApiKeysTest {
  private static final String AUTHORIZATION = "Authorization";
  private static final String[] FULL = {AUTHORIZATION, "Bearer full-key"};
  private static final String[] PLAN = {AUTHORIZATION, "Bearer plan-key"};
  private static final String[] METRICS = {AUTHORIZATION, "Bearer metrics-key"};
  private static final String MAP = "{\"rows\": [\"...\", \".#.\"]}";
  private static RunningService service;
  private static Api api;

  @BeforeAll
  static void start() {
    service =
        RunningService.start(
            "narrows.api-keys=old-key, full-key,",
            "narrows.plan-only-keys=plan-key",
            "narrows.metrics-keys=metrics-key",
            "narrows.allowed-origins=https://fleet.example.com");
    api = service.api();
  }

  @AfterAll
  static void stop() throws IOException {
    service.close();
  }

  @Test
  void everyRouteNeedsAKeyAndAPlanOnlyKeyOpensAllThatChangeNoMap() {
    JsonNode paths = api.get("/v3/api-docs").ok().get("paths");
    List<String> forbidden = new ArrayList<>();
    paths.forEachEntry(
        (template, operations) -> {
          for (String operation : operations.propertyNames()) {
            String method = operation.toUpperCase(Locale.ROOT);
            String path = template.replaceAll("\\{\\w+}", "absent");
            api.send(method, path, new byte[0]).problem(401, "UNAUTHORIZED");
            api.send(method, path, new byte[0], METRICS).problem(403, "FORBIDDEN");
            assertThat(api.send(method, path, new byte[0], FULL).status()).isIn(200, 400, 404);
            if (api.send(method, path, new byte[0], PLAN).status() == 403) {
              forbidden.add(method + " " + template);
            }
          }
        });
    assertThat(forbidden)
        .containsExactlyInAnyOrder(
            "POST /v1/maps",
            "DELETE /v1/maps/{id}",
            "POST /v1/maps/{id}/edits",
            "PUT /v1/layouts/{name}",
            "DELETE /v1/layouts/{name}");
  }

  @Test
  void aRobotPlansOnAMapThatItCannotReplace() {
    api.post("/v1/maps?name=floor", MAP, AUTHORIZATION, "bearer old-key").ok();
    api.post("/v1/maps?name=floor", "{\"rows\": [\"...\"]}", PLAN).problem(403, "FORBIDDEN");
    String request =
        "{\"mapId\": \"floor\", \"algorithm\": \"astar\", \"start\": {\"x\": 0.5, \"y\": 0.5},"
            + " \"goal\": {\"x\": 2.5, \"y\": 0.5}}";
    assertThat(api.post("/v1/plans", request, PLAN).ok().get("length").asDouble()).isGreaterThan(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Bearer",
        "Bearer full-ke",
        "Bearer full-keyx",
        "Bearer FULL-KEY",
        "full-key",
        "Basic full-key"
      })
  void aNearMissIsRefusedAndNotRepeated(String header) {
    Api.Reply reply = api.get("/v1/maps", AUTHORIZATION, header);
    reply.problem(401, "UNAUTHORIZED");
    assertThat(reply.header("WWW-Authenticate")).isEqualTo("Bearer");
    assertThat(reply.text()).doesNotContainIgnoringCase("full-ke");
  }

  @Test
  void metricsNeedAFullOrAMetricsKey() {
    api.get("/actuator/prometheus").problem(401, "UNAUTHORIZED");
    api.get("/actuator/prometheus", PLAN).problem(403, "FORBIDDEN");
    assertThat(api.get("/actuator/prometheus", METRICS).text()).contains("narrows_store_up");
    assertThat(api.get("/actuator/prometheus", FULL).status()).isEqualTo(200);
    assertThat(api.get("/actuator/env", FULL).status()).isEqualTo(404);
  }

  @Test
  void healthAndThePagesThatAskForAKeyAreOpen() throws IOException {
    assertThat(api.get("/actuator/health").ok().propertyNames()).containsOnly("status", "groups");
    List<String> open =
        new ArrayList<>(
            List.of(
                "/actuator/health/liveness",
                "/actuator/health/readiness",
                "/swagger-ui/index.html",
                "/v3/api-docs/swagger-config"));
    Path resources = Path.of("src/main/resources");
    try (Stream<Path> files = Files.walk(resources)) {
      files
          .filter(Files::isRegularFile)
          .map(file -> resources.relativize(file).toString().replace('\\', '/'))
          .filter(file -> file.startsWith("static/"))
          .forEach(file -> open.add(file.substring("static".length())));
    }
    assertThat(open).allSatisfy(path -> assertThat(api.get(path).status()).as(path).isEqualTo(200));
    assertThat(
            api.get("/v3/api-docs").ok().at("/components/securitySchemes/apiKey/scheme").asString())
        .isEqualTo("bearer");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/actuator/health/../prometheus",
        "/webjars/%2e%2e/v1/maps",
        "//v1/maps",
        "/v1/maps;.html",
        "/v1/maps/a.html",
        "/%761/maps"
      })
  void noSpellingOfAPathGetsPastTheKeys(String path) {
    assertThat(api.get(path).status()).isIn(400, 401);
  }

  @Test
  void aKeyTypedIntoEitherPageWorks() {
    try (Browser browser = new Browser()) {
      browser.open(api.url() + "/");
      browser.find("dialog[open] #key").sendKeys("plan-key", Keys.ENTER);
      browser.find("path.route");

      browser.open(api.url() + "/swagger-ui.html");
      browser.click(".btn.authorize");
      browser.find(".auth-container input").sendKeys("plan-key", Keys.ENTER);
      browser.click(".btn-done");
      browser.click("#operations-Plans-plan .opblock-summary-control");
      browser.find("#operations-Plans-plan textarea");
      browser.eventually(() -> browser.click("#operations-Plans-plan .execute"));
      browser.eventually(
          () -> assertThat(browser.text(".live-responses-table .response")).startsWith("200"));
    }
  }

  @Test
  void onlyAListedOriginPassesThePreflight() {
    Function<String, Api.Reply> preflight =
        origin ->
            api.send(
                "OPTIONS",
                "/v1/plans",
                new byte[0],
                "Origin",
                origin,
                "Access-Control-Request-Method",
                "POST",
                "Access-Control-Request-Headers",
                "authorization");
    assertThat(preflight.apply("https://fleet.example.com").header("Access-Control-Allow-Headers"))
        .isEqualTo("authorization");
    assertThat(preflight.apply("https://other.example.com").header("Access-Control-Allow-Origin"))
        .isEmpty();
  }
}
