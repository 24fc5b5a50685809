package dev.narrows.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.geometry.Point;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestMaps;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FreeSpaceTest {
  @Test
  void agreesWithJtsOnRandomSegments() {
    int free = 0;
    for (int seed = 0; seed < 30; seed++) {
      OccupancyGrid map = TestMaps.blocks(seed, 70, 24, 60, 3, 1);
      Terrain terrain = Terrain.of(map, false);
      Judge judge = new Judge(map);
      Random random = new Random(seed);
      for (int i = 0; i < 200; i++) {
        // Half of the segments join corners and centres of cells, where the rules are subtle.
        double step = i % 2 == 0 ? 0.5 : 1.0 / 1024;
        Point a =
            new Point(
                step * random.nextInt((int) (70 / step)), step * random.nextInt((int) (24 / step)));
        Point b =
            new Point(
                a.x() + step * Math.rint(random.nextGaussian() * 3 / step),
                a.y() + step * Math.rint(random.nextGaussian() * 3 / step));
        Point from = terrain.frame().toCells(a);
        Point to = terrain.frame().toCells(b);
        double radius = List.of(0.0, 0.0, 0.5, 0.3, 1.7).get(i % 5);
        if (endsOnPinch(terrain, from) || endsOnPinch(terrain, to)) {
          continue;
        }
        FreeSpace space = new FreeSpace(terrain, radius);
        assertThat(space.isFree(from, to))
            .as("seed %d, %s to %s, radius %s", seed, a, b, radius)
            .isEqualTo(judge.isSafe(a, b, radius));
        assertThat(space.clearance(from.x(), from.y(), to.x(), to.y(), 9))
            .isCloseTo(judge.clearance(a, b, 9), within(1e-9));
        free += space.isFree(from, to) ? 1 : 0;
      }
    }
    assertThat(free).isBetween(1000, 5000);
  }

  @Test
  void distanceFieldMatchesJts() {
    OccupancyGrid map = TestMaps.blocks(3, 70, 30, 12, 5, 1);
    Terrain terrain = Terrain.of(map, false);
    DistanceField field = new DistanceField(terrain, () -> {});
    Judge judge = new Judge(map);
    for (int y = 0; y < terrain.height(); y++) {
      for (int x = 0; x < terrain.width(); x++) {
        Point centre = terrain.frame().toWorld(x + 0.5, y + 0.5);
        assertThat((double) field.at(x, y))
            .isCloseTo(judge.clearance(centre, centre, 99), within(1e-5));
      }
    }
  }

  @Test
  void refusesAPathThatStopsOnADiagonalContactAndGoesOnThroughIt() {
    Terrain terrain = Terrain.of(TestMaps.of("#.\n.#"), false);
    FreeSpace space = new FreeSpace(terrain, 0);
    Point pinch = new Point(2, 2);
    assertThat(
            PathCheck.of(space, List.of(new Point(1.5, 1.5), pinch, new Point(1.2, 1.8))).isValid())
        .isTrue();
    assertThat(
            PathCheck.of(space, List.of(new Point(1.5, 1.5), pinch, new Point(2.5, 2.5))).isValid())
        .isFalse();
  }

  private static boolean endsOnPinch(Terrain terrain, Point point) {
    return point.x() % 1 == 0
        && point.y() % 1 == 0
        && terrain.isPinch((int) point.x(), (int) point.y());
  }
}
