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
          for (int move : moves) {
            if (has(core, cell + move)) {
              keepOnce(follow(skeleton, core, cell + move, cell, moves), branches);
            }
            if (has(skeleton, cell + move) && degree(skeleton, cell, moves) != 2) {
              keepOnce(follow(skeleton, core, cell, cell + move, moves), branches);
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
    for (int at = second; !has(core, at) && degree(skeleton, at, moves) == 2; ) {
      int before = cells.get(cells.size() - 2);
      for (int move : moves) {
        if (at + move != before && has(skeleton, at + move)) {
          at += move;
          break;
        }
      }
      cells.add(at);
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

  private static int degree(BitGrid skeleton, int cell, int[] moves) {
    int degree = 0;
    for (int move : moves) {
      degree += has(skeleton, cell + move) ? 1 : 0;
    }
    return degree;
  }

  private static boolean has(BitGrid cells, int cell) {
    return cells.get(cell % cells.width(), cell / cells.width());
  }
}
