package dev.narrows.fleet.traffic;

import static dev.narrows.fleet.traffic.Fleets.among;
import static dev.narrows.fleet.traffic.Fleets.refused;
import static dev.narrows.fleet.traffic.Fleets.request;
import static dev.narrows.fleet.traffic.Fleets.reserved;
import static dev.narrows.fleet.traffic.Fleets.robot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.testing.TestMaps;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefusalsTest {
  private static final OccupancyGrid ROOMS =
      TestMaps.of(
          """
          ....#....#.
          .........#.
          ....#....#.
          """);

  private static final FleetRequest.Task CROSSING = robot("a", 0.5, 1.5, 8.5, 1.5);

  @Test
  void sharedAndOverlappingGoalsNameBothRobots() {
    for (double y : new double[] {1.5, 2.1}) {
      Failure failure =
          refused(
              ROOMS,
              request(CROSSING, robot("c", 2.5, 0.5, 2.5, 2.5), robot("b", 0.5, 0.5, 8.5, y)),
              FailureCode.FLEET_CONFLICT,
              "a",
              "b");
      assertThat(failure.field()).isEqualTo("robots[2].goal");
    }
  }

  @Test
  void evenPointsCannotShareAGoal() {
    refused(
        ROOMS,
        request(robot("a", 1, 1, 2, 2, 0), robot("b", 3, 1, 2, 2, 0)),
        FailureCode.FLEET_CONFLICT,
        "a",
        "b");
  }

  @Test
  void overlappingStartsNameBothRobots() {
    assertThat(
            refused(
                    ROOMS,
                    request(CROSSING, robot("b", 1, 1.5, 2.5, 2.5)),
                    FailureCode.FLEET_CONFLICT,
                    "a",
                    "b")
                .detail())
        .contains("starts", "0.5 m apart", "0.7 m");
  }

  @Test
  void endsUnderAReservedRobotNameIt() {
    refused(
        ROOMS,
        among(List.of(reserved("r", 6.5, 0.5, 0, 8.5, 1.2, 90)), CROSSING),
        FailureCode.FLEET_CONFLICT,
        "a",
        "r");
    refused(
        ROOMS,
        among(List.of(reserved("r", 0.5, 0.5, -1, 0.5, 2.5, 1)), CROSSING),
        FailureCode.FLEET_CONFLICT,
        "a",
        "r");
  }

  @Test
  void anEndInAWallOrOffTheMapNamesRobotAndField() {
    Failure failure =
        refused(
            ROOMS,
            request(CROSSING, robot("b", 3.9, 0.5, 2.5, 2.5)),
            FailureCode.START_OCCUPIED,
            "b");
    assertThat(failure.field()).isEqualTo("robots[1].start");
    assertThat(failure.facts()).containsKey("clearance");
    assertThat(failure.detail()).doesNotContain("Tolerance");
    refused(ROOMS, request(robot("b", 0.5, 0.5, 40, 2)), FailureCode.GOAL_OUTSIDE_MAP, "b");
  }

  @Test
  void anUnreachableGoalNamesItsRobot() {
    refused(
        ROOMS, request(CROSSING, robot("b", 0.5, 0.5, 10.5, 0.5)), FailureCode.NO_VALID_PATH, "b");
    assertThat(
            refused(
                    ROOMS,
                    request(robot("wide", 1.5, 1.5, 7.5, 1.5, 0.6)),
                    FailureCode.NO_VALID_PATH,
                    "wide")
                .facts())
        .containsKey("maxRadius");
  }

  @Test
  void onlyTheParkedRobotInTheDoorIsBlamed() {
    refused(
        ROOMS,
        among(List.of(reserved("bystander", 2, 1.5, 0), reserved("plug", 4.5, 1.5, 0)), CROSSING),
        FailureCode.FLEET_CONFLICT,
        "a",
        "plug");
  }

  @Test
  void aReservedRobotThatParksInTheDoorFirstIsBlamed() {
    refused(
        ROOMS,
        among(List.of(reserved("plug", 5.5, 1.5, 0, 4.5, 1.5, 1)), CROSSING),
        FailureCode.FLEET_CONFLICT,
        "a",
        "plug");
  }

  @Test
  void idsMustDifferAndReservedTimesRise() {
    assertThat(
            refused(
                    ROOMS,
                    among(List.of(reserved("a", 2, 2, 0)), CROSSING),
                    FailureCode.INVALID_REQUEST)
                .field())
        .isEqualTo("reserved[0].id");
    assertThat(
            refused(
                    ROOMS,
                    among(List.of(reserved("r", 2, 2, 3, 3, 2, 3)), CROSSING),
                    FailureCode.INVALID_REQUEST)
                .field())
        .isEqualTo("reserved[0].path[1].t");
  }
}
