package dev.narrows.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.collect.UnionFind;
import dev.narrows.testing.TestMaps;
import org.junit.jupiter.api.Test;

class ThinningTest {
  @Test
  void aBarThinsToItsCentreLine() {
    BitGrid bar = new BitGrid(150, 9);
    for (int cell = 0; cell < 150 * 9; cell++) {
      bar.set(cell % 150, cell / 150);
    }
    BitGrid skeleton = Thinning.skeleton(bar, () -> {});
    assertThat(skeleton.count()).isBetween(140L, 150L);
    assertThat(skeleton.nextClear(4, 5, 144)).isEqualTo(145);
    assertThat(Thinning.neighbours(skeleton, 64, 4)).isEqualTo(2);
  }

  @Test
  void keepsEveryPartAndEveryHole() {
    for (int seed = 0; seed < 20; seed++) {
      BitGrid shape =
          Terrain.of(TestMaps.blocks(seed, 140, 70, 20 + 25 * seed, 9, 1), false)
              .blocked()
              .inverted();
      BitGrid skeleton = Thinning.skeleton(shape, () -> {});
      assertThat(parts(skeleton, true)).as("seed %d", seed).isEqualTo(parts(shape, true));
      assertThat(parts(skeleton.inverted(), false)).isEqualTo(parts(shape.inverted(), false));
      assertThat(skeleton.count()).isLessThan(shape.count() / 2);
      assertThat(Thinning.skeleton(skeleton, () -> {}).count()).isEqualTo(skeleton.count());
    }
  }

  private static long parts(BitGrid cells, boolean diagonals) {
    int width = cells.width();
    UnionFind sets = new UnionFind(width * cells.height());
    long parts = cells.count();
    for (int cell = 0; cell < width * cells.height(); cell++) {
      for (int[] move : new int[][] {{1, 0}, {0, 1}, {1, 1}, {-1, 1}}) {
        int x = cell % width + move[0];
        int y = cell / width + move[1];
        if ((diagonals || move[0] * move[1] == 0)
            && cells.get(cell % width, cell / width)
            && cells.contains(x, y)
            && cells.get(x, y)
            && sets.union(cell, y * width + x)) {
          parts--;
        }
      }
    }
    return parts;
  }
}
