package dev.narrows.fleet.traffic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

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
  private final Map<Integer, int[]> rows = new HashMap<>();

  ConflictWeights(Fleet fleet) {
    planned = fleet.count();
    initial = new int[fleet.countWithReserved()];
    Arrays.setAll(initial, robot -> robot < planned ? 1 : RESERVED);
  }

  /** The weight of a planned robot's conflict with each robot, to read only. */
  int[] of(int robot) {
    return rows.getOrDefault(robot, initial);
  }

  long sum(int robot, BitSet others) {
    int[] row = of(robot);
    return others.stream().mapToLong(other -> row[other]).sum();
  }

  void raise(int robot, int other) {
    int weight = Math.min(HEAVIEST, 2 * of(robot)[other] + 1);
    rows.computeIfAbsent(robot, unused -> initial.clone())[other] = weight;
    if (other < planned) {
      rows.computeIfAbsent(other, unused -> initial.clone())[robot] = weight;
    }
  }
}
