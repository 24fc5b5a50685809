package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class OrderRouteTest {
  /** Five cells of 1 m between walls: its middle line is 0.5 m from both. */
  private static final Map<String, Object> AISLE =
      Map.of("rows", List.of("#####", ".....", "#####"));

  private static final List<Map<String, Double>> ALONG =
      List.of(Map.of("x", 0.5, "y", 1.5), Map.of("x", 4.5, "y", 1.5, "theta", Math.PI));

  private final Api api;

  OrderRouteTest(Api api) {
    this.api = api;
  }

  private Api.Reply order(Object path, Map<String, Object> more) {
    Map<String, Object> body =
        new HashMap<>(
            Map.of(
                "path", path, "manufacturer", "acme", "serialNumber", "agv-1", "orderId", "job"));
    body.putAll(more);
    return api.post("/v1/orders", body);
  }

  private JsonNode deviation(Map<String, Object> more) {
    return order(ALONG, more).ok().at("/nodes/1/nodePosition/allowedDeviationXY");
  }

  @Test
  void needsNoMapAndKeepsAHeadingOfPi() {
    JsonNode order = order(ALONG, Map.of("version", "3.0.0")).ok();
    assertThat(order.propertyNames())
        .containsExactly(
            "headerId",
            "timestamp",
            "version",
            "manufacturer",
            "serialNumber",
            "orderId",
            "orderUpdateId",
            "nodes",
            "edges");
    assertThat(order.at("/nodes/1/nodePosition").propertyNames())
        .containsExactlyInAnyOrder("x", "y", "theta", "mapId");
    assertThat(order.at("/nodes/1/nodePosition/theta").asDouble()).isEqualTo(Math.PI);
  }

  @Test
  void neverAllowsMoreDeviationThanIsSpare() {
    Map<String, Object> robot = Map.of("radius", 0.3);
    assertThat(deviation(Map.of("map", AISLE, "robot", robot)).asDouble()).isEqualTo(0.1);
    assertThat(
            deviation(
                    Map.of("map", AISLE, "robot", robot, "allowedDeviation", 5, "minClearance", 9))
                .asDouble())
        .isBetween(0.199, 0.5 - 0.3);
    assertThat(deviation(Map.of("minClearance", 0.33, "robot", robot)).asDouble())
        .isBetween(0.029, 0.33 - 0.3);
    List<Object> pallet = List.of(Map.of("type", "circle", "x", 2, "y", 2, "radius", 0.15));
    assertThat(deviation(Map.of("map", AISLE, "robot", robot, "obstacles", pallet)).asDouble())
        .isBetween(0.049, 0.05);
    assertThat(
            deviation(Map.of("map", AISLE, "robot", Map.of("radius", 0.5), "allowedDeviation", 1))
                .isMissingNode())
        .isTrue();
    assertThat(deviation(Map.of("map", AISLE)).isMissingNode())
        .as("the robot's size is unknown")
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.0", "2.1", "3.0"})
  void continuesAnOrderFromItsLastNode(String version) {
    Map<String, Object> job =
        new HashMap<>(Map.of("version", version, "map", AISLE, "robot", Map.of("radius", 0.45)));
    JsonNode last = order(ALONG, job).ok().at("/nodes/1");
    job.putAll(
        Map.of(
            "orderUpdateId",
            1,
            "firstSequenceId",
            2,
            "firstNodePosition",
            last.get("nodePosition")));
    assertThat(order(List.of(ALONG.get(1), ALONG.get(0)), job).ok().at("/nodes/0")).isEqualTo(last);
  }

  @Test
  void refusesWhatItCannotVouchFor() {
    Map<String, Map<String, Object>> faults =
        Map.of(
            "allowedDeviation",
            Map.of("allowedDeviation", 0.2),
            "path[0]",
            Map.of("map", AISLE, "robot", Map.of("radius", 0.6)),
            "obstacles",
            Map.of("obstacles", List.of(Map.of("type", "circle", "x", 2, "y", 2, "radius", 1))),
            "headings",
            Map.of("headings", "first"),
            "curves",
            Map.of("curves", "splines"),
            "serialNumber",
            Map.of("serialNumber", "hall/7"),
            "firstNodePosition",
            Map.of("firstNodePosition", Map.of("x", 9, "y", 9, "mapId", "m")),
            "releasedNodes",
            Map.of("releasedNodes", 0));
    faults.forEach(
        (field, more) ->
            assertThat(order(ALONG, more).problem(400, "INVALID_REQUEST").path("field").asString())
                .isEqualTo(field));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shortest", "hybrid-astar", "apf-prm"})
  void takesAPlansPathAsItCame(String algorithm) {
    Map<String, Object> job =
        Map.of(
            "map",
            Map.of("rows", List.of(".......", ".......", "...#...", "...#...")),
            "robot",
            Map.of("radius", 0.2));
    Map<String, Object> query = new HashMap<>(job);
    query.putAll(
        Map.of(
            "algorithm",
            algorithm,
            "start",
            Map.of("x", 1, "y", 1),
            "goal",
            Map.of("x", 6, "y", 1)));
    JsonNode plan = api.post("/v1/plans", query).ok();
    JsonNode nodes = order(plan.get("path"), job).ok().get("nodes");
    assertThat(nodes.size()).isEqualTo(plan.get("path").size());
    assertThat(nodes)
        .allMatch(
            node ->
                node.at("/nodePosition/allowedDeviationXY").asDouble(0)
                    <= Math.max(0, plan.get("minClearance").asDouble() - 0.2));
  }

  @Test
  void endsTheBaseOfAFleetPathWhereItMustWait() {
    Map<String, Object> bay = Map.of("rows", List.of("###.###", "......."));
    Map<String, Double> west = Map.of("x", 0.5, "y", 0.5);
    Map<String, Double> east = Map.of("x", 6.5, "y", 0.5);
    JsonNode robots =
        api.post(
                "/v1/fleet-plans",
                Map.of(
                    "map",
                    bay,
                    "robots",
                    List.of(
                        Map.of(
                            "id", "a", "start", west, "goal", east, "radius", 0.3, "maxSpeed", 1),
                        Map.of(
                            "id", "b", "start", east, "goal", west, "radius", 0.3, "maxSpeed", 1))))
            .ok()
            .get("robots");
    for (JsonNode robot : robots) {
      JsonNode wait =
          robot
              .get("path")
              .valueStream()
              .filter(point -> point.has("waitFor"))
              .findFirst()
              .orElseThrow();
      JsonNode order =
          order(robot.get("path"), Map.of("map", bay, "robot", Map.of("radius", 0.3))).ok();
      List<JsonNode> base =
          order
              .get("nodes")
              .valueStream()
              .filter(node -> node.get("released").asBoolean())
              .toList();
      JsonNode decision = base.get(base.size() - 1).get("nodePosition");
      assertThat(base).hasSizeLessThan(order.get("nodes").size());
      assertThat(List.of(decision.get("x"), decision.get("y")))
          .containsExactly(wait.get("x"), wait.get("y"));
      assertThat(order.findValues("allowedDeviationXY")).isEmpty();
    }
  }
}
