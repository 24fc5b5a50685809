package dev.narrows.planner.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.FootprintJudge;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class HybridAStarPlannerTest {
  private static final Polygon CART = FootprintJudge.rectangle(-0.6, 0.6, 0.6);
  private static final double NORTH = Math.PI / 2;

  /** Two rooms and a corridor; a character is 0.8 m. */
  private static final String CORRIDOR =
      """
      .....######.....
      .....######.....
      ................
      .....######.....
      .....######.....
      """;

  private static final String BEND =
      """
      ######.
      ######.
      ######.
      ######.
      .......
      """;

  private final TestHost host = new TestHost();

  private static OccupancyGrid map(String picture) {
    return TestMaps.of(picture, 16, 0.05, TestMaps.ORIGIN);
  }

  private static PlanRequest.Builder drive(
      Pose start, Pose goal, Polygon footprint, @Nullable Double radius, boolean reverse) {
    return PlanRequest.between(start, goal)
        .robot(new Robot(0, footprint, radius, reverse, Robot.Limits.NONE));
  }

  private Plan judged(OccupancyGrid map, PlanRequest.Builder builder) {
    PlanRequest request = builder.build();
    Robot robot = request.robot();
    Plan plan = host.plan(map, new HybridAStarPlanner(), request);
    new FootprintJudge(
            new Judge(map, request.obstacles()), Objects.requireNonNull(robot.footprint()))
        .assertSafe(plan);
    FootprintJudge.assertDrivable(
        plan, Objects.requireNonNullElse(robot.minTurningRadius(), 0.0), robot.allowReverse());
    Pose end = plan.path().get(plan.path().size() - 1).pose();
    assertThat(end.point()).isEqualTo(request.goal().point());
    assertThat(end.theta())
        .isEqualTo(request.goal().hasHeading() ? request.goal().theta() : end.theta());
    return plan;
  }

  private FailureCode refusal(OccupancyGrid map, PlanRequest.Builder request) {
    Failure failure =
        catchThrowableOfType(
            Failure.class, () -> host.plan(map, new HybridAStarPlanner(), request.build()));
    assertThat(failure.facts()).doesNotContainKey(Engine.UNSAFE_PATH);
    return failure.code();
  }

  @Test
  void drivesDownACorridorThatItsCircumscribedDiscCannotEnter() {
    for (boolean simplify : new boolean[] {true, false}) {
      Plan plan =
          judged(
              map(CORRIDOR),
              drive(new Pose(0.9, 0.8, 0.4), new Pose(11.8, 3.1, 0.5), CART, 1.0, false)
                  .simplify(simplify));

      assertThat(plan.length()).isLessThan(simplify ? 11.6 : 13);
    }
  }

  @Test
  void entersACorridorWithACentimetreToSpareOnEachSide() {
    judged(
        map(CORRIDOR),
        drive(
            new Pose(0.9, 0.9, 0.3),
            Pose.at(11.8, 3.1),
            FootprintJudge.rectangle(-0.6, 0.6, 0.78),
            0.8,
            false));
  }

  @Test
  void isRefusedAtARightAngleBendThatAShorterCartTakes() {
    Pose start = new Pose(1, 0.4, 0);
    Pose goal = new Pose(5.2, 3, NORTH);

    assertThat(refusal(map(BEND), drive(start, goal, CART, 0.5, true)))
        .isEqualTo(FailureCode.SEARCH_EXHAUSTED);
    judged(map(BEND), drive(start, goal, FootprintJudge.rectangle(-0.4, 0.4, 0.5), 0.5, true));
  }

  @Test
  void takesTheLongWayRoundABendThatOnlyItsInscribedDiscPasses() {
    OccupancyGrid map =
        map(
            """
            ............
            ............
            ............
            ...###.##...
            ...###.##...
            .......##...
            ...######...
            """);

    assertThat(
            judged(map, drive(new Pose(1, 1.2, 0), new Pose(5.6, 4.6, 0), CART, 0.7, false))
                .length())
        .isGreaterThan(6);
  }

  @Test
  void backsOutOfADeadEndOnlyIfAllowed() {
    OccupancyGrid map = map(CORRIDOR.replace("................", "..........#....."));
    Pose start = new Pose(7, 2, 0);
    Pose goal = new Pose(2, 3, NORTH);

    assertThat(refusal(map, drive(start, goal, CART, 1.0, false)))
        .isEqualTo(FailureCode.SEARCH_EXHAUSTED);
    assertThat(judged(map, drive(start, goal, CART, 1.0, true)).path().get(1).reverse()).isTrue();
  }

  @Test
  void parksBetweenTwoObstacles() {
    List<Shape> parked =
        List.of(shifted(CART, 2.5, 0.35), shifted(CART, 5.5, 0.35), new Circle(4, 2.6, 0.4));

    Plan plan =
        judged(
            map("..........\n".repeat(4)),
            drive(new Pose(1, 1.4, 0), new Pose(4, 0.35, 0), CART, 1.2, true).obstacles(parked));

    assertThat(plan.path()).anyMatch(Waypoint::reverse);
  }

  private static Polygon shifted(Polygon shape, double x, double y) {
    return shape.transformed(point -> new Point(point.x() + x, point.y() + y), 1);
  }

  @Test
  void turnsOnTheSpotWhenNoTurningRadiusIsGiven() {
    Plan plan =
        judged(
            map("..\n.."), drive(new Pose(0.8, 0.8, 0), new Pose(0.8, 0.8, 3), CART, null, false));

    assertThat(plan.length()).isZero();
  }

  @Test
  void neverMarksATurnOnTheSpotAsReversing() {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      Pose start =
          new Pose(
              random.nextDouble(0.7, 1.7), random.nextDouble(0.7, 0.9), random.nextDouble(-3, 3));
      Pose goal =
          new Pose(
              random.nextDouble(0.7, 1.7), random.nextDouble(0.7, 0.9), random.nextDouble(-3, 3));

      FootprintJudge.assertDrivable(
          host.plan(
              map("...\n..."),
              new HybridAStarPlanner(),
              drive(start, goal, CART, null, false).build()),
          0,
          false);
    }
  }

  @Test
  void closesItsForksRoundAPostThatItsHullWouldHit() {
    Polygon forks =
        new Polygon(
            List.of(
                new Point(-0.3, -0.4),
                new Point(0.9, -0.4),
                new Point(0.9, -0.25),
                new Point(0.2, -0.25),
                new Point(0.2, 0.25),
                new Point(0.9, 0.25),
                new Point(0.9, 0.4),
                new Point(-0.3, 0.4)));

    judged(
        map(".......\n".repeat(6)),
        drive(new Pose(1, 1, NORTH), new Pose(4, 3, 0), forks, 0.8, true)
            .obstacles(List.of(new Circle(4.45, 3, 0.2))));
  }

  @Test
  void plansForAFootprintThatLiesAheadOfItsReferencePoint() {
    judged(
        map(CORRIDOR),
        drive(
            new Pose(0.3, 1, 0.3),
            new Pose(10.6, 2.4, 0.5),
            FootprintJudge.rectangle(0.3, 1.2, 0.6),
            1.0,
            true));
  }

  @Test
  void provesThatAWideBodyCannotFollowItsReferencePointThroughACorridor() {
    Polygon wide = FootprintJudge.rectangle(-0.1, 1.2, 1);

    assertThat(
            refusal(map(CORRIDOR), drive(new Pose(1, 2, 0), new Pose(10, 2, 0), wide, 1.0, true)))
        .isEqualTo(FailureCode.NO_VALID_PATH);
    assertThat(refusal(map(CORRIDOR), drive(Pose.at(2, 2), Pose.at(11, 2), wide, 1.0, true)))
        .isEqualTo(FailureCode.NO_VALID_PATH);
  }

  @Test
  void choosesHeadingsThatFitWhenNoneAreGiven() {
    assertThat(
            judged(map(CORRIDOR), drive(Pose.at(8, 2), Pose.at(4.6, 2), CART, 1.0, false)).length())
        .isCloseTo(3.4, within(1e-6));
  }

  @Test
  void leavesAWallThatItsSideTouches() {
    judged(map(CORRIDOR), drive(new Pose(6, 1.9, 0), new Pose(11, 3, 1), CART, 1.0, false));
  }

  @Test
  void refusesAnEndAtWhichOnlyTheInscribedDiscFits() {
    assertThat(
            refusal(map(CORRIDOR), drive(new Pose(6, 2, NORTH), Pose.at(11, 3), CART, 1.0, true)))
        .isEqualTo(FailureCode.START_OCCUPIED);
  }

  @Test
  void provesThatAnObstacleClosesTheWay() {
    assertThat(
            refusal(
                map(CORRIDOR),
                drive(Pose.at(2, 2), Pose.at(11, 3), CART, 1.0, true)
                    .obstacles(List.of(new Circle(6, 2, 0.1)))))
        .isEqualTo(FailureCode.NO_VALID_PATH);
  }

  @Test
  void keepsThePreferredClearanceWhereThereIsRoom() {
    OccupancyGrid map = map("............\n".repeat(5));
    List<Shape> post = List.of(new Circle(4.8, 1.2, 0.5));
    FootprintJudge judge = new FootprintJudge(new Judge(map, post), CART);
    PlanRequest.Builder request =
        drive(new Pose(1.4, 1.3, 0), new Pose(8.2, 1.3, 0), CART, 1.0, false).obstacles(post);

    Plan tight = judged(map, request);
    Plan wide = judged(map, request.preferredClearance(0.8));

    assertThat(tight.minClearance()).isLessThan(0.4);
    assertThat(wide.path()).allMatch(point -> judge.clearance(point.pose(), 1) > 0.45);
    assertThat(wide.length()).isLessThan(1.12 * tight.length());
    judged(
        map(CORRIDOR),
        drive(new Pose(0.9, 0.8, 0.4), Pose.at(11.8, 3.1), CART, 1.0, false).preferredClearance(1));
  }

  @Test
  void theSafetyCheckRefusesWhatCannotBeSteered() {
    Scene scene =
        Scenes.of(
            host.site(map(CORRIDOR)),
            new HybridAStarPlanner(),
            new Robot(0, CART, 1.0, false, Robot.Limits.NONE),
            List.of(),
            Parameters.DEFAULTS,
            1);
    Pose start = new Pose(40, 40, 0);

    for (Pose next :
        List.of(
            new Arc(1.9, 0.1).from(start),
            new Pose(44, 41, 0),
            new Pose(36, 40, 0),
            new Arc(2.1, 0.1).from(start))) {
      Route route =
          new Route(
              Stream.of(start, next)
                  .map(pose -> new Waypoint(pose.x(), pose.y(), pose.theta(), false, null))
                  .toList());
      assertThat(VehicleMotion.INSTANCE.check(scene, route).isValid())
          .as("%s", next)
          .isEqualTo(next.x() > 42 && next.theta() > 0);
    }
  }

  @Test
  void reachesAViaPointBesideAWallFacingAWayFromWhichItCanGoOn() {
    OccupancyGrid room = map("........\n".repeat(8));
    Point via = new Point(5.7, 3.2);
    Plan plan =
        judged(
            room,
            drive(new Pose(1, 3.2, 0), Pose.at(1, 5), CART, 1.0, false)
                .via(List.of(Pose.at(via.x(), via.y()))));

    assertThat(plan.path()).anyMatch(point -> point.point().equals(via));
  }
}
