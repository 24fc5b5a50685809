package dev.narrows.fleet.traffic;

import static dev.narrows.fleet.traffic.Fleets.judged;
import static dev.narrows.fleet.traffic.Fleets.refused;
import static dev.narrows.fleet.traffic.Fleets.request;
import static dev.narrows.fleet.traffic.Fleets.robot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Puzzles that no order of priority solves, on a benchmark grid and at a scan's resolution. */
class TightPlacesTest {
  private static OccupancyGrid map(String picture, int scale) {
    return TestMaps.of(picture, scale, 1.0 / scale, TestMaps.ORIGIN);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void aSwapInADeadEndIsRefusedWithBothIds(int scale) {
    Failure failure =
        refused(
            map(".........", scale),
            request(robot("a", 0.5, 0.5, 8.5, 0.5), robot("b", 8.5, 0.5, 0.5, 0.5)),
            FailureCode.FLEET_CONFLICT,
            "a",
            "b");
    assertThat(failure.detail()).contains("cannot get past each other");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void aSideBayAllowsTheSwapWhereverItIs(int scale) {
    for (int bay : new int[] {1, 4, 7}) {
      String picture = "#".repeat(bay) + "." + "#".repeat(8 - bay) + "\n.........";
      FleetPlan plan =
          judged(
              map(picture, scale),
              request(robot("a", 0.5, 0.5, 8.5, 0.5), robot("b", 8.5, 0.5, 0.5, 0.5)));
      assertThat(plan.makespan()).isLessThan(18);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void threeRobotsBackOutOfAnAisleToReverseTheirOrder(int scale) {
    judged(
        map("######...\n.........\n######...", scale),
        request(
            robot("a", 0.5, 1.5, 2.5, 1.5),
            robot("b", 1.5, 1.5, 1.5, 1.5),
            robot("c", 2.5, 1.5, 0.5, 1.5)));
  }

  @Test
  void aLongDeadEndBlamesOnlyTheRobotsInIt() {
    String picture = ".".repeat(60) + "\n" + "#".repeat(60) + ("\n" + ".".repeat(60)).repeat(2);
    FleetRequest request =
        request(
            robot("c", 0.5, 0.5, 9.5, 0.5),
            robot("a", 0.5, 3.5, 59.5, 3.5),
            robot("d", 9.5, 0.5, 0.5, 0.5),
            robot("b", 59.5, 3.5, 0.5, 3.5));
    assertThat(refused(map(picture, 1), request, FailureCode.FLEET_CONFLICT, "a", "b").detail())
        .contains("cannot get past");
  }

  @Test
  void aRobotAtItsGoalStepsAsideAndComesBack() {
    FleetPlan plan =
        judged(
            map("#.#######\n.........", 1),
            request(robot("idle", 6.5, 0.5, 6.5, 0.5), robot("b", 8.5, 0.5, 0.5, 0.5)));
    assertThat(plan.robots().get(0).length()).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20})
  void smallRobotsPassSideBySideInOneCorridor(int scale) {
    judged(
        map(".........", scale),
        request(robot("a", 0.5, 0.5, 8.5, 0.5, 0.28), robot("b", 8.5, 0.5, 0.5, 0.5, 0.2)));
  }

  @Test
  void aRingTurnsWithoutARotationCycle() {
    judged(
        map("...\n.#.\n...", 1),
        request(
            robot("a", 0.5, 0.5, 2.5, 0.5),
            robot("b", 2.5, 0.5, 2.5, 2.5),
            robot("c", 2.5, 2.5, 0.5, 2.5),
            robot("d", 0.5, 2.5, 0.5, 0.5),
            robot("e", 1.5, 0.5, 2.5, 1.5),
            robot("f", 2.5, 1.5, 1.5, 2.5),
            robot("g", 1.5, 2.5, 0.5, 1.5)));
  }

  @Test
  void aFullRingThatCouldOnlyTurnInLockstepIsRefused() {
    refused(
        map("..\n..", 1),
        request(
            robot("a", 0.5, 0.5, 1.5, 0.5, 0.5),
            robot("b", 1.5, 0.5, 1.5, 1.5, 0.5),
            robot("c", 1.5, 1.5, 0.5, 1.5, 0.5),
            robot("d", 0.5, 1.5, 0.5, 0.5, 0.5)),
        FailureCode.FLEET_CONFLICT,
        "a",
        "b",
        "c",
        "d");
  }

  @Test
  void robotsCrossADoorWithACentimetreToSpareOnATurnedMap() {
    OccupancyGrid.Builder builder = new OccupancyGrid.Builder(160, 100);
    for (int y = 0; y < 100; y++) {
      for (int x = 78; x < 81 && (y < 37 || y >= 51); x++) {
        builder.set(x, y, Cell.OCCUPIED);
      }
    }
    OccupancyGrid map = builder.build(0.05, new Pose(-3.3, 7.1, 0.7));
    List<FleetRequest.Task> robots = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Point west = map.frame().toWorld(6.8 + i, 10 + 15.3 * i);
      Point east = map.frame().toWorld(150 - 3 * i, 90 - 15.1 * i);
      robots.add(
          new FleetRequest.Task(
              "r" + i, i % 2 == 0 ? west : east, i % 2 == 0 ? east : west, 0.34, 0.4 + 0.2 * i));
    }
    judged(map, Fleets.withRounds(robots, 20));
  }

  @Test
  void robotsLeaveAndFillRowsInWhichTheyTouch() {
    List<FleetRequest.Task> robots =
        IntStream.range(0, 5)
            .mapToObj(i -> robot("r" + i, 1.13 + 0.6 * i, 0.3, 3.71 - 0.6 * i, 3.7, 0.3))
            .toList();
    judged(map(".....\n.....\n.....\n.....", 20), Fleets.withRounds(robots, 20));
  }
}
