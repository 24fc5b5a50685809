package dev.narrows.fleet.traffic;

import static dev.narrows.fleet.traffic.Fleets.among;
import static dev.narrows.fleet.traffic.Fleets.judged;
import static dev.narrows.fleet.traffic.Fleets.reserved;
import static dev.narrows.fleet.traffic.Fleets.robot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Warning;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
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

  private static FleetRequest.Reserved at(int reached, FleetRequest.Reserved robot) {
    return new FleetRequest.Reserved(
        robot.id(), robot.radius(), robot.path(), reached, robot.floor());
  }

  @Test
  void aClockDoesNotShowThatARobotHasPassed() {
    for (double end : new double[] {-3, 0, 1}) {
      FleetPlan plan =
          judged(
              CROSSROADS,
              among(List.of(reserved("late", 0.5, 2.5, -14, 8.5, 2.5, end)), NORTHWARD));
      assertThat(plan.robots().get(0).path().stream().flatMap(point -> point.waitFor().stream()))
          .containsExactly(new TimedPoint.Progress("late", 1));
      assertThat(plan.holds()).isEmpty();
    }
  }

  @Test
  void floorThatARobotSaysItHasPassedIsFreeWhateverTheClockSays() {
    for (double shift : new double[] {0, 100}) {
      FleetRequest.Reserved robot =
          reserved("gone", 0.5, 2.5, shift - 9, 7.5, 2.5, shift - 2, 8.5, 2.5, shift + 5);
      FleetPlan plan =
          FleetPlanner.plan(
              new TestHost().site(CROSSROADS), among(List.of(at(1, robot)), NORTHWARD));
      assertThat(plan.robots().get(0).path()).allMatch(point -> point.waitFor().isEmpty());
      assertThat(plan.makespan()).isCloseTo(4, within(1e-6));
    }
  }

  @Test
  void aStartOnOverdueFloorWaitsAndHoldsTheOtherOrIsRefusedIfThatIsKnownToBeBehind() {
    FleetRequest.Reserved late = reserved("late", 0.5, 2.5, -9, 1.5, 2.5, -8, 8.5, 2.5, 2);
    FleetRequest.Task inTheWay = robot("a", 3.5, 2.5, 6.5, 4.5);
    FleetPlan plan =
        FleetPlanner.plan(new TestHost().site(CROSSROADS), among(List.of(late), inTheWay));
    assertThat(plan.warnings()).extracting(Warning::code).containsExactly("RESERVED_MAY_BE_LATE");
    assertThat(plan.holds()).singleElement().matches(hold -> hold.at().x() <= 3.5 - 0.7);
    assertThat(plan.robots().get(0).path().get(1).waitFor())
        .containsExactly(new TimedPoint.Progress("late", 2));
    Fleets.refused(
        CROSSROADS, among(List.of(at(0, late)), inTheWay), FailureCode.FLEET_CONFLICT, "a", "late");
  }

  /** The joint run starts every robot at its first point, so each is as late as it can be. */
  @Test
  void tenRobotsAddedOneAtATimeNeverOverlapHoweverLateTheyAre() {
    OccupancyGrid map = TestMaps.blocks(3, 150, 150, 14, 20, 0.1);
    for (long seed = 1; seed <= 3; seed++) {
      List<FleetRequest.Task> all = FleetInstance.random(map, 16, seed, 0.2, 0.3).robots();
      List<FleetRequest.Task> tasks =
          all.stream()
              .filter(
                  task ->
                      all.stream().allMatch(other -> other.start().distanceTo(task.goal()) > 0.6))
              .limit(10)
              .toList();
      assertThat(tasks).hasSize(10);
      List<FleetPlan.Schedule> sent = new ArrayList<>();
      for (int next = 0; next < tasks.size(); next++) {
        List<FleetRequest.Reserved> others = new ArrayList<>();
        for (int i = 0; i < next; i++) {
          double ago = 6.0 * (next - i);
          others.add(
              new FleetRequest.Reserved(
                  tasks.get(i).id(),
                  tasks.get(i).radius(),
                  sent.get(i).path().stream()
                      .map(at -> new TimedPoint(at.x(), at.y(), at.t() - ago))
                      .toList()));
        }
        tasks.subList(next + 1, tasks.size()).forEach(task -> others.add(task.parked()));
        FleetPlan plan =
            FleetPlanner.plan(new TestHost().site(map), among(others, tasks.get(next)));
        assertThat(plan.holds()).isEmpty();
        sent.add(plan.robots().get(0));
      }
      FleetJudge judge =
          new FleetJudge(
              FleetRequest.of(tasks), new FleetPlan(sent, List.of(), 0, false, List.of()));
      judge.assertOrderCoversSharedFloor();
      judge.assertSafeWhenLate(seed);
    }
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
