package dev.narrows.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Polygon;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ContoursTest {
  @Test
  void ringsEncloseExactlyTheSetCells() {
    Random random = new Random(1);
    BitGrid cells = new BitGrid(70, 12);
    for (int i = 0; i < 800; i++) {
      cells.set(random.nextInt(70), random.nextInt(12));
    }

    List<Polygon> rings = Contours.of(cells).stream().map(Polygon::new).toList();

    for (int i = 0; i < 70 * 12; i++) {
      int x = i % 70;
      int y = i / 70;
      assertThat(rings.stream().filter(ring -> ring.contains(x + 0.5, y + 0.5)).count() % 2 == 1)
          .as("cell %d, %d", x, y)
          .isEqualTo(cells.get(x, y));
    }
  }
}
