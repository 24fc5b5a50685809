package dev.narrows.planner.passage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.lattice.AStarPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.testing.ChannelMap;
import dev.narrows.testing.Errands;
import dev.narrows.testing.HuangMaps;
import dev.narrows.testing.Judge;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MisBiRrtPlannerTest {
  private static final MisBiRrtPlanner PLANNER = new MisBiRrtPlanner();
  private static final TestHost HOST = new TestHost();

  /** 13 x 5.5 m: two channels of 0.5 m, and a dead end off the upper one. */
  private static final OccupancyGrid CHANNELS =
      TestMaps.of(
          """
          .......############.......
          .......###......###.......
          .......###.########.......
          .......###.########.......
          ..........................
          .......############.......
          .......############.......
          .......############.......
          .......############.......
          ..........................
          .......############.......
          """,
          10,
          0.05,
          TestMaps.ORIGIN);

  private static final Pose WEST = Pose.at(1, 3.4);
  private static final Pose EAST = Pose.at(12, 3.4);

  private static Plan plan(Pose start, Pose goal, Shape... obstacles) {
    Plan plan =
        HOST.plan(
            CHANNELS,
            PLANNER,
            PlanRequest.between(start, goal)
                .radius(0.15)
                .obstacles(List.of(obstacles))
                .simplify(false)
                .build());
    new Judge(CHANNELS, List.of(obstacles)).assertSafe(plan, 0.15);
    return plan;
  }

  private static long stat(Plan plan, String name) {
    return (Long) Objects.requireNonNull(plan.report().stats().get(name));
  }

  private static void assertMeetsThePaper(Errands errands) {
    double reference =
        HOST.plan(errands.map(), new AStarPlanner(), errands.requests().get(0)).length();
    List<Plan> plans =
        errands.requests().stream()
            .map(request -> HOST.plan(errands.map(), PLANNER, request))
            .toList();
    assertThat(plans.stream().mapToDouble(Plan::length).average().orElseThrow())
        .as(errands.name())
        .isLessThanOrEqualTo(1.05 * reference);
    assertThat((double) plans.stream().mapToLong(plan -> stat(plan, "accepted")).sum())
        .as(errands.name())
        .isGreaterThanOrEqualTo(
            0.3 * (double) plans.stream().mapToLong(plan -> stat(plan, "samples")).sum());
  }

  @Test
  void isNearlyAsShortAsAStarOnTheMapsWithLongPassages() {
    for (int map = 1; map <= HuangMaps.LAST_WITH_LONG_PASSAGES; map++) {
      assertMeetsThePaper(
          Errands.repeated(
              "map " + map,
              HuangMaps.number(map),
              HuangMaps.RADIUS,
              HuangMaps.START,
              HuangMaps.GOAL,
              30));
    }
  }

  @Test
  void holdsOnRandomChannelsOfOtherWidthsAndBends() {
    for (int seed = 1; seed <= 10; seed++) {
      int width = 6 + seed;
      ChannelMap channel =
          seed % 2 == 0
              ? ChannelMap.random(seed, 240, width, seed % 3 * 2, 0.01)
              : ChannelMap.slanted(seed, 240, width, seed % 3, 0.01);
      assertMeetsThePaper(
          Errands.repeated(
              "seed " + seed, channel.map(), 0.02, channel.start(), channel.goal(), 5));
    }
  }

  @Test
  void takesTheShorterOfTwoChannelsWithoutSampling() {
    Plan plan = plan(Pose.at(1, 1.5), Pose.at(12, 1.5));
    assertThat(plan.length()).isLessThan(11.4);
    assertThat(stat(plan, "iterations")).isZero();
  }

  @Test
  void startsAndEndsInsidePassagesAndDeadEnds() {
    assertThat(stat(plan(Pose.at(7.7, 4.75), Pose.at(6, 0.75)), "iterations")).isLessThan(20);
    assertThat(plan(Pose.at(7.7, 4.75), Pose.at(5.25, 4.1)).length()).isLessThan(4.5);
  }

  @Test
  void squeezesPastAnObstacleInAPassageOrAtItsMouth() {
    assertThat(plan(WEST, EAST, new Circle(7, 3.5, 0.19)).length()).isLessThan(11.6);
    Plan atMouth = plan(Pose.at(1, 4.5), EAST, new Circle(3.0, 3.25, 0.2));
    assertThat(atMouth.length()).isLessThan(13);
  }

  @Test
  void takesTheOtherChannelWhenAnObstacleClosesOne() {
    assertThat(plan(WEST, EAST, new Circle(7, 3.25, 0.3)).path()).anyMatch(point -> point.y() < 1);
  }

  @Test
  void findsAGapThatOnlyTheRequestsObstaclesMake() {
    plan(
        WEST,
        EAST,
        new Polygon(
            List.of(new Point(2, -1), new Point(2.3, -1), new Point(2.3, 4.4), new Point(2, 4.4))),
        new Polygon(
            List.of(new Point(2, 4.75), new Point(2.3, 4.75), new Point(2.3, 6), new Point(2, 6))));
  }

  @Test
  void solvesClutterAtEveryRadiusInFewRounds() {
    for (int seed = 0; seed < 12; seed++) {
      OccupancyGrid map = TestMaps.blocks(seed, 90, 70, 40 + 8 * seed, 8, 0.1);
      double radius = seed % 4 * 0.045;
      Judge judge = new Judge(map);
      for (PlanRequest request :
          Errands.random("blocks", map, radius, 8, HOST)
              .with(PLANNER, Map.of("iterations", 2000))
              .requests()) {
        judge.assertSafe(HOST.plan(map, PLANNER, request), radius);
      }
    }
  }

  @Test
  void solvesRealBuildingsInFewRounds() {
    for (Errands errands :
        List.of(
            Errands.random("rooms", RealMaps.load("movingai/32room_000.map"), 0, 20, HOST),
            Errands.random("Intel", RealMaps.load("ros/intel_lab/intel.yaml"), 0.2, 20, HOST),
            Errands.random(
                "Willow",
                RealMaps.load("ros/willow/willow-2010-02-18-0.10.yaml"),
                0.2,
                20,
                HOST))) {
      for (PlanRequest request : errands.requests()) {
        assertThat(stat(HOST.plan(errands.map(), PLANNER, request), "iterations"))
            .as(errands.name())
            .isLessThan(5000);
      }
    }
  }

  @Test
  void theAblationsKnowNoPassagesAndSoNeedMoreSamples() {
    Errands errands =
        Errands.repeated("channels", CHANNELS, 0.15, Pose.at(1, 5), Pose.at(12, 2), 1);
    long full = stat(HOST.plan(CHANNELS, PLANNER, errands.requests().get(0)), "samples");
    Set<Long> samples = new HashSet<>();
    for (String variant : List.of("goal", "goal-obstacle", "multi")) {
      TestHost host = new TestHost();
      Plan plan =
          host.plan(
              CHANNELS,
              PLANNER,
              errands.with(PLANNER, Map.of("variant", variant)).requests().get(0));
      new Judge(CHANNELS).assertSafe(plan, 0.15);
      assertThat(host.built()).doesNotContain("passages");
      samples.add(stat(plan, "samples"));
    }
    assertThat(samples).hasSize(3).allMatch(count -> count > 5 * full);
  }

  @Test
  void withThePapersShortRangesItGrowsStepByStep() {
    Errands errands =
        Errands.repeated("channels", CHANNELS, 0.15, Pose.at(1, 5), Pose.at(12, 2), 1);
    Plan plan =
        HOST.plan(
            CHANNELS,
            PLANNER,
            errands
                .with(PLANNER, Map.of("entranceRange", 1.5, "joinDistance", 0.4))
                .requests()
                .get(0));
    new Judge(CHANNELS).assertSafe(plan, 0.15);
    assertThat(stat(plan, "iterations")).isBetween(2L, 200L);
  }

  @Test
  void saysSoWhenItsIterationsRunOut() {
    Errands errands =
        Errands.repeated(
                "walls", HuangMaps.number(6), HuangMaps.RADIUS, HuangMaps.START, HuangMaps.GOAL, 1)
            .with(PLANNER, Map.of("iterations", 1));
    assertThat(
            catchThrowableOfType(
                    Failure.class,
                    () -> HOST.plan(errands.map(), PLANNER, errands.requests().get(0)))
                .code())
        .isEqualTo(FailureCode.SEARCH_EXHAUSTED);
  }
}
