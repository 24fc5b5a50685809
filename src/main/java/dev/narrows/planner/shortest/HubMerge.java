package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.LongArrayList;
import dev.narrows.geometry.Point;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers a query from {@link HubLabels}: spreads the labels of the corners that the start touches
 * over a table by hub, and reads the labels of the goal's corners against it.
 *
 * <p>A slot holds, from the top down, an epoch, a distance and the index of the start's corner.
 * Epochs count down, so what earlier queries left always loses, and the table is seldom cleared.
 */
final class HubMerge {
  private static final int SELF = -1;

  private final CornerMap map;
  private final Corners corners;
  private final long[] slots;

  /** The corners of the latest path come first. */
  private final int[] chain;

  private int chained;
  private long epoch;
  private long epochStep;
  private int onlyBend;
  private int bestFirst;
  private int bestLast;
  private int bestEntry;
  private int bestHub;

  HubMerge(CornerMap map) {
    this.map = map;
    corners = map.corners;
    slots = new long[corners.count()];
    chain = new int[2 * corners.count()];
  }

  /** Prepares for any number of queries from a point. Its corners stay in the workspace. */
  void begin(HubIndex.Built index, Workspace workspace, Point from) {
    index.views().around(map, from, workspace.first);
    spread(index.labels(), workspace.first);
  }

  /**
   * The length of the shortest path by way of at least one corner, from the point given to {@link
   * #begin}; infinity if there is none.
   */
  double meet(HubIndex.Built index, Workspace workspace, Point from, Point to) {
    HubLabels labels = index.labels();
    Tangents first = workspace.first;
    Tangents last = workspace.second;
    index.views().around(map, to, last);
    onlyBend = index.views().onlyBend(map, from, first, to, last);
    double bound = onlyBend < 0 ? Double.POSITIVE_INFINITY : corners.detour(from, onlyBend, to);
    // Only the corners that win are tested for sight, which is far fewer than are listed.
    for (long best = read(labels, last, from);
        length(labels, best) < bound;
        best = read(labels, last, from)) {
      bestFirst = (int) best & ((1 << labels.cornerBits) - 1);
      boolean firstInSight = first.isVisible(bestFirst, map, from);
      boolean lastInSight = last.isVisible(bestLast, map, to);
      if (firstInSight && lastInSight) {
        onlyBend = -1;
        return length(labels, best);
      }
      if (!lastInSight) {
        last.remove(bestLast);
      }
      if (!firstInSight) {
        first.remove(bestFirst);
        spread(labels, first);
      }
    }
    return bound;
  }

  /** The path that {@link #meet} measures, or null. */
  @Nullable List<Point> path(HubIndex.Built index, Workspace workspace, Point from, Point to) {
    if (Double.isInfinite(meet(index, workspace, from, to))) {
      return null;
    }
    if (onlyBend >= 0) {
      return Bends.only(from, corners, new int[] {onlyBend}, 1, to);
    }
    unpack(index.labels(), workspace.first, workspace.second);
    return Bends.only(from, corners, chain, chained, to);
  }

  /** Fills the table with the distances from the point whose corners these are. */
  void spread(HubLabels labels, Tangents tangents) {
    int bits = labels.cornerBits;
    epochStep = 1L << (HubLabels.DISTANCE_BITS + bits);
    if (epoch == 0) {
      Arrays.fill(slots, 1L << 62);
      epoch = 1L << 62;
    }
    epoch -= epochStep;
    long[] entries = labels.entries;
    long[] table = slots;
    int mask = (1 << bits) - 1;
    for (int i = 0; i < tangents.size; i++) {
      int corner = tangents.corners[i];
      int side = onwardSide(tangents, i);
      long last = HubLabels.lastTaut(tangents.bearings[i]);
      long base = epoch + units(labels, tangents.distances[i]) + i;
      lower(table, labels.ranks[corner], base);
      for (int entry = labels.starts[side], end = labels.starts[side + 1];
          entry < end && entries[entry] <= last;
          entry++) {
        int hub = (int) entries[entry] & mask;
        lower(table, hub, (entries[entry] & HubLabels.BELOW_LIFT) - hub + base);
      }
    }
  }

  /** Keeps the lesser value, without a test that the processor could not predict. */
  private static void lower(long[] table, int hub, long value) {
    long gain = value - table[hub];
    table[hub] += gain & gain >> 63;
  }

  private static int onwardSide(Tangents tangents, int index) {
    return 2 * tangents.corners[index] + Corners.onwardSide(tangents.bearings[index]);
  }

