package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Plans, path checks, orders and fleet plans hold one robot to one set of rules. */
@ExtendWith(RunningService.Shared.class)
class OneModelTest {
  private static final String HALL =
      "'map': {'size': {'x': 8, 'y': 8}, 'resolution': 0.05, 'obstacles': []}";
  private static final String CORRIDOR =
      "'map': {'size': {'x': 8, 'y': 1}, 'resolution': 0.05, 'obstacles': []}";
  private static final String PLANK =
      "'footprint': [{'x': -0.2, 'y': -1}, {'x': 0.2, 'y': -1}, {'x': 0.2, 'y': 1}, {'x': -0.2, 'y': 1}]";
  private static final String CART =
      "'footprint': [{'x': -0.6, 'y': -0.3}, {'x': 0.6, 'y': -0.3}, {'x': 0.6, 'y': 0.3}, {'x': -0.6, 'y': 0.3}]";
  private static final String SIDEWAYS =
      "'path': [{'x': 2, 'y': 0.5, 'theta': 1.570796}, {'x': 6, 'y': 0.5, 'theta': 1.570796}]";
  private static final String ORDER =
      "'manufacturer': 'acme', 'serialNumber': 'agv-7', 'orderId': 'job'";

  private final Api api;

  OneModelTest(Api api) {
    this.api = api;
  }

  private String violation(String... members) {
    JsonNode reply = api.postMembers("/v1/path-checks", members).ok();
    assertThat(reply.get("valid").asBoolean()).isEqualTo(!reply.has("violation"));
    return reply.at("/violation/kind").asString("none");
  }

  @Test
  void aNamedPlannerWarnsOfWhatItIgnoresAndTheListSaysSoBeforehand() {
    String request =
        "'start': {'x': 2, 'y': 4, 'theta': 0, 'v': 0.1}, 'goal': {'x': 6, 'y': 4}, 'robot': {'minTurningRadius': 2, "
            + CART
            + "}";
    for (JsonNode algorithm : api.get("/v1/algorithms").ok()) {
      String name = algorithm.get("name").asString();
      String warnings =
          api.postMembers("/v1/plans", HALL, request, "'algorithm': '" + name + "'")
              .ok()
              .get("warnings")
              .toString();
      for (String field : List.of("robot.footprint", "robot.minTurningRadius", "start.v")) {
        assertThat(warnings.contains("IGNORED_CONSTRAINT") && warnings.contains(field))
            .as("%s, %s", name, field)
            .isNotEqualTo(algorithm.get("supports").toString().contains(field));
      }
    }
  }

  @Test
  void aHairpinIsRefusedByDefaultAndWarnedOfByAPlannerForDiscs() {
    String hairpin =
        "'map': {'rows': ['...', '##.', '...']}, 'robot': {'radius': 0.3, 'minTurningRadius': 2},"
            + " 'start': {'x': 0.5, 'y': 2.5, 'theta': 0}, 'goal': {'x': 0.5, 'y': 0.5, 'theta': 3.141593}";
    api.postMembers("/v1/plans", hairpin).problem(422, "SEARCH_EXHAUSTED");
    JsonNode warning =
        api.postMembers("/v1/plans", hairpin, "'algorithm': 'shortest'").ok().at("/warnings/0");
    assertThat(warning.get("code").asString()).isEqualTo("IGNORED_CONSTRAINT");
    assertThat(warning.get("message").asString()).contains("robot.minTurningRadius");
  }

  @Test
  void aMatrixLetsACartThroughADoorThatTheDiscRoundItCannotPass() {
    String door =
        "'map': {'rows': ['....#....', '.........', '....#....'], 'resolution': 0.8},"
            + " 'sources': [{'x': 1.6, 'y': 1.2, 'theta': 0}], 'targets': [{'x': 5.6, 'y': 1.2, 'theta': 0}]";
    JsonNode matrix = api.postMembers("/v1/matrices", door, "'robot': {" + CART + "}").ok();
    assertThat(matrix.at("/lengths/0/0").asDouble()).isCloseTo(4, within(1e-6));
  }

