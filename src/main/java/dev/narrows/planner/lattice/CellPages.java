package dev.narrows.planner.lattice;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.planning.Host;
import dev.narrows.planning.Site;
import java.util.Arrays;

/**
 * Numbers the cells that a search touches, in square pages that are made when first touched. So a
 * short search on a huge map costs what it would on a small one. A cell's number, its slot, is its
 * state in {@link #search} and its index in {@link #flags}. That array is replaced as it grows, so
 * take the slot first. Nodes off the lattice get slots too, in pages of their own.
 */
final class CellPages {
  static final double DIAGONAL = Math.sqrt(2);
  static final int[] STEP_X = {1, 0, -1, 0};
  static final int[] STEP_Y = {0, 1, 0, -1};

  private static final int BITS = 5;
  private static final int SIDE = 1 << BITS;
  private static final int MASK = SIDE - 1;
  private static final int PAGE = SIDE * SIDE;
  private static final int BYTES_PER_SLOT = Double.BYTES + Integer.BYTES + 2;
  private static final int SLOTS_BEFORE_MEMORY_CHECK = 1 << 18;

  final BestFirstSearch search;
  byte[] flags = new byte[4 * PAGE];

  private final Host host;
  private final int pagesPerRow;

  /** Each page's first slot plus one, or 0 before it is made. */
  private final int[] firstSlots;

  /** The first slot of each page of nodes off the lattice. */
  private final IntArrayList gatePages = new IntArrayList();

  /** For each page as it was made, the x and y of its first cell, or else -1 and its first gate. */
  private final IntArrayList origins = new IntArrayList();

  CellPages(int width, int height, Site site) {
    host = site.host();
    search = new BestFirstSearch(flags.length, site.budget()::check);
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

  int slotOfGate(int gate) {
    while (gatePages.size() * PAGE <= gate) {
      gatePages.add(makePage(-1, gatePages.size() * PAGE));
    }
    return gatePages.get(gate / PAGE) + gate % PAGE;
  }

  /** The gate that has a slot, or -1 if a cell has it. */
  int gate(int slot) {
    int page = 2 * (slot >> (2 * BITS));
    return origins.buffer[page] < 0 ? origins.buffer[page + 1] + slot % PAGE : -1;
  }

  /** The length of the shortest way by straight and diagonal steps. */
  static double octile(double x, double y, Point to) {
    double dx = Math.abs(x - to.x());
    double dy = Math.abs(y - to.y());
    return dx > dy ? dx + (DIAGONAL - 1) * dy : dy + (DIAGONAL - 1) * dx;
  }

  int x(int slot) {
    return origins.buffer[2 * (slot >> (2 * BITS))] + (slot & MASK);
  }

  int y(int slot) {
    return origins.buffer[2 * (slot >> (2 * BITS)) + 1] + (slot >> BITS & MASK);
  }

  private int makePage(int x, int y) {
    int first = origins.size() / 2 * PAGE;
    if (first == flags.length) {
      int capacity =
          (int) Math.min(2L * first, (firstSlots.length + 2L * gatePages.size() + 1) * PAGE);
      if (capacity > SLOTS_BEFORE_MEMORY_CHECK) {
        host.requireMemory((long) capacity * BYTES_PER_SLOT, "the grid search");
      }
      search.reserve(capacity);
      flags = Arrays.copyOf(flags, capacity);
    }
    origins.add(x, y);

    return first;
  }
}
