package dev.narrows.planner.shortest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded random maps. {@code -Dseeds=N} tries N times as many. */
class ShortestPropertiesTest {
  private static final int SCALE = Integer.getInteger("seeds", 1);
  private static final Planner SHORTEST = new ShortestPlanner();

  /** One host for each of the four searches. */
  private static List<TestHost> hosts(OccupancyGrid map, double radius) {
    TestHost graph = new TestHost();
    graph
        .site(map)
        .artifact(new TangentGraph.Of(graph.scene(map, SHORTEST, radius).space().radius()));
    TestHost labels = new TestHost().buildingBackgroundWork();
    SHORTEST.prepare(labels.scene(map, SHORTEST, radius));
    TestHost landmarks = new TestHost().buildingBackgroundWork();
    Scene scene = landmarks.scene(map, SHORTEST, radius);
    landmarks.put(scene.site(), new HubIndex.Of(scene.space().radius()), new HubIndex.TooLarge());
    SHORTEST.prepare(scene);
    return List.of(new TestHost(), graph, labels, landmarks);
  }

  /** The safe length that all four searches agree on; infinity for {@code NO_VALID_PATH}. */
  private static double length(
      OccupancyGrid map, List<TestHost> hosts, Judge judge, PlanRequest request) {
    double[] lengths =
        hosts.stream()
            .mapToDouble(
                host -> {
                  try {
                    Plan plan = host.plan(map, SHORTEST, request);
                    judge.assertSafe(plan, request.robot().radius());
                    return plan.length();
                  } catch (Failure failure) {
                    assertThat(failure.code())
                        .as("%s for %s", failure.detail(), request)
                        .isEqualTo(FailureCode.NO_VALID_PATH);
                    return Double.POSITIVE_INFINITY;
                  }
                })
            .toArray();
    assertThat(lengths)
        .as("%s", request)
        .containsExactly(
            new double[] {lengths[0], lengths[0], lengths[0], lengths[0]}, within(1e-6));
    return lengths[0];
  }

  /**
   * Every other pose is on the half-cell lattice, where paths run along walls and through corners.
   */
  private static Pose pose(OccupancyGrid map, Judge judge, double radius, Random random) {
    for (int tries = 0; tries < 100_000; tries++) {
      double step = random.nextBoolean() ? 0.5 : 1e-3;
      Point point =
          new Point(
              step * random.nextInt((int) (map.width() / step) + 1),
              step * random.nextInt((int) (map.height() / step) + 1));
      if (judge.isSafe(point, point, radius)) {
        return Pose.at(point.x(), point.y());
      }
    }
    throw new AssertionError("No room for radius " + radius);
  }

