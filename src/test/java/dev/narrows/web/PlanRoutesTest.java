package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.testing.Api;
import dev.narrows.testing.Judge;
import dev.narrows.testing.RunningService;
import dev.narrows.testing.TestMaps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class PlanRoutesTest {
  /** A wall with a gap of 1 m at the top and an unknown cell at the bottom. */
  private static final String PICTURE = ".......\n...#...\n...#...\n...?...";

  private final Api api;

  PlanRoutesTest(Api api) {
    this.api = api;
  }

  /** Plans from one side of the wall to the other, with these names and values set as well. */
  private Api.Reply plan(Object... fields) {
    Map<Object, Object> body =
        new HashMap<>(
            Map.of(
                "map",
                Map.of("rows", PICTURE.lines().toList()),
                "start",
                new Point(0.5, 0.5),
                "goal",
                new Point(6.5, 0.5)));
    for (int i = 0; i < fields.length; i += 2) {
      body.put(fields[i], fields[i + 1]);
    }
    return api.post("/v1/plans", body);
  }

  @Test
  void theShortestPathComesWithItsFigures() {
    JsonNode plan = plan("goal", new Pose(6.5, 0.5, 1.25)).ok();
    assertThat(plan.get("algorithm").asString()).isEqualTo("shortest");
    assertThat(plan.get("mapId").asString()).isEqualTo(TestMaps.of(PICTURE).id());
    assertThat(Api.path(plan))
        .containsExactly(
            new Point(0.5, 0.5), new Point(3, 3), new Point(4, 3), new Point(6.5, 0.5));
    assertThat(plan.get("length").asDouble()).isCloseTo(1 + 5 * Math.sqrt(2), within(1e-9));
    assertThat(plan.at("/path/3/theta").asDouble()).isEqualTo(1.25);
    assertThat(plan.at("/stats/planMicros").asDouble()).isPositive();
    assertThat(plan.get("stats").propertyNames()).contains("prepareMicros", "cached", "timedOut");
    assertThat(plan.propertyNames())
        .containsExactly(
            "mapId", "algorithm", "length", "minClearance", "path", "stats", "warnings");
    api.get("/v1/maps/" + plan.get("mapId").asString()).problem(404, "MAP_NOT_FOUND");
  }

  @Test
  void eachOptionHasItsEffect() {
    assertThat(plan("allowUnknown", true).ok().get("length").asDouble()).isEqualTo(6);
    assertThat(Api.path(plan("via", List.of(new Point(1, 3.5))).ok())).contains(new Point(1, 3.5));
    assertThat(plan("preferredClearance", 0.4).ok().get("minClearance").asDouble())
        .isGreaterThan(0.35);
    JsonNode moved =
        plan(
                "robot",
                Map.of("radius", 0.25),
                "start",
                new Point(0.1, 0.5),
                "startTolerance",
                0.5,
                "goalTolerance",
                0.5)
            .ok();
    assertThat(moved.get("startOffset").asDouble()).isCloseTo(0.15, within(0.01));
    assertThat(moved.get("goalOffset").asDouble()).isZero();

    JsonNode raw = plan("algorithm", "birrt", "simplify", false, "seed", 5, "trace", true).ok();
    assertThat(raw.get("trace")).isNotEmpty();
    assertThat(raw.at("/stats/samples").asInt()).isPositive();
    assertThat(plan("algorithm", "birrt", "simplify", false, "seed", 5).ok().get("path"))
        .isEqualTo(raw.get("path"));
    assertThat(plan("algorithm", "birrt", "simplify", false, "seed", 6).ok().get("path"))
        .isNotEqualTo(raw.get("path"));
    assertThat(plan("algorithm", "birrt", "seed", 5).ok().get("length").asDouble())
        .isLessThan(raw.get("length").asDouble());
  }

  @Test
  void obstaclesAreAvoidedAndLeaveNoTraceInTheCache() {
    JsonNode before = plan("robot", Map.of("radius", 0.2)).ok();
    JsonNode around =
        plan(
                "robot",
                Map.of("radius", 0.2),
                "obstacles",
                List.of(Map.of("type", "circle", "x", 1.8, "y", 2, "radius", 0.4)))
            .ok();
    new Judge(TestMaps.of(PICTURE), List.of(new Circle(1.8, 2, 0.4)))
        .assertSafe(Api.path(around), 0.2);
    List<Point> closedRing =
        List.of(
            new Point(3, 3), new Point(4, 3), new Point(4, 4), new Point(3, 4), new Point(3, 3));
    plan("obstacles", List.of(Map.of("type", "polygon", "points", closedRing)))
        .problem(422, "NO_VALID_PATH");
    assertThat(plan("robot", Map.of("radius", 0.2)).ok().get("length").asDouble())
        .isCloseTo(before.get("length").asDouble(), within(1e-9));
  }

  @Test
  void refusalsCarryTheirFacts() {
    JsonNode tooWide =
        plan("robot", Map.of("radius", 0.6), "start", new Point(1, 1), "goal", new Point(6, 1))
            .problem(422, "NO_VALID_PATH");
    assertThat(tooWide.get("maxRadius").asDouble()).isCloseTo(0.5, within(0.01));
    assertThat(tooWide.at("/bottleneck/y").asDouble()).isCloseTo(3.5, within(0.01));
    assertThat(
            plan("robot", Map.of("radius", 0.6))
                .problem(422, "START_OCCUPIED")
                .get("clearance")
                .asDouble())
        .isEqualTo(0.5);
    assertThat(
            plan("via", List.of(new Point(-1e9, 1e9)))
                .problem(422, "VIA_OUTSIDE_MAP")
                .get("field")
                .asString())
        .isEqualTo("via[0]");
    assertThat(
            plan("algorithm", "rrtstar").problem(400, "UNKNOWN_ALGORITHM").get("detail").asString())
        .contains("'rrt-star'");
    assertThat(
            plan("map", Map.of("rows", List.of("..", ".")))
                .problem(400, "INVALID_MAP")
                .get("field")
                .asString())
        .startsWith("map");
  }

  @Test
  void everyListedAlgorithmPlansWithItsListedDefaults() {
    JsonNode algorithms = api.get("/v1/algorithms").ok();
    assertThat(algorithms.at("/0/name").asString()).isEqualTo("shortest");
    for (JsonNode algorithm : algorithms) {
      Map<String, JsonNode> defaults = new HashMap<>();
      algorithm
          .get("parameters")
          .forEach(
              parameter ->
                  defaults.put(parameter.get("name").asString(), parameter.get("default")));
      JsonNode plan =
          plan(
                  "algorithm",
                  algorithm.get("name"),
                  "parameters",
                  defaults,
                  "robot",
                  Map.of("radius", 0.2),
                  "timeoutMs",
                  60_000)
              .ok();
      new Judge(TestMaps.of(PICTURE)).assertSafe(Api.path(plan), 0.2);
    }
  }

  @Test
  void metricsCoverPlansQueueCacheAndBuildsWithoutUserText() {
    plan().ok();
    plan("goal", new Point(3.5, 1.5)).problem(422, "GOAL_OCCUPIED");
    plan("algorithm", "user-text").problem(400, "UNKNOWN_ALGORITHM");
    api.get("/v1/maps/user-text");
    api.get("/user-text");
    assertThat(api.get("/actuator/prometheus").text())
        .doesNotContain("user-text")
        .contains(
            "narrows_plans_seconds_count{algorithm=\"shortest\",outcome=\"ok\"}",
            "narrows_plans_seconds_count{algorithm=\"shortest\",outcome=\"GOAL_OCCUPIED\"}",
            "narrows_builds_seconds_count{artifact=\"terrain\",outcome=\"ok\"}",
            "narrows_unsafe_paths_total{algorithm=\"shortest\"} 0",
            "narrows_cache_requests_total{result=\"hit\"}",
            "narrows_cache_size_bytes",
            "narrows_queue_wait_seconds_bucket",
            "narrows_queue_depth",
            "narrows_queue_rejections_total");
  }
}
