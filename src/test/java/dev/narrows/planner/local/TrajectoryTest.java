package dev.narrows.planner.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.ShapeMaps;
import dev.narrows.planning.DiscMotion;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.DenseField;
import dev.narrows.testing.Judge;
import dev.narrows.testing.Replay;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What both local planners promise, judged by driving the returned commands again. */
class TrajectoryTest {
  private static final TestHost HOST = new TestHost();
  private static final Robot BRISK = robot(0.2, 1.5, 2, 1, 4);
  private static final OccupancyGrid OPEN = field(List.of());
  private static final String DEAD_END =
      """
      ............
      ...#####....
      .......#....
      .......#....
      .......#....
      ...#####....
      ............
      """;

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest(name = "{0}")
  @MethodSource("planners")
  @interface Both {}

  static Stream<Named<Planner>> planners() {
    return Stream.of(Named.of("dwa", new DwaPlanner()), Named.of("medwa", new MedwaPlanner()));
  }

  static Robot robot(
      double radius, double speed, double turnRate, double acceleration, double turnAcceleration) {
    return new Robot(
        radius,
        null,
        null,
        false,
        new Robot.Limits(speed, turnRate, acceleration, turnAcceleration));
  }

  private static OccupancyGrid field(List<Shape> shapes) {
    return ShapeMaps.draw(10, 6, 0.05, TestMaps.ORIGIN, shapes);
  }

  private static PlanRequest.Builder across() {
    return PlanRequest.between(new Pose(1, 3, 0), Pose.at(9, 3)).robot(BRISK);
  }

  private static Parameters unguided(Planner planner) {
    return Parameters.of(planner, Map.of("guided", false));
  }

  private static Plan drive(OccupancyGrid map, Planner planner, PlanRequest.Builder builder) {
    PlanRequest request = builder.build();
    Plan plan = HOST.plan(map, planner, request);
    Replay replay = new Replay(new Judge(map, request.obstacles()), request.robot());
    replay.assertDrivable(plan);
    if (request.velocity().equals(Velocity.REST)) {
      replay.assertCanBrake(plan, 3);
    }
    assertThat(last(plan).point().distanceTo(request.goal().point()))
        .isLessThanOrEqualTo(request.parameters().getOr(LocalParameters.ARRIVAL_RADIUS, 0.25));
    return plan;
  }

  private static Waypoint last(Plan plan) {
    return plan.path().get(plan.path().size() - 1);
  }

  private static Failure refusal(OccupancyGrid map, Planner planner, PlanRequest.Builder request) {
    return catchThrowableOfType(Failure.class, () -> HOST.plan(map, planner, request.build()));
  }

  @Both
  void crossesOpenGroundNearlyAsFastAsTheLimitsAllow(Planner planner) {
    assertThat(last(drive(OPEN, planner, across())).timing().t()).isBetween(6.5, 7.5);
  }

  @Both
  void getsRoundAnObstacleJustAhead(Planner planner) {
    for (Robot robot : List.of(BRISK, DenseField.ROBOT)) {
      for (double[] sizeAndGap : new double[][] {{0.3, 0}, {0.3, 0.3}, {0.8, 0.05}, {0.8, 1}}) {
        List<Shape> circle =
            List.of(
                new Circle(1 + robot.radius() + sizeAndGap[0] + sizeAndGap[1], 3, sizeAndGap[0]));
        drive(OPEN, planner, across().robot(robot).obstacles(circle));
        assertThat(
                drive(
                        OPEN,
                        planner,
                        across().robot(robot).obstacles(circle).parameters(unguided(planner)))
                    .length())
            .isLessThan(13);
      }
    }
  }

  @Both
  void leavesADeadEndByItsGuideOrByRecovery(Planner planner) {
    OccupancyGrid map = TestMaps.of(DEAD_END, 10, 0.1, TestMaps.ORIGIN);
    PlanRequest.Builder request =
        PlanRequest.between(new Pose(4, 3.5, 0), Pose.at(11, 3.5)).robot(BRISK);
    drive(map, planner, request);
    drive(map, planner, request.parameters(unguided(planner)));
    Failure stuck =
        refusal(
            map,
            planner,
            request.parameters(Parameters.of(planner, Map.of("guided", false, "recovery", false))));
    assertThat(stuck.code()).isEqualTo(FailureCode.STUCK);
    assertThat(((Point) stuck.facts().get("stoppedAt")).x()).isBetween(5.0, 6.8);
  }

