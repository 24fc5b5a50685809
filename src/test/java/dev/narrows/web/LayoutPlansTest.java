package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/**
 * Two bare floors of 20 x 10 m. The lower has a ring of lanes, a wall of keep-out and a slow zone.
 */
@ExtendWith(RunningService.Shared.class)
class LayoutPlansTest {
  private static final String SITE = "'layoutId': 'two-floors'";
  private static final String DISC = "'robot': {'radius': 0.25}";
  private static final String CART =
      "'footprint': [{'x': -0.4, 'y': -0.25}, {'x': 0.4, 'y': -0.25}, {'x': 0.4, 'y': 0.25}, {'x': -0.4, 'y': 0.25}]";

  private static Api api;

  @BeforeAll
  static void store(Api shared) {
    api = shared;
    String map =
        api.postMembers(
                "/v1/maps", "'size': {'x': 20, 'y': 10}, 'resolution': 0.1, 'obstacles': []")
            .ok()
            .get("id")
            .asString();
    String layout =
        """
        {'floors': [{'id': 'L1', 'mapId': '%1$s'}, {'id': 'L2', 'mapId': '%1$s'}],
         'stations': [{'id': 'dock', 'floor': 'L1', 'x': 2, 'y': 2, 'theta': 0}, {'id': 'desk', 'floor': 'L2', 'x': 8, 'y': 2}],
         'zones': [
          {'id': 'wall', 'floor': 'L1', 'type': 'keepOut', 'shape': {'type': 'polygon', 'points': [{'x': 9.52, 'y': 3}, {'x': 10.5, 'y': 3}, {'x': 10.5, 'y': 7}, {'x': 9.52, 'y': 7}]}},
          {'id': 'wet', 'floor': 'L2', 'type': 'speedLimit', 'maxSpeed': 0.5, 'shape': {'type': 'polygon', 'points': [{'x': 12, 'y': -1}, {'x': 14, 'y': -1}, {'x': 14, 'y': 11}, {'x': 12, 'y': 11}]}},
          {'id': 'east', 'floor': 'L2', 'type': 'oneWay', 'direction': 0, 'shape': {'type': 'polygon', 'points': [{'x': 3, 'y': -1}, {'x': 4, 'y': -1}, {'x': 4, 'y': 11}, {'x': 3, 'y': 11}]}}],
         'nodes': [{'id': 'a', 'floor': 'L1', 'x': 2, 'y': 2}, {'id': 'b', 'floor': 'L1', 'x': 18, 'y': 2}, {'id': 'c', 'floor': 'L1', 'x': 18, 'y': 8},
          {'id': 'd', 'floor': 'L1', 'x': 2, 'y': 8}, {'id': 'e', 'floor': 'L2', 'x': 18, 'y': 2}, {'id': 'f', 'floor': 'L2', 'x': 8, 'y': 2}],
         'lanes': [{'id': 'ab', 'from': 'a', 'to': 'b', 'maxSpeed': 0.8}, {'id': 'bc', 'from': 'b', 'to': 'c', 'bothWays': true},
          {'id': 'cd', 'from': 'c', 'to': 'd', 'bothWays': true, 'robotTypes': ['small']}, {'id': 'da', 'from': 'd', 'to': 'a', 'bothWays': true},
          {'id': 'ef', 'from': 'e', 'to': 'f'}],
         'lifts': [{'id': 'up', 'seconds': 20, 'stops': [{'floor': 'L1', 'x': 18, 'y': 2}, {'floor': 'L2', 'x': 18, 'y': 2}]}]}
        """;
    api.send(
            "PUT",
            "/v1/layouts/two-floors",
            layout.formatted(map).replace('\'', '"').getBytes(StandardCharsets.UTF_8))
        .ok();
  }

  private static Api.Reply plan(String... members) {
    return api.postMembers("/v1/plans", SITE, String.join(", ", members));
  }

  private static List<String> labels(JsonNode plan, String member) {
    return plan.get("path")
        .valueStream()
        .filter(point -> point.has(member))
        .map(point -> point.get(member).asString())
        .distinct()
        .toList();
  }

