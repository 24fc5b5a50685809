package dev.narrows.planner.sipp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Arrivals;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.finish.Finishing;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.MovingObstacles;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Tolerance;
import dev.narrows.planning.Velocity;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.FootprintJudge;
import dev.narrows.testing.Judge;
import dev.narrows.testing.SpaceTimeOracle;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import dev.narrows.testing.Walkers;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SippPlannerTest {
  private static final TestHost HOST = new TestHost();
  private static final String EMPTY = ".....\n.....\n.....";
  private static final OccupancyGrid ROOM = TestMaps.of(EMPTY, 40, 0.05, TestMaps.ORIGIN);

  /** A corridor 0.8 m wide along y = 0.4, with a niche at x = 2.8. */
  private static final OccupancyGrid CORRIDOR =
      TestMaps.of("###.########\n............", 8, 0.1, TestMaps.ORIGIN);

  private static final Point START = new Point(1, 3);
  private static final Point GOAL = new Point(9, 3);
  private static final Robot DISC = Robot.disc(0.3);
  private static final Robot LIMITED = DISC.withLimits(new Robot.Limits(1.0, null, 0.5, null));

  private static MovingObstacles drifting(double x, double y, double vx, double vy) {
    return new MovingObstacles(
        List.of(MovingObstacle.drifting(0, 0.3, new Point(x, y), new Point(vx, vy))));
  }

  private static MovingObstacles following(Point from, Point to, double seconds) {
    return new MovingObstacles(
        List.of(
            MovingObstacle.following(
                0, 0.3, List.of(Waypoint.at(from, 0), Waypoint.at(to, seconds)))));
  }

  private static MovingObstacles crowd(int seed) {
    return Walkers.crossing(START, GOAL, 1, 1 + seed % 6, new Random(seed));
  }

  private static PlanRequest.Builder across(Robot robot, MovingObstacles walkers) {
    return PlanRequest.between(new Pose(1, 3, 0), Pose.at(9, 3)).robot(robot).moving(walkers);
  }

  private static PlanRequest.Builder alongCorridor(Robot robot, MovingObstacles walkers) {
    return PlanRequest.between(Pose.at(0.5, 0.4), Pose.at(9, 0.4)).robot(robot).moving(walkers);
  }

  /** Plans, and holds the plan to the walls, the walkers and the robot's speed. */
  private static Plan plan(OccupancyGrid map, PlanRequest.Builder builder) {
    PlanRequest request = builder.build();
    Plan plan = HOST.plan(map, new SippPlanner(), request);
    new Judge(map).assertSafe(plan, request.robot().innerRadius());
    assertThat(Walkers.leastGap(plan.path(), request.robot().radius(), request.moving()))
        .isNotNegative();
    for (int i = 1; i < plan.path().size(); i++) {
      Waypoint from = plan.path().get(i - 1);
      Waypoint to = plan.path().get(i);
      assertThat(from.point().distanceTo(to.point()))
          .isLessThanOrEqualTo(request.robot().limits().speed() * (to.t() - from.t()) + 1e-6);
    }
    return plan;
  }

  private static void assertAccelerates(Plan plan, double most) {
    for (int i = 1; i < plan.path().size(); i++) {
      Waypoint.Timing from = Objects.requireNonNull(plan.path().get(i - 1).timing());
      Waypoint.Timing to = Objects.requireNonNull(plan.path().get(i).timing());
      double seconds = to.t() - from.t();
      assertThat(Math.abs(to.v() - from.v())).isLessThanOrEqualTo(most * seconds * 1.01 + 1e-9);
      assertThat(plan.path().get(i - 1).point().distanceTo(plan.path().get(i).point()))
          .isCloseTo(Math.abs(from.v() + to.v()) / 2 * seconds, within(1e-3));
    }
    assertThat(plan.path().get(plan.path().size() - 1).timing().v()).isZero();
  }

  @Test
  void goesRoundAWalkerWhoCrosses() {
    assertThat(plan(ROOM, across(DISC, drifting(5, -1, 0, 1))).duration()).isBetween(8.0, 8.3);
  }

  @Test
  void arrivesWithinThreePercentOfTheOracle() {
    for (int seed = 0; seed < 4; seed++) {
      double ours = plan(ROOM, across(DISC, crowd(seed))).duration();
      assertThat(
              SpaceTimeOracle.arrival(START, GOAL, 0.3, crowd(seed), (a, b) -> true, 1.02 * ours))
          .isCloseTo(ours, within(0.03 * ours));
    }
  }

  @Test
  void stepsIntoANicheForAWalkerWhoFillsTheCorridor() {
    for (Robot robot : List.of(DISC, LIMITED)) {
      Plan plan = plan(CORRIDOR, alongCorridor(robot, drifting(12, 0.4, -1, 0)));

      assertThat(plan.path()).anyMatch(point -> point.y() > 0.9);
    }
  }

  @Test
  void namesAWalkerWhoStopsInTheCorridorForGood() {
    for (Robot robot : List.of(DISC, LIMITED)) {
      PlanRequest.Builder request =
          alongCorridor(robot, following(new Point(8, 0.4), new Point(6, 0.4), 2));
      Failure failure = catchThrowableOfType(Failure.class, () -> plan(CORRIDOR, request));

      assertThat(failure.code()).isEqualTo(FailureCode.SEARCH_EXHAUSTED);
      assertThat(failure.facts()).containsEntry("blockedBy", List.of("obstacles[0]"));
    }
  }

  @Test
  void squeezesPastAWalkerWhoHasStoppedWithLittleRoomToSpare() {
    OccupancyGrid hall = TestMaps.of("........................", 13, 0.1, TestMaps.ORIGIN);
    MovingObstacles walker = following(new Point(8, 0.39), new Point(6, 0.39), 2);

    assertThat(plan(hall, alongCorridor(DISC, walker)).duration()).isLessThan(9);
  }

  @Test
  void followsASlowWalkerWithoutRoomToSpareAtTheWalls() {
    Plan plan = plan(CORRIDOR, alongCorridor(Robot.disc(0.4), drifting(2, 0.4, 0.5, 0)));

    assertThat(plan.duration()).isCloseTo((9.7 - 2) / 0.5, within(0.01));
  }

  @Test
  void keepsToItsAccelerationFromAMovingStartAndThroughViaPoints() {
    for (int seed = 0; seed < 12; seed++) {
      PlanRequest.Builder request =
          across(LIMITED, crowd(seed))
              .velocity(new Velocity(seed % 3 * 0.4, 0))
              .via(seed % 2 == 0 ? List.of() : List.of(Pose.at(seed % 4 == 1 ? 1 : 5, 4.5)));
      Plan plan = plan(ROOM, request);

      assertAccelerates(plan, 0.5);
      assertThat(plan.path().get(0).timing().v()).isEqualTo(seed % 3 * 0.4);
    }
  }

  @Test
  void vehiclesWaitOrGoRound() {
    Robot car =
        new Robot(0, FootprintJudge.rectangle(0.2, 0.4, 0.3), 0.8, false, Robot.Limits.NONE);
    for (MovingObstacles walkers :
        List.of(drifting(5, -1.5, 0, 1), drifting(9, 3, -0.7, 0), crowd(3))) {
      Plan plan = plan(ROOM, across(car, walkers));

      FootprintJudge.assertDrivable(plan, 0.8, false);
      assertAccelerates(plan, 1);
    }
  }

  @Test
  void honoursViaPointsSpacingAndWithin() {
    for (int seed = 0; seed < 12; seed++) {
      Plan plan =
          plan(
              ROOM,
              across(seed % 3 == 0 ? LIMITED : DISC, crowd(seed))
                  .via(List.of(Pose.at(5, 3)))
                  .arrivals(new Arrivals(List.of(Tolerance.EXACT), new Tolerance(0.5, 0)))
                  .finishing(new Finishing(0.1, false, false, count -> {})));

      assertThat(plan.path()).anyMatch(point -> point.point().equals(new Point(5, 3)));
      assertThat(plan.path().get(plan.path().size() - 1).point().distanceTo(GOAL))
          .isBetween(0.49, 0.5);
      assertThat(plan.report().warnings()).isEmpty();
    }
  }

  @Test
  void turnsAndScalesWithTheMap() {
    double usual = plan(ROOM, across(DISC, drifting(5, -1, 0, 1))).duration();
    for (double s : new double[] {0.01, 100}) {
      OccupancyGrid turned = TestMaps.of(EMPTY, 40, 0.05 * s, new Pose(0, 0, Math.PI / 2));
      MovingObstacle walker =
          MovingObstacle.drifting(0, 0.3 * s, new Point(s, 5 * s), new Point(-s, 0));
      PlanRequest request =
          PlanRequest.between(Pose.at(-3 * s, s), Pose.at(-3 * s, 9 * s))
              .radius(0.3 * s)
              .moving(new MovingObstacles(List.of(walker)))
              .build();

      assertThat(HOST.plan(turned, new SippPlanner(), request).duration())
          .isCloseTo(usual, within(0.02));
    }
  }
}