  @Both
  void passesDoorsThatBarelyFit(Planner planner) {
    OccupancyGrid map =
        TestMaps.of(
            "....#....\n....#....\n....###..\n......#..\n#####.#..\n#####....",
            7,
            0.1,
            TestMaps.ORIGIN);
    for (double radius : new double[] {0.3, 0.34, 0.349, 0.35}) {
      drive(
          map,
          planner,
          PlanRequest.between(new Pose(0.6, 3.6, 2), Pose.at(5.6, 3.6)).radius(radius));
    }
  }

  @Both
  void leavesACornerThatItTouchesAndFaces(Planner planner) {
    PlanRequest.Builder request =
        PlanRequest.between(new Pose(0.2, 0.2, -2), Pose.at(9.8, 5.8)).robot(BRISK);
    drive(OPEN, planner, request);
    drive(OPEN, planner, request.parameters(unguided(planner)));
  }

  @Both
  void startsFromItsPresentSpeed(Planner planner) {
    OccupancyGrid map = field(List.of(new Circle(5, 3, 0.6)));
    for (Velocity velocity :
        List.of(
            new Velocity(1.5, 0),
            new Velocity(1, -2),
            new Velocity(-0.5, 0.3),
            new Velocity(0, 2))) {
      for (double heading : new double[] {0, 3}) {
        Plan plan =
            drive(
                map,
                planner,
                PlanRequest.between(new Pose(2.5, 3, heading), Pose.at(9, 3))
                    .robot(BRISK)
                    .velocity(velocity));
        assertThat(plan.path().get(0).timing())
            .isEqualTo(new Waypoint.Timing(0, velocity.v(), velocity.omega()));
      }
    }
  }

  @Both
  void swervesWhenItCannotStopAndSaysSoWhenNeitherHelps(Planner planner) {
    PlanRequest.Builder request =
        across().robot(robot(0.2, 1.5, 2, 0.1, 4)).velocity(new Velocity(1.5, 0));
    drive(OPEN, planner, request);
    Failure failure = refusal(OPEN, planner, request.obstacles(List.of(new Circle(2, 3, 0.7))));
    assertThat(failure.code()).isEqualTo(FailureCode.STUCK);
    assertThat(failure.detail()).contains("start speed");
  }

  @Both
  void comesBackToAGoalThatItStartsOnAtSpeed(Planner planner) {
    assertThat(
            drive(
                    OPEN,
                    planner,
                    PlanRequest.between(new Pose(3, 3, 0), Pose.at(3, 3))
                        .robot(BRISK)
                        .velocity(new Velocity(1.5, 0)))
                .length())
        .isGreaterThan(2);
  }

  @Both
  void stopsAtViaPointsAndEndsFacingTheGoalsHeading(Planner planner) {
    Plan plan =
        drive(
            OPEN,
            planner,
            PlanRequest.between(Pose.at(1, 3), new Pose(9, 3, -2.5))
                .via(List.of(new Pose(5, 5, 1)))
                .robot(BRISK)
                .parameters(Parameters.of(planner, Map.of("arrivalRadius", 0.002))));
    assertThat(last(plan).theta()).isCloseTo(-2.5, within(1e-8));
    int next = 0;
    for (Object item : plan.report().details().get("stretches")) {
      assertThat(((Stretch) item).from()).isEqualTo(next);
      next = ((Stretch) item).to();
    }
    assertThat(next).isEqualTo(plan.path().size() - 1);
    assertThat(plan.report().stats()).containsEntry("steps", (long) next);
  }

  @Both
  void doesNotArriveOnTheWrongSideOfAThinWall(Planner planner) {
    OccupancyGrid map = TestMaps.of("...\n" + ".#.\n".repeat(20), 1, 0.05, TestMaps.ORIGIN);
    assertThat(
            last(drive(map, planner, PlanRequest.between(Pose.at(0.025, 0.1), Pose.at(0.125, 0.1))))
                .x())
        .isGreaterThanOrEqualTo(0.1);
  }

