package dev.narrows.planner.shortest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Planner;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * With its indexes, the search among obstacles skips much of what it tries without them. These
 * seeded cases have gaps that fit exactly, and ends that hug an obstacle. {@code -Dseeds=N} tries N
 * times as many.
 */
class GuidedDetoursTest {
  private static final int SCALE = Integer.getInteger("seeds", 1);

  /** These have an exit that only an obstacle leads to, and a slack bend after a graze. */
  private static final int[] RARE = {167, 690};

  private static final int SIZE = 16;
  private static final Planner SHORTEST = new ShortestPlanner();

  @Test
  void theIndexesNeverChangeTheLengthOfADetour() {
    int detours = 0;
    for (int seed :
        IntStream.concat(IntStream.of(RARE), IntStream.range(0, 15 * SCALE)).toArray()) {
      Random random = new Random(seed * 7919L);
      OccupancyGrid map = TestMaps.blocks(seed, SIZE, SIZE, 6 + seed % 4 * 5, 1 + seed % 3, 1);
      double radius = List.of(0.25, 0.5, 0.0, 0.33, 0.49).get(seed % 5);
      TestHost plain = new TestHost();
      TestHost indexed = new TestHost().buildingBackgroundWork();
      SHORTEST.prepare(indexed.scene(map, SHORTEST, radius));
      for (int i = 0; i < 100; i++) {
        List<Shape> shapes =
            Stream.generate(() -> obstacle(random)).limit(1 + random.nextInt(8)).toList();
        PlanRequest.Builder trip =
            PlanRequest.between(end(shapes, radius, random), end(shapes, radius, random))
                .radius(radius);
        double bare = length(indexed, map, trip.build());
        PlanRequest request = trip.obstacles(shapes).build();
        double expected = length(plain, map, request);
        assertThat(length(indexed, map, request))
            .as("seed %d, %s", seed, request)
            .isCloseTo(expected, within(1e-6));
        detours += expected > bare + 1e-6 && Double.isFinite(expected) ? 1 : 0;
      }
    }
    assertThat(detours).isGreaterThan(200 * SCALE);
  }

  private static double length(TestHost host, OccupancyGrid map, PlanRequest request) {
    try {
      return host.plan(map, SHORTEST, request).length();
    } catch (Failure refusal) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static Shape obstacle(Random random) {
    double step = random.nextBoolean() ? 0.5 : 1e-3;
    double x = step * random.nextInt((int) (SIZE / step));
    double y = step * random.nextInt((int) (SIZE / step));
    double width = 0.5 + step * random.nextInt((int) (2 / step));
    double height = 0.5 + step * random.nextInt((int) (2 / step));
    Point far =
        random.nextBoolean()
            ? new Point(x + width, y + height)
            : new Point(x + 0.3 * width, y + 0.3 * height);
    return random.nextInt(3) == 0
        ? new Circle(x, y, width / 2)
        : new Polygon(
            List.of(new Point(x, y), new Point(x + width, y), far, new Point(x, y + height)));
  }

  /** Half of the ends lie within 2% of the radius from touching a round part of an obstacle. */
  private static Pose end(List<Shape> shapes, double radius, Random random) {
    if (random.nextBoolean()) {
      return Pose.at(SIZE * random.nextDouble(), SIZE * random.nextDouble());
    }
    Shape shape = shapes.get(random.nextInt(shapes.size()));
    double distance = radius * (1 + 0.02 * random.nextDouble()) + 1e-5;
    Point centre;
    if (shape instanceof Circle circle) {
      centre = new Point(circle.x(), circle.y());
      distance += circle.radius();
    } else {
      centre = ((Polygon) shape).point(random.nextInt(4));
    }
    double angle = 2 * Math.PI * random.nextDouble();
    return Pose.at(
        centre.x() + distance * Math.cos(angle), centre.y() + distance * Math.sin(angle));
  }
}
