package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class FleetPlanApiTest {
  private static final String BAY = "\"map\": {\"rows\": [\"###.###\", \".......\"]}";
  private static final String EAST =
      """
      {"id": "east", "start": {"x": 0.5, "y": 0.5, "theta": 1}, "goal": {"x": 6.5, "y": 0.5}, "radius": 0.35}\
      """;
  private static final String WEST =
      """
      {"id": "west", "start": {"x": 6.5, "y": 0.5}, "goal": {"x": 0.5, "y": 0.5}, "radius": 0.35, "maxSpeed": 2}\
      """;

  private static Api.Reply post(Api api, String... members) {
    return api.post(
        "/v1/fleet-plans", "{\"timeoutMs\": 60000, " + String.join(", ", members) + "}");
  }

  private static String robots(String... robots) {
    return "\"robots\": [" + String.join(", ", robots) + "]";
  }

  @Test
  void aSwapHasTimedPathsAndWaits(Api api) {
    JsonNode plan = post(api, BAY, robots(EAST, WEST)).ok();
    double east =
        plan.at("/robots/0/path").get(plan.at("/robots/0/path").size() - 1).get("t").asDouble();
    double west =
        plan.at("/robots/1/path").get(plan.at("/robots/1/path").size() - 1).get("t").asDouble();
    assertThat(plan.at("/robots/0/id").asString()).isEqualTo("east");
    assertThat(plan.get("makespan").asDouble()).isEqualTo(Math.max(east, west));
    assertThat(plan.get("sumOfCosts").asDouble()).isCloseTo(east + west, within(1e-9));
    assertThat(plan.at("/robots/0").findValues("waitFor").get(0).at("/0/robot").asString())
        .isEqualTo("west");
    assertThat(plan.at("/stats/timedOut").asBoolean()).isFalse();
  }

  @Test
  void aPathOfAReplyIsTakenBackAsReserved(Api api) {
    JsonNode path = post(api, BAY, robots(EAST, WEST)).ok().at("/robots/1/path");
    JsonNode plan =
        post(
                api,
                BAY,
                robots(EAST),
                "\"reserved\": [{\"id\": \"west\", \"radius\": 0.35, \"path\": " + path + "}]")
            .ok();
    assertThat(plan.at("/holds/0/robot").asString()).isEqualTo("west");
    assertThat(plan.at("/warnings").toString()).contains("AHEAD_OF_RESERVED");
  }

  @Test
  void aLateReservedRobotIsAwaitedUntilItSaysThatItHasPassed(Api api) {
    String robot =
        robots(
            """
            {"id": "b", "start": {"x": 13, "y": 5}, "goal": {"x": 13, "y": 6}, "radius": 0.35}""");
    String reserved =
        """
        "mapId": "example-warehouse", "reserved": [{"id": "a", "radius": 0.35, "reached": 0,
          "path": [{"x": 10, "y": 6, "t": -6}, {"x": 16, "y": 6, "t": 0}]}]""";
    assertThat(
            post(api, robot, reserved.replace("\"reached\": 0,", ""))
                .ok()
                .findValues("waitFor")
                .toString())
        .isEqualTo("[[{\"robot\":\"a\",\"point\":1}]]");
    assertThat(
            post(api, robot, reserved.replace("\"reached\": 0", "\"reached\": 1"))
                .ok()
                .findValues("waitFor"))
        .isEmpty();
    post(api, robot, reserved.replace("\"reached\": 0", "\"reached\": 2"))
        .problem(400, "INVALID_REQUEST");
  }

  @Test
  void ofTwoRobotsWithOneStationOneGetsAnError(Api api) {
    JsonNode plan =
        post(
                api,
                """
            "map": {"size": {"x": 8, "y": 4}, "resolution": 0.05, "obstacles": []}, "partial": true, "robots": [
              {"id": "a", "start": {"x": 1, "y": 1}, "goal": {"x": 7, "y": 2}, "radius": 0.3},
              {"id": "b", "start": {"x": 1, "y": 3}, "goal": {"x": 7, "y": 2}, "radius": 0.3},
              {"id": "c", "start": {"x": 4, "y": 3.5}, "goal": {"x": 4, "y": 0.5}, "radius": 0.3}]""")
            .ok();
    assertThat(plan.get("robots").valueStream().map(robot -> robot.get("path").isEmpty()))
        .containsExactly(false, true, false);
    assertThat(plan.findValues("error")).hasSize(1);
    assertThat(plan.at("/robots/1/error/code").asString()).isEqualTo("FLEET_CONFLICT");
    assertThat(plan.at("/robots/1/error/robots").toString()).isEqualTo("[\"a\",\"b\"]");
  }

  @Test
  void eachFloorOfALayoutHasItsOwnRobotsAndNobodyRidesALift(Api api) {
    String layout =
        """
        {"floors": [{"id": "L1", "mapId": "example-warehouse"}, {"id": "L2", "mapId": "example-warehouse"}],
         "stations": [{"id": "dock", "floor": "L2", "x": 12, "y": 7, "theta": 1}]}""";
    api.send(
        "PUT",
        "/v1/layouts/fleet-floors",
        layout.getBytes(StandardCharsets.UTF_8),
        "Content-Type",
        "application/json");
    String members =
        """
        "layoutId": "fleet-floors", "robots": [
          {"id": "a", "start": {"x": 2, "y": 7, "floor": "L1"}, "goal": {"x": 12, "y": 7, "floor": "L1"}, "radius": 0.3},
          {"id": "b", "start": {"x": 2, "y": 7, "floor": "L2"}, "goal": {"station": "dock"},
           "via": [{"x": 13, "y": 7, "floor": "L2"}], "minTurningRadius": 1,
           "footprint": "[[0.3, 0.2], [-0.3, 0.2], [-0.3, -0.2], [0.3, -0.2]]"},
          {"id": "c", "start": {"x": 33, "y": 7, "floor": "L1"}, "goal": {"station": "dock"}, "radius": 0.3}]""";
    assertThat(post(api, members).problem(400, "INVALID_REQUEST").get("detail").asString())
        .contains("lifts");
    JsonNode plan = post(api, members, "\"partial\": true").ok();
    JsonNode path = plan.at("/robots/1/path");
    assertThat(path.get(path.size() - 1).get("theta").asDouble()).isEqualTo(1);
    assertThat(path.findValuesAsString("floor")).containsOnly("L2");
    assertThat(plan.at("/robots/1/length").asDouble()).isGreaterThanOrEqualTo(12);
    assertThat(plan.at("/robots/2/error/field").asString()).isEqualTo("robots[2].goal");
    assertThat(plan.get("warnings").findValuesAsString("code"))
        .containsExactly("IGNORED_CONSTRAINT");
  }

  @Test
  void fleetPlansAreCounted(Api api) {
    post(api, BAY, robots(EAST)).ok();
    post(api, BAY, robots(EAST.replace("0.35", "9"))).problem(422, "START_OCCUPIED");
    assertThat(api.get("/actuator/prometheus").text())
        .contains(
            "narrows_plans_seconds_count{algorithm=\"fleet\",outcome=\"ok\"}",
            "narrows_plans_seconds_count{algorithm=\"fleet\",outcome=\"START_OCCUPIED\"}",
            "narrows_unsafe_paths_total{algorithm=\"fleet\"} 0");
  }

  @Test
  void conflictsListTheIds(Api api) {
    String corridor = "\"map\": {\"rows\": [\".......\"]}";
    assertThat(
            post(api, corridor, robots(EAST, WEST))
                .problem(422, "FLEET_CONFLICT")
                .get("robots")
                .toString())
        .isEqualTo("[\"east\",\"west\"]");
    String parked =
        "\"reserved\": [{\"id\": \"p\", \"radius\": 0.3, \"path\": [{\"x\": 3, \"y\": 0.5}]}]";
    assertThat(
            post(api, corridor, robots(EAST), parked)
                .problem(422, "FLEET_CONFLICT")
                .get("robots")
                .toString())
        .isEqualTo("[\"east\",\"p\"]");
  }

  @Test
  void badInputNamesItsField(Api api) {
    Map.of(
            "robots",
            robots(),
            "robots[0].id",
            robots(EAST.replace("east", " ")),
            "robots[1].id",
            robots(EAST, EAST),
            "robots[1].maxSpeed",
            robots(EAST, WEST.replace("2}", "0}")),
            "robots[0].radius",
            robots(EAST.replace("0.35", "-1")),
            "iterations",
            robots(EAST) + ", \"iterations\": -1",
            "reserved[0].path",
            robots(EAST) + ", \"reserved\": [{\"id\": \"r\", \"path\": []}]",
            "reserved[0].path[0].t",
            robots(EAST)
                + ", \"reserved\": [{\"id\": \"r\", \"path\": [{\"x\": 1, \"y\": 1}, {\"x\": 2,"
                + " \"y\": 1}]}]")
        .forEach(
            (field, members) ->
                assertThat(
                        post(api, BAY, members)
                            .problem(400, "INVALID_REQUEST")
                            .get("field")
                            .asString())
                    .isEqualTo(field));
  }

  @Test
  void theFleetSizeIsLimited(Api api) {
    String[] many = Collections.nCopies(10_001, EAST).toArray(String[]::new);
    assertThat(
            post(api, BAY, robots(many)).problem(413, "LIMIT_EXCEEDED").get("setting").asString())
        .isEqualTo("narrows.limits.max-fleet-size");
  }
}
