package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class TrafficApiTest {
  private static final String STRIP =
      "'map': {'size': {'x': 8, 'y': 2}, 'resolution': 0.05, 'obstacles': []}";
  private static final String NOISY =
      "'robots': [{'id': 'a', 'radius': 0.3, 'position': {'x': 1, 'y': 0.28}, 'goal': {'x': 7, 'y': 1}},"
          + " {'id': 'b', 'radius': 0.3, 'position': {'x': 7, 'y': 1.7}, 'goal': {'x': 1, 'y': 1}}]";

  private final Api api;

  TrafficApiTest(Api api) {
    this.api = api;
  }

  private JsonNode step(String... members) {
    return api.postMembers("/v1/traffic", members).ok();
  }

  @Test
  void aRobotTooNearAWallOrANeighbourIsLedOut() {
    JsonNode reply = step(STRIP, NOISY);
    assertThat(reply.get("robots").findValuesAsString("state")).containsExactly("moving", "moving");
    assertThat(reply.at("/robots/0/release/0/y").asDouble()).isGreaterThanOrEqualTo(0.3);
    JsonNode pair =
        step(
            STRIP,
            "'robots': [{'id': 'a', 'radius': 0.3, 'position': {'x': 4, 'y': 1}, 'goal': {'x': 1, 'y': 1}},"
                + " {'id': 'b', 'radius': 0.3, 'position': {'x': 4.57, 'y': 1}, 'goal': {'x': 7, 'y': 1}}]");
    assertThat(pair.at("/robots/0/release/0/x").asDouble()).isLessThan(4);
    assertThat(pair.at("/robots/1/release/0/x").asDouble()).isGreaterThan(4.57);
  }

  @Test
  void theSameCallGetsTheSameReplyAndAGarbledMemoOnlyAWarning() {
    JsonNode first = step(STRIP, NOISY);
    assertThat(step(STRIP, NOISY)).isEqualTo(first);
    String memo = first.get("memo").asString();
    assertThat(step(STRIP, NOISY, "'memo': '" + memo + "'").get("warnings")).isEmpty();
    for (String bad : List.of("", "?", memo.substring(0, memo.length() - 3), "A" + memo)) {
      JsonNode reply = step(STRIP, NOISY, "'memo': '" + bad + "'");
      assertThat(reply.at("/warnings/0/code").asString()).isEqualTo("MEMO_IGNORED");
      assertThat(reply.get("robots")).isEqualTo(first.get("robots"));
    }
  }

  @Test
  void aLoneRobotGetsItsLookaheadAndItsGoalsHeading() {
    String cart =
        "'id': 'a', 'footprint': [[0.3, 0.2], [0.3, -0.2], [-0.3, -0.2], [-0.3, 0.2]], 'goal': {'x': 7, 'y': 1, 'theta': 1}";
    JsonNode robot =
        step(STRIP, "'lookahead': 3, 'robots': [{" + cart + ", 'position': {'x': 1, 'y': 1}}]")
            .at("/robots/0");
    JsonNode release = robot.get("release");
    assertThat(release.get(release.size() - 1).get("x").asDouble()).isBetween(3.5, 5.5);
    assertThat(robot.get("eta").asDouble()).isBetween(6.0, 7.5);
    JsonNode turning =
        step(STRIP, "'robots': [{" + cart + ", 'position': {'x': 7, 'y': 1, 'theta': 0}}]")
            .at("/robots/0");
    assertThat(turning.at("/release/0/theta").asDouble()).isEqualTo(1);
    assertThat(
            step(STRIP, "'robots': [{" + cart + ", 'position': {'x': 7.02, 'y': 1, 'theta': 1}}]")
                .at("/robots/0/state")
                .asString())
        .isEqualTo("arrived");
  }

  @Test
  void takesALayoutsStationsAndRefusesWhatItCannotKeepSafe() {
    JsonNode robot =
        step("'layoutId': 'example-site', 'robots': [{'id': 'a', 'radius': 0.25, 'position': {'station': 'dock'}, 'goal': {'station': 'meeting'}}]")
            .at("/robots/0");
    assertThat(robot.at("/release/0/floor").asString()).isEqualTo("L1");
    for (String robots :
        List.of(
            "{'id': 'a', 'position': {'x': 1, 'y': 1}}",
            "{'id': 'a', 'radius': null, 'position': {'x': 1, 'y': 1}}",
            "{'id': 'a', 'radius': 0.2, 'position': {'x': 1, 'y': 1}}, {'id': 'a', 'radius': 0.2, 'position': {'x': 3, 'y': 1}}")) {
      api.postMembers("/v1/traffic", STRIP, "'robots': [" + robots + "]")
          .problem(400, "INVALID_REQUEST");
    }
    assertThat(step(STRIP, "'robots': []").get("robots")).isEmpty();
  }
}
