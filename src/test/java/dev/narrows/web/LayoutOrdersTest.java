package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Orders for plans on the built-in site. */
@ExtendWith(RunningService.Shared.class)
class LayoutOrdersTest {
  private static final String SITE = "'layoutId': 'example-site'";
  private static final String TO = "'manufacturer': 'acme', 'serialNumber': '7', 'orderId': 'o'";
  private static final String DISC = "'robot': {'radius': 0.25}";
  private static final String CART =
      "'footprint': [[-0.4, -0.25], [0.4, -0.25], [0.4, 0.25], [-0.4, 0.25]]";

  private final Api api;

  LayoutOrdersTest(Api api) {
    this.api = api;
  }

  private List<JsonNode> path(String robot, String from, String to, String options) {
    return api.postMembers(
            "/v1/plans",
            SITE,
            robot,
            "'travel': 'lanes', 'start': {'station': '%s'}, 'goal': {'station': '%s'}"
                    .formatted(from, to)
                + options)
        .ok()
        .get("path")
        .valueStream()
        .toList();
  }

  private Api.Reply order(String robot, Object path, String options) {
    return api.postMembers("/v1/orders", SITE, TO, robot, "'path': " + path + options);
  }

  private static List<String> all(JsonNode order, String list, String pointer) {
    return order.get(list).valueStream().map(item -> item.at(pointer).asString("")).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", 'timed': true, 'spacing': 0.7"})
  void aStraightLaneIsOneEdgeWithItsIdAndLimit(String options) {
    JsonNode order = order(DISC, path(DISC, "dock", "pick", options), "").ok();
    assertThat(all(order, "nodes", "/nodeId")).containsExactly("dock", "c1", "c2", "pick");
    assertThat(all(order, "edges", "/startNodeId")).containsExactly("dock", "c1", "c2");
    assertThat(all(order, "edges", "/edgeId")).containsExactly("dock-c1", "c1-c2", "c2-pick");
    assertThat(all(order, "edges", "/maxSpeed")).containsExactly("", "", "0.5");
    assertThat(all(order, "nodes", "/nodePosition/mapId")).containsOnly("L1");
  }

  @Test
  void aLaneIsCutWhereTheOutlineMeetsASlowZoneAndTheBaseEndsAtTheLift() {
    JsonNode order = order(DISC, path(DISC, "dock", "canteen", ""), "").ok();
    assertThat(all(order, "edges", "/edgeId"))
        .containsExactly(
            "dock-c1",
            "c1-e1.3",
            "c1-e1.5",
            "c1-e1.7",
            "e1-hall.9",
            "e1-hall.11",
            "hall-lift1",
            "east",
            "lift2-s2",
            "s2-n2",
            "n2-canteen");
    assertThat(all(order, "edges", "/maxSpeed")).startsWith("", "", "0.3", "");
    // The zone is a circle of 2 m whose centre lies 1 m beside the lane.
    assertThat(order.at("/nodes/2/nodePosition/x").asDouble())
        .isCloseTo(20 - Math.sqrt(2.25 * 2.25 - 1), within(1e-4));
    assertThat(all(order, "edges", "/released").indexOf("false")).isEqualTo(7);
    assertThat(all(order, "nodes", "/nodePosition/mapId").indexOf("L2")).isEqualTo(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"'radius': 0.25", CART, CART + ", 'minTurningRadius': 0.6"})
  void anUpdateBeginsWithTheNodeAtWhichTheBaseEnded(String body) {
    String robot = "'robot': {" + body + "}";
    List<JsonNode> path = path(robot, "packing", "canteen", "");
    for (int base = 1; base < path.size(); base++) {
      if (base % 12 == 0 || path.get(base - 1).has("node")) {
        JsonNode decision =
            order(robot, path, ", 'releasedNodes': " + base)
                .ok()
                .get("nodes")
                .valueStream()
                .filter(node -> node.get("released").asBoolean())
                .reduce((one, next) -> next)
                .orElseThrow();
        String update = ", 'orderUpdateId': 1, 'firstSequenceId': " + decision.get("sequenceId");
        assertThat(order(robot, path.subList(base - 1, path.size()), update).ok().at("/nodes/0"))
            .isEqualTo(decision);
      }
    }
  }

  @Test
  void aPathThatBreaksTheLayoutMakesNoOrder() {
    List<JsonNode> up = path(DISC, "packing", "canteen", "");
    assertRefused(order(DISC, up, ", 'closed': ['east']"), "path[2]");
    assertRefused(order(DISC, up, ", 'closed': ['s2-n2']"), "path[4]");
    assertRefused(
        order(DISC, up, ", 'obstacles': [{'type': 'circle', 'x': 25, 'y': 12, 'radius': 0.2}]"),
        "path[5]");
    assertRefused(order(DISC, up, ", 'vehicleMapId': 'one'"), "vehicleMapId");
    String step = "[{'floor': 'L1', 'x': %s}, {'floor': 'L1', 'x': %s}]";
    assertRefused(order(DISC, step.formatted("12, 'y': 16.2", "5, 'y': 16.2"), ""), "path[0]");
    assertRefused(order(DISC, step.formatted("10, 'y': 7", "10, 'y': 4.6"), ""), "path[0]");
    assertRefused(
        order(DISC, step.formatted("2, 'y': 7", "3, 'y': 7, 'node': 'c1'"), ""), "path[1].node");
    assertThat(
            order(DISC, step.formatted("2, 'y': 7", "3, 'y': 7, 'theta': 90"), "")
                .header("Narrows-Warnings"))
        .isEqualTo("HEADING_OUT_OF_RANGE");
  }

  private static void assertRefused(Api.Reply reply, String field) {
    assertThat(reply.problem(400, "INVALID_REQUEST").get("field").asString()).isEqualTo(field);
  }
}
