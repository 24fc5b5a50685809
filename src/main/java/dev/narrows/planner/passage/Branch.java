package dev.narrows.planner.passage;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Components;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A stretch of skeleton without a fork. Each end is an entrance, a junction or a dead end.
 *
 * @param cells from end to end, each as y * width + x
 * @param firstArea the broad area that the first cell is an entrance of, or -1; likewise the last
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too many to box.
record Branch(int[] cells, int firstArea, int lastArea) {
  /** The most of its length that a branch gives up at one entrance. */
  private static final double MOST_TRIMMED = 0.4;

  int first() {
    return cells[0];
  }

  int last() {
    return cells[cells.length - 1];
  }

  /** Cuts a skeleton, which includes the cores, into branches. */
  static List<Branch> of(BitGrid skeleton, Opening opening, Components areas, double radius) {
    int width = skeleton.width();
    int[] moves = {1, width, -1, -width};
    List<Branch> branches = new ArrayList<>();
    BitGrid core = opening.core();
    for (int y = 1; y < skeleton.height() - 1; y++) {
      for (int index = 0; index < skeleton.wordsPerRow(); index++) {
        for (long bits = skeleton.word(index, y) & ~core.word(index, y);
            bits != 0;
            bits &= bits - 1) {
          int cell = y * width + 64 * index + Long.numberOfTrailingZeros(bits);
          int exits = exits(skeleton, core, cell, moves);
          for (int rest = exits; rest != 0; rest &= rest - 1) {
            int next = cell + moves[Integer.numberOfTrailingZeros(rest)];
            if (has(core, next)) {
              keepOnce(follow(skeleton, core, next, cell, moves), branches);
            }
            if (Integer.bitCount(exits) != 2) {
              keepOnce(follow(skeleton, core, cell, next, moves), branches);
            }
          }
        }
      }
    }
    int reach = (int) (opening.half() - radius - 0.5);
    branches.replaceAll(branch -> branch.withEntrances(areas, width, reach));
    return branches;
  }

  /** Every branch is followed from both ends. A loop back to its own start leads nowhere. */
  private static void keepOnce(int[] cells, List<Branch> branches) {
    if (cells[0] < cells[cells.length - 1]) {
      branches.add(new Branch(cells, -1, -1));
    }
  }

  private static int[] follow(BitGrid skeleton, BitGrid core, int from, int second, int[] moves) {
    IntArrayList cells = IntArrayList.from(from, second);
    for (int at = second; !has(core, at); cells.add(at)) {
      int exits = exits(skeleton, core, at, moves);
      if (Integer.bitCount(exits) != 2) {
        break;
      }
      int one = at + moves[Integer.numberOfTrailingZeros(exits)];
      int other = at + moves[Integer.numberOfTrailingZeros(exits & (exits - 1))];
      at = one == cells.get(cells.size() - 2) ? other : one;
    }
    return cells.toArray();
  }

  /**
   * Moves each end that lies on a core towards the mouth of the passage, as far as the robot stays
   * inside that core cell's square. There it is in sight of the broad area: an identification
   * point.
   */
  private Branch withEntrances(Components areas, int width, int reach) {
    int areaAtFirst = areas.at(first() % width, first() / width);
    int areaAtLast = areas.at(last() % width, last() / width);
    int most = (int) (MOST_TRIMMED * (cells.length - 1));
    int from = 0;
    while (areaAtFirst >= 0 && from < most && isWithin(cells[from + 1], first(), width, reach)) {
      from++;
    }
    int to = cells.length;
    while (areaAtLast >= 0
        && cells.length - to < most
        && isWithin(cells[to - 2], last(), width, reach)) {
      to--;
    }
    return new Branch(Arrays.copyOfRange(cells, from, to), areaAtFirst, areaAtLast);
  }

  /** The centre of the i-th cell. */
  Point centre(int i, int width) {
    int row = cells[i] / width;
    return new Point(cells[i] % width + 0.5, row + 0.5);
  }

  private static boolean isWithin(int cell, int other, int width, int reach) {
    return Math.abs(cell % width - other % width) <= reach
        && Math.abs(cell / width - other / width) <= reach;
  }

  /** A bit for each move that leads on. Touching a slanted core on two sides is one way into it. */
  private static int exits(BitGrid skeleton, BitGrid core, int cell, int[] moves) {
    int exits = 0;
    for (int i = 0; i < moves.length; i++) {
      int next = cell + moves[i];
      int aside = moves[(i + 1) % moves.length];
      if (has(skeleton, next)
          && !(has(core, next) && has(core, cell + aside) && has(core, next + aside))) {
        exits |= 1 << i;
      }
    }
    return exits;
  }

  private static boolean has(BitGrid cells, int cell) {
    return cells.get(cell % cells.width(), cell / cells.width());
  }
}
