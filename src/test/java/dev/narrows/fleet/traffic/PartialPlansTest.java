package dev.narrows.fleet.traffic;

import static dev.narrows.fleet.traffic.Fleets.judged;
import static dev.narrows.fleet.traffic.Fleets.robot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.testing.TestMaps;
import java.util.List;
import org.junit.jupiter.api.Test;

class PartialPlansTest {
  private static final OccupancyGrid TWO_ROOMS = TestMaps.of(".....#..\n.....#..\n.....#..");

  /** Each robot's error code, or "ok". The judge takes those with an error for obstacles. */
  private static List<String> outcomes(OccupancyGrid map, FleetRequest.Task... robots) {
    return judged(
            map, new FleetRequest(List.of(robots), List.of(), List.of(), false, null, 1, true))
        .robots()
        .stream()
        .map(
            robot ->
                robot.error() == null ? "ok" : robot.error().code() + " " + robot.error().field())
        .toList();
  }

  @Test
  void eachRobotGetsItsOwnErrorAndTheRestDriveRoundThem() {
    assertThat(
            outcomes(
                TWO_ROOMS,
                robot("walled", 2.5, 1.5, 5.5, 1.5),
                robot("cut off", 2.5, 0.5, 7.5, 0.5),
                robot("fine", 0.5, 0.5, 4.5, 0.5),
                robot("onto one", 0.5, 2.5, 2.5, 1.5)))
        .containsExactly(
            "GOAL_OCCUPIED robots[0].goal",
            "NO_VALID_PATH robots[1].goal",
            "ok",
            "FLEET_CONFLICT robots[3].goal");
  }

  @Test
  void aSharedGoalGoesToTheFirstThatCanHaveItOrToTheOneThatIsThere() {
    FleetRequest.Task near = robot("near", 0.5, 0.5, 4.5, 1.5);
    assertThat(outcomes(TWO_ROOMS, near, robot("b", 0.5, 2.5, 4.5, 1.5)))
        .containsExactly("ok", "FLEET_CONFLICT robots[1].goal");
    assertThat(outcomes(TWO_ROOMS, near, robot("there", 4.5, 1.5, 4.5, 1.5)))
        .containsExactly("FLEET_CONFLICT robots[0].goal", "ok");
    assertThat(outcomes(TWO_ROOMS, robot("cut off", 7.5, 0.5, 4.5, 1.5), near))
        .containsExactly("NO_VALID_PATH robots[0].goal", "ok");
  }

  @Test
  void robotsThatOverlapOrCannotPassStayWhereTheyAre() {
    assertThat(
            outcomes(
                TestMaps.of(".......\n#######\n......."),
                robot("a", 0.5, 0.5, 5.5, 0.5),
                robot("b", 6.5, 0.5, 1.5, 0.5),
                robot("c", 0.5, 2.5, 3.5, 2.5),
                robot("d", 1, 2.5, 5.5, 2.5)))
        .extracting(outcome -> outcome.split(" ", -1)[0])
        .containsExactly("ok", "FLEET_CONFLICT", "FLEET_CONFLICT", "FLEET_CONFLICT");
  }
}
