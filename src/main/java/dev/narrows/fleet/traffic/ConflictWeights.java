package dev.narrows.fleet.traffic;

import java.util.Arrays;

/**
 * What a conflict between two robots counts for. A conflict that persists grows heavier, as in the
 * breakout method (Morris, 1993), until it pays to trade it for others that may be easier to solve.
 */
final class ConflictWeights {
  /** A reserved robot cannot be asked to give way, so a conflict with it starts heavy. */
  private static final int RESERVED = 50;

  private static final int HEAVIEST = 10_000;

  private final int planned;
  private final int[] initial;

  /** A robot shares the initial row until one of its weights is raised. */
  private final int[][] rows;

  ConflictWeights(Fleet fleet) {
    planned = fleet.count();
    initial = new int[fleet.countWithReserved()];
    Arrays.setAll(initial, robot -> robot < planned ? 1 : RESERVED);
    rows = new int[planned][];
    Arrays.fill(rows, initial);
  }

  /** The weight of a planned robot's conflict with each robot, to read only. */
  int[] of(int robot) {
    return rows[robot];
  }

  void raise(int robot, int other) {
    int weight = Math.min(HEAVIEST, 2 * rows[robot][other] + 1);
    set(robot, other, weight);
    if (other < planned) {
      set(other, robot, weight);
    }
  }

  private void set(int robot, int other, int weight) {
    if (rows[robot] == initial) {
      rows[robot] = initial.clone();
    }
    rows[robot][other] = weight;
  }
}
