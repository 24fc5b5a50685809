package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class MovingObstaclesTest {
  private static final String HALL = "'map': {'size': {'x': 10, 'y': 6}, 'resolution': 0.05}";
  private static final String ROBOT = "'robot': {'radius': 0.3, 'maxSpeed': 1}";
  private static final String ENDS = "'start': {'x': 1, 'y': 3}, 'goal': {'x': 9, 'y': 3}";
  private static final String WALKER =
      "{'type': 'circle', 'x': 5, 'y': -1, 'radius': 0.3, 'velocity': {'x': 0, 'y': 1}}";
  private static final String CROSSES = "'obstacles': [" + WALKER + "]";

  private final Api api;

  MovingObstaclesTest(Api api) {
    this.api = api;
  }

  private JsonNode check(String obstacles, String path) {
    return api.postMembers("/v1/path-checks", HALL, ROBOT, obstacles, "'path': " + path).ok();
  }

  private String refused(String route, String... members) {
    return api.postMembers(route, members).problem(400, "INVALID_REQUEST").get("field").asString();
  }

  @Test
  void aPlanIsTimedAndPassesThePathCheck() {
    JsonNode plan = api.postMembers("/v1/plans", HALL, ROBOT, ENDS, CROSSES).ok();

    assertThat(plan.get("algorithm").asString()).isEqualTo("sipp");
    assertThat(plan.get("duration").asDouble()).isBetween(8.0, 9.0);
    assertThat(check(CROSSES, plan.get("path").toString()).get("valid").asBoolean()).isTrue();
  }

  @Test
  void timedAsksForTheDefaultLimits() {
    JsonNode plan =
        api.postMembers("/v1/plans", HALL, ROBOT, ENDS, CROSSES, "'timed': true, 'smooth': true")
            .ok();

    assertThat(plan.at("/stats/accelerationLimited").asBoolean()).isTrue();
    assertThat(plan.get("duration").asDouble()).isBetween(9.0, 10.0);
    assertThat(plan.get("warnings")).isEmpty();
  }

  @Test
  void aPathCheckFindsATouchBetweenPointsButNoneAfterTheArrival() {
    JsonNode hit = check(CROSSES, "[{'x': 1, 'y': 3, 't': 0}, {'x': 9, 'y': 3, 't': 8}]");

    assertThat(hit.at("/collision/blockedBy").asString()).isEqualTo("obstacles[0]");
    assertThat(hit.at("/collision/x").asDouble()).isBetween(4.575, 4.576);
    assertThat(
            check(CROSSES, "[{'x': 4, 'y': 3, 't': 0}, {'x': 5, 'y': 3, 't': 1}]").has("violation"))
        .isFalse();
    assertThat(refused("/v1/path-checks", HALL, CROSSES, "'path': [{'x': 1, 'y': 3}]"))
        .isEqualTo("path[0].t");
  }

  @Test
  void aPathCheckFollowsTheAccelerationThatTheSpeedsGive() {
    // From rest, the robot is at x = 2 after 2 s; at an even speed it would be at x = 3.
    String dart =
        "'obstacles': [{'type': 'circle', 'radius': 0.1, 'path': [{'x': 2, 'y': 0, 't': 1.9}, {'x': 2, 'y': 6, 't': 2.1}]}]";

    assertThat(check(dart, "[{'x': 1, 'y': 3, 't': 0}, {'x': 5, 'y': 3, 't': 4}]").has("violation"))
        .isFalse();
    assertThat(
            check(dart, "[{'x': 1, 'y': 3, 't': 0, 'v': 0}, {'x': 5, 'y': 3, 't': 4, 'v': 2}]")
                .has("violation"))
        .isTrue();
  }

  @Test
  void everyAlgorithmHonoursThemOrNamesThoseThatDo() {
    for (JsonNode algorithm : api.get("/v1/algorithms").ok()) {
      Api.Reply reply =
          api.postMembers(
              "/v1/plans", HALL, ROBOT, ENDS, CROSSES, "'algorithm': " + algorithm.get("name"));
      if (algorithm.get("supports").toString().contains("obstacles.velocity")) {
        assertThat(check(CROSSES, reply.ok().get("path").toString()).has("violation")).isFalse();
      } else {
        assertThat(reply.problem(400, "INVALID_REQUEST").get("detail").asString())
            .contains("sipp", "dwa", "medwa");
      }
    }
  }

  @Test
  void batchesAndPicturesTakeThem() {
    assertThat(
            api.postMembers("/v1/plans/batch", HALL, ROBOT, CROSSES, "'queries': [{" + ENDS + "}]")
                .ok()
                .toString())
        .contains("sipp", "duration");
    assertThat(
            api.post(
                    "/v1/plans",
                    ("{" + String.join(",", HALL, ROBOT, CROSSES, ENDS) + "}").replace('\'', '"'),
                    "Accept",
                    "image/svg+xml")
                .text())
        .contains("track", ">4 s<");
  }

  @Test
  void otherRoutesRefuseThem() {
    String point = "[{'x': 1, 'y': 3}, {'x': 9, 'y': 3}]";
    assertThat(
            List.of(
                refused(
                    "/v1/matrices", HALL, CROSSES, "'sources': " + point + ", 'targets': " + point),
                refused(
                    "/v1/fleet-plans",
                    HALL,
                    CROSSES,
                    "'robots': [{'id': 'a', 'radius': 0.3, 'maxSpeed': 1, " + ENDS + "}]"),
                refused(
                    "/v1/orders",
                    HALL,
                    CROSSES,
                    "'manufacturer': 'acme', 'serialNumber': '7', 'orderId': 'job', 'path': "
                        + point),
                refused("/v1/plans", "'layoutId': 'any'", CROSSES, ENDS)))
        .containsOnly("obstacles[0].velocity");
    assertThat(
            api.postMembers(
                    "/v1/plans",
                    "'map': {'size': {'x': 10, 'y': 6}, 'resolution': 0.05, " + CROSSES + "}",
                    ENDS)
                .status())
        .isEqualTo(400);
  }

  @Test
  void aRefusalNamesTheEntryAtFault() {
    String onGoal =
        "'obstacles': [" + WALKER + ", {'type': 'circle', 'x': 9, 'y': 3, 'radius': 0.3}]";
    assertThat(
            api.postMembers("/v1/plans", HALL, ROBOT, ENDS, onGoal)
                .problem(422, "GOAL_OCCUPIED")
                .at("/blockedBy/0")
                .asString())
        .isEqualTo("obstacles[1]");
    api.postMembers(
            "/v1/plans", HALL, ROBOT, ENDS, CROSSES.replace("'x': 5, 'y': -1", "'x': 1, 'y': 3"))
        .problem(422, "START_OCCUPIED");
    String backwards =
        "'obstacles': [{'type': 'circle', 'radius': 1, 'path': [{'x': 5, 'y': 1, 't': 2}, {'x': 5, 'y': 2, 't': 2}]}]";
    assertThat(refused("/v1/plans", HALL, ENDS, backwards)).isEqualTo("obstacles[0].path[1].t");
  }

  @Test
  void aMicrorobotArrives() {
    JsonNode path =
        api.postMembers(
                "/v1/plans",
                "'map': {'size': {'x': 0.2, 'y': 0.2}, 'resolution': 0.001, 'obstacles': [{'type': 'circle', 'x': 0.1, 'y': 0.1, 'radius': 0.02}]}",
                "'start': {'x': 0.02, 'y': 0.02, 'theta': 0.785}, 'goal': {'x': 0.18, 'y': 0.18}",
                "'robot': {'radius': 0.003}, 'algorithm': 'medwa'")
            .ok()
            .get("path");

    assertThat(Api.point(path.get(path.size() - 1)).distanceTo(new Point(0.18, 0.18)))
        .isLessThan(0.003);
  }
}