  private static String violation(String... members) {
    return api.postMembers("/v1/path-checks", SITE, String.join(", ", members))
        .ok()
        .at("/violation/kind")
        .asString("none");
  }

  @Test
  void ridesALiftAndPricesEachPart() {
    String ends = "'start': {'station': 'dock'}, 'goal': {'station': 'desk'}";
    JsonNode free = plan(DISC, ends, "'timed': true").ok();
    // 16 m, the ride, and 10 m of which the outline spends 2.5 m at half speed.
    assertThat(free.get("cost").asDouble()).isCloseTo(16 + 20 + 12.5, within(1e-4));
    assertThat(free.get("duration").asDouble()).isGreaterThan(48.5);
    assertThat(labels(free, "floor")).containsExactly("L1", "L2");
    assertThat(labels(free, "lift")).containsExactly("up");
    assertThat(violation(DISC, "'path': " + free.get("path"))).isEqualTo("none");
    assertThat(violation(DISC, "'path': " + free.get("path"), "'closed': ['up']"))
        .isEqualTo("zone");
    JsonNode lanes = plan(DISC, ends, "'travel': 'lanes'").ok();
    assertThat(lanes.get("cost").asDouble()).isCloseTo(20 + 20 + 12.5, within(1e-4));
    assertThat(labels(lanes, "node")).containsExactly("a", "b", "e", "f");
    plan(DISC, ends, "'closed': ['up']").problem(422, "NO_VALID_PATH");
  }

