package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** Batches, matrices and path checks. */
@ExtendWith(RunningService.Shared.class)
class BulkRoutesTest {
  /** A hall with a pillar, and a sealed room on the right, at 0.5 m a cell. */
  private static final Map<String, Object> MAP =
      Map.of(
          "resolution",
          0.5,
          "rows",
          List.of("........#..", "...##...#..", "...##...#..", "........#.."));

  private static final Map<String, Object> ROBOT = Map.of("radius", 0.1);
  private static final Point WEST = new Point(0.5, 1);
  private static final Point EAST = new Point(3.5, 1.1);
  private static final Point NORTH = new Point(2, 1.75);
  private static final Point IN_PILLAR = new Point(2, 1);
  private static final Point SEALED = new Point(5, 1);
  private static final Point OUTSIDE = new Point(-3, 1);

  private final Api api;

  BulkRoutesTest(Api api) {
    this.api = api;
  }

  private Api.Reply single(Point start, Point goal, List<?> obstacles) {
    return api.post(
        "/v1/plans",
        Map.of("map", MAP, "robot", ROBOT, "start", start, "goal", goal, "obstacles", obstacles));
  }

  private JsonNode matrix(List<Point> sources, List<Point> targets, List<?> obstacles) {
    return api.post(
            "/v1/matrices",
            Map.of(
                "map",
                MAP,
                "robot",
                ROBOT,
                "sources",
                sources,
                "targets",
                targets,
                "obstacles",
                obstacles))
        .ok();
  }

  private JsonNode check(Object robot, Object path) {
    return api.post("/v1/path-checks", Map.of("map", MAP, "robot", robot, "path", path)).ok();
  }

  private static List<String> named(JsonNode matrix) {
    return matrix
        .get("problems")
        .valueStream()
        .map(problem -> problem.get("field").asString() + " " + problem.get("code").asString())
        .toList();
  }

  @Test
  void aBatchAnswersInOrderAndOneBadQueryFailsNoOther() {
    List<Map<String, Point>> queries =
        List.of(
            Map.of("start", WEST, "goal", EAST),
            Map.of("start", WEST, "goal", IN_PILLAR),
            Map.of("start", WEST),
            Map.of("start", WEST, "goal", SEALED),
            Map.of("start", EAST, "goal", NORTH));
    JsonNode results =
        api.post("/v1/plans/batch", Map.of("map", MAP, "robot", ROBOT, "queries", queries))
            .ok()
            .get("results");
    assertThat(results.valueStream().map(result -> result.at("/error/code").asString("")))
        .containsExactly("", "GOAL_OCCUPIED", "INVALID_REQUEST", "NO_VALID_PATH", "");
    assertThat(results.at("/1/error/field").asString()).isEqualTo("queries[1].goal");
    assertThat(results.get(1).propertyNames()).containsExactly("error");
    assertThat(results.at("/0/path")).isEqualTo(single(WEST, EAST, List.of()).ok().get("path"));
    assertThat(results.at("/4/path")).isEqualTo(single(EAST, NORTH, List.of()).ok().get("path"));
  }

  @Test
  void aMatrixEqualsSinglePlansAndNamesEveryBadPoint() {
    List<Point> sources = List.of(WEST, OUTSIDE, NORTH, SEALED);
    List<Point> targets = List.of(IN_PILLAR, EAST, SEALED, WEST);
    for (List<?> obstacles :
        List.of(List.of(), List.of(Map.of("type", "circle", "x", 2.9, "y", 1.5, "radius", 0.2)))) {
      JsonNode matrix = matrix(sources, targets, obstacles);
      for (int i = 0; i < sources.size(); i++) {
        for (int j = 0; j < targets.size(); j++) {
          Api.Reply plan = single(sources.get(i), targets.get(j), obstacles);
          JsonNode length = matrix.get("lengths").get(i).get(j);
          assertThat(length.isNull()).isEqualTo(plan.status() == 422);
          assertThat(length.asDouble(-1))
              .isCloseTo(plan.json().path("length").asDouble(-1), within(1e-6));
        }
      }
      assertThat(named(matrix))
          .containsExactlyInAnyOrder(
              "sources[1] START_OUTSIDE_MAP",
              "targets[0] GOAL_OCCUPIED",
              "sources[3] NO_VALID_PATH",
              "targets[2] NO_VALID_PATH");
    }
  }

  @Test
  void aMatrixWithoutAnyPathStillHasItsShape() {
    assertThat(matrix(List.of(IN_PILLAR), List.of(WEST, EAST), List.of()).get("lengths"))
        .hasToString("[[null,null]]");
    assertThat(matrix(List.of(WEST), List.of(), List.of()).get("lengths")).hasToString("[[]]");
    assertThat(named(matrix(List.of(WEST), List.of(SEALED), List.of())))
        .contains("targets[0] NO_VALID_PATH");
  }

  @Test
  void aPathIsCheckedBetweenItsPoints() {
    JsonNode through = check(ROBOT, List.of(new Point(0.5, 0.5), WEST, new Point(3.5, 1)));
    assertThat(through.get("valid").asBoolean()).isFalse();
    assertThat(through.at("/collision/segment").asInt()).isEqualTo(1);
    assertThat(through.at("/collision/x").asDouble()).isCloseTo(1.4, within(1e-5));

    JsonNode plan = single(WEST, EAST, List.of()).ok();
    JsonNode planned = check(ROBOT, plan.get("path"));
    assertThat(planned.get("valid").asBoolean()).isTrue();
    assertThat(planned.has("collision")).isFalse();
    assertThat(planned.get("minClearance").asDouble())
        .isCloseTo(plan.get("minClearance").asDouble(), within(1e-6));
  }

  @Test
  void aPathThatLeavesTheMapCollidesAtItsEdge() {
    assertThat(check(ROBOT, List.of(WEST, new Point(-1e9, 1))).at("/collision/x").asDouble())
        .isCloseTo(0.1, within(0.01));
    assertThat(check(Map.of(), List.of(OUTSIDE)).get("valid").asBoolean()).isFalse();
    assertThat(check(Map.of(), List.of(WEST)).get("minClearance").asDouble()).isEqualTo(0.5);
  }

  @Test
  void aFootprintIsCheckedByItsOutlineWhereThePathHasHeadings() {
    Map<String, Object> cart =
        Map.of(
            "footprint",
            List.of(
                new Point(-0.4, -0.15),
                new Point(0.4, -0.15),
                new Point(0.4, 0.15),
                new Point(-0.4, 0.15)));
    JsonNode lengthwise = check(cart, List.of(new Pose(0.5, 0.25, 0), new Pose(3.5, 0.25, 0)));
    assertThat(lengthwise.get("checkedAs").asString()).isEqualTo("footprint");
    assertThat(lengthwise.get("valid").asBoolean()).isTrue();
    assertThat(
            check(cart, List.of(new Pose(0.5, 0.25, 0), new Pose(3.5, 0.25, 1)))
                .get("valid")
                .asBoolean())
        .isFalse();
    assertThat(
            check(cart, List.of(new Point(0.5, 0.25), new Point(3.5, 0.25)))
                .get("valid")
                .asBoolean())
        .isFalse();
  }
}
