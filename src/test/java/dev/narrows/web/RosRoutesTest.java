package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.testing.Api;
import dev.narrows.testing.Mutants;
import dev.narrows.testing.RunningService;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** ROS data and streamed uploads, through the routes. */
@ExtendWith(RunningService.Shared.class)
class RosRoutesTest {
  private static final String ROOM = "'map': {'size': {'x': 6, 'y': 6}, 'resolution': 0.25}";
  private static final String START = "'start': {'x': 1, 'y': 1, 'yaw': 0}";
  private static final String GOAL =
      "'goal': {'header': {'frame_id': 'map'}, 'pose': {'position': {'x': 5, 'y': 5, 'z': 0}, 'orientation': {'x': 0, 'y': 0, 'z': 0.707107, 'w': 0.707107}}}";
  private static final String ROBOT =
      "'robot': {'footprint': '[[0.3, 0.2], [0.3, -0.2], [-0.3, -0.2], [-0.3, 0.2]]'}";
  private static final String ADDRESS = "'manufacturer': 'm', 'serialNumber': 's', 'orderId': 'o'";
  private static final String MULTIPART = "multipart/form-data; boundary=b";
  private static final String PART =
      "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"m\"\r\n\r\n.#.?\r\n";

  private final Api api;
  private Set<String> before = Set.of();

