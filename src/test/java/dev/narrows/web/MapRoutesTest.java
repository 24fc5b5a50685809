package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import dev.narrows.testing.Api;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.Judge;
import dev.narrows.testing.RunningService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class MapRoutesTest {
  private final Api api;

  MapRoutesTest(Api api) {
    this.api = api;
  }

  private static Map<String, Object> rows(String... rows) {
    return Map.of("rows", List.of(rows));
  }

  private Api.Reply planOn(String map) {
    return api.post(
        "/v1/plans",
        Map.of("mapId", map, "start", new Point(0.5, 0.5), "goal", new Point(1.5, 0.5)));
  }

  @Test
  void aMapIsStoredDescribedAndDeletedByNameOrId() {
    Api.Reply created = api.post("/v1/maps?name=life", rows("#?.....", "......."));
    assertThat(created.status()).isEqualTo(201);
    String id = created.json().get("id").asString();
    assertThat(created.json().get("cells"))
        .hasToString("{\"free\":12,\"occupied\":1,\"unknown\":1}");
    assertThat(api.get(created.header("Location")).ok())
        .isEqualTo(created.json())
        .isEqualTo(api.get("/v1/maps/life").ok());
    assertThat(api.post("/v1/maps", rows("#?.....", ".......")).status()).isEqualTo(200);
    assertThat(planOn("life").ok().get("mapId").asString()).isEqualTo(id);

    assertThat(api.delete("/v1/maps/life").status()).isEqualTo(204);
    api.delete("/v1/maps/" + id).problem(404, "MAP_NOT_FOUND");
    assertThat(planOn("life").problem(404, "MAP_NOT_FOUND").get("field").asString())
        .isEqualTo("mapId");
    api.post("/v1/maps", rows("#?.....", ".......")).ok();
    assertThat(planOn(id).ok().at("/stats/cached").asBoolean())
        .as("its artifacts went with it")
        .isFalse();
  }

  @Test
  void aNameMovesToTheNewestUpload() {
    api.post("/v1/maps?name=moving", rows("..", "..", "..")).ok();
    planOn("moving").ok();
    api.post("/v1/maps?name=moving", rows("..", "..", ".#")).ok();
    planOn("moving").problem(422, "GOAL_OCCUPIED");
  }

  @Test
  void everyWayOfSendingAMapGivesOneId(@TempDir Path folder) throws IOException {
    // Bytes that a form parser would mangle: %, &, + and =.
    byte[] image = "P5 4 2 255\n%&+=\u00ff\u00ff\u00ff\u00ff".getBytes(StandardCharsets.ISO_8859_1);
    Path pgm = Files.write(folder.resolve("m.pgm"), image);
    Path yaml =
        Files.writeString(
            folder.resolve("m.yaml"),
            "image: m.pgm\n"
                + "resolution: 0.25\n"
                + "origin: [0, 0, 0]\n"
                + "negate: 0\n"
                + "occupied_thresh: 0.65\n"
                + "free_thresh: 0.196\n");
    List<Api.Reply> replies =
        List.of(
            api.post("/v1/maps", Map.of("rows", List.of("####", "...."), "resolution", 0.25)),
            api.upload("/v1/maps", yaml, pgm),
            api.upload("/v1/maps", pgm, yaml),
            api.upload("/v1/maps?resolution=0.25", pgm),
            api.send(
                "POST",
                "/v1/maps?resolution=0.25",
                image,
                "Content-Type",
                "application/x-www-form-urlencoded"),
            api.send(
                "POST",
                "/v1/maps?resolution=0.25",
                LimitsTest.gzip(image),
                "Content-Encoding",
                "gzip"));
    assertThat(replies.stream().map(reply -> reply.ok().get("id")).distinct()).hasSize(1);
    assertThat(api.upload("/v1/maps", yaml).problem(400, "INVALID_MAP").get("detail").asString())
        .contains("m.pgm");
    assertThat(
            api.send("POST", "/v1/maps", image, "Content-Type", "image/png").ok().get("warnings"))
        .as("no resolution")
        .hasSize(1);
  }

  @Test
  void brokenUploadsAreRefused() {
    api.send("POST", "/v1/maps", new byte[0]).problem(400, "INVALID_MAP");
    api.post("/v1/maps", "--x\r\nbroken", "Content-Type", "multipart/form-data; boundary=x")
        .problem(400, "INVALID_REQUEST");
    api.post("/v1/maps", "anything", "Content-Type", "multipart/form-data")
        .problem(400, "INVALID_REQUEST");
    api.post("/v1/maps?resolution=-1", rows("..")).problem(400, "INVALID_REQUEST");
    api.post("/v1/maps?name=a%2Fb", rows("..")).problem(400, "INVALID_REQUEST");
    assertThat(
            api.post("/v1/maps?nmae=a", rows(".."))
                .problem(400, "INVALID_REQUEST")
                .get("detail")
                .asString())
        .contains("'name'");
  }

  @Test
  void pagesCoverEveryMapOnce() {
    Set<String> mine = new HashSet<>();
    for (int width = 21; width < 26; width++) {
      mine.add(api.post("/v1/maps", rows(".".repeat(width))).ok().get("id").asString());
    }
    List<String> listed = new ArrayList<>();
    JsonNode page;
    String next = "/v1/maps?limit=2";
    do {
      page = api.get(next).ok();
      page.get("maps").forEach(map -> listed.add(map.get("id").asString()));
      next = page.path("next").asString("");
    } while (!next.isEmpty());
    assertThat(listed).doesNotHaveDuplicates().containsAll(mine).hasSize(page.get("total").asInt());
  }

  @Test
  void theBuiltInMapsStayOutOfTheStoreAndCannotBeLost() {
    assertThat(api.get("/v1/maps/example-office").ok().get("id").asString())
        .isEqualTo(ExampleMaps.load("office").id());
    assertThat(api.get("/v1/maps?limit=1000").text()).doesNotContain("example-office");
    api.post("/v1/maps?name=example-office", rows("..")).problem(400, "INVALID_REQUEST");
    assertThat(api.delete("/v1/maps/example-office").status()).isEqualTo(204);
    api.get("/v1/maps/example-office").ok();
  }

  @Test
  void prepareMakesTheFirstPlanWarm() {
    api.post("/v1/maps?name=prepared", rows(".........", "....#....", ".........")).ok();
    String options = "\"robot\": {\"radius\": 0.2}, \"parameters\": {\"samples\": 300}";
    String prepare = "{\"algorithms\": [\"shortest\", \"apf-prm\"], " + options + "}";
    assertThat(api.post("/v1/maps/prepared/prepare", prepare).ok().get("cached").asBoolean())
        .isFalse();
    assertThat(api.post("/v1/maps/prepared/prepare", prepare).ok().get("cached").asBoolean())
        .isTrue();
    JsonNode plan =
        api.post(
                "/v1/plans",
                "{\"mapId\": \"prepared\", \"algorithm\": \"apf-prm\", \"start\": {\"x\": 1, \"y\":"
                    + " 1.5}, \"goal\": {\"x\": 8, \"y\": 1.5}, "
                    + options
                    + "}")
            .ok();
    assertThat(plan.at("/stats/cached").asBoolean()).isTrue();
    assertThat(plan.at("/stats/prepareMicros").asDouble()).isZero();

    api.post("/v1/maps/prepared/prepare", "").ok();
    api.post("/v1/maps/prepared/prepare", "{" + options + "}").problem(400, "INVALID_REQUEST");
    assertThat(
            api.post("/v1/maps/prepared/prepare", "{\"algorithms\": [\"a-star\"]}")
                .problem(400, "UNKNOWN_ALGORITHM")
                .get("field")
                .asString())
        .isEqualTo("algorithms[0]");
  }

  @Test
  void aDoorShowsAsAPassageAndAsAJunctionBetweenTwoRegions() {
    List<String> picture = new ArrayList<>();
    for (int row = 0; row < 50; row++) {
      picture.add(".".repeat(49) + (Math.abs(row - 24.5) < 4 ? ".." : "##") + ".".repeat(49));
    }
    api.post(
            "/v1/maps?name=two-rooms",
            Map.of("rows", picture, "resolution", 0.1, "origin", new Point(10, 20)))
        .ok();
    Point door = new Point(15, 22.5);
    JsonNode passage = api.get("/v1/maps/two-rooms/passages?radius=0.25").ok().at("/passages/0");
    assertThat(passage.get("width").asDouble()).isBetween(0.79, 0.81);
    assertThat(Api.point(passage.get("narrowest")).distanceTo(door)).isLessThan(0.2);
    JsonNode regions =
        api.get("/v1/maps/two-rooms/regions?radius=0.25&allowUnknown=true&seed=3").ok();
    assertThat(regions.get("regions")).hasSize(2);
    assertThat(Api.point(regions.at("/junctions/0")).distanceTo(door)).isLessThan(0.5);
  }

  @Test
  void aRoadmapIsServedInWorldCoordinates() {
    JsonNode roadmap = api.get("/v1/maps/example-office/roadmap?radius=0.2&samples=200").ok();
    Judge judge = new Judge(ExampleMaps.load("office"));
    assertThat(roadmap.get("samples").asInt()).isEqualTo(200);
    assertThat(roadmap.get("nodes"))
        .isNotEmpty()
        .allSatisfy(
            node -> {
              Point point = Api.point(node);
              assertThat(judge.isSafe(point, point, 0.2)).isTrue();
            });
    assertThat(
            api.get(
                    "/v1/maps/example-office/roadmap?radius=0.2&samples=200&algorithm=prm&sampler=gaussian")
                .ok())
        .isNotEqualTo(roadmap);
  }
}
