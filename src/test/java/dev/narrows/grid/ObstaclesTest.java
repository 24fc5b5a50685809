package dev.narrows.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ObstaclesTest {
  @Test
  void answersAsAScanOfEveryShapeWould() {
    Random random = new Random(1);
    for (int count : new int[] {0, 1, 2, 3, 7, 200}) {
      List<Shape> shapes = IntStream.range(0, count).mapToObj(i -> shape(random)).toList();
      Obstacles obstacles = new Obstacles(shapes);
      for (int i = 0; i < 300; i++) {
        double ax = random.nextInt(200);
        double ay = random.nextInt(200);
        double bx = i % 5 == 0 ? ax : random.nextInt(200);
        double by = i % 3 == 0 ? ay : random.nextInt(200);
        double limit = i % 2 == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(8);
        double nearest =
            shapes.stream().mapToDouble(s -> s.distanceTo(ax, ay, bx, by)).reduce(limit, Math::min);
        assertThat(obstacles.clearance(ax, ay, bx, by, limit)).isEqualTo(nearest);

        List<Integer> met = new ArrayList<>();
        obstacles.forEachMeeting(new Box(ax, ay, ax + 30, ay + 10), met::add);
        assertThat(met)
            .containsExactlyInAnyOrderElementsOf(
                IntStream.range(0, count)
                    .filter(k -> shapes.get(k).bounds().isNear(ax, ay, ax + 30, ay + 10, 0))
                    .boxed()
                    .toList());
      }
    }
  }

  private static Shape shape(Random random) {
    int x = random.nextInt(200);
    int y = random.nextInt(200);
    return random.nextBoolean()
        ? new Circle(x, y, random.nextDouble(3))
        : new Polygon(List.of(new Point(x, y), new Point(x + 5, y + 1), new Point(x - 1, y + 3)));
  }
}
