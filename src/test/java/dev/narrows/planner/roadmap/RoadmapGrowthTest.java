package dev.narrows.planner.roadmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Without a budget, every sampler finds the way wherever the robot fits. */
class RoadmapGrowthTest {
  /** 12 x 7 m at 0.1 m: a thin wall with a 0.7 m door, as the only way. */
  private static final OccupancyGrid DOOR = wallWithDoors(31);

  private static final Pose WEST = Pose.at(1, 1);
  private static final Pose EAST = Pose.at(11, 1);

  private final TestHost host = new TestHost();

  private static OccupancyGrid wallWithDoors(int... sills) {
    OccupancyGrid.Builder builder = new OccupancyGrid.Builder(120, 70);
    for (int y = 0; y < 70; y++) {
      int row = y;
      if (Arrays.stream(sills).noneMatch(sill -> row >= sill && row < sill + 7)) {
        builder.set(60, y, Cell.OCCUPIED);
      }
    }
    return builder.build(0.1, TestMaps.ORIGIN);
  }

  private Plan plan(
      OccupancyGrid map, String sampler, boolean singleQuery, PlanRequest.Builder request) {
    Planner planner = sampler.equals("apf") ? new ApfPrmPlanner() : new PrmPlanner();
    Map<String, Object> given =
        sampler.equals("apf")
            ? Map.of("singleQuery", singleQuery)
            : Map.of("singleQuery", singleQuery, "sampler", sampler);
    return host.plan(map, planner, request.parameters(Parameters.of(planner, given)).build());
  }

  @ParameterizedTest
  @ValueSource(strings = {"apf", "uniform", "gaussian", "bridge"})
  void passesADoorTwoCentimetresWiderThanTheRobot(String sampler) {
    for (int seed = 1; seed <= 3; seed++) {
      Plan plan =
          plan(DOOR, sampler, false, PlanRequest.between(WEST, EAST).radius(0.34).seed(seed));
      new Judge(DOOR).assertSafe(plan, 0.34);
      assertThat(plan.report().stats())
          .as("the cached roadmap is enough")
          .doesNotContainKey("privateNodes");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"apf", "uniform"})
  void cachesNothingForASingleQuery(String sampler) {
    new Judge(DOOR)
        .assertSafe(plan(DOOR, sampler, true, PlanRequest.between(WEST, EAST).radius(0.3)), 0.3);
    assertThat(host.built()).doesNotContain("roadmap");
  }

  @ParameterizedTest
  @ValueSource(strings = {"apf", "uniform"})
  void squeezesPastAnObstacleThatCutsEveryEdgeThroughTheDoor(String sampler) {
    List<Shape> pallet = List.of(new Circle(6.05, 3.35, 0.2));
    Plan plan =
        plan(DOOR, sampler, false, PlanRequest.between(WEST, EAST).radius(0.11).obstacles(pallet));
    new Judge(DOOR, pallet).assertSafe(plan, 0.11);
    assertThat(host.built()).containsOnlyOnce("roadmap");
  }

  @ParameterizedTest
  @ValueSource(strings = {"apf", "uniform"})
  void takesTheOtherDoorWhenOneIsBlocked(String sampler) {
    OccupancyGrid map = wallWithDoors(8, 58);
    List<Shape> pallet = List.of(new Circle(6.05, 1.15, 0.4));
    Plan plan =
        plan(map, sampler, false, PlanRequest.between(WEST, EAST).radius(0.25).obstacles(pallet));
    new Judge(map, pallet).assertSafe(plan, 0.25);
    assertThat(plan.path()).anyMatch(point -> point.y() > 5.8);
  }

  @ParameterizedTest
  @CsvSource({"apf, false", "uniform, false", "uniform, true"})
  void passesGapsExactlyAsWideAsTheRobot(String sampler, boolean singleQuery) {
    new Judge(DOOR)
        .assertSafe(
            plan(DOOR, sampler, singleQuery, PlanRequest.between(WEST, EAST).radius(0.35)), 0.35);
    OccupancyGrid bends =
        TestMaps.of(
            """
            ...#...#...
            .....#.#...
            ...###.....
            """);
    new Judge(bends)
        .assertSafe(
            plan(
                bends,
                sampler,
                singleQuery,
                PlanRequest.between(Pose.at(1, 1), Pose.at(10, 2)).radius(0.5)),
            0.5);
  }

  @Test
  void refusesASingleQueryWithAFixedBudget() {
    Planner planner = new PrmPlanner();
    PlanRequest request =
        PlanRequest.between(WEST, EAST)
            .parameters(Parameters.of(planner, Map.of("singleQuery", true, "samples", 10)))
            .build();
    assertThat(catchThrowableOfType(Failure.class, () -> host.plan(DOOR, planner, request)).field())
        .isEqualTo("parameters.singleQuery");
  }
}
