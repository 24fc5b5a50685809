package dev.narrows.planner.passage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.geometry.Point;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.tree.Growth;
import dev.narrows.planner.tree.Tree;
import dev.narrows.planning.Scene;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplingStagesTest {
  /** A wall that hangs from the top of a 100 x 70 room down to y = 20. */
  private static final OccupancyGrid MAP =
      TestMaps.of("....#.....\n".repeat(5) + "..........\n".repeat(2), 10, 1, TestMaps.ORIGIN);

  private final Scene scene = new TestHost().scene(MAP, new MisBiRrtPlanner(), 1);
  private final MisParameters parameters = MisParameters.of(scene);
  private final Growth growth = new Growth(scene);
  private final Tree tree = growth.plant(new Point(20, 50));
  private final Patch patch = Patch.whole(tree, growth.sampler().bounds());

  @Test
  void aStepTurnsNoMoreThanTheLimitUntilItsNodeHasBeenBlocked() {
    int node = tree.add(25, 50, 0);
    Steering steering = new Steering(4, 0.5);
    steering.steer(patch, node, 25, 0);
    assertThat(Math.atan2(steering.y() - 50, steering.x() - 25)).isCloseTo(-0.5, within(1e-9));
    assertThat(tree.distance(node, steering.x(), steering.y())).isCloseTo(4, within(1e-9));
    patch.markBlocked(node);
    steering.steer(patch, node, 25, 0);
    assertThat(new Point(steering.x(), steering.y())).isEqualTo(new Point(25, 46));
  }

  @Test
  void theIndexIsEquationFive() {
    double index =
        new WaypointSelection(scene, growth, parameters).index(tree, 0, 23, 53, new Point(27, 50));
    assertThat(index).isCloseTo(5 / parameters.step() + Math.PI / 4, within(1e-3));
  }

  @Test
  void aRoundInTheOpenKeepsTheBestFiveOfItsWaypoints() {
    Point target = new Point(20, 10);
    new WaypointSelection(scene, growth, parameters).grow(patch, target, 10);
    assertThat(tree.size()).isEqualTo(6);
    // Single draws would be a quarter of a radian off, as the spread is a quarter of the distance.
    assertThat(IntStream.range(1, 6))
        .allMatch(
            node -> Math.abs(tree.x(node) - 20) < 0.15 * parameters.step() && tree.y(node) < 50);
  }

  @Test
  void aWallInTheWaySwitchesToItsEndAndInTheEndToUniform() {
    ImportanceSampling importance = new ImportanceSampling(scene, growth.sampler(), parameters);
    importance.useTarget(new Point(20, 10), 0.1);
    assertThat(importance.avoidObstacle(patch, importance.guide(patch))).isFalse();
    List<Point> guides = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      importance.useTarget(new Point(80, 50), 0.1);
      assertThat(importance.avoidObstacle(patch, importance.guide(patch))).isTrue();
      importance.draw();
      guides.add(new Point(importance.x(), importance.y()));
    }
    assertThat(guides.subList(0, 20)).allMatch(guide -> guide.distanceTo(new Point(46, 20)) < 20);
    assertThat(guides.subList(60, 100)).anyMatch(guide -> guide.y() > 50);
  }
}
