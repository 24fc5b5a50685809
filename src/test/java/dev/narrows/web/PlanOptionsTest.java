package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.geometry.Point;
import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The options that shape a plan, each judged from the reply alone. */
@ExtendWith(RunningService.Shared.class)
class PlanOptionsTest {
  private static final String HALL =
      "'map': {'size': {'x': 12, 'y': 6}, 'resolution': 0.05, 'obstacles': []}";
  private static final String POST =
      "'obstacles': [{'type': 'circle', 'x': 1, 'y': 5.5, 'radius': 0.1}, {'type': 'circle', 'x': 6, 'y': 3, 'radius': 1}]";
  private static final String DISC = "'radius': 0.3";
  private static final String CAR = "'radius': 0.3, 'minTurningRadius': 0.8, 'allowReverse': true";
  private static final String CART =
      "'footprint': [{'x': -0.5, 'y': -0.35}, {'x': 0.5, 'y': -0.35}, {'x': 0.5, 'y': 0.35}, {'x': -0.5, 'y': 0.35}]";
  private static final String ACROSS =
      "'start': {'x': 1, 'y': 3, 'theta': 0}, 'goal': {'x': 11, 'y': 3, 'theta': 0}";

  private final Api api;

  PlanOptionsTest(Api api) {
    this.api = api;
  }

  private Api.Reply post(String robot, String... members) {
    return api.postMembers(
        "/v1/plans", HALL, "'robot': {" + robot + "}", String.join(", ", members));
  }

  private static double at(JsonNode node, String pointer) {
    return node.at(pointer).asDouble();
  }

  private static double change(JsonNode path, int index, String member) {
    return path.get(index).get(member).asDouble() - path.get(index - 1).get(member).asDouble();
  }

  private static double length(JsonNode path, int index) {
    return Math.hypot(change(path, index, "x"), change(path, index, "y"));
  }

  private static double turn(JsonNode path, int index) {
    return Math.IEEEremainder(change(path, index, "theta"), 2 * Math.PI);
  }

  @Test
  void aTimedStraightTakesItsTextbookTime() {
    JsonNode plan =
        post(DISC + ", 'maxAcceleration': 0.5", ACROSS, "'timed': true, 'spacing': 0.1").ok();
    assertThat(at(plan, "/duration")).isCloseTo(12, within(1e-6));
    assertThat(plan.get("path").size()).isGreaterThanOrEqualTo(101);
    post(DISC, ACROSS, "'spacing': 1e-6").problem(413, "LIMIT_EXCEEDED");
  }

