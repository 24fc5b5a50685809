package dev.narrows.planner.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.ShapeMaps;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.testing.BarnWorld;
import dev.narrows.testing.DenseField;
import dev.narrows.testing.Errands;
import dev.narrows.testing.Judge;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.Replay;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

/** The stages that MEDWA adds to the dynamic window, and the worlds that it must get through. */
class MedwaTest {
  private static final Planner MEDWA = new MedwaPlanner();
  private static final TestHost HOST = new TestHost();

  private static List<Shape> ring(double x, double y) {
    return IntStream.range(0, 6)
        .<Shape>mapToObj(
            i ->
                new Circle(
                    x + 1.2 * Math.cos(i + 0.5), y + 1.2 * Math.sin(i + 0.5), 0.2 + 0.03 * (i % 3)))
        .toList();
  }

  private static Plan cross(List<Shape> onMap, List<Shape> requested, Map<String, ?> parameters) {
    OccupancyGrid map = ShapeMaps.draw(24, 10, 0.05, TestMaps.ORIGIN, onMap);
    return HOST.plan(
        map,
        MEDWA,
        PlanRequest.between(Pose.at(1, 5), Pose.at(23, 5))
            .radius(0.1)
            .obstacles(requested)
            .parameters(Parameters.of(MEDWA, parameters))
            .build());
  }

  private static List<String> modules(Plan plan) {
    return plan.report().details().get("stretches").stream()
        .map(item -> ((Stretch) item).module())
        .toList();
  }

  private static List<DenseArea> areas(Plan plan) {
    return plan.report().details().get("denseAreas").stream().map(DenseArea.class::cast).toList();
  }

  @Test
  void findsDenseAreasOnTheMapAndInTheRequestAndChangesModuleAtEach() {
    for (boolean guided : new boolean[] {true, false}) {
      Plan plan = cross(ring(6, 5), ring(16, 5), Map.of("guided", guided));
      assertThat(modules(plan))
          .containsExactly("module1", "module2", "module1", "module2", "module3", "arrival");
      assertThat(areas(plan))
          .extracting(area -> Math.round(area.x()), area -> area.obstacles().size())
          .containsExactly(tuple(6L, 6), tuple(16L, 6));
      DenseArea first = areas(plan).get(0);
      Point entry =
          plan.path()
              .get(((Stretch) plan.report().details().get("stretches").get(1)).from())
              .point();
      assertThat(entry.distanceTo(new Point(first.x(), first.y())))
          .isBetween(first.semiMinor() - 0.1, first.semiMajor());
    }
  }

  @Test
  void aRowInAnyDirectionOrThreeObstaclesAreNotDense() {
    for (double angle : new double[] {0, 0.8, Math.PI / 2}) {
      List<Shape> row =
          IntStream.range(-2, 3)
              .<Shape>mapToObj(
                  i ->
                      new Circle(
                          12 + i * Math.cos(angle), 5 + i * Math.sin(angle) + 0.1 * (i % 2), 0.2))
              .toList();
      assertThat(areas(cross(row, List.of(), Map.of()))).isEmpty();
    }
    assertThat(modules(cross(ring(6, 5).subList(0, 3), List.of(), Map.of())))
        .containsExactly("module1", "module3", "arrival");
  }

  @Test
  void parametersSwitchTheFieldOff() {
    for (Map<String, ?> parameters :
        List.of(
            Map.of("vectorField", false), Map.of("entryThreshold", 0), Map.of("denseGap", 0.1))) {
      assertThat(modules(cross(ring(6, 5), List.of(), parameters))).doesNotContain("module2");
    }
  }

  @Test
  void coversCompactBlobsButNotWalls() {
    OccupancyGrid map =
        TestMaps.of(
            """
            ..............
            .##...........
            .##..########.
            ..............
            ...#.........#
            ..............
            """,
            1,
            0.25,
            TestMaps.ORIGIN);
    assertThat(HOST.site(map).artifact(new Blobs.Cover(6)).within(new Envelope(0, 99, 0, 99)))
        .containsExactlyInAnyOrder(
            new Circle(3, 5, Math.sqrt(2)), new Circle(4.5, 2.5, Math.sqrt(0.5)));
  }

  @Test
  void everyStreamlineGoesRoundAnObstacleToTheAim() {
    Point aim = new Point(10, 0);
    VectorField field = new VectorField(List.of(new Circle(5, 0, 1)), aim, 0.2, 0.6);
    for (int offset = -8; offset <= 8; offset++) {
      Point at = new Point(0, offset / 2.0);
      for (int step = 0; step < 300; step++) {
        at = field.follow(at, 0.05, 0);
        assertThat(at.distanceTo(new Point(5, 0))).isGreaterThan(1.15);
      }
      assertThat(at.distanceTo(aim)).isLessThan(1e-6);
    }
  }

  @Test
  void crossesThePapersFieldsUnguided() {
    for (int seed = 0; seed < 12; seed++) {
      DenseField field = DenseField.of(seed);
      OccupancyGrid map = field.map();
      Plan plan =
          HOST.plan(
              map,
              MEDWA,
              PlanRequest.between(DenseField.START, DenseField.GOAL)
                  .robot(DenseField.ROBOT)
                  .parameters(Parameters.of(MEDWA, Map.of("guided", false)))
                  .build());
      assertThat(field.isHitBy(plan)).isFalse();
      assertThat(modules(plan)).contains("module2");
      assertThat(plan.length()).isLessThan(28);
      if (seed < 2) {
        Replay replay = new Replay(new Judge(map), DenseField.ROBOT);
        replay.assertDrivable(plan);
        replay.assertCanBrake(plan, 10);
      }
    }
  }

  @Test
  void getsThroughEveryBarnWorld() {
    for (int i = 0; i < BarnWorld.COUNT; i++) {
      BarnWorld world = BarnWorld.load(i);
      Plan plan =
          new TestHost()
              .plan(
                  world.map(),
                  MEDWA,
                  PlanRequest.between(world.start(), world.goal()).robot(BarnWorld.ROBOT).build());
      new Replay(new Judge(world.map()), BarnWorld.ROBOT).assertDrivable(plan);
      assertThat(plan.path().get(plan.path().size() - 1).point().distanceTo(world.goal().point()))
          .isLessThanOrEqualTo(0.25);
    }
  }

  @Test
  void crossesTheIntelLab() {
    OccupancyGrid map = RealMaps.load("ros/intel_lab/intel.yaml");
    Judge judge = new Judge(map);
    for (PlanRequest request : Errands.random("Intel lab", map, 0.2, 20, HOST).requests()) {
      Plan plan = HOST.plan(map, MEDWA, request);
      judge.assertSafe(plan, 0.2);
      assertThat(plan.path().get(plan.path().size() - 1).point().distanceTo(request.goal().point()))
          .isLessThanOrEqualTo(0.25);
    }
  }
}
