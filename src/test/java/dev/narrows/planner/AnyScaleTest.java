package dev.narrows.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.passage.MisBiRrtPlanner;
import dev.narrows.planner.region.HierarchicalPlanner;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No default is in metres: the same problem in other units has the same answer in those units. */
class AnyScaleTest {
  /** The collision test allows a micrometre at any scale, which may tip one choice of a tree. */
  private static final double CELL = 0.1;

  private static final List<Double> SCALES = List.of(0.01, 100.0);
  private static final TestHost HOST = new TestHost();

  static Stream<Named<Planner>> planners() {
    return PlannerContractTest.planners();
  }

  private static OccupancyGrid map(double scale) {
    return TestMaps.of(PlannerContractTest.ROOMS, 5, 0.1 * scale, new Pose(-3 * scale, scale, 0));
  }

  private static PlanRequest.Builder request(double scale) {
    return PlanRequest.between(
            Pose.at(-1.77 * scale, 6.57 * scale), Pose.at(3.31 * scale, 2.42 * scale))
        .radius(0.21 * scale);
  }

  private static void assertScales(Planner planner, DoubleFunction<PlanRequest.Builder> request) {
    Plan expected = HOST.plan(map(1), planner, request.apply(1).build());
    // A controller makes more of the rounding in its guide.
    boolean controlled = expected.report().stats().containsKey("steps");
    for (double scale : SCALES) {
      Plan plan = HOST.plan(map(scale), planner, request.apply(scale).build());
      assertThat(plan.length() / scale)
          .as("length at scale %s", scale)
          .isCloseTo(expected.length(), within((controlled ? 0.02 : 1e-3) * expected.length()));
      List<Point> path = expected.path().stream().map(Waypoint::point).toList();
      assertThat(plan.path())
          .as("path at scale %s", scale)
          .allMatch(
              point ->
                  distance(point.x() / scale, point.y() / scale, path)
                      < (controlled ? 3 : 1) * CELL);
    }
  }

  private static double distance(double x, double y, List<Point> path) {
    return IntStream.range(1, path.size())
        .mapToDouble(
            i ->
                Line2D.ptSegDist(
                    path.get(i - 1).x(),
                    path.get(i - 1).y(),
                    path.get(i).x(),
                    path.get(i).y(),
                    x,
                    y))
        .min()
        .orElseThrow();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("planners")
  void scalesTheRawPath(Planner planner) {
    assertScales(planner, scale -> request(scale).simplify(false));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("planners")
  void scalesTheFinishedPathRoundAnObstacle(Planner planner) {
    assertScales(
        planner,
        scale ->
            request(scale)
                .obstacles(List.of(new Circle(0.4 * scale, 5.7 * scale, 0.3 * scale)))
                .preferredClearance(0.1 * scale));
  }

  @Test
  void keepsTheUsualLimitsForOrdinaryRobotsOnAnyMap() {
    Planner planner = new MisBiRrtPlanner();
    for (double[] scaleAndRadius :
        new double[][] {{1, 0}, {1, 0.03}, {1, 4}, {100, 0}, {0.01, 0.3}}) {
      assertThat(HOST.scene(map(scaleAndRadius[0]), planner, scaleAndRadius[1]).limits().speed())
          .isEqualTo(1);
    }
    assertThat(HOST.scene(map(0.01), planner, 0.003).limits().speed()).isEqualTo(0.01);
  }

  @Test
  void scalesTheRegionsAndThePassages() {
    HierarchicalPlanner regions = new HierarchicalPlanner();
    MisBiRrtPlanner passages = new MisBiRrtPlanner();
    DoubleFunction<double[]> areas =
        scale ->
            regions.inspect(HOST.scene(map(scale), regions, 0.21 * scale)).regions().stream()
                .mapToDouble(room -> room.area() / scale / scale)
                .toArray();
    DoubleFunction<double[]> widths =
        scale ->
            passages.inspect(HOST.scene(map(scale), passages, 0.21 * scale)).passages().stream()
                .mapToDouble(passage -> passage.width() / scale)
                .toArray();

    for (double scale : SCALES) {
      assertThat(areas.apply(scale))
          .hasSizeGreaterThan(2)
          .containsExactly(areas.apply(1), within(1e-6));
      assertThat(widths.apply(scale))
          .hasSizeGreaterThan(1)
          .containsExactly(widths.apply(1), within(1e-6));
    }
  }
}
