package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.grid.BitGrid;
import dev.narrows.planning.Budget;
import java.util.Arrays;

/**
 * Cuts the open cells of a raster into rectangles, large ones first, and finds the one that holds a
 * cell. Open space then costs a look a few steps, however many cells it has.
 */
final class Rectangles {
  /** Left, bottom, right and top of each rectangle. */
  private final int[] bounds;

  /** For each row, the rectangles that it meets, from left to right. */
  private final int[] rowStarts;

  private final int[] rowEntries;

  /** Takes over the raster of closed cells, whose rim must be set, and fills it. */
  Rectangles(BitGrid closed, Budget budget) {
    IntArrayList found = new IntArrayList();
    for (int size = Integer.highestOneBit(Math.min(closed.width(), closed.height()));
        size > 0;
        size >>= 1) {
      for (int y = 0; y + size <= closed.height(); y += size) {
        budget.check();
        int last = closed.width() - size;
        for (int x = closed.nextClear(y, 0, last); x <= last; x = closed.nextClear(y, x, last)) {
          if (isOpen(closed, x, y, size)) {
            grow(closed, x, y, size, found);
          }
          x += (size + 1) / 2;
        }
      }
    }
    bounds = inRowOrder(found);
    rowStarts = new int[closed.height() + 1];
    long[] byLeft = new long[count()];
    for (int i = 0; i < count(); i++) {
      byLeft[i] = (long) side(i, 0) << 32 | i;
      for (int y = side(i, 1); y < side(i, 3); y++) {
        rowStarts[y + 1]++;
      }
    }
    PrefixSums.accumulate(rowStarts);
    Arrays.sort(byLeft);
    rowEntries = new int[rowStarts[closed.height()]];
    int[] next = rowStarts.clone();
    for (long key : byLeft) {
      for (int y = side((int) key, 1); y < side((int) key, 3); y++) {
        rowEntries[next[y]++] = (int) key;
      }
    }
  }

  /** Keeps neighbours near each other in memory. */
  private static int[] inRowOrder(IntArrayList found) {
    long[] keys = new long[found.size() / 4];
    Arrays.setAll(
        keys,
        i ->
            (long) (found.get(4 * i + 1) >> 4) << 48
                | (long) (found.get(4 * i) & 0xFFFF) << 32
                | i);
    Arrays.sort(keys);
    int[] sorted = new int[found.size()];
    for (int i = 0; i < keys.length; i++) {
      System.arraycopy(found.buffer, 4 * (int) keys[i], sorted, 4 * i, 4);
    }
    return sorted;
  }

  private static boolean isOpen(BitGrid closed, int x, int y, int size) {
    for (int row = y + size - 1; row >= y; row--) {
      if (closed.nextSet(row, x, x + size - 1) < x + size) {
        return false;
      }
    }
    return true;
  }

  private static void grow(BitGrid closed, int x, int y, int size, IntArrayList found) {
    int left = 0;
    int right = closed.width();
    for (int row = y; row < y + size; row++) {
      left = Math.max(left, closed.previousSet(row, x) + 1);
      right = closed.nextSet(row, x, right - 1);
    }
    int bottom = y;
    int top = y + size;
    while (closed.nextSet(bottom - 1, left, right - 1) == right) {
      bottom--;
    }
    while (closed.nextSet(top, left, right - 1) == right) {
      top++;
    }
    for (int index = left >> 6; index <= (right - 1) >> 6; index++) {
      long mask =
          (index == left >> 6 ? -1L << left : -1L)
              & (index == (right - 1) >> 6 ? -1L >>> -right : -1L);
      for (int row = bottom; row < top; row++) {
        closed.setWord(index, row, closed.word(index, row) | mask);
      }
    }
    found.add(left, bottom);
    found.add(right, top);
  }

  int count() {
    return bounds.length / 4;
  }

  /** The coordinate of a side: 0 left, 1 bottom, 2 right, 3 top. */
  int side(int rectangle, int side) {
    return bounds[4 * rectangle + side];
  }

  /** The rectangle that holds a cell, or -1 if the cell is closed or outside. */
  int at(int x, int y) {
    if (y < 0 || y >= rowStarts.length - 1) {
      return -1;
    }
    int low = rowStarts[y];
    int high = rowStarts[y + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      int rectangle = rowEntries[middle];
      if (x < side(rectangle, 0)) {
        high = middle;
      } else if (x >= side(rectangle, 2)) {
        low = middle + 1;
      } else {
        return rectangle;
      }
    }
    return -1;
  }

  long bytes() {
    return 4L * (bounds.length + rowStarts.length + rowEntries.length);
  }
}
