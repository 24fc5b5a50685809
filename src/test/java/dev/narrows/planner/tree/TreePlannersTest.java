package dev.narrows.planner.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.passage.MisBiRrtPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import dev.narrows.testing.Errands;
import dev.narrows.testing.Judge;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreePlannersTest {
  private static final TestHost HOST = new TestHost();

  /** A 10 m block in the middle of a 90 m square. */
  private static final OccupancyGrid BLOCK =
      TestMaps.of(
          ".........\n".repeat(4) + "....#....\n" + ".........\n".repeat(4),
          10,
          1,
          TestMaps.ORIGIN);

  private static final Pose START = Pose.at(35, 45);
  private static final Pose GOAL = Pose.at(55, 45);
  private static final double SHORTEST = 10 + 2 * Math.hypot(5, 5);

  private static PlanRequest request(Planner planner, Map<String, ?> parameters) {
    return Errands.repeated("block", BLOCK, 0, START, GOAL, 1)
        .with(planner, parameters)
        .requests()
        .get(0);
  }

  private static Plan plan(Planner planner, Map<String, ?> parameters) {
    return HOST.plan(BLOCK, planner, request(planner, parameters));
  }

  @Test
  void moreIterationsShortenThePathAndInformedSamplingDoesSoFaster() {
    double few = plan(new RrtStarPlanner(), Map.of("iterations", 300)).length();
    double many = plan(new RrtStarPlanner(), Map.of("iterations", 4000)).length();
    double informed = plan(new InformedRrtStarPlanner(), Map.of("iterations", 4000)).length();
    assertThat(many).isLessThan(few).isGreaterThan(informed);
    assertThat(informed).isBetween(SHORTEST, 1.02 * SHORTEST);
  }

  @Test
  void stopsAtTheTargetLength() {
    Plan plan = plan(new InformedRrtStarPlanner(), Map.of("targetLength", 1.2 * SHORTEST));
    assertThat(plan.length()).isLessThanOrEqualTo(1.2 * SHORTEST);
    assertThat((Long) plan.report().stats().get("iterations")).isLessThan(1000);
  }

  @Test
  void returnsTheBestPathSoFarWhenTimeIsUp() {
    Planner planner = new RrtStarPlanner();
    Scene scene = HOST.scene(BLOCK, planner, 0);
    Query query =
        new Query(
            scene,
            scene.frame().toCells(START),
            scene.frame().toCells(GOAL),
            Velocity.REST,
            false,
            0,
            new Report(false));
    RrtStar search =
        new RrtStar(new Growth(scene), query.start().point(), query.goal().point(), false);
    assertThat(search.run(100_000, Double.POSITIVE_INFINITY)).isTrue();
    scene.budget().cancel();
    search.run(Integer.MAX_VALUE);
    assertThat(Polylines.length(search.finish(query))).isCloseTo(search.length(), within(1e-9));
    assertThat(query.report().timedOut()).isTrue();
  }

  @Test
  void improvesAGivenPathWithoutLeavingItsArea() {
    Scene scene = HOST.scene(BLOCK, new RrtStarPlanner(), 0);
    Sampler sampler = new Sampler(scene.terrain(), new Box(1, 1, 91, 91), (x, y) -> y >= 46, 1);
    List<Point> given =
        List.of(new Point(36, 46), new Point(36, 80), new Point(56, 80), new Point(56, 46));
    RrtStar search = new RrtStar(new Growth(scene, sampler), given.get(0), given.get(3), true);
    search.addPath(given);
    assertThat(search.length()).isEqualTo(88);
    assertThat(search.run(5000, 1.05 * SHORTEST)).isTrue();
    Tree tree = search.tree();
    assertThat(IntStream.range(0, tree.size()))
        .allMatch(
            node ->
                tree.y(node) >= 46
                    && Math.abs(tree.cost(node) - Polylines.length(tree.pathTo(node))) < 1e-9);
  }

  @Test
  void noEdgeIsLongerThanTheStepAndABudgetThatIsTooSmallIsReported() {
    for (Planner planner :
        List.of(
            new RrtPlanner(),
            new BiRrtPlanner(),
            new RrtStarPlanner(),
            new InformedRrtStarPlanner())) {
      Plan plan = plan(planner, Map.of("step", 3, "iterations", 3000));
      assertThat(IntStream.range(1, plan.path().size()))
          .allMatch(
              i ->
                  plan.path().get(i).point().distanceTo(plan.path().get(i - 1).point()) < 3 + 1e-6);
      assertThat((Long) plan.report().stats().get("accepted"))
          .isBetween(plan.path().size() - 2L, (Long) plan.report().stats().get("samples"));
      assertThat(
              catchThrowableOfType(
                      Failure.class, () -> plan(planner, Map.of("step", 1, "iterations", 2)))
                  .code())
          .isEqualTo(FailureCode.SEARCH_EXHAUSTED);
    }
  }

  @Test
  void solveARealBuildingWithTheirDefaults() {
    Errands errands =
        Errands.random(
            "Willow", RealMaps.load("ros/willow/willow-2010-02-18-0.10.yaml"), 0.2, 3, HOST);
    Judge judge = new Judge(errands.map());
    for (Planner planner :
        List.of(new RrtPlanner(), new BiRrtPlanner(), new InformedRrtStarPlanner())) {
      errands
          .requests()
          .forEach(request -> judge.assertSafe(HOST.plan(errands.map(), planner, request), 0.2));
    }
  }

  @Test
  void indexesTheGapsOfANewMapOnlyWhenTheSearchFindsNoWay() {
    OccupancyGrid map = TestMaps.of("....#....\n.........\n....#....", 10, 0.1, TestMaps.ORIGIN);
    PlanRequest.Builder request = PlanRequest.between(Pose.at(1, 1), Pose.at(8, 1));
    for (Planner planner :
        List.of(
            new RrtPlanner(), new BiRrtPlanner(), new RrtStarPlanner(), new MisBiRrtPlanner())) {
      for (int iterations : new int[] {1000, 1_000_000}) {
        TestHost cold = new TestHost();
        cold.plan(map, planner, request.radius(0.1).parameters(Parameters.DEFAULTS).build());
        assertThat(cold.built()).doesNotContain("reachability");

        PlanRequest tooWide =
            request
                .radius(0.6)
                .parameters(Parameters.of(planner, Map.of("iterations", iterations)))
                .build();
        assertThatThrownBy(() -> cold.plan(map, planner, tooWide))
            .isInstanceOfSatisfying(
                Failure.class,
                failure -> assertThat(failure.code()).isEqualTo(FailureCode.NO_VALID_PATH));
      }
    }
  }
}