  RosRoutesTest(Api api) {
    this.api = api;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private Set<String> storedIds() {
    return api.get("/v1/maps?limit=1000")
        .ok()
        .get("maps")
        .valueStream()
        .map(map -> map.get("id").asString())
        .collect(Collectors.toSet());
  }

  @BeforeEach
  void noteTheStoredMaps() {
    before = storedIds();
  }

  /** Other tests share the service, and list its maps. */
  @AfterEach
  void deleteTheNewMaps() {
    storedIds().stream()
        .filter(id -> !before.contains(id))
        .forEach(id -> api.delete("/v1/maps/" + id));
  }

  @Test
  void aPlanInRosNotationIsThePlanInOurs() {
    JsonNode ours =
        api.postMembers(
                "/v1/plans",
                ROOM,
                "'start': {'x': 1, 'y': 1, 'theta': 0}",
                "'goal': {'x': 5, 'y': 5, 'theta': 1.5707963267948966}",
                "'robot': {'footprint': [{'x': 0.3, 'y': 0.2}, {'x': 0.3, 'y': -0.2}, {'x': -0.3, 'y': -0.2}, {'x': -0.3, 'y': 0.2}]}")
            .ok();
    JsonNode ros = api.postMembers("/v1/plans", ROOM, START, GOAL, ROBOT).ok();
    assertThat(ros.get("path")).isEqualTo(ours.get("path"));
    assertThat(ros.get("warnings")).isEqualTo(ours.get("warnings"));
  }

  @Test
  void aRosPathGoesBackAsItCame() {
    JsonNode path = api.postMembers("/v1/plans?format=ros", ROOM, START, GOAL, ROBOT).ok();
    assertThat(path.propertyNames()).containsExactly("header", "poses");
    JsonNode last = path.get("poses").get(path.get("poses").size() - 1);
    assertThat(last.get("header"))
        .hasToString("{\"stamp\":{\"sec\":0,\"nanosec\":0},\"frame_id\":\"map\"}");
    assertThat(last.at("/pose/position")).hasToString("{\"x\":5.0,\"y\":5.0,\"z\":0.0}");
    assertThat(last.at("/pose/orientation/z").asDouble()).isCloseTo(0.707107, within(1e-6));

    assertThat(
            api.postMembers("/v1/path-checks", ROOM, ROBOT, "'path': " + path)
                .ok()
                .get("valid")
                .asBoolean())
        .isTrue();
    JsonNode nodes = api.postMembers("/v1/orders", ADDRESS, "'path': " + path).ok().get("nodes");
    assertThat(nodes.get(nodes.size() - 1).at("/nodePosition/theta").asDouble())
        .isCloseTo(Math.PI / 2, within(1e-5));
    assertThat(
            api.postMembers("/v1/plans?format=rso", ROOM, START, GOAL)
                .problem(400, "INVALID_REQUEST")
                .get("field")
                .asString())
        .isEqualTo("format");
  }

  @Test
  void whatAPoseLeavesOpenReachesTheCaller() {
    String doubtful =
        "{'header': {'frame_id': 'odom'}, 'pose': {'position': {'x': 2, 'y': 2}, 'orientation': {'w': 0}}}";
    assertThat(
            api.postMembers("/v1/plans", ROOM, START, "'goal': " + doubtful)
                .ok()
                .get("warnings")
                .toString())
        .contains("goal.header.frame_id is 'odom'", "goal.pose.orientation is all zeros");
    assertThat(
            api.postMembers("/v1/plans?format=ros", ROOM, START, "'goal': " + doubtful)
                .header("Narrows-Warnings"))
        .isEqualTo("FRAME_ASSUMED, ZERO_QUATERNION");
    assertThat(
            api.postMembers("/v1/orders", ADDRESS, "'path': [" + doubtful + "]")
                .problem(400, "INVALID_REQUEST")
                .get("field")
                .asString())
        .isEqualTo("path[0].header.frame_id");
    assertThat(api.postMembers("/v1/plans", ROOM, START, GOAL).ok().get("warnings")).isEmpty();
  }

  @Test
  void noPathCrossesAMiddleValueUnlessItIsACost() {
    String grid = "{'info': {'resolution': 1, 'width': 3, 'height': 1}, 'data': [0, 55, 0]%s}";
    String ends = "'start': {'x': 0.5, 'y': 0.5}, 'goal': {'x': 2.5, 'y': 0.5}";
    api.postMembers("/v1/plans", "'map': " + grid.formatted(", 'free_thresh': 0.2"), ends)
        .problem(422, "NO_VALID_PATH");
    api.postMembers("/v1/plans", "'map': " + grid.formatted(", 'costmap': true"), ends).ok();
    assertThat(
            api.post("/v1/maps?costmap=true", grid.formatted("").replace('\'', '"'))
                .ok()
                .at("/cells/free")
                .asInt())
        .isEqualTo(3);
  }

  /** Sends pieces with a pause between them, and declares {@code unsent} bytes more. */
  private String statusAndReply(String headers, int unsent, byte[]... pieces)
      throws IOException, InterruptedException {
    URI url = URI.create(api.url());
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      socket.setSoTimeout(10_000);
      int length = Arrays.stream(pieces).mapToInt(piece -> piece.length).sum() + unsent;
      socket
          .getOutputStream()
          .write(
              bytes(
                  "POST /v1/maps HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\nContent-Length: "
                      + length
                      + "\r\n"
                      + headers
                      + "\r\n\r\n"));
      for (byte[] piece : pieces) {
        socket.getOutputStream().write(piece);
        Thread.sleep(100);
      }
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void aPauseBetweenGzipMembersLosesNothing() throws IOException, InterruptedException {
    assertThat(
            statusAndReply(
                "Content-Encoding: gzip",
                0,
                LimitsTest.gzip(bytes("?..\n")),
                LimitsTest.gzip(bytes("###\n"))))
        .contains("{\"free\":2,\"occupied\":3,\"unknown\":1}");
  }

  @Test
  void aPartIsRefusedBeforeTheRestArrives() throws IOException, InterruptedException {
    assertThat(
            statusAndReply(
                "Content-Type: " + MULTIPART,
                1 << 20,
                bytes(PART.replace("\"file\"", "\"other\"") + ".".repeat(9000))))
        .contains(" 400", "not 'other'");
  }

  @Test
  void partsMayBeGzippedAndAreCounted() throws IOException {
    assertThat(
            api.send(
                    "POST",
                    "/v1/maps",
                    LimitsTest.gzip(bytes(PART + "--b--\r\n")),
                    "Content-Type",
                    MULTIPART,
                    "Content-Encoding",
                    "gzip")
                .ok()
                .get("width")
                .asInt())
        .isEqualTo(4);
    assertThat(
            api.post("/v1/maps", PART.repeat(51) + "--b--\r\n", "Content-Type", MULTIPART).text())
        .contains("more than 50 parts");
  }

  @Test
  void mutatedUploadsAndQueriesGetNo5xx() {
    int runs = Integer.getInteger("mutants", 150);
    Mutants.checkRoute(
        runs,
        List.of(bytes(PART + "--b--\r\n")),
        body -> api.send("POST", "/v1/maps", body, "Content-Type", MULTIPART));
    Mutants.checkRoute(
        runs,
        List.of(bytes("resolution=0.500000&costmap=false")),
        query ->
            api.post(
                "/v1/maps?"
                    + URLEncoder.encode(
                            new String(query, StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
                        .replace("%3D", "=")
                        .replace("%26", "&"),
                ".#.?"));
  }
}
