package dev.narrows.grid;

import dev.narrows.collect.Sized;

/**
 * Blocked cells for scanning along a line: the rows, and each band of eight rows merged into one,
 * so that open space is passed eight rows at a time. Both are to read only.
 */
public record Rows(BitGrid cells, BitGrid bands) implements Sized {
  /** A row's number with these bits set is the last row of its band. */
  public static final int IN_BAND = 7;

  static Rows of(BitGrid cells) {
    BitGrid bands = new BitGrid(cells.width(), (cells.height() + IN_BAND) >> 3);
    for (int y = 0; y < cells.height(); y++) {
      for (int index = 0; index < cells.wordsPerRow(); index++) {
        bands.setWord(index, y >> 3, bands.word(index, y >> 3) | cells.word(index, y));
      }
    }
    return new Rows(cells, bands);
  }

  /** Whether the band that holds a row is open from one column to another. */
  public boolean isBandOpen(int y, int from, int last) {
    return bands.nextSet(y >> 3, from, last) > last;
  }

  @Override
  public long bytes() {
    return cells.bytes() + bands.bytes();
  }
}