  @Test
  void lanesKeepTheirDirectionsTypesAndClosures() {
    String back = "'travel': 'lanes', 'start': {'node': 'b'}, 'goal': {'node': 'a'}";
    assertThat(labels(plan(DISC, back).ok(), "node")).containsExactly("b", "c", "d", "a");
    plan("'robot': {'radius': 0.25, 'type': 'large'}", back).problem(422, "NO_VALID_PATH");
    String forth = "'travel': 'lanes', 'start': {'node': 'a'}, 'goal': {'node': 'b'}";
    for (String hindrance :
        List.of(
            "'closed': ['ab']",
            "'obstacles': [{'type': 'circle', 'x': 6, 'y': 2, 'radius': 0.2, 'floor': 'L1'}]")) {
      assertThat(labels(plan(DISC, forth, hindrance).ok(), "node"))
          .containsExactly("a", "d", "c", "b");
    }
    assertThat(
            plan(DISC, forth, "'timed': true")
                .ok()
                .get("path")
                .valueStream()
                .mapToDouble(point -> point.get("v").asDouble())
                .max()
                .orElseThrow())
        .isCloseTo(0.8, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'radius': 0.25", CART, CART + ", 'minTurningRadius': 1, 'allowReverse': true"})
  void anEndOffTheLanesJoinsThemByFreeTravel(String body) {
    String robot = "'robot': {" + body + "}";
    JsonNode plan =
        plan(
                robot,
                "'travel': 'lanes', 'start': {'x': 5, 'y': 3, 'theta': 2, 'floor': 'L1'}, 'goal': {'x': 12, 'y': 7, 'theta': 0, 'floor': 'L1'}")
            .ok();
    assertThat(plan.get("length").asDouble()).isBetween(24.0, 32.0);
    assertThat(violation(robot, "'path': " + plan.get("path"))).isEqualTo("none");
  }

  @Test
  void zonesAreNamedInRefusalsAndInPathChecks() {
    String from = "'start': {'x': 8, 'y': 5, 'floor': 'L1'}";
    assertThat(
            plan(DISC, from, "'goal': {'x': 10, 'y': 5, 'floor': 'L1'}")
                .problem(422, "GOAL_OCCUPIED")
                .at("/blockedBy/0")
                .asString())
        .isEqualTo("wall");
    // The goal fits beside the zone's exact edge, though not beside the cells that it is drawn
    // into.
    plan(DISC, from, "'goal': {'x': 9.265, 'y': 5, 'floor': 'L1'}").ok();
    String upstairs = "'start': {'station': 'desk'}, 'goal': {'x': 1, 'y': 2, 'floor': 'L2'}";
    assertThat(plan(DISC, upstairs).problem(422, "SEARCH_EXHAUSTED").at("/blockedBy/0").asString())
        .isEqualTo("east");
    assertThat(plan(DISC, upstairs, "'algorithm': 'astar'").ok().get("warnings").toString())
        .contains("IGNORED_CONSTRAINT", "zones");
    assertThat(
            violation(
                DISC,
                "'path': [{'x': 8, 'y': 5, 'floor': 'L1'}, {'x': 12, 'y': 5, 'floor': 'L1'}]"))
        .isEqualTo("zone");
    assertThat(
            violation(
                DISC, "'path': [{'x': 8, 'y': 2, 'floor': 'L2'}, {'x': 1, 'y': 2, 'floor': 'L2'}]"))
        .isEqualTo("zone");
    assertThat(
            violation(
                DISC,
                "'path': [{'x': 11, 'y': 2, 't': 0, 'floor': 'L2'}, {'x': 15, 'y': 2, 't': 4, 'floor': 'L2'}]"))
        .isEqualTo("zone");
    assertThat(
            violation(
                DISC,
                "'path': [{'x': 8, 'y': 5, 'floor': 'L1'}, {'x': 8, 'y': 12, 'floor': 'L1'}]"))
        .isEqualTo("collision");
  }

  @ParameterizedTest
  @ValueSource(strings = {"free", "lanes"})
  void batchesAndMatricesAgreeWithPlans(String travel) {
    String options = SITE + ", " + DISC + ", 'travel': '" + travel + "'";
    JsonNode matrix =
        api.postMembers(
                "/v1/matrices",
                options,
                "'sources': [{'station': 'dock'}], 'targets': [{'node': 'c'}, {'station': 'desk'}]")
            .ok();
    JsonNode batch =
        api.postMembers(
                "/v1/plans/batch",
                options,
                "'queries': [{'start': {'station': 'dock'}, 'goal': {'node': 'c'}}, {'start': {'station': 'dock'}, 'goal': {'station': 'desk'}},"
                    + " {'start': {'station': 'dok'}, 'goal': {'node': 'c'}}]")
            .ok();
    for (int j = 0; j < 2; j++) {
      assertThat(matrix.at("/costs/0/" + j).asDouble())
          .isCloseTo(batch.at("/results/" + j + "/cost").asDouble(), within(1e-6));
      assertThat(matrix.at("/lengths/0/" + j).asDouble())
          .isCloseTo(batch.at("/results/" + j + "/length").asDouble(), within(1e-6));
    }
    assertThat(batch.at("/results/2/error/field").asString()).isEqualTo("queries[2].start.station");
  }

  @Test
  void whatBelongsToALayoutIsRefusedWithoutOne() {
    for (String member :
        List.of(
            "'goal': {'station': 'dock'}",
            "'goal': {'x': 3, 'y': 7}, 'travel': 'lanes'",
            "'goal': {'x': 3, 'y': 7}, 'closed': ['a']")) {
      api.postMembers(
              "/v1/plans", "'mapId': 'example-warehouse', 'start': {'x': 2, 'y': 7}", member)
          .problem(400, "INVALID_REQUEST");
    }
    plan("'start': {'x': 2, 'y': 2}, 'goal': {'node': 'a'}").problem(400, "INVALID_REQUEST");
    plan("'start': {'node': 'a'}, 'goal': {'node': 'b'}, 'closed': ['nothing']")
        .problem(400, "INVALID_REQUEST");
    api.postMembers(
            "/v1/plans", "'layoutId': 'none', 'start': {'node': 'a'}, 'goal': {'node': 'b'}")
        .problem(404, "LAYOUT_NOT_FOUND");
    assertThat(
            api.postMembers("/v1/layouts/two-floors/prepare", DISC)
                .ok()
                .get("algorithms")
                .toString())
        .contains("shortest", "least-cost");
  }
}