  @Test
  void aMovingStartIsHonouredOrRefused() {
    String start =
        "'timed': true, 'start': {'x': 2, 'y': 3, 'theta': 0, 'v': %s}, 'goal': {'x': %s, 'y': 3}";
    JsonNode ahead = post(DISC, start.formatted(1, 7)).ok();
    assertThat(at(ahead, "/duration")).isCloseTo(5.5, within(1e-6));
    assertThat(ahead.get("warnings")).isEmpty();
    JsonNode behind = post(DISC, start.formatted(1, 1)).ok();
    assertThat(at(behind, "/length")).isCloseTo(2, within(1e-6));
    assertThat(behind.at("/warnings/0/code").asString()).isEqualTo("BRAKES_FIRST");
    post(DISC, start.formatted(2, 7)).problem(400, "INVALID_REQUEST");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {DISC, CAR, CART, DISC + ", 'holonomic': true", CART + ", 'holonomic': true"})
  void randomPathsKeepEveryLimitAndPassThePathCheck(String body) {
    String robot =
        body + ", 'maxAcceleration': 0.5, 'maxTurnRate': 1, 'maxLateralAcceleration': 0.3";
    Random random = new Random(7);
    for (int trial = 0; trial < 8; trial++) {
      String ends =
          String.format(
              Locale.ROOT,
              "'start': {'x': 2, 'y': %f, 'theta': %f}, 'via': [{'x': 8.5, 'y': %f}], 'goal': {'x': 10, 'y': %f, 'theta': %f, 'within': %s}",
              random.nextDouble(2, 4),
              random.nextDouble(-3, 3),
              random.nextDouble(2, 4),
              random.nextDouble(2, 4),
              random.nextDouble(-3, 3),
              trial < 4 ? 0 : 0.3);
      JsonNode path =
          post(robot, POST, ends, "'timed': true, 'spacing': 0.2, 'smooth': " + (trial % 2 == 0))
              .ok()
              .get("path");
      for (int i = 1; i < path.size(); i++) {
        double took = change(path, i, "t");
        double first = at(path.get(i - 1), "/v");
        double last = at(path.get(i), "/v");
        assertThat(length(path, i))
            .as(ends)
            .isLessThan(0.2 + 1e-9)
            .isCloseTo(Math.abs(first + last) / 2 * took, within(1e-3));
        assertThat(Math.abs(last)).as(ends).isLessThan(1.001);
        assertThat(Math.abs(last - first)).as(ends).isLessThan(0.501 * took + 1e-9);
        assertThat(Math.abs(turn(path, i))).as(ends).isLessThan(1.001 * took + 1e-9);
        if (!body.contains("holonomic")) {
          assertThat(last * last * Math.abs(turn(path, i)))
              .as(ends)
              .isLessThan(0.303 * length(path, i) + 1e-9);
        }
      }
      assertThat(at(path.get(path.size() - 1), "/v")).isZero();
      JsonNode check =
          api.postMembers(
                  "/v1/path-checks", HALL, POST, "'robot': {" + robot + "}", "'path': " + path)
              .ok();
      assertThat(check.get("valid").asBoolean()).as(ends).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {DISC, CART, CAR})
  void aSmoothPathHasNoStepInCurvature(String robot) {
    String ends = "'start': {'x': 1, 'y': 3}, 'goal': {'x': 11, 'y': 3}";
    JsonNode path =
        post(
                robot,
                POST,
                robot.equals(CAR)
                    ? "'start': {'x': 1, 'y': 1, 'theta': 1.2}, 'goal': {'x': 4, 'y': 5, 'theta': 0}"
                    : ends,
                "'smooth': true")
            .ok()
            .get("path");
    for (int i = 2; i < path.size(); i++) {
      assertThat(turn(path, i) / length(path, i))
          .isCloseTo(turn(path, i - 1) / length(path, i - 1), within(0.5));
    }
  }

  @Test
  void closeEnoughIsEnough() {
    String there =
        "'start': {'x': 8, 'y': 3, 'theta': 0}, 'goal': {'x': 8, 'y': 3.05, 'theta': 0, 'within': 0.1, 'withinAngle': 0.1}";
    for (String car : List.of(CAR, DISC + ", 'minTurningRadius': 1")) {
      assertThat(at(post(car, there).ok(), "/length")).isZero();
    }
    for (String robot : List.of(DISC, CAR, CART)) {
      JsonNode plan =
          post(
                  robot,
                  POST,
                  "'start': {'x': 1, 'y': 3, 'theta': 0}, 'goal': {'x': 6, 'y': 3, 'within': 2}")
              .ok();
      List<Point> path = Api.path(plan);
      assertThat(path.get(path.size() - 1).distanceTo(new Point(6, 3))).isBetween(1.99, 2.0);
    }
    api.postMembers(
            "/v1/matrices", HALL, "'sources': [{'x': 1, 'y': 1, 'within': 1}], 'targets': []")
        .problem(400, "INVALID_REQUEST");
  }

  @ParameterizedTest
  @ValueSource(strings = {DISC, CAR, CART})
  void thePreviousRouteIsKeptUntilAnotherGainsEnough(String robot) {
    String previous =
        "'previousPath': "
            + post(
                    robot,
                    POST,
                    "'start': {'x': 1, 'y': 3.3, 'theta': 0}, 'goal': {'x': 11, 'y': 3}")
                .ok()
                .get("path");
    String ends = "'start': {'x': 1.5, 'y': 2.7, 'theta': 0}, 'goal': {'x': 11, 'y': 3}";
    JsonNode kept = post(robot, POST, ends, previous).ok();
    assertThat(kept.at("/stats/previousPath").asString()).isEqualTo("kept");
    assertThat(Api.path(kept)).anyMatch(point -> point.y() > 4);
    JsonNode switched = post(robot, POST, ends, previous, "'switchGain': 0").ok();
    assertThat(Api.path(switched)).anyMatch(point -> point.y() < 2);
    String blocked = "'obstacles': [{'type': 'circle', 'x': 6, 'y': 4.5, 'radius': 1}]";
    assertThat(post(robot, blocked, ends, previous).ok().at("/stats/previousPath").asString())
        .isEqualTo("unsafe");
  }

  @Test
  void errorsNameTheObstaclesAndTheLeg() {
    JsonNode end =
        post(CART, POST, "'start': {'x': 1, 'y': 3}, 'goal': {'x': 4.55, 'y': 3, 'theta': 0}")
            .problem(422, "GOAL_OCCUPIED");
    assertThat(end.get("blockedBy").toString()).isEqualTo("[\"obstacles[1]\"]");
    String wall =
        "'obstacles': [{'type': 'circle', 'x': 7, 'y': 1.5, 'radius': 1.4}, {'type': 'circle', 'x': 1, 'y': 5, 'radius': 0.1}, {'type': 'circle', 'x': 7, 'y': 4.5, 'radius': 1.4}]";
    JsonNode closed =
        post(DISC, wall, ACROSS, "'via': [{'x': 3, 'y': 3}]").problem(422, "NO_VALID_PATH");
    assertThat(closed.get("blockedBy").toString()).isEqualTo("[\"obstacles[0]\",\"obstacles[2]\"]");
    assertThat(closed.get("leg").asInt()).isEqualTo(1);
  }

  @Test
  void unknownCellsAreMeasuredAndDegreesAreNoticed() {
    JsonNode plan =
        api.postMembers(
                "/v1/plans",
                "'map': {'rows': ['.??.?.'], 'resolution': 0.5}, 'allowUnknown': true",
                "'start': {'x': 0.25, 'y': 0.25}, 'goal': {'x': 2.25, 'y': 0.25, 'theta': 90}")
            .ok();
    assertThat(at(plan, "/unknownLength")).isCloseTo(1.25, within(1e-9));
    assertThat(plan.at("/warnings/0/message").asString()).startsWith("goal.theta");
  }

  @ParameterizedTest
  @CsvSource({"0.33, hybrid-astar", "0.35, hybrid-astar", "0.33, vehicle", "0.35, vehicle"})
  void aPinnedVehicleIsMovedToWhereItCanLeave(double x, String algorithm) {
    JsonNode plan =
        post(
                CART,
                "'start': {'x': "
                    + x
                    + ", 'y': 3, 'theta': 1.570796}, 'goal': {'x': 6, 'y': 3, 'theta': 0}",
                "'startTolerance': 0.3, 'algorithm': '" + algorithm + "'")
            .ok();
    assertThat(at(plan, "/startOffset")).isBetween(0.001, 0.3);
  }
}