  @Both
  void keepsThePreferredClearanceAndIsNeverSimplified(Planner planner) {
    OccupancyGrid map = field(List.of(new Circle(5, 2.5, 0.6)));
    Plan plan = drive(map, planner, across().preferredClearance(0.95));
    assertThat(new Judge(map).clearance(plan, 2)).isGreaterThan(0.9);
    assertThat(
            HOST.plan(map, planner, across().preferredClearance(0.95).simplify(false).build())
                .path())
        .isEqualTo(plan.path());
  }

  @Both
  void takesAPointHundredsOfMetresOverACoarseMap(Planner planner) {
    OccupancyGrid map = TestMaps.blocks(3, 200, 120, 250, 9, 1);
    assertThat(
            drive(map, planner, PlanRequest.between(Pose.at(0.5, 0.5), Pose.at(199.5, 119.5)))
                .length())
        .isBetween(230.0, 270.0);
  }

  @Both
  void drivesTheSameWhereverTheOriginLies(Planner planner) {
    OccupancyGrid home = DenseField.of(2).map();
    OccupancyGrid moved =
        new OccupancyGrid(
            home.occupied(), home.unknown(), home.resolution(), new Pose(-4321.7, 987.3, 2.3));
    Point start = moved.frame().toWorld(home.frame().toCells(DenseField.START.point()));
    Point goal = moved.frame().toWorld(home.frame().toCells(DenseField.GOAL.point()));
    for (Parameters parameters : List.of(Parameters.DEFAULTS, unguided(planner))) {
      PlanRequest request =
          PlanRequest.between(DenseField.START, DenseField.GOAL)
              .robot(DenseField.ROBOT)
              .parameters(parameters)
              .build();
      Plan there =
          HOST.plan(
              moved,
              planner,
              request.withEnds(
                  new Pose(start.x(), start.y(), DenseField.START.theta() + 2.3),
                  Pose.at(goal.x(), goal.y())));
      assertThat(there.path().stream().map(Waypoint::timing).toList())
          .isEqualTo(
              HOST.plan(home, planner, request).path().stream().map(Waypoint::timing).toList());
    }
  }

  @Both
  void namesAnImpossibleLimit(Planner planner) {
    Map<PlanRequest.Builder, String> cases =
        Map.of(
            across().robot(robot(0.2, 0, 1, 1, 1)), "maxSpeed",
            across().robot(robot(0.2, 1, -1, 1, 1)), "maxTurnRate",
            across().robot(robot(0.2, 1, 1, 0, 1)), "maxAcceleration",
            across().robot(robot(0.2, 1, 1, 1, 1e300)), "maxTurnAcceleration",
            across().robot(robot(0.2, 1e-6, 1, 1, 1)), "maxSpeed",
            across().velocity(new Velocity(1.6, 0)), "maxSpeed",
            across().velocity(new Velocity(0, -3)), "maxTurnRate");
    cases.forEach(
        (request, limit) -> {
          Failure failure = refusal(OPEN, planner, request);
          assertThat(failure.code()).isEqualTo(FailureCode.INVALID_REQUEST);
          assertThat(failure.field()).isEqualTo("robot." + limit);
          assertThat(failure.detail()).contains(limit);
        });
  }

  @Test
  void theSafetyCheckRefusesAnArcWhoseChordIsFree() {
    Scene scene = HOST.scene(TestMaps.of(".....\n.....\n#####"), new DwaPlanner(), 0.2);
    Waypoint from = new Waypoint(2, 1.3, -0.5, false, new Waypoint.Timing(0, 1, 0.5));
    Route route =
        new Route(
            List.of(
                from,
                new Waypoint(
                    2 + 4 * Math.sin(0.5), 1.3, 0.5, false, new Waypoint.Timing(2, 1, 0.5))));
    assertThat(DiscMotion.INSTANCE.check(scene, route).isValid()).isTrue();
    assertThat(TrajectoryMotion.INSTANCE.check(scene, route).isValid()).isFalse();
  }
}
