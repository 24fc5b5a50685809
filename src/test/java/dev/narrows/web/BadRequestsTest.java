package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class BadRequestsTest {
  private static final String MAP = "\"map\": {\"rows\": [\"...\", \"...\"]}";
  private static final String ENDS =
      "\"start\": {\"x\": 0.5, \"y\": 0.5}, \"goal\": {\"x\": 2.5, \"y\": 0.5}";
  private static final String PLAN = "{" + MAP + ", " + ENDS + "}";

  private final Api api;

  BadRequestsTest(Api api) {
    this.api = api;
  }

  @Test
  void takesANullRadiusBesideAFootprint() {
    String plan =
        """
        {"mapId": "example-warehouse", "start": {"x": 2, "y": 7}, "goal": {"x": 22, "y": 10},
         "robot": {"radius": null, "footprint": [{"x": 0.3, "y": 0}, {"x": 0, "y": 0.1}, {"x": 0, "y": -0.1}]}}
        """;

    assertThat(api.post("/v1/plans", plan).ok().get("minClearance").asDouble())
        .isGreaterThan(0.299);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "timeout": 5 | timeout | Did you mean 'timeoutMs'?
          "robot": {"raduis": 1} | robot.raduis | Did you mean 'radius'?
          "robot": {"radius": "0.2"} | robot.radius | number
          "robot": {"radius": -1} | robot.radius | from 0
          "robot": {"radius": NaN} | robot.radius | finite
          "robot": {"radius": 1e999} | robot.radius | finite
          "robot": {"radius": 1e10} | robot.radius | from 0 to 1000000
          "robot": {"maxSpeed": 0} | robot.maxSpeed | above 0
          "robot": 0.3 | robot | an object
          "robot": "" | robot | an object
          "via": {"x": 1, "y": 1} | via | an array
          "via": [[1, 1]] | via[0] | an object
          "via": [null] | via[0] | null
          "robot": {"radius": null} | robot.radius | 0 for a point
          "via": [{"x": 1, "y": 1}, {"x": 1}] | via[1].y | required
          "via": [{"x": -Infinity, "y": 1}] | via[0].x | finite
          "via": [{"x": 1e11, "y": 1}] | via[0].x | from
          "simplify": "yes" | simplify | true or false
          "simplify": 1 | simplify | true or false
          "algorithm": 3 | algorithm | a string
          "seed": 1.5 | seed | whole
          "seed": 1e999999999 | seed | whole
          "timeoutMs": 0 | timeoutMs | at least 1
          "seed": 1, "seed": 2 | seed | twice
          "robot": {"radius": 1, "radius": 2} | robot.radius | twice
          "mapId": "example-office" | map | not both
          "algorithm": "rrt-star", "parameters": {"iteration": 1} | parameters.iteration | Did you mean 'iterations'?
          "algorithm": "rrt-star", "parameters": {"iterations": [1]} | parameters.iterations | whole number
          "obstacles": [{"type": "cirle"}] | obstacles[0].type | Did you mean 'circle'?
          "obstacles": [{"type": "circle", "x": 1, "y": 1}] | obstacles[0].radius | required
          "obstacles": [{"type": "polygon", "radius": 1}] | obstacles[0].radius | has no radius
          "robot": {"footprint": [{"x":0,"y":0}, {"x":1,"y":0}, {"x":0,"y":0}]} | robot.footprint | at least 3
          "robot": {"footprint": [{"x":0,"y":0}, {"x":1,"y":1}, {"x":1,"y":0}, {"x":0,"y":1}]} | robot.footprint | itself at (0.5, 0.5)
          """)
  void aBadFieldIsNamed(String extra, String field, String detail) {
    JsonNode problem =
        api.post("/v1/plans", "{" + MAP + ", " + ENDS + ", " + extra + "}")
            .problem(400, "INVALID_REQUEST");
    assertThat(problem.path("field").asString()).isEqualTo(field);
    assertThat(problem.get("detail").asString()).contains(detail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | a JSON object
          null | a JSON object
          [] | a JSON object
          {} | start is required
          {"start": {"x": 1, | ends too early
          {'start': 1} | line 1, column 2
          {"seed": 1,} | line 1, column 12
          {"robot": {"radius": 0,25}} | line 1, column 24
          {} {} | more follows
          {/* note */} | comment
          mapId=a&x=1 | not valid JSON
          """)
  void aBrokenBodyIsExplained(String body, String detail) {
    assertThat(api.post("/v1/plans", body).problem(400, "INVALID_REQUEST").get("detail").asString())
        .contains(detail)
        .doesNotContain("Feature");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkChangesNothing(String charset) throws IOException {
    for (String label : List.of("application/json", "application/json; charset=utf-16")) {
      assertThat(
              api.send(
                      "POST",
                      "/v1/plans",
                      ('\ufeff' + PLAN + "\r\n").getBytes(charset),
                      "Content-Type",
                      label)
                  .ok()
                  .get("length")
                  .asDouble())
          .isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/x-www-form-urlencoded",
        "text/plain;charset=UTF-8",
        "application/vnd.fleet+json"
      })
  void jsonIsReadUnderTheLabelsThatClientsGiveIt(String label) {
    assertThat(api.post("/v1/plans", PLAN, "Content-Type", label).ok().get("length").asDouble())
        .isEqualTo(2);
  }

  @Test
  void faultsOfHttpAreProblemsToo() {
    api.get("/v1/nothing", "Accept", "text/html").problem(404, "NOT_FOUND");
    Api.Reply wrongMethod = api.get("/v1/plans");
    wrongMethod.problem(405, "METHOD_NOT_ALLOWED");
    assertThat(wrongMethod.header("Allow")).isEqualTo("POST");
    api.post("/v1/plans", PLAN, "Accept", "application/xml").problem(406, "NOT_ACCEPTABLE");
    api.post("/v1/plans", PLAN, "Accept", "nonsense").problem(406, "NOT_ACCEPTABLE");
    for (String type :
        List.of("application/xml", "nonsense", "multipart/form-data; boundary=x", "*/*; q")) {
      api.post("/v1/plans", PLAN, "Content-Type", type).problem(415, "UNSUPPORTED_MEDIA_TYPE");
    }
    api.post("/v1/plans", PLAN, "Content-Encoding", "br").problem(415, "UNSUPPORTED_MEDIA_TYPE");
    api.post("/v1/plans", PLAN, "Content-Encoding", "gzip").problem(400, "INVALID_REQUEST");
    api.post("/v1/plans", "{" + ENDS + ", \"mapId\": \"none\"}", "Accept", "application/json")
        .problem(404, "MAP_NOT_FOUND");
  }

  @Test
  void aRequestThatTomcatRefusesIsAProblemToo() throws IOException {
    URI url = URI.create(api.url());
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET /v1/maps/{id} HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n"
                  .getBytes(StandardCharsets.US_ASCII));
      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .contains(" 400", "application/problem+json", "INVALID_REQUEST");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /v1/maps?limt=1 | limt | Did you mean 'limit'?
          /v1/maps?limit=ten | limit | whole number
          /v1/maps?limit=0 | limit | from 1 to 1000
          /v1/maps?limit=1&limit=2 | limit | twice
          /v1/algorithms?all | all | takes none
          /v1/maps/example-office/roadmap?raduis=1 | raduis | Did you mean 'radius'?
          /v1/maps/example-office/roadmap?radius=0,3 | radius | a number
          /v1/maps/example-office/roadmap?samples=-1 | samples | whole number
          """)
  void aBadQueryParameterIsNamed(String path, String field, String detail) {
    JsonNode problem = api.get(path).problem(400, "INVALID_REQUEST");
    assertThat(problem.get("field").asString()).isEqualTo(field);
    assertThat(problem.get("detail").asString()).contains(detail);
  }
}
