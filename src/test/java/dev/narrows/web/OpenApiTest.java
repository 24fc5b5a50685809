package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class OpenApiTest {
  private static final Path CHECKED_IN = Path.of("openapi", "narrows.yaml");

  private record Call(String method, String path, String body) {}

  @Test
  void theCheckedInDocumentIsTheServedOne(Api api) throws IOException {
    Api.Reply served = api.get("/v3/api-docs.yaml");
    assertThat(served.status()).isEqualTo(200);
    if (Boolean.getBoolean("openapi.write")) {
      Files.createDirectories(CHECKED_IN.getParent());
      Files.writeString(CHECKED_IN, served.text());
    }
    List<String> expected = served.text().lines().toList();
    List<String> found = Files.readAllLines(CHECKED_IN);
    int line = Arrays.mismatch(found.toArray(), expected.toArray());
    assertThat(line)
        .withFailMessage(
            "%s differs from what is served, from line %d. Rewrite it with: mvn test"
                + " -Dtest=OpenApiTest -Dopenapi.write=true",
            CHECKED_IN, line + 1)
        .isNegative();
  }

  @Test
  void everyExampleWorksUnchangedInEitherOrder(Api api) {
    List<Call> calls = new ArrayList<>();
    api.get("/v3/api-docs")
        .ok()
        .get("paths")
        .forEachEntry(
            (path, item) ->
                item.forEachEntry(
                    (method, operation) -> calls.addAll(examples(method, path, operation))));
    assertThat(calls).hasSizeGreaterThan(8);
    for (int pass = 0; pass < 2; pass++) {
      for (Call call : calls) {
        Api.Reply reply =
            api.send(
                call.method(),
                call.path(),
                call.body().getBytes(StandardCharsets.UTF_8),
                "Content-Type",
                "application/json");
        assertThat(reply.status()).as(() -> call + ": " + reply.text()).isBetween(200, 299);
        assertThat(reply.text())
            .as(call.toString())
            .doesNotContain("\"error\"", "\"code\":\"NO_VALID_PATH\"");
      }
      Collections.reverse(calls);
    }
  }

  @Test
  void everyReferenceResolvesAndEveryOperationHasAName(Api api) {
    JsonNode document = api.get("/v3/api-docs").ok();
    for (JsonNode reference : document.findValues("$ref")) {
      assertThat(document.at(reference.asString().substring(1)).isObject())
          .as(reference.asString())
          .isTrue();
    }
    // springdoc numbers a method name that two routes share, which would rename a client's method.
    assertThat(document.findValuesAsString("operationId"))
        .isNotEmpty()
        .doesNotHaveDuplicates()
        .noneMatch(id -> id.contains("_"));
  }

  @Test
  void theMembersThatRepliesAddAreDescribed(Api api) {
    JsonNode schemas = api.get("/v3/api-docs").ok().at("/components/schemas");
    String ends =
        """
        "mapId": "example-warehouse", "start": {"x": 2, "y": 7}, "timeoutMs": 60000,
        """;
    JsonNode plan =
        api.post(
                "/v1/plans",
                "{"
                    + ends
                    + """
                    "goal": {"x": 4, "y": 7}, "algorithm": "medwa"}
                    """)
            .ok();
    assertThat(schemas.at("/Plan/properties").propertyNames())
        .containsAll(plan.propertyNames())
        .contains("stretches", "denseAreas");
    assertThat(schemas.at("/Stretch/properties").propertyNames())
        .containsExactlyInAnyOrderElementsOf(plan.at("/stretches/0").propertyNames());
    JsonNode problem =
        api.post(
                "/v1/plans",
                "{"
                    + ends
                    + """
                    "goal": {"x": 4, "y": 7}, "robot": {"radius": 9}}
                    """)
            .problem(422, "START_OCCUPIED");
    assertThat(schemas.at("/Problem/properties").propertyNames())
        .containsAll(problem.propertyNames())
        .contains("clearance", "maxRadius", "bottleneck", "stoppedAt", "robots");
  }

  @Test
  void swaggerUiIsServed(Api api) {
    String page = api.get("/swagger-ui.html").header("Location");
    assertThat(api.get(URI.create(page).getPath()).text()).contains("swagger-ui");
  }

  /** What Swagger UI sends when Execute is pressed, once for each example body. */
  private static List<Call> examples(String method, String template, JsonNode operation) {
    String path = template;
    StringBuilder query = new StringBuilder();
    for (JsonNode parameter : operation.path("parameters")) {
      String name = parameter.get("name").asString();
      JsonNode value =
          parameter.has("example") ? parameter.get("example") : parameter.at("/schema/default");
      if (value.isMissingNode()) {
        assertThat(parameter.path("required").asBoolean())
            .as("%s needs an example of %s", template, name)
            .isFalse();
        continue;
      }
      String text =
          value.isArray()
              ? String.join(",", value.valueStream().map(JsonNode::asString).toList())
              : value.asString();
      if (parameter.get("in").asString().equals("path")) {
        path = path.replace("{" + name + "}", text);
      } else {
        query.append(query.isEmpty() ? '?' : '&').append(name).append('=').append(text);
      }
    }
    List<String> bodies = new ArrayList<>();
    if (operation.has("requestBody")) {
      JsonNode content = operation.at("/requestBody/content").values().iterator().next();
      content.path("examples").forEach(example -> bodies.add(example.get("value").toString()));
      if (content.has("example")) {
        bodies.add(content.get("example").toString());
      }
      assertThat(bodies).as("the examples of %s %s", method, template).isNotEmpty();
    } else {
      bodies.add("");
    }
    String target = path + query;
    return bodies.stream()
        .map(body -> new Call(method.toUpperCase(Locale.ROOT), target, body))
        .toList();
  }
}
