package dev.narrows.planner.region;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The paper's inter-regional search, in which every step from one region to the next weighs the
 * same.
 */
final class RegionSequence {
  private RegionSequence() {}

  /** Tells the junctions between consecutive regions of a shortest sequence from all others. */
  static IntPredicate junctionsAlong(NavigableGraph graph, int start, int goal) {
    int[] before = new int[graph.regions().size()];
    Arrays.fill(before, -1);
    before[start] = start;
    IntArrayList queue = IntArrayList.from(start);
    for (int head = 0; head < queue.size(); head++) {
      int region = queue.get(head);
      for (int junction : graph.regions().get(region).junctions()) {
        int next = graph.junctions().get(junction).beyond(region);
        if (before[next] < 0) {
          before[next] = region;
          queue.add(next);
        }
      }
    }
    BitSet along = new BitSet();
    for (int region = goal; region != start && before[region] >= 0; region = before[region]) {
      for (int junction : graph.regions().get(region).junctions()) {
        if (graph.junctions().get(junction).beyond(region) == before[region]) {
          along.set(junction);
        }
      }
    }
    return along::get;
  }
}
