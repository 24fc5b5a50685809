package dev.narrows.planner.sipp;

import java.util.Arrays;

/** A union of open intervals of time, kept in order and apart. One instance is reused. */
final class BlockedTimes {
  private double[] ends = new double[8];
  private int used;

  void clear() {
    used = 0;
  }

  void copy(BlockedTimes other) {
    ends = ends.length < other.used ? new double[other.ends.length] : ends;
    System.arraycopy(other.ends, 0, ends, 0, other.used);
    used = other.used;
  }

  /** Adds an interval, unless it is empty. */
  void add(double from, double until) {
    if (!(from < until)) {
      return;
    }
    int first = 0;
    while (first < used && ends[first + 1] < from) {
      first += 2;
    }
    int after = first;
    for (; after < used && ends[after] <= until; after += 2) {
      from = Math.min(from, ends[after]);
      until = Math.max(until, ends[after + 1]);
    }
    if (used + 2 > ends.length) {
      ends = Arrays.copyOf(ends, 2 * ends.length);
    }
    System.arraycopy(ends, after, ends, first + 2, used - after);
    used += first + 2 - after;
    ends[first] = from;
    ends[first + 1] = until;
  }

  /** The first time from one on that is not blocked; infinite if there is none. */
  double firstFree(double time) {
    for (int i = 0; i < used && ends[i] < time; i += 2) {
      if (time < ends[i + 1]) {
        return ends[i + 1];
      }
    }
    return time;
  }

  int size() {
    return used / 2;
  }

  double from(int interval) {
    return ends[2 * interval];
  }

  double until(int interval) {
    return ends[2 * interval + 1];
  }
}
