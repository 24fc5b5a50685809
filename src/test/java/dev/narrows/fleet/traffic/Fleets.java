package dev.narrows.fleet.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.testing.TestHost;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Short ways to state, plan and judge a fleet in a test. */
final class Fleets {
  private Fleets() {}

  /** A robot of radius 0.35 and speed 1. */
  static FleetRequest.Task robot(String id, double x, double y, double goalX, double goalY) {
    return robot(id, x, y, goalX, goalY, 0.35);
  }

  static FleetRequest.Task robot(
      String id, double x, double y, double goalX, double goalY, double radius) {
    return new FleetRequest.Task(id, new Point(x, y), new Point(goalX, goalY), radius, 1);
  }

  /** A reserved robot of radius 0.35, from x, y and t of each point in turn. */
  static FleetRequest.Reserved reserved(String id, double... values) {
    return new FleetRequest.Reserved(
        id,
        0.35,
        IntStream.range(0, values.length / 3)
            .mapToObj(i -> new TimedPoint(values[3 * i], values[3 * i + 1], values[3 * i + 2]))
            .toList());
  }

  static FleetRequest request(FleetRequest.Task... robots) {
    return FleetRequest.of(List.of(robots));
  }

  static FleetRequest among(List<FleetRequest.Reserved> reserved, FleetRequest.Task... robots) {
    return new FleetRequest(List.of(robots), reserved, List.of(), false, null, 1);
  }

  static FleetRequest withRounds(List<FleetRequest.Task> robots, int rounds) {
    return new FleetRequest(robots, List.of(), List.of(), false, rounds, 1);
  }

  /** The plan, once it has passed every test of the judge. */
  static FleetPlan judged(OccupancyGrid map, FleetRequest request) {
    FleetPlan plan = FleetPlanner.plan(new TestHost().site(map), request);
    FleetJudge judge = new FleetJudge(request, plan);
    judge.assertValid(map);
    judge.assertOrderCoversSharedFloor();
    for (long seed = 1; seed <= 3; seed++) {
      judge.assertSafeWhenLate(seed);
    }
    return plan;
  }

  /** The refusal, which must have this code and name just these robots. */
  static Failure refused(OccupancyGrid map, FleetRequest request, FailureCode code, String... ids) {
    Failure failure =
        org.junit.jupiter.api.Assertions.assertThrows(
            Failure.class, () -> FleetPlanner.plan(new TestHost().site(map), request));
    assertThat(failure.code()).as(failure.detail()).isEqualTo(code);
    assertThat(failure.facts().getOrDefault("robots", List.of())).isEqualTo(List.of(ids));
    Arrays.stream(ids).forEach(id -> assertThat(failure.detail()).contains("'" + id + "'"));
    return failure;
  }
}
