package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class LayoutRoutesTest {
  private static final String LANES =
      """
      {"nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 3, "y": 0}],
       "lanes": [{"id": "ab", "from": "a", "to": "b", "bothWays": true}]}
      """;

  private static Api.Reply put(Api api, String name, String body, String... headers) {
    return api.send("PUT", "/v1/layouts/" + name, body.getBytes(StandardCharsets.UTF_8), headers);
  }

  private static Api.Reply bare(Api api, String method, String path, String... headers) {
    return api.send(method, path, new byte[0], headers);
  }

  private static String storeMap(Api api, String name, double resolution) {
    String rows = "{\"rows\": [\"...\", \".#.\"], \"resolution\": " + resolution + "}";
    return api.post("/v1/maps?name=" + name, rows).json().get("id").asString();
  }

  private static String on(String map) {
    return "{\"floors\": [{\"mapId\": \"" + map + "\"}]}";
  }

  @Test
  void aReplyGoesBackAsItCameAndMakesTheNextRevision(Api api) {
    Api.Reply first = put(api, "again", LANES);
    assertThat(first.status()).isEqualTo(201);
    assertThat(first.header("Location")).isEqualTo("/v1/layouts/again");
    Api.Reply read = api.get("/v1/layouts/again");
    assertThat(read.text()).isEqualTo(first.text());
    assertThat(read.header("ETag")).isEqualTo(first.header("ETag"));

    JsonNode second = put(api, "again", read.text()).ok();
    assertThat(second.get("revision").asInt()).isEqualTo(2);
    assertThat(second.get("contentHash")).isEqualTo(first.json().get("contentHash"));
    assertThat(api.get("/v1/layouts/again?revision=1").text()).isEqualTo(first.text());
    api.get("/v1/layouts/again?revision=3").problem(404, "LAYOUT_NOT_FOUND");

    assertThat(bare(api, "DELETE", "/v1/layouts/again").status()).isEqualTo(204);
    api.get("/v1/layouts/again").problem(404, "LAYOUT_NOT_FOUND");
    bare(api, "DELETE", "/v1/layouts/again").problem(404, "LAYOUT_NOT_FOUND");
  }

  @Test
  void conditionsGuardAgainstALostUpdate(Api api) {
    String path = "/v1/layouts/guarded";
    put(api, "guarded", LANES, "If-Match", "*").problem(412, "PRECONDITION_FAILED");
    String old = put(api, "guarded", LANES, "If-None-Match", "*").header("ETag");
    put(api, "guarded", LANES, "If-None-Match", "*").problem(412, "PRECONDITION_FAILED");
    String now = put(api, "guarded", LANES, "If-Match", "\"other\", " + old).header("ETag");

    for (String stale : List.of(old, "W/" + now, "nonsense")) {
      JsonNode problem =
          put(api, "guarded", LANES, "If-Match", stale).problem(412, "PRECONDITION_FAILED");
      assertThat(problem.get("etag").asString()).isEqualTo(now);
    }
    bare(api, "DELETE", path, "If-Match", old).problem(412, "PRECONDITION_FAILED");
    assertThat(bare(api, "GET", path, "If-None-Match", now).status()).isEqualTo(304);
    assertThat(bare(api, "GET", path, "If-None-Match", old).ok().get("revision").asInt())
        .isEqualTo(2);
    assertThat(bare(api, "DELETE", path, "If-Match", now).status()).isEqualTo(204);
  }

  @Test
  void aLayoutKeepsItsMapWhenTheNameMovesAndOnlyItsCurrentRevisionHoldsIt(Api api) {
    String before = storeMap(api, "moving-floor", 0.511);
    put(api, "held", on("moving-floor"));
    String after = storeMap(api, "moving-floor", 0.512);
    assertThat(api.get("/v1/layouts/held").ok().at("/floors/0/mapId").asString()).isEqualTo(before);
    JsonNode refusal = bare(api, "DELETE", "/v1/maps/" + before).problem(409, "MAP_IN_USE");
    assertThat(refusal.at("/layouts/0").asString()).isEqualTo("held");

    assertThat(put(api, "held", on("moving-floor")).ok().at("/floors/0/mapId").asString())
        .isEqualTo(after);
    assertThat(bare(api, "DELETE", "/v1/maps/" + before).status()).isEqualTo(204);
    Api.Reply earlier = api.get("/v1/layouts/held?revision=1");
    assertThat(earlier.ok().findValuesAsString("code")).contains("MAP_DELETED");
    assertThat(
            put(api, "held", earlier.text()).problem(400, "INVALID_LAYOUT").get("field").asString())
        .isEqualTo("floors[0].mapId");
  }

  @Test
  void aBuiltInMapIsGivenByAnIdThatAnswers(Api api) {
    String id = put(api, "built-on", on("example-office")).json().at("/floors/0/mapId").asString();
    assertThat(api.get("/v1/maps/example-office").ok().get("id").asString()).isEqualTo(id);
    api.get("/v1/maps/" + id).ok();
    bare(api, "DELETE", "/v1/layouts/built-on");
    assertThat(bare(api, "DELETE", "/v1/maps/" + id).status()).isEqualTo(204);
  }

  @Test
  void aBuiltInLayoutKeepsItsNameAndOutlastsDeletion(Api api) {
    put(api, "example-site", LANES).problem(400, "INVALID_REQUEST");
    assertThat(api.delete("/v1/layouts/example-site").status()).isEqualTo(204);
    assertThat(api.get("/v1/layouts/example-site").ok().get("floors").size()).isEqualTo(2);
    assertThat(api.get("/v1/layouts").ok().findValuesAsString("name"))
        .doesNotContain("example-site");
  }

  @Test
  void oddNamesStayTextAndPagesHoldEachLayoutOnce(Api api) {
    String encoded = "Halle%20%C3%BC%27%29%20OR%201%3D1--%22";
    assertThat(put(api, encoded, LANES).header("Location")).isEqualTo("/v1/layouts/" + encoded);
    put(api, "paged", LANES);
    List<String> names = new ArrayList<>();
    for (String next = "/v1/layouts?limit=1"; !next.isEmpty(); ) {
      JsonNode page = api.get(next).ok();
      names.addAll(page.findValuesAsString("name"));
      next = page.path("next").asString("");
    }
    assertThat(names).doesNotHaveDuplicates().containsSubsequence("Halle ü') OR 1=1--\"", "paged");
    put(api, "x".repeat(129), LANES).problem(400, "INVALID_REQUEST");
  }

  @Test
  void partsBecomeALayoutWithItsMapThatExportsAndComesBack(Api api) {
    String map = part("map", "{\"rows\": [\"........\", \"........\"], \"resolution\": 0.513}");
    String[] multipart = {"Content-Type", "multipart/form-data; boundary=cut"};
    JsonNode before = api.get("/v1/maps").ok().get("total");
    String body = map + part("layout", LANES) + "--cut--\r\n";
    put(api, "parts", body, multipart[0], multipart[1], "If-Match", "*")
        .problem(412, "PRECONDITION_FAILED");
    assertThat(api.get("/v1/maps").ok().get("total")).isEqualTo(before);

    JsonNode stored = put(api, "parts", body, multipart).json();
    assertThat(
            api.get("/v1/maps/" + stored.at("/floors/0/mapId").asString())
                .ok()
                .get("width")
                .asInt())
        .isEqualTo(8);
    for (String format : List.of("lif", "geojson")) {
      JsonNode back = put(api, format, api.get("/v1/layouts/parts?format=" + format).text()).json();
      assertThat(back.get("floors")).as(format).isEqualTo(stored.get("floors"));
      assertThat(back.get("nodes")).as(format).isEqualTo(stored.get("nodes"));
    }
    api.get("/v1/layouts/parts?format=dxf").problem(400, "INVALID_REQUEST");
  }

  private static String part(String name, String content) {
    return "--cut\r\nContent-Disposition: form-data; name=\""
        + name
        + "\"\r\n\r\n"
        + content
        + "\r\n";
  }

  @Test
  void aRefusedUploadStoresNothing(Api api) {
    for (String body :
        List.of(
            "", "{}", "[1]", "{\"nodes\": [", LANES.replace("\"to\": \"b\"", "\"to\": \"c\""))) {
      put(api, "refused", body).problem(400, "INVALID_LAYOUT");
    }
    String floors = "{\"floors\": [" + "{},".repeat(200) + "{}]}";
    assertThat(put(api, "refused", floors).problem(413, "LIMIT_EXCEEDED").get("setting").asString())
        .isEqualTo("narrows.limits.max-floors");
    api.get("/v1/layouts/refused").problem(404, "LAYOUT_NOT_FOUND");
  }
}
