package dev.narrows.fleet.traffic;

import java.util.Arrays;

/**
 * The states of one {@link Sipp} search. A label is an arrival at a node on one leg of the tour,
 * with the time until which the robot may stay there and the conflicts on the way. The arrays are
 * reused from search to search.
 */
final class SippStates {
  /** The label that stands for staying at the goal for good. Arrivals are numbered after it. */
  static final int PARKED = 0;

  int[] node = new int[1024];
  int[] leg = new int[1024];
  int[] conflicts = new int[1024];
  float[] arrive = new float[1024];
  float[] until = new float[1024];

  /** When the robot left the parent's node. */
  float[] left = new float[1024];

  /** Whether the label has been expanded, or dominated by another. */
  boolean[] closed = new boolean[1024];

  private int[] sibling = new int[1024];
  private final int[] latest;
  private int count;

  SippStates(int nodes) {
    latest = new int[nodes];
    Arrays.fill(latest, -1);
  }

  int count() {
    return count;
  }

  void clear() {
    for (int label = PARKED + 1; label < count; label++) {
      latest[node[label]] = -1;
    }
    count = PARKED + 1;
  }

  /**
   * The latest time until which a label may stay that is at the node by this time, with no more
   * conflicts; negative if there is none. Any other arrival before then would be of no use.
   */
  float coveredUntil(int at, int onLeg, float time, int conflictCount, float slack) {
    float covered = -1;
    for (int label = latest[at]; label >= 0; label = sibling[label]) {
      if (until[label] > covered
          && arrive[label] <= (closed[label] ? time + slack : time)
          && leg[label] == onLeg
          && conflicts[label] <= conflictCount) {
        covered = until[label];
      }
    }
    return covered;
  }

  /** Adds a label and closes and forgets those that it dominates. */
  int add(int at, int onLeg, float departure, float time, float stayUntil, int conflictCount) {
    for (int label = latest[at], newer = -1; label >= 0; label = sibling[label]) {
      if (until[label] == stayUntil
          && leg[label] == onLeg
          && arrive[label] >= time
          && conflicts[label] >= conflictCount) {
        closed[label] = true;
        if (newer < 0) {
          latest[at] = sibling[label];
        } else {
          sibling[newer] = sibling[label];
        }
      } else {
        newer = label;
      }
    }
    if (count == node.length) {
      grow(2 * count);
    }
    node[count] = at;
    leg[count] = onLeg;
    left[count] = departure;
    arrive[count] = time;
    until[count] = stayUntil;
    conflicts[count] = conflictCount;
    closed[count] = false;
    sibling[count] = latest[at];
    latest[at] = count;
    return count++;
  }

  TimedWalk walk(int[] labels) {
    TimedWalk trip = new TimedWalk(labels.length);
    for (int i = 0; i < labels.length; i++) {
      int label = labels[i];
      trip.nodes[i] = node[label];
      trip.arrive[i] = arrive[label];
      if (i > 0) {
        trip.depart[i - 1] = left[label];
      }
    }
    return trip;
  }

  private void grow(int capacity) {
    node = Arrays.copyOf(node, capacity);
    leg = Arrays.copyOf(leg, capacity);
    conflicts = Arrays.copyOf(conflicts, capacity);
    arrive = Arrays.copyOf(arrive, capacity);
    until = Arrays.copyOf(until, capacity);
    left = Arrays.copyOf(left, capacity);
    closed = Arrays.copyOf(closed, capacity);
    sibling = Arrays.copyOf(sibling, capacity);
  }
}
