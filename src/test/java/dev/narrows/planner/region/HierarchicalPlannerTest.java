package dev.narrows.planner.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.testing.Judge;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HierarchicalPlannerTest {
  /**
   * Three rooms over a hall; the first two also share a wall with two doors. A character is 0.5 m.
   */
  private static final OccupancyGrid OFFICE =
      TestMaps.of(
          """
          ........#........#.....
          .................#.....
          ........#........#.....
          ........#........#.....
          ........#........#.....
          .................#.....
          ........#........#.....
          #.###########.######.##
          .......................
          .......................
          .......................
          .......................
          """,
          5,
          0.1,
          TestMaps.ORIGIN);

  private static final Pose FIRST_ROOM = Pose.at(1, 4.5);
  private static final Pose THIRD_ROOM = Pose.at(10.8, 5);

  private final TestHost host = new TestHost();
  private final HierarchicalPlanner planner = new HierarchicalPlanner();

  private Plan judged(OccupancyGrid map, PlanRequest.Builder builder) {
    PlanRequest request = builder.build();
    Plan plan = host.plan(map, planner, request);
    new Judge(map, request.obstacles()).assertSafe(plan, request.robot().radius());
    assertThat(plan.report().stats()).doesNotContainKey("gridFallbacks");
    return plan;
  }

  private double shortest(OccupancyGrid map, PlanRequest.Builder request) {
    return host.plan(map, new ShortestPlanner(), request.parameters(Parameters.DEFAULTS).build())
        .length();
  }

  @Test
  void findsTheRoomsAndAJunctionInEachDoor() {
    RegionSurvey survey = planner.inspect(host.scene(OFFICE, planner, 0.15));

    assertThat(survey.regions()).hasSize(4);
    assertThat(survey.regions().stream().mapToDouble(RegionSurvey.Room::area).sum())
        .isCloseTo(0.25 * (23 * 12 - 32), within(0.3));
    assertThat(survey.junctions())
        .hasSize(5)
        .allMatch(junction -> junction.clearance() > 0.2 && junction.clearance() < 0.3);
    assertThat(survey.junctions().stream().map(RegionSurvey.Doorway::regions).distinct())
        .hasSize(4);
    assertThat(survey.paths()).hasSize(9);
    for (RegionSurvey.Link path : survey.paths()) {
      new Judge(OFFICE).assertSafe(path.points(), 0.15);
      assertThat(path.length()).isCloseTo(Polylines.length(path.points()), within(1e-9));
    }
    RegionSurvey.Room first =
        survey.regions().stream()
            .filter(room -> new Polygon(room.outline()).contains(1, 4.5))
            .findAny()
            .orElseThrow();
    assertThat(first.neighbours()).hasSize(2);
    assertThat(first.junctions()).hasSize(3);
  }

  @Test
  void givesASmallRoomBesideAHallItsOwnRegion() {
    OccupancyGrid map =
        TestMaps.of(
            "....#"
                + ".".repeat(40)
                + "\n"
                + ".".repeat(45)
                + "\n"
                + ("....#" + ".".repeat(40) + "\n").repeat(2)
                + ("#####" + ".".repeat(40) + "\n").repeat(36),
            5,
            0.1,
            TestMaps.ORIGIN);

    assertThat(planner.inspect(host.scene(map, planner, 0.1)).regions()).hasSize(2);
  }

  @Test
  void leavesTheRegionOfBothEndsWhenThatIsShorter() {
    OccupancyGrid map =
        TestMaps.of(
            """
            ...........
            ...........
            ...........
            ...........
            ###.###.###
            .....#.....
            .....#.....
            .....#.....
            .....#.....
            .....#.....
            .....#.....
            .....#.....
            .....#.....
            .....#.....
            .....#.....
            ...........
            ...........
            ...........
            ...........
            ...........
            """,
            5,
            0.1,
            TestMaps.ORIGIN);
    PlanRequest.Builder request =
        PlanRequest.between(Pose.at(1.7, 7), Pose.at(3.8, 7)).radius(0.15);

    assertThat(planner.inspect(host.scene(map, planner, 0.15)).regions()).hasSize(2);
    assertThat(judged(map, request).length()).isLessThan(4.5);
    assertThat(
            judged(map, request.parameters(Parameters.of(planner, Map.of("regionCost", "unit"))))
                .length())
        .isGreaterThan(9);
  }

  @Test
  void plansAlongACorridorWithTooManyDoorsToCacheItsPaths() {
    OccupancyGrid map =
        TestMaps.of(
            ("...#".repeat(105) + "\n").repeat(3)
                + "#.##".repeat(105)
                + "\n"
                + ("....".repeat(105) + "\n").repeat(3),
            3,
            0.25,
            TestMaps.ORIGIN);
    PlanRequest.Builder request =
        PlanRequest.between(Pose.at(0.4, 4.8), Pose.at(300.4, 4.8)).radius(0.1);

    RegionSurvey survey = planner.inspect(host.scene(map, planner, 0.1));

    assertThat(survey.junctions()).hasSize(105);
    assertThat(survey.paths()).isEmpty();
    assertThat(judged(map, request).length()).isLessThan(1.01 * shortest(map, request));
  }

  @Test
  void passesADoorInWhichNoCellCentreFits() {
    OccupancyGrid map =
        TestMaps.of("...#...\n...#...\n.......\n...#...", 14, 0.05, TestMaps.ORIGIN);

    judged(map, PlanRequest.between(Pose.at(0.7, 2.2), Pose.at(4.2, 2.2)).radius(0.349));
    judged(map, PlanRequest.between(Pose.at(2.45, 1.05), Pose.at(4.2, 2.2)).radius(0.349));
  }

  @Test
  void replansOnlyTheRegionsThatObstaclesTouch() {
    PlanRequest.Builder request = PlanRequest.between(FIRST_ROOM, THIRD_ROOM).radius(0.15);
    Plan free = judged(OFFICE, request);
    List<String> built = host.built();

    Plan aside = judged(OFFICE, request.obstacles(List.of(new Circle(6, 5.6, 0.2))));
    assertThat(aside.report().stats()).containsEntry("regionsReplanned", 0L);
    assertThat(aside.path()).isEqualTo(free.path());

    Plan inHall = judged(OFFICE, request.obstacles(List.of(new Circle(8.5, 1.5, 0.4))));
    assertThat(inHall.report().stats()).containsEntry("regionsReplanned", 1L);
    assertThat(inHall.length()).isLessThan(1.02 * shortest(OFFICE, request));
    assertThat(host.built().subList(built.size(), host.built().size()))
        .doesNotContain("regions", "floor");
  }

  @Test
  void goesRoundThroughOtherRoomsWhenObstaclesCutARegionInTwo() {
    Polygon barrier =
        new Polygon(
            List.of(new Point(3, -1), new Point(3.1, -1), new Point(3.1, 2.1), new Point(3, 2.1)));
    PlanRequest.Builder request =
        PlanRequest.between(Pose.at(1, 1), Pose.at(9, 1)).radius(0.15).obstacles(List.of(barrier));

    assertThat(judged(OFFICE, request).length()).isBetween(9.0, 1.02 * shortest(OFFICE, request));
  }

  @Test
  void squeezesPastAnObstacleThatLeavesLessThanACellToSpare() {
    judged(
        OFFICE,
        PlanRequest.between(FIRST_ROOM, THIRD_ROOM)
            .radius(0.15)
            .obstacles(List.of(new Circle(8.5, 1.4, 1.08))));
  }

  /** Also for sirrt-star, which shares the floor and the skeleton. */
  @Test
  void answersWhatShortestAnswersInRandomClutter() {
    List<Double> excess = new ArrayList<>();
    int fallbacks = 0;
    for (int seed = 1; seed <= 12; seed++) {
      OccupancyGrid map = TestMaps.blocks(seed, 90, 70, 55, 9, 0.1);
      Random random = new Random(seed);
      double radius = 0.04 * (seed % 6);
      for (int i = 0; i < 8; i++) {
        Terrain terrain = host.site(map).terrain();
        List<Shape> obstacles =
            i % 2 == 0
                ? List.of()
                : List.of(new Circle(random.nextDouble(2, 7), random.nextDouble(2, 5), 0.7));
        PlanRequest.Builder request =
            PlanRequest.between(
                    TestMaps.freePose(map, terrain, radius, random),
                    TestMaps.freePose(map, terrain, radius, random))
                .radius(radius)
                .obstacles(obstacles);
        if (catchThrowableOfType(Failure.class, () -> shortest(map, request)) == null) {
          for (Planner each : List.of(planner, new SirrtStarPlanner())) {
            Plan plan =
                host.plan(
                    map,
                    each,
                    request.parameters(Parameters.of(each, Map.of("iterations", 50))).build());
            new Judge(map, obstacles).assertSafe(plan, radius);
            excess.add(plan.length() / shortest(map, request));
            fallbacks += plan.report().stats().containsKey("gridFallbacks") ? 1 : 0;
          }
        }
      }
    }
    assertThat(excess.size()).isGreaterThan(120);
    assertThat(excess.stream().mapToDouble(ratio -> ratio).average().orElseThrow())
        .isLessThan(1.03);
    assertThat(fallbacks).isZero();
  }

  @Test
  void findsAboutAsManyRegionsAndJunctionsInTheIntelLabAsThePaper() {
    OccupancyGrid map = RealMaps.load("ros/intel_lab_ipa/lab_intel.png", 0.05);
    Scene scene =
        Scenes.of(
            host.site(map),
            planner,
            Robot.disc(0.2),
            List.of(),
            Parameters.of(planner, Map.of("graphIterations", 0)),
            1);

    RegionSurvey survey = planner.inspect(scene);

    assertThat(survey.regions()).hasSizeBetween(18, 28);
    assertThat(survey.junctions()).hasSizeBetween(20, 34);
  }

  @Test
  void leavesThePathsOfTheBusiestRegionsToQueriesOnAClutteredMap() {
    List<int[]> regions = new ArrayList<>(Collections.nCopies(1000, new int[5]));
    regions.add(new int[100]);
    assertThat(GraphRecipe.mostJunctions(regions)).isEqualTo(100);

    regions.addAll(Collections.nCopies(1000, new int[12]));
    assertThat(GraphRecipe.mostJunctions(regions)).isEqualTo(11);
  }
}
