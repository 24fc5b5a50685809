package dev.narrows.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PointIndexTest {
  private static final Box REGION = new Box(0, 0, 100, 40);

  @Test
  void anEmptyIndexFindsNothing() {
    PointIndex index = new PointIndex(REGION);
    Neighbours found = new Neighbours();
    index.nearest(1, 1, 3, found);
    assertThat(found.size()).isZero();
    assertThat(index.nearest(1, 1)).isEqualTo(-1);
  }

  @Test
  void agreesWithAScanOnScatteredRepeatedAlignedAndStrayPoints() {
    Random random = new Random(1);
    PointIndex index = new PointIndex(REGION);
    Neighbours found = new Neighbours();
    for (int i = 0; i < 1200; i++) {
      switch (i % 4) {
        case 0 -> index.add(100 * random.nextDouble(), 40 * random.nextDouble());
        case 1 -> index.add(7, 7);
        case 2 -> index.add(i / 12.0, 20);
        default -> index.add(-50 * random.nextDouble(), 90 * random.nextDouble());
      }
      double x = 200 * random.nextDouble() - 60;
      double y = 60 * random.nextDouble() - 10;
      double[] sorted = new double[index.size()];
      Arrays.setAll(sorted, point -> distance(index, point, x, y));
      Arrays.sort(sorted);
      assertThat(distance(index, index.nearest(x, y), x, y)).isEqualTo(sorted[0]);
      assertThat(index.nearest(x, y, 5) >= 0).isEqualTo(sorted[0] < 5);
      index.nearest(x, y, 40, found);
      double[] ranked = new double[found.size()];
      Arrays.setAll(ranked, k -> distance(index, found.point(k), x, y));
      assertThat(ranked).isEqualTo(Arrays.copyOf(sorted, Math.min(40, sorted.length)));
      index.within(x, y, 15, found);
      assertThat(found.size()).isEqualTo(Arrays.stream(sorted).filter(d -> d <= 15).count());
    }
  }

  private static double distance(PointIndex index, int point, double x, double y) {
    return Distances.between(index.x(point), index.y(point), x, y);
  }
}