  @Test
  void aCarCannotTurnACorner() {
    String car = "'robot': {'radius': 0.3, 'minTurningRadius': 2}";
    String pivot =
        "'path': [{'x': 1, 'y': 1, 'theta': 0}, {'x': 5, 'y': 1, 'theta': 0}, {'x': 5, 'y': 1, 'theta': 1.570796}, {'x': 5, 'y': 5, 'theta': 1.570796}]";
    String bare = "'path': [{'x': 1, 'y': 1}, {'x': 5, 'y': 1}, {'x': 5, 'y': 5}]";
    assertThat(violation(HALL, car, pivot)).isEqualTo("curvature");
    assertThat(violation(HALL, car, bare)).isEqualTo("curvature");
    assertThat(violation(HALL, "'robot': {'radius': 0.3}", pivot)).isEqualTo("none");
    api.postMembers("/v1/orders", ORDER, car, bare).problem(400, "INVALID_REQUEST");
  }

  @ParameterizedTest
  @CsvSource({
    "2.05, true, none",
    "1.9, true, curvature",
    "2.05, false, none",
    "1.9, false, curvature"
  })
  void aSampledArcIsHeldToTheTurningRadius(double radius, boolean headings, String expected) {
    List<String> points = new ArrayList<>();
    for (double angle = 0; angle < 1.5; angle += 0.04) {
      points.add(
          "{'x': "
              + (2 + radius * Math.sin(angle))
              + ", 'y': "
              + (5 - radius * Math.cos(angle))
              + (headings ? ", 'theta': " + angle : "")
              + "}");
    }
    assertThat(
            violation(HALL, "'robot': {'radius': 0.3, 'minTurningRadius': 2}", "'path': " + points))
        .isEqualTo(expected);
  }

  @Test
  void onlyAHolonomicRobotGoesSideways() {
    assertThat(violation(CORRIDOR, SIDEWAYS, "'robot': {" + PLANK + "}")).isEqualTo("slip");
    assertThat(violation(CORRIDOR, SIDEWAYS, "'robot': {'holonomic': true, " + PLANK + "}"))
        .isEqualTo("none");
    api.postMembers("/v1/orders", ORDER, CORRIDOR, SIDEWAYS, "'robot': {" + PLANK + "}")
        .problem(400, "INVALID_REQUEST");
    JsonNode order =
        api.postMembers(
                "/v1/orders",
                ORDER,
                CORRIDOR,
                SIDEWAYS,
                "'robot': {'holonomic': true, " + PLANK + "}")
            .ok();
    assertThat(order.at("/edges/0/orientation").asDouble()).isCloseTo(Math.PI / 2, within(1e-5));
  }

  @Test
  void backingUpNeedsLeaveUnlessThereIsRoomToTurn() {
    String back = "'path': [{'x': 6, 'y': 0.5, 'theta': 0}, {'x': 2, 'y': 0.5, 'theta': 0}]";
    assertThat(violation(CORRIDOR, back, "'robot': {" + CART + "}")).isEqualTo("reverse");
    assertThat(violation(CORRIDOR, back, "'robot': {'allowReverse': true, " + CART + "}"))
        .isEqualTo("none");
    assertThat(violation(HALL, back.replace("0.5", "4"), "'robot': {" + CART + "}"))
        .isEqualTo("none");
  }

  @Test
  void aNullRadiusIsRefusedInAFleetToo() {
    String robot =
        "'robots': [{'id': 'a', 'start': {'x': 1, 'y': 1}, 'goal': {'x': 3, 'y': 3}, 'radius': %s}]";
    String parked = "'reserved': [{'id': 'b', 'radius': null, 'path': [{'x': 6, 'y': 6}]}]";
    assertThat(
            api.postMembers("/v1/fleet-plans", HALL, robot.formatted("null"))
                .problem(400, "INVALID_REQUEST")
                .get("field")
                .asString())
        .isEqualTo("robots[0].radius");
    assertThat(
            api.postMembers("/v1/fleet-plans", HALL, robot.formatted("0.2"), parked)
                .problem(400, "INVALID_REQUEST")
                .get("field")
                .asString())
        .isEqualTo("reserved[0].radius");
  }

