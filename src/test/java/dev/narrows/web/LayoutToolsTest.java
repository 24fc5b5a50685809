package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class LayoutToolsTest {
  private static final String ROOM =
      """
      {"rows": ["??......", "...##...", "........", "........"], "resolution": 0.5,
       "origin": {"x": -1.25, "y": 3, "theta": 0.3}}
      """;

  private final Api api;

  LayoutToolsTest(RunningService service) {
    api = service.api();
  }

  private Api.Reply put(String name, byte[] layout) {
    return api.send("PUT", "/v1/layouts/" + name, layout, "Content-Type", "application/json");
  }

  @Test
  void theExampleSiteAuditsClean() {
    JsonNode copy = put("tools-copy", api.get("/v1/layouts/example-site").bytes()).json();
    api.delete("/v1/layouts/tools-copy");

    assertThat(copy.get("floors").size()).isEqualTo(2);
    assertThat(copy.get("warnings").toString()).isEqualTo("[]");
  }

  @Test
  void drawnLanesAreStoredAsTheyAreWithNoWarning() {
    JsonNode stored =
        put("tools-drawn", api.get("/v1/maps/example-office/lanes?radius=0.3").bytes()).json();
    api.delete("/v1/layouts/tools-drawn");

    assertThat(stored.get("lanes").size()).isGreaterThan(50);
    assertThat(stored.get("warnings").toString()).isEqualTo("[]");
    api.get("/v1/maps/example-office/lanes?radius=9").problem(400, "INVALID_REQUEST");
    api.get("/v1/maps/example-office/lanes").problem(400, "INVALID_REQUEST");
  }

  @Test
  void anEditedMapIsExportedAndUploadsToTheSameId() {
    String id = api.post("/v1/maps", ROOM).json().get("id").asString();
    JsonNode edited =
        api.post(
                "/v1/maps/" + id + "/edits?name=tools-edited",
                """
                {"block": [{"type": "circle", "x": 0, "y": 3.8, "radius": 0.1},
                           {"type": "circle", "x": 90, "y": 0, "radius": 1}]}
                """)
            .json();
    Api.Reply again = api.send("POST", "/v1/maps", api.get("/v1/maps/tools-edited/export").bytes());

    assertThat(edited.get("id").asString()).isNotEqualTo(id);
    assertThat(edited.get("warnings").toString()).contains("SHAPE_UNUSED", "block[1]");
    assertThat(again.status()).isEqualTo(200);
    assertThat(again.json().get("id")).isEqualTo(edited.get("id"));
    api.post("/v1/maps/" + id + "/edits", "{}").problem(400, "INVALID_REQUEST");
  }

  @Test
  void aStoredLayoutIsAuditedAndItsIdsStayTextInAPicture() throws Exception {
    String layout =
        """
        {"stations": [{"id": "</text><b>&", "x": 0, "y": 0}],
         "nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 5, "y": 0}],
         "lanes": [{"id": "ab", "from": "a", "to": "b"}]}
        """;
    JsonNode stored = put("tools-text", layout.getBytes(StandardCharsets.UTF_8)).json();
    Api.Reply svg = api.get("/v1/layouts/tools-text/image", "Accept", "image/svg+xml");
    api.delete("/v1/layouts/tools-text");

    assertThat(stored.get("warnings").toString()).contains("ONE_WAY_TRAP");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.bytes()))
                .getElementsByTagName("text")
                .item(0)
                .getTextContent())
        .isEqualTo("</text><b>&");
  }

  @Test
  void aPlansPictureShowsEveryFloorOfItsRoute() {
    String trip =
        """
        {"layoutId": "example-site", "robot": {"radius": 0.3},
         "start": {"station": "dock"}, "goal": {"station": "meeting"},
         "obstacles": [{"type": "circle", "x": 20, "y": 12, "radius": 0.3, "floor": "L2"}]}
        """;

    assertThat(api.post("/v1/plans", trip, "Accept", "image/svg+xml").text())
        .contains(">L1<", ">dock<", ">L2<", ">meeting<")
        .containsOnlyOnce("class=\"obstacle\"")
        .containsOnlyOnce("class=\"start\"")
        .containsOnlyOnce("class=\"goal\"");
  }

  @Test
  void aPictureShowsTheFloorAskedFor() {
    String path = "/v1/layouts/example-site/image";

    assertThat(api.get(path + "?floor=L2&format=svg").text())
        .contains(">meeting<")
        .doesNotContain(">dock<");
    assertThat(api.get(path).header("Content-Type")).isEqualTo("image/png");
    api.get(path + "?floor=L3").problem(400, "INVALID_REQUEST");
  }
}