  /** What the table holds for the point that was spread, as entries. */
  long[] gather(HubLabels labels, Tangents tangents) {
    LongArrayList merged = new LongArrayList();
    int mask = (1 << labels.cornerBits) - 1;
    for (int i = 0; i < tangents.size; i++) {
      int corner = tangents.corners[i];
      int side = onwardSide(tangents, i);
      long last = HubLabels.lastTaut(tangents.bearings[i]);
      int first = labels.starts[side];
      for (int entry = first - 1;
          entry < first || (entry < labels.starts[side + 1] && labels.entries[entry] <= last);
          entry++) {
        int hub = entry < first ? labels.ranks[corner] : (int) labels.entries[entry] & mask;
        if ((slots[hub] & mask) == i) {
          merged.add(slots[hub] - epoch - i + hub);
        }
      }
    }
    return merged.toArray();
  }

  /**
   * The length from the point whose corners were spread to one that was gathered; infinity if they
   * share no hub. As in {@link #meet}, a corner is tested for sight only once it wins.
   */
  double lengthTo(HubLabels labels, Tangents spread, Point from, long[] gathered) {
    int mask = (1 << labels.cornerBits) - 1;
    while (true) {
      long best = Long.MAX_VALUE;
      for (long entry : gathered) {
        long total = slots[(int) entry & mask] + (entry & ~mask);
        best = total < best ? total : best;
      }
      double length = length(labels, best);
      if (Double.isInfinite(length) || spread.isVisible((int) best & mask, map, from)) {
        return length;
      }
      spread.remove((int) best & mask);
      spread(labels, spread);
    }
  }

  private double length(HubLabels labels, long best) {
    return best < epoch + epochStep
        ? (double) ((best - epoch) >> labels.cornerBits) / labels.unitsPerCell
        : Double.POSITIVE_INFINITY;
  }

  private long read(HubLabels labels, Tangents tangents, Point otherEnd) {
    long[] entries = labels.entries;
    long[] table = slots;
    int mask = (1 << labels.cornerBits) - 1;
    long best = epoch + epochStep;
    for (int i = 0; i < tangents.size; i++) {
      int corner = tangents.corners[i];
      long base = units(labels, tangents.distances[i]);
      long bound = best - base;
      if (epoch + units(labels, corners.distance(corner, otherEnd.x(), otherEnd.y())) > bound) {
        continue;
      }
      int side = onwardSide(tangents, i);
      long last = HubLabels.lastTaut(tangents.bearings[i]);
      long least = Math.min(bound, table[labels.ranks[corner]]);
      int leastEntry = SELF;
      for (int entry = labels.starts[side], end = labels.starts[side + 1];
          entry < end && entries[entry] <= last;
          entry++) {
        int hub = (int) entries[entry] & mask;
        long total = table[hub] + (entries[entry] & HubLabels.BELOW_LIFT) - hub;
        if (total < least) {
          least = total;
          leastEntry = entry;
        }
      }
      if (least < bound) {
        best = least + base;
        bestLast = i;
        bestEntry = leastEntry;
        bestHub = leastEntry == SELF ? labels.ranks[corner] : (int) entries[leastEntry] & mask;
      }
    }
    return best;
  }

  /** Chains the corners of the best path: up to its hub from the start, and down to the goal. */
  private void unpack(HubLabels labels, Tangents first, Tangents last) {
    int entry = SELF;
    if (labels.ranks[first.corners[bestFirst]] != bestHub) {
      entry = labels.starts[onwardSide(first, bestFirst)];
      while (((int) labels.entries[entry] & ((1 << labels.cornerBits) - 1)) != bestHub) {
        entry++;
      }
    }
    int hub = follow(labels, first.corners[bestFirst], entry, 0);
    int end = follow(labels, last.corners[bestLast], bestEntry, hub);
    for (int low = hub, high = end; low < high; low++, high--) {
      int corner = chain[low];
      chain[low] = chain[high];
      chain[high] = corner;
    }
    chained = end + 1;
  }

  /** Writes the corners from one up to the best hub into the chain, and returns the hub's place. */
  private int follow(HubLabels labels, int from, int firstEntry, int firstPlace) {
    int place = firstPlace;
    int corner = from;
    for (int entry = firstEntry; labels.ranks[corner] != bestHub; ) {
      chain[place++] = corner;
      int link = labels.links[entry];
      corner = link & ((1 << labels.cornerBits) - 1);
      entry = labels.starts[2 * corner] + (link >>> labels.cornerBits);
    }
    chain[place] = corner;
    return place;
  }

  private static long units(HubLabels labels, double cells) {
    return (long) (cells * labels.unitsPerCell + 0.5) << labels.cornerBits;
  }
}
