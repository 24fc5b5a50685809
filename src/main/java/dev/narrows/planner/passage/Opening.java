package dev.narrows.planner.passage;

import dev.narrows.collect.Sized;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Terrain;

/**
 * The morphological opening of the open cells by a square, and what it leaves over (section 2.1).
 *
 * @param half the square reaches this many cells from its middle cell
 * @param core the cells on which the square can be centred; each part of it is one broad area
 * @param mask the open cells that no such square covers: the opened map XOR the map
 */
record Opening(int half, BitGrid core, BitGrid mask) implements Sized {
  static Opening of(Terrain terrain, int half) {
    BitGrid core = dilated(terrain.blocked(), half).inverted();
    BitGrid mask = dilated(core, half);
    for (int y = 0; y < mask.height(); y++) {
      for (int index = 0; index < mask.wordsPerRow(); index++) {
        mask.setWord(index, y, mask.word(index, y) ^ ~terrain.blocked().word(index, y));
      }
    }
    return new Opening(half, core, mask);
  }

  /** The side of the square, in cells. */
  int side() {
    return 2 * half + 1;
  }

  @Override
  public long bytes() {
    return 24 + core.bytes() + mask.bytes();
  }

  /** Dilation by a square, as dilations by strides that nearly double, along x and along y. */
  private static BitGrid dilated(BitGrid cells, int half) {
    BitGrid result = cells;
    for (int done = 0; done < half; ) {
      int stride = Math.min(done + 1, half - done);
      result = spread(spread(result, stride, 0), 0, stride);
      done += stride;
    }
    return result;
  }

  private static BitGrid spread(BitGrid cells, int dx, int dy) {
    BitGrid result = new BitGrid(cells.width(), cells.height());
    for (int y = 0; y < cells.height(); y++) {
      for (int index = 0; index < cells.wordsPerRow(); index++) {
        int x = 64 * index;
        result.setWord(
            index,
            y,
            cells.word(index, y) | cells.window(x - dx, y - dy) | cells.window(x + dx, y + dy));
      }
    }
    return result;
  }
}
