package dev.narrows.planner.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.MovingObstacles;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import dev.narrows.testing.Walkers;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ForesightTest {
  private static final TestHost HOST = new TestHost();
  private static final List<Planner> BOTH = List.of(new DwaPlanner(), new MedwaPlanner());
  private static final OccupancyGrid ROOM =
      TestMaps.of(".....\n.....\n.....", 40, 0.05, TestMaps.ORIGIN);

  /** A door of 0.8 m at x = 4.4, y = 2. */
  private static final OccupancyGrid DOOR =
      TestMaps.of(
          ".....#.....\n.....#.....\n...........\n.....#.....\n.....#.....",
          8,
          0.1,
          TestMaps.ORIGIN);

  private static Plan plan(OccupancyGrid map, Planner planner, PlanRequest.Builder builder) {
    PlanRequest request = builder.radius(0.25).build();
    Plan plan = HOST.plan(map, planner, request);
    new Judge(map).assertSafe(plan, 0.25);
    assertThat(Walkers.leastGap(plan.path(), 0.25, request.moving())).isNotNegative();
    assertThat(plan.path().get(plan.path().size() - 1).point().distanceTo(request.goal().point()))
        .isLessThan(0.25);
    return plan;
  }

  private static PlanRequest.Builder throughDoor(Waypoint... track) {
    return PlanRequest.between(Pose.at(1, 2), Pose.at(8, 2))
        .moving(new MovingObstacles(List.of(MovingObstacle.following(0, 0.3, List.of(track)))));
  }

  @Test
  void givesWayToWalkersWhoCrossOnEveryLeg() {
    for (int seed = 0; seed < 10; seed++) {
      MovingObstacles walkers =
          Walkers.crossing(new Point(1, 3), new Point(9, 3), 0.9, 3, new Random(seed));
      Plan plan =
          plan(
              ROOM,
              BOTH.get(seed % 2),
              PlanRequest.between(Pose.at(1, 3), Pose.at(9, 3))
                  .via(seed < 6 ? List.of() : List.of(Pose.at(3, 3)))
                  .moving(walkers));

      assertThat(plan.report().details().get("stretches").toString()).contains("avoidance");
    }
  }

  @Test
  void waitsForAWalkerToLeaveTheDoor() {
    Point door = new Point(4.4, 2);
    for (Planner planner : BOTH) {
      Plan plan =
          plan(
              DOOR,
              planner,
              throughDoor(
                  Waypoint.at(door, 20),
                  Waypoint.at(new Point(6, 2), 22),
                  Waypoint.at(new Point(6, 3.6), 24)));

      assertThat(plan.duration()).isBetween(24.0, 40.0);
    }
  }

  @Test
  void namesAWalkerWhoNeverLeavesTheDoor() {
    PlanRequest.Builder request =
        throughDoor(Waypoint.at(new Point(5, 2), 0), Waypoint.at(new Point(4.4, 2), 1));
    Failure failure = catchThrowableOfType(Failure.class, () -> plan(DOOR, BOTH.get(1), request));

    assertThat(failure.code()).isEqualTo(FailureCode.STUCK);
    assertThat(failure.facts()).containsEntry("blockedBy", List.of("obstacles[0]"));
  }
}
