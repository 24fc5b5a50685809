package dev.narrows.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.finish.Finishing;
import dev.narrows.fleet.Matrix;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.testing.GridOracle;
import dev.narrows.testing.RandomFloor;
import dev.narrows.testing.Sites;
import dev.narrows.testing.TestMaps;
import dev.narrows.testing.Vehicles;
import dev.narrows.testing.ZoneJudge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded layouts against oracles. {@code -Dseeds=N} tries more. */
class RandomLayoutsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 2);
  private static final double RADIUS = 0.2;
  private static final double SIDE = 10;

  private static List<Point> points(Plan plan) {
    return new Route(plan.path()).points();
  }

  @ParameterizedTest
  @EnumSource
  void freeTravelKeepsTheRulesAndCostsWhatAFineGridDoes(RandomFloor.Kind kind) {
    for (int seed = 1; seed < SEEDS; seed++) {
      RandomFloor floor = new RandomFloor(kind, seed + kind.ordinal());
      GridOracle oracle = new GridOracle(floor.walls, floor.judge, floor.radius, SIDE, 0.1);
      Random random = new Random(seed);
      int source = oracle.randomNode(random);
      double[] best = oracle.from(source);
      int solved = 0;
      for (int query = 0; query < 8; query++) {
        int target = oracle.randomNode(random);
        if (Double.isFinite(best[target])) {
          Plan plan = floor.plan(oracle.point(source), oracle.point(target));
          double cost = floor.judge.cost(floor.points(plan));
          floor.walls.assertSafe(floor.points(plan), floor.radius);
          assertThat(cost)
              .as("seed %d, query %d", seed, query)
              .isLessThan(1.02 * best[target] + 0.1);
          assertThat(plan.itinerary().cost()).isCloseTo(cost, within(0.005 * cost + 0.03));
          solved++;
        }
      }
      assertThat(solved).isPositive();
    }
  }

  @Test
  void aLargeMatrixUnderZonesIsCloseToItsPlans() {
    RandomFloor floor = new RandomFloor(RandomFloor.Kind.MIXED, 3);
    PlanRequest disc = PlanRequest.anywhere().radius(RADIUS).build();
    Stages stages = floor.site.stages(disc, false);
    Terrain terrain = stages.premises().floor("L1").indexed().site().terrain();
    Random random = new Random(1);
    List<End> ends =
        Stream.generate(
                () ->
                    new End(
                        Vehicles.pose(terrain, disc.robot(), RADIUS, random),
                        null,
                        null,
                        null,
                        "end"))
            .limit(21)
            .toList();
    CostMatrix matrix = CostMatrix.of(stages, Matrix::rows, ends, ends);
    for (int i = 0; i < ends.size(); i++) {
      for (int j = i % 3; j < ends.size(); j += 3) {
        double cost =
            floor.plan(ends.get(i).pose().point(), ends.get(j).pose().point()).itinerary().cost();
        assertThat(matrix.costs().get(i)[j]).isCloseTo(cost, within(0.02 * cost + 1e-9));
      }
    }
  }

  @Test
  void vehiclesAndTimedPathsKeepTheRules() {
    int solved = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      Random random = new Random(seed);
      List<Zone> zones = ZoneJudge.randomZones(random, 8, 2 * SIDE);
      OccupancyGrid map = TestMaps.blocks(seed, 400, 400, 8, 35, 0.05);
      Sites site = Sites.of(map, zones);
      Terrain terrain = Terrain.of(map, false);
      List<Robot> robots = new ArrayList<>(Vehicles.KINDS.values());
      robots.add(Robot.disc(RADIUS));
      for (Robot robot : robots) {
        PlanRequest request =
            PlanRequest.between(
                    Vehicles.pose(terrain, robot, 1.5, random),
                    Vehicles.pose(terrain, robot, 1.5, random))
                .robot(robot)
                .finishing(new Finishing(0, seed % 2 == 0, true, count -> {}))
                .build();
        try {
          assertKeepsRules(site.plan(request), new ZoneJudge(zones, robot.innerRadius(), 1));
          solved++;
        } catch (Failure failure) {
          assertThat(failure.facts()).as(request::toString).doesNotContainKey(Engine.UNSAFE_PATH);
        }
      }
    }
    assertThat(solved).isGreaterThan(4 * SEEDS);
  }

  @Test
  void aSmoothedCrossingOfAnAisleKeepsItsDirectionWhenTimingCutsItFiner() {
    RandomFloor floor = new RandomFloor(RandomFloor.Kind.AISLES, 64);
    Terrain terrain = Terrain.of(floor.map, false);
    Robot disc = Robot.disc(RADIUS);
    Random random = new Random(64);
    List<Pose> ends =
        Stream.generate(() -> Vehicles.pose(terrain, disc, RADIUS, random)).limit(42).toList();
    PlanRequest request =
        PlanRequest.between(ends.get(40), ends.get(41))
            .robot(disc)
            .finishing(new Finishing(0, true, true, count -> {}))
            .build();
    assertKeepsRules(floor.site.plan(request), floor.judge);
  }

  private static void assertKeepsRules(Plan plan, ZoneJudge judge) {
    assertThat(judge.isBrokenBy(points(plan))).isFalse();
    assertThat(judge.isSpeeding(plan.path())).isFalse();
  }

  @Test
  void laneCostsEqualThoseOfFloydAndWarshall() {
    for (int seed = 1; seed <= SEEDS; seed++) {
      Layout layout = Sites.randomLanes(6, new Random(seed));
      double[][] best = allPairs(layout);
      List<End> ends = layout.nodes().stream().map(node -> Sites.node(node.id())).toList();
      for (Robot robot : List.of(Robot.disc(0.3), Vehicles.KINDS.get("pivoting"))) {
        PlanRequest request = PlanRequest.anywhere().robot(robot).build();
        Stages stages = new Sites(layout).stages(request, true);
        CostMatrix matrix = CostMatrix.of(stages, Matrix::rows, ends, ends);
        for (int i = 0; i < best.length; i++) {
          assertThat(matrix.costs().get(i)).containsExactly(best[i], within(1e-5));
          int j = (7 * i + 3) % best.length;
          if (Double.isFinite(best[i][j])) {
            Plan plan = Trip.plan(stages, request, List.of(ends.get(i), ends.get(j))).plan();
            assertThat(plan.itinerary().cost()).isCloseTo(best[i][j], within(1e-5));
            assertThat(plan.length()).isCloseTo(matrix.lengths().get(i)[j], within(1e-5));
            assertThat(plan.itinerary().labels()).allMatch(label -> label.node() != null);
          }
        }
      }
    }
  }

  /** So many sources go by the hierarchy. One node has lanes to 120 others. */
  @Test
  void aLargeMatrixOnLanesEqualsFloydAndWarshallsAndItsPlans() {
    Layout grid = Sites.randomLanes(19, new Random(1));
    List<Layout.Lane> lanes = new ArrayList<>(grid.lanes());
    for (int i = 1; i <= 120; i++) {
      lanes.add(new Layout.Lane("spoke" + i, "n0", "n" + 3 * i, true, List.of(), 0.3, List.of()));
    }
    Function<List<Layout.Lane>, Layout> with =
        some -> new Layout(grid.floors(), List.of(), List.of(), grid.nodes(), some, List.of());
    Sites site = new Sites(with.apply(lanes));
    List<End> ends = grid.nodes().stream().map(node -> Sites.node(node.id())).toList();
    PlanRequest disc = PlanRequest.anywhere().radius(RADIUS).build();
    for (String[] closed : new String[][] {{}, {"l300", "l301", "spoke60"}}) {
      double[][] best =
          allPairs(
              with.apply(
                  lanes.stream().filter(lane -> !List.of(closed).contains(lane.id())).toList()));
      Stages stages = site.stages(disc, true, closed);
      CostMatrix matrix = CostMatrix.of(stages, Matrix::rows, ends, ends);
      for (int i = 0; i < best.length; i++) {
        assertThat(matrix.costs().get(i)).containsExactly(best[i], within(1e-5));
        int j = (7 * i + 3) % best.length;
        if (i % 10 == 1 && Double.isFinite(best[i][j])) {
          Plan plan = Trip.plan(stages, disc, List.of(ends.get(i), ends.get(j))).plan();
          assertThat(plan.length()).isCloseTo(matrix.lengths().get(i)[j], within(1e-5));
        }
      }
    }
    assertThat(site.built()).contains("lane-hierarchy");
  }

  private static double[][] allPairs(Layout layout) {
    int count = layout.nodes().size();
    double[][] costs = new double[count][count];
    for (int i = 0; i < count; i++) {
      Arrays.fill(costs[i], Double.POSITIVE_INFINITY);
      costs[i][i] = 0;
    }
    for (Layout.Lane lane : layout.lanes()) {
      int a = Integer.parseInt(lane.from().substring(1));
      int b = Integer.parseInt(lane.to().substring(1));
      costs[a][b] =
          layout.nodes().get(a).point().distanceTo(layout.nodes().get(b).point())
              / Math.min(1, lane.maxSpeed());
      costs[b][a] = lane.bothWays() ? costs[a][b] : costs[b][a];
    }
    for (int k = 0; k < count; k++) {
      for (double[] row : costs) {
        for (int j = 0; j < count; j++) {
          row[j] = Math.min(row[j], row[k] + costs[k][j]);
        }
      }
    }
    return costs;
  }
}
