package dev.narrows.fleet.traffic;

import static dev.narrows.fleet.traffic.Fleets.judged;
import static dev.narrows.fleet.traffic.Fleets.request;
import static dev.narrows.fleet.traffic.Fleets.robot;
import static dev.narrows.fleet.traffic.Fleets.withRounds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Circle;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Host;
import dev.narrows.planning.Site;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FleetPlannerTest {
  private static final OccupancyGrid HALL = TestMaps.blocks(5, 160, 120, 16, 18, 0.1);
  private static final List<FleetRequest.Task> CROWD =
      FleetInstance.random(HALL, 25, 1, 0.15, 0.25, 0.4).robots();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void mixedFleetsOnRandomMapsAreSafeAtAnySpeeds(int seed) {
    OccupancyGrid map = TestMaps.blocks(seed, 120, 100, 14, 16, 0.1);
    judged(
        map,
        withRounds(FleetInstance.random(map, 14, seed, seed % 3 * 0.1, 0.25, 0.4).robots(), 20));
  }

  @Test
  void randomDelaysDoNoHarmWithWaitForAndDoWithout() {
    FleetRequest request = withRounds(CROWD, 30);
    FleetJudge judge = new FleetJudge(request, judged(HALL, request));
    for (long seed = 1; seed <= 50; seed++) {
      judge.assertSafeWhenLate(seed);
    }
    assertThat(judge.overlapWhenLate(1, false)).contains("come within");
  }

  @Test
  void aSingleRobotDrivesItsShortestPathAtFullSpeed() {
    for (int seed = 1; seed <= 5; seed++) {
      FleetInstance instance = FleetInstance.random(HALL, 1, seed, 0.1 * (seed - 1));
      assertThat(judged(HALL, FleetRequest.of(instance.robots())).sumOfCosts())
          .isCloseTo(instance.soloSeconds(), within(1e-5));
    }
  }

  @Test
  void aRobotThatMeetsNobodyKeepsItsStraightLineWhileOthersDodge() {
    FleetPlan plan =
        judged(
            TestMaps.of(".........\n".repeat(8)),
            request(
                robot("a", 0.5, 0.5, 8.5, 0.5),
                robot("b", 8.5, 0.5, 0.5, 0.5),
                robot("apart", 0.7, 4.4, 8.3, 7.2)));
    assertThat(plan.robots().get(2).path()).hasSize(2);
    assertThat(plan.sumOfCosts()).isLessThan(16 * 1.1 + Math.hypot(7.6, 2.8));
  }

  @Test
  void aRobotAlreadyAtItsGoalHasOnePoint() {
    assertThat(
            judged(TestMaps.of("..."), request(robot("a", 1.5, 0.5, 1.5, 0.5)))
                .robots()
                .get(0)
                .path())
        .containsExactly(new TimedPoint(1.5, 0.5, 0));
  }

  @Test
  void obstaclesCloseTheDirectWayForEveryRobot() {
    FleetPlan plan =
        judged(
            TestMaps.of(".......\n.#####.\n.......\n......."),
            new FleetRequest(
                List.of(robot("a", 0.5, 3.5, 6.5, 3.5), robot("b", 6.5, 3.5, 0.5, 3.5)),
                List.of(),
                List.of(new Circle(3.5, 3.5, 0.2)),
                false,
                null,
                1));
    assertThat(plan.robots()).allMatch(robot -> robot.length() > 8);
  }

  @Test
  void roundsLowerTheCost() {
    FleetPlan improved = judged(HALL, withRounds(CROWD, 150));
    assertThat(improved.iterations()).isEqualTo(150);
    assertThat(improved.sumOfCosts())
        .isLessThan(0.98 * judged(HALL, withRounds(CROWD, 0)).sumOfCosts());
  }

  @Test
  void thePlanRepeatsWhateverIsCachedAndSetsOffNoBuilds() {
    FleetRequest request = withRounds(CROWD, 30);
    TestHost cold = new TestHost();
    TestHost eager = new TestHost().inParallel().buildingBackgroundWork();
    FleetPlan plan = FleetPlanner.plan(cold.site(HALL), request);
    assertThat(FleetPlanner.plan(eager.site(HALL), request)).isEqualTo(plan);
    assertThat(eager.built()).isEqualTo(cold.built());
    new ShortestPaths(eager.site(HALL), Scenes.space(eager.site(HALL), 0.25, List.of())).prepare();
    assertThat(FleetPlanner.plan(eager.site(HALL), request)).isEqualTo(plan);
  }

  @Test
  void atTheDeadlineTheBestPlanSoFarIsReturned() {
    FleetRequest request = withRounds(CROWD, Integer.MAX_VALUE);
    FleetPlan plan = FleetPlanner.plan(cancelledAfterTurns(600), request);
    assertThat(plan.timedOut()).isTrue();
    assertThat(plan.iterations()).isPositive();
    new FleetJudge(request, plan).assertValid(HALL);
  }

  /** A site whose time is up once the planner has offered its thread to others so many times. */
  private static Site cancelledAfterTurns(int turns) {
    TestHost real = new TestHost();
    Budget budget = Budget.unlimited();
    int[] calls = {0};
    Host host =
        (Host)
            java.lang.reflect.Proxy.newProxyInstance(
                Host.class.getClassLoader(),
                new Class<?>[] {Host.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("takeTurns") && ++calls[0] == turns) {
                    budget.cancel();
                  }
                  return method.invoke(real, arguments);
                });
    return new Site(HALL, false, host, budget);
  }

  @ParameterizedTest
  @CsvSource({
    "warehouse-10-20-10-2-1, 100, 0, 1.3",
    "warehouse-20-40-10-2-2, 100, 0, 1.3",
    "random-32-32-20, 100, 300, 1.6",
    "room-64-64-8, 100, 0, 1.6"
  })
  void benchmarkScenariosStayNearTheirSoloLengths(
      String name, int count, int rounds, double ratio) {
    FleetInstance instance = FleetInstance.scenario(name, count);
    FleetRequest request = withRounds(instance.robots(), rounds);
    FleetPlan plan =
        FleetPlanner.plan(new TestHost().site(instance.map(), Duration.ofMinutes(5)), request);
    FleetJudge judge = new FleetJudge(request, plan);
    judge.assertValid(instance.map());
    if (count <= 100) {
      judge.assertSafeWhenLate(1);
    }
    assertThat(plan.sumOfCosts() / instance.soloSeconds()).isLessThan(ratio);
  }

  @Test
  void twentyMixedRobotsCrossTheNav2Warehouse() {
    FleetInstance instance =
        FleetInstance.random(
            RealMaps.load("ros/nav2_warehouse/warehouse.yaml"), 20, 1, 0.2, 0.35, 0.5);
    assertThat(judged(instance.map(), withRounds(instance.robots(), 30)).sumOfCosts())
        .isLessThan(1.15 * instance.soloSeconds());
  }
}