  private static List<Shape> obstacles(Random random, int size) {
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      shapes.add(
          new Circle(
              random.nextDouble() * size,
              random.nextDouble() * size,
              0.2 + 2 * random.nextDouble()));
      int x = random.nextInt(size);
      int y = random.nextInt(size);
      shapes.add(
          new Polygon(
              List.of(
                  new Point(x, y),
                  new Point(x + 4, y),
                  new Point(x + 1.3, y + 0.9),
                  new Point(x + random.nextInt(3) - 1, y + 5))));
    }
    return shapes;
  }

  @Test
  void aPointGetsTheOraclesLength() {
    int reached = 0;
    for (int seed = 0; seed < 25 * SCALE; seed++) {
      OccupancyGrid map = TestMaps.blocks(seed, 16, 14, 20 + seed % 5 * 12, 1 + seed % 3, 1);
      Oracle oracle = new Oracle(map, List.of(), 0, 1);
      Judge judge = new Judge(map);
      List<TestHost> hosts = hosts(map, 0);
      Random random = new Random(seed);
      for (int i = 0; i < 12; i++) {
        PlanRequest request =
            PlanRequest.between(pose(map, judge, 0, random), pose(map, judge, 0, random)).build();
        double length = length(map, hosts, judge, request);
        assertThat(length)
            .as("seed %d, %s", seed, request)
            .isCloseTo(
                oracle.length(request.start().point(), request.goal().point()), within(1e-7));
        reached += Double.isFinite(length) ? 1 : 0;
      }
    }
    assertThat(reached).isBetween(100 * SCALE, 295 * SCALE);
  }

  @Test
  void aDiscDoesAsWellAsTheOracleForOneTwoPercentLarger() {
    int reached = 0;
    for (int seed = 0; seed < 10 * SCALE; seed++) {
      Random random = new Random(seed * 31L);
      OccupancyGrid map = TestMaps.blocks(seed, 14, 14, 7, 4, 1);
      List<Shape> obstacles = seed % 2 == 0 ? List.of() : obstacles(random, 14);
      double radius = List.of(0.3, 0.49, 0.7, 0.0, 1.1).get(seed % 5);
      Oracle oracle = new Oracle(map, obstacles, 1.02 * radius, 5);
      Judge judge = new Judge(map, obstacles);
      List<TestHost> hosts = hosts(map, radius);
      for (int i = 0; i < 5; i++) {
        PlanRequest request =
            PlanRequest.between(pose(map, judge, radius, random), pose(map, judge, radius, random))
                .radius(radius)
                .obstacles(obstacles)
                .build();
        double bound = oracle.length(request.start().point(), request.goal().point());
        assertThat(length(map, hosts, judge, request))
            .as("seed %d, %s", seed, request)
            .isLessThanOrEqualTo(bound * 1.0002 + 1e-5);
        reached += Double.isFinite(bound) ? 1 : 0;
      }
    }
    assertThat(reached).isGreaterThan(25 * SCALE);
  }

  @Test
  void theRadiusThatARefusalOffersPassesAndNoLargerOneDoes() {
    int offers = 0;
    for (int seed = 0; seed < 30 * SCALE; seed++) {
      Random random = new Random(seed * 31L);
      OccupancyGrid map = TestMaps.blocks(seed, 36, 36, 45, 4, 1);
      List<Shape> obstacles = seed % 2 == 0 ? List.of() : obstacles(random, 36);
      Judge judge = new Judge(map, obstacles);
      TestHost host = new TestHost();
      for (int i = 0; i < 3; i++) {
        PlanRequest.Builder request =
            PlanRequest.between(pose(map, judge, 2, random), pose(map, judge, 2, random))
                .obstacles(obstacles);
        try {
          judge.assertSafe(host.plan(map, SHORTEST, request.radius(2).build()), 2);
        } catch (Failure refusal) {
          assertThat(refusal.code()).as("seed %d", seed).isEqualTo(FailureCode.NO_VALID_PATH);
          if (refusal.facts().get("maxRadius") instanceof Double offered) {
            offers++;
            Point bottleneck = (Point) refusal.facts().get("bottleneck");
            assertThat(judge.clearance(bottleneck, bottleneck, 9))
                .as("seed %d", seed)
                .isCloseTo(offered, within(1e-5));
            assertThat(length(map, hosts(map, offered), judge, request.radius(offered).build()))
                .as("seed %d", seed)
                .isFinite();
            Scene scene =
                Scenes.of(
                    host.site(map),
                    SHORTEST,
                    Robot.disc(offered + 1e-3),
                    obstacles,
                    Parameters.DEFAULTS,
                    1);
            assertThat(
                    new ShortestPaths(scene.site(), scene.space())
                        .find(
                            scene.frame().toCells(request.build().start().point()),
                            scene.frame().toCells(request.build().goal().point()),
                            null))
                .isNull();
          }
        }
      }
    }
    assertThat(offers).isGreaterThan(20 * SCALE);
  }

  @Test
  void matricesEqualSinglePlansWhicheverSearchAnswers() {
    int reached = 0;
    for (int seed = 0; seed < 12 * SCALE; seed++) {
      Random random = new Random(seed * 31L);
      OccupancyGrid map = TestMaps.blocks(seed, 60, 50, 130, 1 + seed % 4, 1);
      List<Shape> obstacles = seed % 4 == 3 ? obstacles(random, 50) : List.of();
      double radius = List.of(0.0, 0.5, 1.0, 1.11, 0.02).get(seed % 5);
      Judge judge = new Judge(map, obstacles);
      List<TestHost> hosts = hosts(map, radius);
      List<Pose> poses = Stream.generate(() -> pose(map, judge, radius, random)).limit(9).toList();
      List<double[][]> matrices =
          hosts.stream()
              .skip(1)
              .map(
                  host -> {
                    FreeSpace space = Scenes.space(host.site(map), radius, obstacles);
                    List<Point> points =
                        poses.stream()
                            .map(pose -> space.terrain().frame().toCells(pose.point()))
                            .toList();
                    return new ShortestPaths(host.site(map), space)
                        .lengths(points.subList(0, 6), points.subList(5, 9));
                  })
              .toList();
      for (int i = 0; i < 24; i++) {
        double single =
            length(
                map,
                hosts,
                judge,
                PlanRequest.between(poses.get(i / 4), poses.get(5 + i % 4))
                    .radius(radius)
                    .obstacles(obstacles)
                    .build());
        for (double[][] matrix : matrices) {
          assertThat(matrix[i / 4][i % 4])
              .as("seed %d, pair %d", seed, i)
              .isCloseTo(single, within(1e-6));
        }
        reached += Double.isFinite(single) ? 1 : 0;
      }
    }
    assertThat(reached).isGreaterThan(150 * SCALE);
  }
}
