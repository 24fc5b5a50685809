package dev.narrows.planner.shortest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that users of other planners have reported. */
class ReportedFaultsTest {
  private final TestHost host = new TestHost();

  private Plan plan(OccupancyGrid map, PlanRequest.Builder request) {
    return host.plan(map, new ShortestPlanner(), request.build());
  }

  private Failure refusal(OccupancyGrid map, PlanRequest.Builder request) {
    return catchThrowableOfType(Failure.class, () -> plan(map, request));
  }

  private static PlanRequest.Builder between(double ax, double ay, double bx, double by) {
    return PlanRequest.between(Pose.at(ax, ay), Pose.at(bx, by));
  }

  private static List<Point> points(Plan plan) {
    return new Route(plan.path()).points();
  }

  @Test
  void aDiagonalWallOneCellThickIsNotCrossed() {
    assertThat(refusal(TestMaps.of("#..\n.#.\n..#"), between(0.5, 1.5, 1.5, 2.5)).code())
        .isEqualTo(FailureCode.NO_VALID_PATH);
    Plan round = plan(TestMaps.of("#...\n.#..\n...."), between(0.5, 1.5, 1.5, 2.5));
    assertThat(points(round))
        .containsExactly(
            new Point(0.5, 1.5),
            new Point(1, 1),
            new Point(2, 1),
            new Point(2, 2),
            new Point(1.5, 2.5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 14, 70})
  void aDoorOf70CentimetresPassesRadius34AtAnyResolution(int cellsAcross) {
    OccupancyGrid map =
        TestMaps.of(
            "..#..\n..#..\n.....\n..#..\n..#..", cellsAcross, 0.7 / cellsAcross, TestMaps.ORIGIN);
    for (double radius : new double[] {0.34, 0.35}) {
      new Judge(map).assertSafe(plan(map, between(0.5, 0.5, 3, 3).radius(radius)), radius);
    }
    Failure refusal = refusal(map, between(0.5, 0.5, 3, 3).radius(0.351));
    assertThat((Double) refusal.facts().get("maxRadius")).isEqualTo(0.35);
    assertThat(((Point) refusal.facts().get("bottleneck")).y()).isCloseTo(1.75, within(1e-6));
  }

  @Test
  void theMapIsNeitherMirroredNorShifted() {
    OccupancyGrid map = TestMaps.of("....\n.#..\n.#..", 1, 0.5, new Pose(10, 20, 0));
    assertThat(points(plan(map, between(10.25, 20.25, 11.25, 20.25))))
        .containsExactly(
            new Point(10.25, 20.25),
            new Point(10.5, 21),
            new Point(11, 21),
            new Point(11.25, 20.25));
  }

  @Test
  void aRotatedOriginTurnsTheMap() {
    OccupancyGrid map = TestMaps.of("....\n.#..\n.#..", 1, 1, new Pose(10, 20, Math.PI / 2));
    List<Point> path = points(plan(map, between(9.5, 20.5, 9.5, 22.5)));
    assertThat(path).hasSize(4);
    assertThat(path.get(1).distanceTo(new Point(8, 21)) + path.get(2).distanceTo(new Point(8, 22)))
        .isLessThan(1e-7);
    assertThat(refusal(map, between(10.5, 20.5, 9.5, 22.5)).code())
        .isEqualTo(FailureCode.START_OUTSIDE_MAP);
  }

  @Test
  void aStartThatIsTheGoalGivesTwoPointsAndBothHeadings() {
    Plan plan =
        plan(
            TestMaps.of("..\n.."),
            PlanRequest.between(new Pose(1, 1, 0.3), new Pose(1, 1, -2)).radius(1));
    assertThat(plan.path())
        .extracting(Waypoint::pose)
        .containsExactly(new Pose(1, 1, 0.3), new Pose(1, 1, -2));
    assertThat(plan.length()).isZero();
  }

  @Test
  void theGoalKeepsItsHeadingAndOtherwiseGetsTheArrivals() {
    OccupancyGrid map = TestMaps.of("...\n...");
    assertThat(
            plan(map, PlanRequest.between(Pose.at(1, 1), new Pose(2, 2, Math.PI)))
                .path()
                .get(1)
                .theta())
        .isEqualTo(Math.PI);
    assertThat(plan(map, between(1, 1, 2, 2)).path().get(1).theta())
        .isCloseTo(Math.PI / 4, within(1e-12));
  }

  @Test
  void aGoalMovesOnlyIfAllowedAndTheReplySaysHowFar() {
    OccupancyGrid map = TestMaps.of("....#\n....#\n....#");
    Failure refusal = refusal(map, between(1, 1.5, 3.8, 1.5).radius(0.5));
    assertThat(refusal.code()).isEqualTo(FailureCode.GOAL_OCCUPIED);
    assertThat((Double) refusal.facts().get("clearance")).isCloseTo(0.2, within(1e-6));
    assertThat(refusal(map, between(1, 1.5, 3.8, 1.5).radius(0.5).goalTolerance(0.29)).code())
        .isEqualTo(FailureCode.GOAL_OCCUPIED);
    Plan moved = plan(map, between(1, 1.5, 3.8, 1.5).radius(0.5).goalTolerance(0.3));
    assertThat(moved.goalOffset()).isCloseTo(0.3, within(1e-5));
    assertThat(moved.path().get(1).point().distanceTo(new Point(3.5, 1.5))).isLessThan(2e-3);
    assertThat(moved.startOffset()).isZero();
  }

  @Test
  void anEndIsNeverMovedAcrossAWall() {
    OccupancyGrid map = TestMaps.of("....#.#\n....#.#\n....#.#");
    assertThat(refusal(map, between(1, 1.5, 5.5, 1.5).radius(0.6).goalTolerance(5)).code())
        .isEqualTo(FailureCode.GOAL_OCCUPIED);
    assertThat(plan(map, between(4.3, 1.5, 1, 1.5).radius(0.6).startTolerance(5)).startOffset())
        .isCloseTo(0.9, within(1e-5));
  }

  @Test
  void aSealedGoalIsRefusedWithoutASearch() {
    OccupancyGrid map =
        TestMaps.of(".......\n.#.###.\n...#.#.\n.#.###.\n.......", 20, 0.05, TestMaps.ORIGIN);
    Scene scene = host.scene(map, new ShortestPlanner(), 0.2);
    Report report = new Report(true);
    Point start = scene.frame().toCells(new Point(0.5, 0.5));
    Point goal = scene.frame().toCells(new Point(4.5, 2.5));
    Failure refusal =
        catchThrowableOfType(
            Failure.class,
            () -> new ShortestPaths(scene.site(), scene.space()).path(start, goal, report));
    assertThat(refusal.code()).isEqualTo(FailureCode.NO_VALID_PATH);
    assertThat(refusal.facts()).isEmpty();
    assertThat(report.traceInWorld(scene.frame())).isEmpty();
  }

  @Test
  void aPathKeepsItsPreferredClearanceWhereThereIsRoom() {
    OccupancyGrid map =
        TestMaps.of(
            "........\n........\n........\n#####...\n........\n........\n........",
            10,
            0.1,
            TestMaps.ORIGIN);
    Plan plan = plan(map, between(1.5, 1.5, 1.5, 5.5).radius(0.2).preferredClearance(0.9));
    assertThat(new Judge(map).clearance(plan, 9)).isGreaterThanOrEqualTo(0.9 - 1e-6);
    assertThat(plan.length())
        .isLessThan(1.03 * plan(map, between(1.5, 1.5, 1.5, 5.5).radius(0.9)).length());
  }

  @Test
  void aPathKeepsToTheMiddleWhereThereIsNot() {
    OccupancyGrid map =
        TestMaps.of("...#...\n...#...\n.......\n...#...\n...#...", 10, 0.1, TestMaps.ORIGIN);
    Plan plan = plan(map, between(1.2, 1.2, 5.8, 1.2).radius(0.1).preferredClearance(1));
    assertThat(new Judge(map).clearance(plan, 9)).isGreaterThan(0.47);
  }

  @Test
  void anEndInTheSliverBesideACornerIsReached() {
    OccupancyGrid map = TestMaps.of("......\n......\n..##..\n..##..", 10, 0.1, TestMaps.ORIGIN);
    for (double angle = 0.05; angle < 1.5; angle += 0.1) {
      Plan plan =
          plan(
              map, between(4 + 0.5 * Math.cos(angle), 2 + 0.5 * Math.sin(angle), 1, 1).radius(0.5));
      new Judge(map).assertSafe(plan, 0.5);
      assertThat(plan.length())
          .isCloseTo(0.5 * (Math.PI / 2 - angle) + 2 + 0.573 + 1.323, within(0.03));
    }
  }
}
