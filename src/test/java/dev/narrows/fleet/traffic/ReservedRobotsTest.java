package dev.narrows.fleet.traffic;

import static dev.narrows.fleet.traffic.Fleets.among;
import static dev.narrows.fleet.traffic.Fleets.judged;
import static dev.narrows.fleet.traffic.Fleets.reserved;
import static dev.narrows.fleet.traffic.Fleets.robot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Warning;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReservedRobotsTest {
  private static final OccupancyGrid CROSSROADS =
      TestMaps.of(
          """
          ######.##
          ######.##
          .........
          ######.##
          ######.##
          """);

  private static final List<FleetRequest.Reserved> SLOW =
      List.of(reserved("slow", 0.5, 2.5, 0, 7.5, 2.5, 28, 8.5, 2.5, 32));
  private static final FleetRequest.Task NORTHWARD = robot("a", 6.5, 0.5, 6.5, 4.5);

  @Test
  void aRobotGivesWaySoThatTheReservedOneNeedNotCooperate() {
    FleetPlan plan = judged(CROSSROADS, among(SLOW, NORTHWARD));
    assertThat(plan.holds()).isEmpty();
    assertThat(plan.robots().get(0).path().stream().flatMap(point -> point.waitFor().stream()))
        .containsExactly(new TimedPoint.Progress("slow", 1));
  }

  @Test
  void itCrossesFirstIfAllowedAndTheReplySaysWhereToHoldTheOther() {
    FleetPlan plan =
        judged(CROSSROADS, new FleetRequest(List.of(NORTHWARD), SLOW, List.of(), true, null, 1));
    assertThat(plan.makespan()).isCloseTo(4, within(1e-6));
    assertThat(plan.holds()).isNotEmpty();
    assertThat(plan.warnings()).extracting(Warning::code).containsExactly("AHEAD_OF_RESERVED");
  }

  @Test
  void aRobotThatStandsInTheWayLeavesInTime() {
    assertThat(judged(CROSSROADS, among(SLOW, robot("a", 3.5, 2.5, 6.5, 4.5))).holds())
        .isNotEmpty();
  }

  @Test
  void aSwapThroughABayWaitsUntilAReservedRobotHasCrossed() {
    OccupancyGrid map = TestMaps.of("####.####\n####.####\n.........\n####.####");
    FleetPlan plan =
        judged(
            map,
            among(
                List.of(reserved("crossing", 4.5, 0.5, 0, 4.5, 3.5, 40)),
                robot("a", 0.5, 1.5, 8.5, 1.5),
                robot("b", 8.5, 1.5, 0.5, 1.5)));
    assertThat(plan.holds()).isEmpty();
    assertThat(plan.makespan()).isBetween(40.0, 52.0);
  }

  @Test
  void thePastOfAReservedPathBlocksNothing() {
    FleetRequest request = among(List.of(reserved("gone", 0.5, 2.5, -14, 8.5, 2.5, 1)), NORTHWARD);
    FleetPlan plan = FleetPlanner.plan(new TestHost().site(CROSSROADS), request);
    new FleetJudge(request, plan).assertValid(CROSSROADS);
    assertThat(plan.makespan()).isCloseTo(4, within(1e-6));
  }

  @Test
  void aParkedRobotIsDrivenRoundClosely() {
    FleetPlan plan =
        judged(
            TestMaps.of(".......\n.......\n......."),
            among(List.of(reserved("parked", 3.5, 1.5, 0)), robot("a", 0.5, 1.5, 6.5, 1.5)));
    double tangentsAndArc = 2 * Math.sqrt(9 - 0.49) + 2 * 0.7 * Math.asin(0.7 / 3);
    assertThat(plan.makespan()).isBetween(tangentsAndArc - 1e-5, tangentsAndArc * 1.005);
  }

  @Test
  void aRobotThatParksInOneDoorSendsTrafficThroughTheOther() {
    OccupancyGrid map =
        TestMaps.of("...#...\n.......\n...#...\n...#...\n.......", 20, 0.05, TestMaps.ORIGIN);
    FleetPlan plan =
        judged(
            map,
            among(
                List.of(reserved("plug", 4.5, 0.5, 0, 3.5, 0.5, 1)),
                robot("a", 0.5, 0.5, 6.5, 0.5, 0.48)));
    assertThat(plan.robots().get(0).length()).isGreaterThan(8);
  }

  @Test
  void anEarlierPlanCanBeReservedForTheNextRobots() {
    OccupancyGrid map = TestMaps.blocks(3, 150, 150, 14, 20, 0.1);
    List<FleetRequest.Task> robots = FleetInstance.random(map, 16, 1, 0.2, 0.3).robots();
    FleetPlan first = judged(map, Fleets.withRounds(robots.subList(0, 8), 10));
    List<FleetRequest.Reserved> underWay =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    new FleetRequest.Reserved(
                        robots.get(i).id(), robots.get(i).radius(), first.robots().get(i).path()))
            .toList();
    for (boolean pass : new boolean[] {false, true}) {
      judged(map, new FleetRequest(robots.subList(8, 16), underWay, List.of(), pass, 10, 1));
    }
  }
}
