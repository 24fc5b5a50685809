package dev.narrows.planner.lattice;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.planning.Host;
import java.util.Arrays;

/**
 * What one search knows of each cell, in square pages that are made when first touched. So a short
 * search on a huge map costs what it would on a small one. A cell's slot indexes the arrays, which
 * are replaced as they grow: take the slot first, then read the field.
 */
final class CellPages {
  private static final int BITS = 5;
  private static final int SIDE = 1 << BITS;
  private static final int MASK = SIDE - 1;
  private static final int PAGE = SIDE * SIDE;
  private static final int BYTES_PER_SLOT = Double.BYTES + Integer.BYTES + 1;
  private static final int SLOTS_WITHOUT_ASKING = 1 << 18;

  /** The cost of the best way found; infinite at first. */
  double[] cost = new double[4 * PAGE];

  int[] parent = new int[4 * PAGE];
  byte[] flags = new byte[4 * PAGE];

  private final Host host;
  private final int pagesPerRow;

  /** Each page's first slot plus one, or 0 before it is made. */
  private final int[] firstSlots;

  /** The x and y of each page's first cell, in the order in which they were made. */
  private final IntArrayList origins = new IntArrayList();

  CellPages(int width, int height, Host host) {
    this.host = host;
    pagesPerRow = (width + MASK) >> BITS;
    firstSlots = new int[pagesPerRow * ((height + MASK) >> BITS)];
  }

  int slot(int x, int y) {
    int page = (y >> BITS) * pagesPerRow + (x >> BITS);
    if (firstSlots[page] == 0) {
      firstSlots[page] = makePage(x & ~MASK, y & ~MASK) + 1;
    }
    return firstSlots[page] - 1 + ((y & MASK) << BITS | (x & MASK));
  }

  int x(int slot) {
    return origins.buffer[2 * (slot >> (2 * BITS))] + (slot & MASK);
  }

  int y(int slot) {
    return origins.buffer[2 * (slot >> (2 * BITS)) + 1] + (slot >> BITS & MASK);
  }

  private int makePage(int x, int y) {
    int first = origins.size() / 2 * PAGE;
    if (first == cost.length) {
      int capacity = (int) Math.min(2L * first, (long) firstSlots.length * PAGE);
      if (capacity > SLOTS_WITHOUT_ASKING) {
        host.requireMemory((long) capacity * BYTES_PER_SLOT, "the grid search");
      }
      cost = Arrays.copyOf(cost, capacity);
      parent = Arrays.copyOf(parent, capacity);
      flags = Arrays.copyOf(flags, capacity);
    }
    origins.add(x, y);
    Arrays.fill(cost, first, first + PAGE, Double.POSITIVE_INFINITY);
    return first;
  }
}
