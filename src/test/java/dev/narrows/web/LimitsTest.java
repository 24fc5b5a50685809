package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.planning.Budget;
import dev.narrows.service.Jobs;
import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A service with every limit set low, one thread and no queue. */
class LimitsTest {
  @AutoClose
  private static final RunningService SERVICE =
      RunningService.start(
          "narrows.pool.threads=1",
          "narrows.pool.queue=0",
          "narrows.limits.max-body-size=4KB",
          "narrows.limits.max-cells=100",
          "narrows.limits.max-shapes=1",
          "narrows.limits.max-vertices=2",
          "narrows.limits.max-nesting=6",
          "narrows.limits.max-via-points=1",
          "narrows.limits.max-path-points=1",
          "narrows.limits.max-batch-size=1",
          "narrows.limits.max-matrix-size=1",
          "narrows.limits.max-iterations=10",
          "narrows.limits.max-timeout=20s");

  private static final String POINT = "{\"x\": 0.5, \"y\": 0.5}";
  private static final String MAP = "\"map\": {\"rows\": [\"..\"]}";
  private static final String ENDS = "\"start\": " + POINT + ", \"goal\": " + POINT;

  private final Api api = SERVICE.api();

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static void assertOver(Api.Reply reply, String setting) {
    JsonNode problem = reply.problem(413, "LIMIT_EXCEEDED");
    assertThat(problem.get("detail").asString()).contains("narrows.limits." + setting);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plans | MAP, ENDS, "via": [POINT, POINT] | max-via-points
          plans | MAP, ENDS, "obstacles": [{}, {}] | max-shapes
          plans | MAP, ENDS, "obstacles": [{"points": [POINT, POINT, POINT]}] | max-vertices
          plans | MAP, ENDS, "robot": {"footprint": [POINT, POINT, POINT]} | max-vertices
          plans | MAP, ENDS, "timeoutMs": 20001 | max-timeout
          plans | MAP, ENDS, "algorithm": "rrt-star", "parameters": {"iterations": 11} | max-iterations
          plans | MAP, ENDS, "algorithm": "prm", "parameters": {"samples": "11"} | max-iterations
          plans | ENDS, "map": {"rows": [[[[[[1]]]]]]} | max-nesting
          plans | ENDS, "map": {"size": {"x": 11, "y": 10}, "resolution": 1, "obstacles": []} | max-cells
          maps | "size": {"x": 11, "y": 10}, "resolution": 1, "obstacles": [] | max-cells
          plans/batch | MAP, "queries": [{ENDS}, {ENDS}] | max-batch-size
          matrices | MAP, "sources": [POINT], "targets": [POINT, POINT] | max-matrix-size
          path-checks | MAP, "path": [POINT, POINT] | max-path-points
          """)
  void eachLimitNamesItsSetting(String route, String fields, String setting) {
    assertOver(
        api.post(
            "/v1/" + route,
            "{" + fields.replace("MAP", MAP).replace("ENDS", ENDS).replace("POINT", POINT) + "}"),
        setting);
  }

  @Test
  void aRequestAtTheLimitsIsServed() {
    api.post(
            "/v1/plans",
            "{" + MAP + ", " + ENDS + ", \"via\": [" + POINT + "], \"timeoutMs\": 20000.0}")
        .ok();
  }

  @Test
  void theBodyIsLimitedHoweverItComes(@TempDir Path folder) throws IOException {
    byte[] padded =
        ("{" + MAP + " ".repeat(5000) + ", " + ENDS + "}").getBytes(StandardCharsets.UTF_8);
    for (String route : List.of("/v1/plans", "/v1/maps")) {
      assertOver(api.send("POST", route, padded), "max-body-size");
      assertOver(
          api.send("POST", route, gzip(padded), "Content-Encoding", "gzip"), "max-body-size");
    }
    assertOver(
        api.upload("/v1/maps", Files.write(folder.resolve("big.map"), padded)), "max-body-size");
  }

  @Test
  void aFullServiceSaysWhenToRetryAndStaysHealthy() {
    String plan = "{" + MAP + ", " + ENDS + "}";
    SERVICE
        .bean(Jobs.class)
        .run(
            Budget.unlimited(),
            () -> {
              Api.Reply refused = api.post("/v1/plans", plan);
              refused.problem(503, "OVERLOADED");
              assertThat(refused.header("Retry-After")).isEqualTo("1");
              return api.get("/actuator/health").ok();
            });
    api.post("/v1/plans", plan).ok();
  }
}