  @Test
  void whateverIsPlannedWithoutAWarningPassesThePathCheck() {
    Random random = new Random(12);
    List<String> bodies =
        List.of("'radius': 0.2", CART, "'minTurningRadius': 0.6, 'allowReverse': true, " + CART);
    List<String> algorithms =
        List.of(
            "null",
            "'astar'",
            "'birrt'",
            "'hybrid-astar', 'parameters': {'maxExpansions': 2000}",
            "'dwa'");
    int checked = 0;
    for (int i = 0; i < 90; i++) {
      String robot = "'mapId': 'example-office', 'robot': {" + bodies.get(i % 3) + "}";
      Api.Reply plan =
          api.postMembers(
              "/v1/plans",
              robot,
              "'algorithm': " + algorithms.get(i % 5),
              "'timeoutMs': 60000",
              "'start': " + pose(random),
              "'goal': " + pose(random),
              "'startTolerance': 1, 'goalTolerance': 1");
      assertThat(plan.text()).doesNotContain("rejectedBySafetyCheck");
      if (plan.status() == 200 && plan.json().get("warnings").isEmpty()) {
        assertThat(violation(robot, "'path': " + plan.json().get("path")))
            .as(plan::text)
            .isEqualTo("none");
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(25);
  }

  /**
   * Such paths graze corners and obstacles, where the rounding of their points could tip them in.
   */
  @Test
  void soDoesThePathOfAPoint() {
    Random random = new Random(3);
    int checked = 0;
    for (int i = 0; i < 400; i++) {
      List<String> rows = new ArrayList<>();
      for (int row = 0; row < 12; row++) {
        StringBuilder cells = new StringBuilder(".");
        random.ints(10, 0, 6).forEach(lot -> cells.append(lot == 0 ? '#' : '.'));
        rows.add("'" + cells + ".'");
      }
      String world =
          "'map': {'rows': %s}, 'obstacles': [{'type': 'circle', 'x': 6, 'y': %s, 'radius': 0.7}]"
              .formatted(rows, random.nextDouble(2, 10));
      Api.Reply plan =
          api.postMembers(
              "/v1/plans",
              world,
              "'algorithm': '" + List.of("shortest", "astar", "birrt").get(i % 3) + "'",
              i % 2 == 0 ? "'spacing': 0.37" : "'timed': true",
              "'start': {'x': 0.5, 'y': 0.5}, 'goal': {'x': 11.5, 'y': 11.5}");
      if (plan.status() == 200) {
        assertThat(violation(world, "'path': " + plan.json().get("path")))
            .as(plan::text)
            .isEqualTo("none");
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(350);
  }

  @Test
  void aPointMayStillNotCutACornerOrSlipBetweenCells() {
    String corner = "'map': {'rows': ['..', '#.']}";
    String cut = "'path': [{'x': 0.5, 'y': %s}, {'x': %1$s, 'y': 0.5}]";
    assertThat(violation(corner, cut.formatted("1.49999998"))).isEqualTo("none");
    assertThat(violation(corner, cut.formatted("1.499999"))).isEqualTo("collision");
    String pinch = "'map': {'rows': ['.#', '#.']}";
    for (String off : List.of("0", "00000004", "0000001", "0000002", "0000004", "000001")) {
      String through =
          "'path': [{'x': 0.5, 'y': 1.5}, {'x': 1.%s, 'y': 1}, {'x': 1.5, 'y': 0.5}]"
              .formatted(off);
      assertThat(violation(pinch, through)).as(off).isEqualTo("collision");
    }
  }

  private static String pose(Random random) {
    return "{'x': %s, 'y': %s, 'theta': %s}"
        .formatted(random.nextDouble(1, 29), random.nextDouble(1, 17), random.nextDouble(-3, 3));
  }
}
