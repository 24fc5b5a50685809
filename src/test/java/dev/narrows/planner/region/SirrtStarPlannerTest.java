package dev.narrows.planner.region;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.planning.Velocity;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SirrtStarPlannerTest {
  private static final OccupancyGrid SERPENT =
      TestMaps.of(
          """
          .........
          ########.
          .........
          .########
          .........
          """,
          3,
          0.1,
          TestMaps.ORIGIN);

  private final TestHost host = new TestHost();
  private final Planner planner = new SirrtStarPlanner();

  private Plan raw(
      OccupancyGrid map,
      Pose start,
      Pose goal,
      double radius,
      Map<String, Object> given,
      int seed) {
    Plan plan =
        host.plan(
            map,
            planner,
            PlanRequest.between(start, goal)
                .radius(radius)
                .parameters(Parameters.of(planner, given))
                .simplify(false)
                .seed(seed)
                .build());
    new Judge(map).assertSafe(plan, radius);
    return plan;
  }

  @Test
  void hasItsFirstPathWithoutSamplingAndThenShortensIt() {
    Pose start = Pose.at(0.15, 1.35);
    Pose goal = Pose.at(2.55, 0.15);
    for (String rule : List.of("prim", "dijkstra")) {
      Plan first = raw(SERPENT, start, goal, 0.05, Map.of("iterations", 0, "initialTree", rule), 1);

      assertThat(first.report().stats())
          .containsEntry("samples", 0L)
          .doesNotContainKey("gridFallbacks");
      assertThat(
              raw(SERPENT, start, goal, 0.05, Map.of("iterations", 0, "initialTree", rule), 2)
                  .path())
          .isEqualTo(first.path());
      assertThat(raw(SERPENT, start, goal, 0.05, Map.of("initialTree", rule), 1).length())
          .isLessThan(0.98 * first.length());
    }
  }

  @Test
  void saysSoWhenNoCellCentreCanCarryASkeleton() {
    OccupancyGrid bend = TestMaps.of("###.\n###.\n....", 2, 0.1, TestMaps.ORIGIN);

    assertThat(raw(bend, Pose.at(0.1, 0.1), Pose.at(0.7, 0.5), 0.09, Map.of(), 1).report().stats())
        .containsEntry("gridFallbacks", 1L);
  }

  @Test
  void takesTheBendAndTheEndsOfALineForCornersButNotItsStairs() {
    BitGrid line = new BitGrid(70, 50);
    for (int i = 0; i < 30; i++) {
      line.set(5, 5 + i);
      line.set(5 + 2 * i, 5 + i);
      line.set(6 + 2 * i, 5 + i);
    }

    int[] corners = HarrisCorners.of(line, Budget.unlimited()).toArray();

    assertThat(corners).hasSize(3);
    for (Point expected : List.of(new Point(5, 5), new Point(5, 34), new Point(64, 34))) {
      assertThat(
              Arrays.stream(corners)
                  .mapToObj(cell -> new Point(cell % 70, Math.floorDiv(cell, 70))))
          .anyMatch(corner -> corner.distanceTo(expected) < 3);
    }
  }

  @Test
  void sharesItsTimeAmongTheLegsAndSaysThatTheClockCutItShort() {
    OccupancyGrid block = TestMaps.of("...\n.#.\n...", 10, 0.1, TestMaps.ORIGIN);
    Planner sirrt = new SirrtStarPlanner();
    Pose west = Pose.at(0.5, 1.5);
    Pose east = Pose.at(2.5, 1.5);
    Parameters endless = Parameters.of(sirrt, Map.of("iterations", 100_000_000));
    // Each reading takes a millisecond on this clock, so the machine's speed does not matter.
    AtomicLong clock = new AtomicLong();
    Budget budget = Budget.of(Duration.ofSeconds(1), () -> clock.addAndGet(1_000_000));
    Scene scene =
        Scenes.of(
            new Site(block, false, new TestHost(), budget),
            sirrt,
            Robot.disc(0),
            List.of(),
            endless,
            1);
    Report report = new Report(false);
    report.startLeg(0, 4);

    sirrt.plan(
        new Query(
            scene,
            scene.frame().toCells(west),
            scene.frame().toCells(east),
            Velocity.REST,
            false,
            0,
            report));

    assertThat(report.timedOut()).isTrue();
    // The first of four legs gets a little less than a quarter.
    assertThat(budget.remainingNanos() / 1e9).isBetween(0.75, 0.8);
  }
}
